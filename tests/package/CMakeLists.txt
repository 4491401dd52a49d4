# These tests look at an installed copy, which has been moved so that nothing in it can depend on its first place.
set(prefix "${CMAKE_CURRENT_BINARY_DIR}/installed copy")

function(tapedeck_package_test name)
    add_test(NAME Package.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check ${name} ${prefix} ${ARGN})
    set_tests_properties(Package.${name} PROPERTIES LABELS package)
    if(name STREQUAL installation)
        set_tests_properties(Package.${name} PROPERTIES FIXTURES_SETUP installed)
    else()
        set_tests_properties(Package.${name} PROPERTIES FIXTURES_REQUIRED installed)
    endif()
endfunction()

if(TAPEDECK_SANITIZE)
    set(flags -fsanitize=${TAPEDECK_SANITIZE})
endif()
tapedeck_package_test(installation ${PROJECT_BINARY_DIR})
tapedeck_package_test(library -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DCMAKE_CXX_FLAGS=${flags})
tapedeck_package_test(headers)
tapedeck_package_test(manual)
tapedeck_package_test(completion)
if(TAPEDECK_IDE)
    tapedeck_package_test(ide)
    tapedeck_package_test(desktop)
endif()

add_test(NAME Package.setup COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-setup)

file(GLOB consumers CONFIGURE_DEPENDS consumer/*.cpp)
add_library(tapedeck_consumer OBJECT EXCLUDE_FROM_ALL ${consumers}) # For clang-tidy.
target_link_libraries(tapedeck_consumer PRIVATE tapedeck_core)
