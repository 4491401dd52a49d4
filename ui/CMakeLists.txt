# These two go through megabytes between a key and its result.
set(hot panels/console/ConsoleRows.cpp model/TextBuffer.cpp)

# tapedeck_ui_part(folder dependency...): it can include only its own folder and what it links.
function(tapedeck_ui_part name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(tapedeck_${name} STATIC ${sources})
    set_target_properties(tapedeck_${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(tapedeck_${name} PUBLIC ${ARGN})
    tapedeck_expose_folder(tapedeck_${name} ${CMAKE_CURRENT_SOURCE_DIR}/${name})
    tapedeck_optimise_lightly(tapedeck_${name})
    tapedeck_compile_in_batches(tapedeck_${name} EXCEPT ${hot})
endfunction()

tapedeck_ui_part(model tapedeck_session tapedeck_submissions Qt6::Gui)
tapedeck_ui_part(widgets tapedeck_model Qt6::Widgets Qt6::Svg Tapedeck::SyntaxHighlighting)
tapedeck_ui_part(panels tapedeck_widgets tapedeck_screen)
tapedeck_ui_part(shell tapedeck_panels Qt6::DBus)

tapedeck_check_includes(tapedeck_model)
tapedeck_check_includes(tapedeck_widgets)
tapedeck_check_includes(tapedeck_panels APART) # Only the shell can include "panels/...", so no panel knows another.
tapedeck_check_includes(tapedeck_shell)

target_link_libraries(tapedeck_shell INTERFACE tapedeck_resources $<TARGET_OBJECTS:tapedeck_resources>)
target_precompile_headers(tapedeck_widgets PRIVATE <QtWidgets> <deque> <span> <thread> <condition_variable> <future>)
target_precompile_headers(tapedeck_panels REUSE_FROM tapedeck_widgets)
target_precompile_headers(tapedeck_shell REUSE_FROM tapedeck_widgets)
set_source_files_properties(${hot} PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
