# Defines Tapedeck::SyntaxHighlighting: KSyntaxHighlighting, built against Qt 6.
#
# Debian 12 packages it for Qt 5 only, but Qt Creator's package there holds a Qt 6 build. Where KF6 is missing,
# scripts/unpack-highlighting takes that library and its headers into build/highlighting. Nothing is installed.

find_package(KF6SyntaxHighlighting QUIET)
if(KF6SyntaxHighlighting_FOUND)
    add_library(Tapedeck::SyntaxHighlighting INTERFACE IMPORTED)
    target_link_libraries(Tapedeck::SyntaxHighlighting INTERFACE KF6::SyntaxHighlighting)
    return()
endif()

set(TAPEDECK_HIGHLIGHTING_DIR ${PROJECT_SOURCE_DIR}/build/highlighting
    CACHE PATH "Holds lib/ and include/ of a Qt 6 build of KSyntaxHighlighting")
set(TAPEDECK_PRIVATE_HIGHLIGHTING ${TAPEDECK_HIGHLIGHTING_DIR}/lib/libKSyntaxHighlighting.so.9)
if(NOT EXISTS ${TAPEDECK_PRIVATE_HIGHLIGHTING})
    execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/unpack-highlighting ${TAPEDECK_HIGHLIGHTING_DIR})
endif()
if(NOT EXISTS ${TAPEDECK_PRIVATE_HIGHLIGHTING})
    message(FATAL_ERROR "KSyntaxHighlighting for Qt 6 was not found. Install KF6SyntaxHighlighting, or run scripts/setup.")
endif()

add_library(Tapedeck::SyntaxHighlighting SHARED IMPORTED)
set_target_properties(Tapedeck::SyntaxHighlighting PROPERTIES
    IMPORTED_LOCATION ${TAPEDECK_PRIVATE_HIGHLIGHTING}
    INTERFACE_INCLUDE_DIRECTORIES "${TAPEDECK_HIGHLIGHTING_DIR}/include;${TAPEDECK_HIGHLIGHTING_DIR}/include/KSyntaxHighlighting"
    INTERFACE_LINK_LIBRARIES Qt6::Gui)
