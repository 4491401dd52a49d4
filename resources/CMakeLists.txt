file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
    examples/* highlighting/* icons/* lessons/* style.qss)
set(entries "")
foreach(file IN LISTS files)
    string(APPEND entries "<file alias=\"${file}\">${CMAKE_CURRENT_SOURCE_DIR}/${file}</file>\n")
endforeach()
file(CONFIGURE OUTPUT tapedeck.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")

qt_add_resources(sources ${CMAKE_CURRENT_BINARY_DIR}/tapedeck.qrc)
add_library(tapedeck_resources OBJECT ${sources})
target_link_libraries(tapedeck_resources PRIVATE Qt6::Core)
