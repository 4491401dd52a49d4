if(NOT TAPEDECK_IDE)
    return()
endif()

add_library(tapedeck_test_user STATIC User.cpp)
target_link_libraries(tapedeck_test_user PUBLIC tapedeck_shell tapedeck_test_support)
tapedeck_test_flags(tapedeck_test_user)
tapedeck_tests(LIBRARIES tapedeck_test_user LABELS window)

tapedeck_benchmark(window-benchmark WindowBenchmark.cpp tapedeck_test_user)
tapedeck_runs_cli(window-benchmark)

# Every text in the code has its German.
add_test(NAME GermanIsComplete WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMAND sh -c
    [[cp resources/translations/tapedeck_de.ts "$1" && "$0" -silent -no-obsolete ui core/wording -I ui -I core -ts "$1" && ! grep -B1 'type="unfinished"' "$1"]]
    $<TARGET_FILE:Qt6::lupdate> ${CMAKE_CURRENT_BINARY_DIR}/german.ts)
