if(NOT TAPEDECK_IDE)
    return()
endif()

add_library(tapedeck_test_user STATIC User.cpp)
target_link_libraries(tapedeck_test_user PUBLIC tapedeck_ui tapedeck_test_support)
tapedeck_test_flags(tapedeck_test_user)
tapedeck_tests(LIBRARIES tapedeck_test_user LABELS window)

add_executable(window-benchmark EXCLUDE_FROM_ALL WindowBenchmark.cpp)
target_link_libraries(window-benchmark PRIVATE tapedeck_test_user)
