set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Programs)

# Installs the program's bash completion and man page. The remaining arguments are a command that prints the page.
function(tapedeck_install_help program)
    configure_file(${program}.1.in ${program}.1.in @ONLY)
    add_custom_command(OUTPUT ${program}.1.gz
        COMMAND ${ARGN} ${program}.1.in > ${program}.1
        COMMAND gzip -9nf ${program}.1
        DEPENDS ${program} ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.in make-manual)
    add_custom_target(${program}-manual ALL DEPENDS ${program}.1.gz)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${program}.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
endfunction()

tapedeck_install_help(tapedeck-cli ${CMAKE_CURRENT_SOURCE_DIR}/make-manual $<TARGET_FILE:tapedeck-cli>)
install(FILES NOTICES TYPE DOC)

if(TAPEDECK_IDE)
    tapedeck_install_help(tapedeck cat)
    install(FILES tapedeck.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES local.tapedeck.tapedeck.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES tapedeck.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ../icons/tapedeck.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()
