file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(tapedeck-bench ${sources})
target_link_libraries(tapedeck-bench PRIVATE tapedeck_engine CLI11::CLI11)
target_compile_options(tapedeck-bench PRIVATE -O0)
