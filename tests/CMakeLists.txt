find_package(Qt6 6.4 REQUIRED COMPONENTS Test Network)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
# Qt adds definitions that differ from folder to folder, which would keep the folders from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# The tests are many programs, and each holds most of Tapedeck. Those that ship are left to the system's linker.
include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold TAPEDECK_MOLD)
if(TAPEDECK_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# tapedeck_tests(LIBRARIES target... [SOURCES file...] [LABELS label...])
# Makes a Qt Test program and a CTest test of each *Test.cpp in the current folder.
function(tapedeck_tests)
    cmake_parse_arguments(ARG "" "" "LIBRARIES;SOURCES;LABELS" ${ARGN})
    file(GLOB files CONFIGURE_DEPENDS *Test.cpp)
    foreach(file IN LISTS files)
        get_filename_component(name ${file} NAME_WE)
        add_executable(${name} ${file} ${ARG_SOURCES})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/mocs_compilation.cpp
            PROPERTIES SKIP_PRECOMPILE_HEADERS ON) # It is empty.
        target_link_libraries(${name} PRIVATE tapedeck_test_support ${ARG_LIBRARIES})
        tapedeck_test_flags(${name})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES
            LABELS "${ARG_LABELS}" ENVIRONMENT "LC_ALL=C.UTF-8;QT_QPA_PLATFORM=offscreen")
    endforeach()
endfunction()

# Compiles the target as fast as it can: unoptimised, and with a precompiled header. That needs the same flags everywhere.
function(tapedeck_test_flags target)
    target_compile_options(${target} PRIVATE -O0 -fPIC -Wno-error=invalid-pch)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
    if(CMAKE_CURRENT_SOURCE_DIR MATCHES "/tests/ui$")
        target_precompile_headers(${target} REUSE_FROM tapedeck_test_widgets)
    elseif(NOT CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_CURRENT_FUNCTION_LIST_DIR)
        target_precompile_headers(${target} REUSE_FROM tapedeck_test_support)
    endif()
endfunction()

# tapedeck_runs_cli(target...): these start tapedeck-cli. A check of the syntax alone cannot link it.
function(tapedeck_runs_cli)
    if(NOT CMAKE_BUILD_TYPE STREQUAL "SyntaxOnly")
        foreach(target IN LISTS ARGN)
            add_dependencies(${target} tapedeck-cli)
        endforeach()
    endif()
endfunction()

# tapedeck_benchmark(name file library...): it is built only on request, by its name or with all as `benchmarks`.
add_custom_target(benchmarks)
function(tapedeck_benchmark name file)
    add_executable(${name} EXCLUDE_FROM_ALL ${file})
    target_link_libraries(${name} PRIVATE tapedeck_bench_suite ${ARGN})
    tapedeck_optimise_lightly(${name})
    add_dependencies(benchmarks ${name})
endfunction()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(tapedeck_test_support STATIC ${support})
target_include_directories(tapedeck_test_support PUBLIC .)
target_link_libraries(tapedeck_test_support PUBLIC tapedeck_core Qt6::Test Qt6::Network)
set_source_files_properties(support/Paths.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS
    "TAPEDECK_CLI_FILE=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/tapedeck-cli\";TAPEDECK_CHECKOUT=\"${PROJECT_SOURCE_DIR}\"")
set(common_headers <QTest> <QJsonArray> <QJsonDocument> <QJsonObject> <QProcess> <QTemporaryDir>
    <deque> <fstream> <iostream> <random> <set> <span> <sstream> <thread>)
target_precompile_headers(tapedeck_test_support PRIVATE ${common_headers})
tapedeck_test_flags(tapedeck_test_support)

if(TAPEDECK_IDE)
    # <QTest> holds more where Widgets is linked, so those tests need a precompiled header of their own.
    file(CONFIGURE OUTPUT widgets.cpp CONTENT "")
    add_library(tapedeck_test_widgets STATIC EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/widgets.cpp)
    target_link_libraries(tapedeck_test_widgets PRIVATE tapedeck_test_support Qt6::Widgets Qt6::Svg)
    target_precompile_headers(tapedeck_test_widgets PRIVATE ${common_headers} <QtWidgets> <QSignalSpy>)
    tapedeck_test_flags(tapedeck_test_widgets)
endif()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(folder IN LISTS folders)
    get_filename_component(folder ${folder} DIRECTORY)
    add_subdirectory(${folder})
endforeach()
