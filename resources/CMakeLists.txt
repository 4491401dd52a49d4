file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
    examples/* highlighting/* icons/* lessons/* style.qss)
set(entries "")
foreach(file IN LISTS files)
    string(APPEND entries "<file alias=\"${file}\">${CMAKE_CURRENT_SOURCE_DIR}/${file}</file>\n")
endforeach()
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../docs/*.md ../docs/*.png)
foreach(file README.md ${pages})
    string(APPEND entries "<file alias=\"manual/${file}\">${PROJECT_SOURCE_DIR}/${file}</file>\n")
endforeach()
set(german ${CMAKE_CURRENT_BINARY_DIR}/tapedeck_de.qm)
set(german_source ${CMAKE_CURRENT_SOURCE_DIR}/translations/tapedeck_de.ts)
add_custom_command(OUTPUT ${german} DEPENDS ${german_source} COMMAND Qt6::lrelease -silent ${german_source} -qm ${german})
string(APPEND entries "<file alias=\"translations/tapedeck_de.qm\">${german}</file>\n")
file(CONFIGURE OUTPUT tapedeck.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")

qt_add_resources(sources ${CMAKE_CURRENT_BINARY_DIR}/tapedeck.qrc)
add_library(tapedeck_resources OBJECT ${sources})
target_link_libraries(tapedeck_resources PRIVATE Qt6::Core)

# Brings the German file in line with the texts in the code, for Qt Linguist to fill in.
add_custom_target(update-translations WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Qt6::lupdate -locations none -no-obsolete ui core/wording -I ui -I core -ts ${german_source})
