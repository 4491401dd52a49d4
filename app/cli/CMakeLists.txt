file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(tapedeck_cli_commands STATIC ${sources})
target_include_directories(tapedeck_cli_commands PUBLIC .)
target_link_libraries(tapedeck_cli_commands PUBLIC tapedeck_screen tapedeck_session tapedeck_submissions
    PRIVATE CLI11::CLI11)
if(TARGET PkgConfig::Edit)
    target_link_libraries(tapedeck_cli_commands PRIVATE PkgConfig::Edit)
    target_compile_definitions(tapedeck_cli_commands PRIVATE TAPEDECK_LIBEDIT)
endif()
target_compile_definitions(tapedeck_cli_commands PRIVATE TAPEDECK_VERSION="${PROJECT_VERSION}")
tapedeck_optimise_lightly(tapedeck_cli_commands)
tapedeck_compile_in_batches(tapedeck_cli_commands EXCEPT CommandLine.cpp) # The only file that reads CLI11.

add_executable(tapedeck-cli main.cpp)
target_link_libraries(tapedeck-cli PRIVATE tapedeck_cli_commands)
