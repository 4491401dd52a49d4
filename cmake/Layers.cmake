# A layer includes only its own folders and those of the layers that it links. All of core shares one include path, as
# does all of ui, so CheckLayer.cmake reads the #include lines whenever a layer's library is made.

# Lets the target and those that link it include "FOLDER/Name.h".
function(tapedeck_expose_folder target folder)
    get_filename_component(parent ${folder} DIRECTORY)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${parent}>)
    set_property(TARGET ${target} APPEND PROPERTY TAPEDECK_FOLDERS ${folder})
endfunction()

# Sets `result` to the folders of everything that the target links, directly or not.
function(tapedeck_linked_folders target result)
    set(folders "")
    get_property(pending TARGET ${target} PROPERTY LINK_LIBRARIES)
    while(pending)
        list(POP_FRONT pending linked)
        if(linked MATCHES "^tapedeck_")
            get_property(exposed TARGET ${linked} PROPERTY TAPEDECK_FOLDERS)
            get_property(further TARGET ${linked} PROPERTY INTERFACE_LINK_LIBRARIES)
            list(APPEND folders ${exposed})
            list(APPEND pending ${further})
        endif()
    endwhile()
    set(${result} ${folders} PARENT_SCOPE)
endfunction()

# tapedeck_check_includes(target [APART]): to be called once the target is linked to all that it needs. With APART it
# cannot include its own folder by name, so the subfolders do not know each other.
function(tapedeck_check_includes target)
    cmake_parse_arguments(ARG "APART" "" "" ${ARGN})
    get_property(own TARGET ${target} PROPERTY TAPEDECK_FOLDERS)
    tapedeck_linked_folders(${target} allowed)
    if(NOT ARG_APART)
        list(APPEND allowed ${own})
    endif()
    list(REMOVE_DUPLICATES allowed)
    add_custom_command(TARGET ${target} PRE_LINK VERBATIM COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}
        "-DOWN=${own}" "-DALLOWED=${allowed}" -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckLayer.cmake)
endfunction()
