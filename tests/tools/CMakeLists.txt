find_package(Qt6 6.4 REQUIRED COMPONENTS Network)

tapedeck_tests(LIBRARIES tapedeck_test_generators Qt6::Network)

add_executable(stream-benchmark StreamBenchmark.cpp)
target_link_libraries(stream-benchmark PRIVATE Qt6::Core)
target_compile_definitions(stream-benchmark PRIVATE TAPEDECK_CLI="$<TARGET_FILE:tapedeck-cli>")
add_dependencies(stream-benchmark tapedeck-cli)
