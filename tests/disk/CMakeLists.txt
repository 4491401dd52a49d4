add_library(failing-disk MODULE Preload.cpp)
target_include_directories(failing-disk PRIVATE ..)
set_target_properties(failing-disk PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

tapedeck_tests()
tapedeck_runs_cli(CommandWritesTest)
if(NOT CMAKE_BUILD_TYPE STREQUAL "SyntaxOnly")
    add_dependencies(CommandWritesTest failing-disk)
endif()
