set(TAPEDECK_FUZZ_SECONDS 600 CACHE STRING "How long each fuzz target runs as a test")

# Each NAMEFuzzer.cpp is a libFuzzer target. It starts from seeds/NAME and from those that make-seeds writes, and keeps
# what it learns in the build folder.
add_custom_target(fuzzers)
if(TAPEDECK_SANITIZE MATCHES fuzzer)
    add_dependencies(fuzzers tapedeck-cli)
    add_test(NAME FuzzSeeds COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-seeds $<TARGET_FILE:tapedeck-cli> seeds)
    set_tests_properties(FuzzSeeds PROPERTIES FIXTURES_SETUP seeds)
endif()
file(GLOB files CONFIGURE_DEPENDS *Fuzzer.cpp)
foreach(file IN LISTS files)
    get_filename_component(target ${file} NAME_WE)
    string(REPLACE Fuzzer "" name ${target})
    if(TAPEDECK_SANITIZE MATCHES fuzzer)
        add_executable(${target} ${file})
        target_link_options(${target} PRIVATE -fsanitize=fuzzer)
        file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name})
        set(longest 2048)
        if(name MATCHES "^(Exercise|Program)$")
            set(longest 8192) # A whole lesson or example.
        endif()
        add_test(NAME ${target} COMMAND ${target} ${name} seeds/${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name}
            -dict=${CMAKE_CURRENT_SOURCE_DIR}/words.dict -max_total_time=${TAPEDECK_FUZZ_SECONDS} -max_len=${longest}
            -timeout=60 -print_final_stats=1)
        set_tests_properties(${target} PROPERTIES LABELS fuzz RUN_SERIAL ON FIXTURES_REQUIRED seeds)
    else()
        add_library(${target} OBJECT EXCLUDE_FROM_ALL ${file}) # For editors and clang-tidy.
    endif()
    target_link_libraries(${target} PRIVATE tapedeck_cli_commands tapedeck_screen)
    add_dependencies(fuzzers ${target})
endforeach()
