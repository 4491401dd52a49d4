# The component Programs, and the CMake files of the component Development. core/ installs its own libraries and
# headers, and resources/desktop what the desktop and the shell need.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Programs)

function(tapedeck_install_notice library file)
    if(EXISTS ${file})
        file(REAL_PATH ${file} file)
        install(FILES ${file} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${library})
    else()
        install(CODE "message(WARNING \"${file} is missing. Add ${library}'s licence before you pass this copy on.\")")
    endif()
endfunction()

install(TARGETS tapedeck-cli)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY docs TYPE DOC)
tapedeck_install_notice(CLI11 /usr/share/doc/libcli11-dev/copyright)
if(asmjit_FOUND)
    tapedeck_install_notice(asmjit /usr/share/doc/libasmjit-dev/copyright)
endif()

if(TAPEDECK_IDE)
    install(TARGETS tapedeck)
endif()
if(TAPEDECK_PRIVATE_HIGHLIGHTING)
    install(FILES ${TAPEDECK_PRIVATE_HIGHLIGHTING} DESTINATION ${CMAKE_INSTALL_LIBDIR}/tapedeck)
    file(RELATIVE_PATH libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/tapedeck)
    set_target_properties(tapedeck PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
    tapedeck_install_notice(KSyntaxHighlighting ${TAPEDECK_HIGHLIGHTING_DIR}/copyright)
endif()

include(CMakePackageConfigHelpers)
configure_file(cmake/TapedeckConfig.cmake.in package/TapedeckConfig.cmake @ONLY)
configure_file(cmake/FindGMP.cmake package/FindGMP.cmake COPYONLY)
write_basic_package_version_file(package/TapedeckConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Tapedeck)
install(DIRECTORY ${PROJECT_BINARY_DIR}/package/ DESTINATION ${package_folder} COMPONENT Development)
install(EXPORT TapedeckTargets NAMESPACE Tapedeck:: DESTINATION ${package_folder} COMPONENT Development)
