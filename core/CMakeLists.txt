# The code made for the two hot loops must not depend on their neighbours. The target languages share private names.
file(GLOB compiled_alone CONFIGURE_DEPENDS machine/Stepper.cpp engine/Interpreter.cpp tools/translate/*Language.cpp)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Development)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/tapedeck)

# Makes tapedeck_NAME known to users of the installed package as Tapedeck::NAME.
function(tapedeck_export name)
    set_target_properties(tapedeck_${name} PROPERTIES EXPORT_NAME ${name})
    install(TARGETS tapedeck_${name} EXPORT TapedeckTargets INCLUDES DESTINATION ${headers})
endfunction()

# Only the listed headers are installed, and they must stay usable. All others are private.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS released-headers.txt)
file(STRINGS released-headers.txt released_headers)
foreach(header IN LISTS released_headers)
    get_filename_component(folder ${header} DIRECTORY)
    install(FILES ${header} DESTINATION ${headers}/${folder})
endforeach()

# tapedeck_part(folder dependency...): a library that only Tapedeck's own programs use.
function(tapedeck_part name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/engine/x64/")
    add_library(tapedeck_${name} STATIC ${sources})
    tapedeck_expose_folder(tapedeck_${name} ${CMAKE_CURRENT_SOURCE_DIR}/${name})
    target_compile_features(tapedeck_${name} PUBLIC cxx_std_20)
    target_link_libraries(tapedeck_${name} PUBLIC ${ARGN})
endfunction()

# A part that is released.
function(tapedeck_layer name)
    tapedeck_part(${name} ${ARGN})
    tapedeck_export(${name})
endfunction()

tapedeck_layer(language)
tapedeck_layer(machine tapedeck_language)
tapedeck_layer(engine tapedeck_machine Threads::Threads)
tapedeck_layer(debug tapedeck_engine)

tapedeck_layer(tools tapedeck_debug)
tapedeck_layer(files tapedeck_tools Qt6::Core)

target_link_libraries(tapedeck_machine PRIVATE GMP::gmp)

# platform/ is compiled into machine's library, so that users of the released layers have nothing more to link.
file(GLOB platform_sources CONFIGURE_DEPENDS platform/*.cpp)
target_sources(tapedeck_machine PRIVATE ${platform_sources})
tapedeck_expose_folder(tapedeck_machine ${CMAKE_CURRENT_SOURCE_DIR}/platform)

if(TARGET asmjit::asmjit)
    file(GLOB jit_sources CONFIGURE_DEPENDS engine/x64/*.cpp)
    target_sources(tapedeck_engine PRIVATE ${jit_sources})
    target_compile_definitions(tapedeck_engine PRIVATE TAPEDECK_JIT ASMJIT_BUILD_RELEASE) # As the library was built.
    target_link_libraries(tapedeck_engine PRIVATE asmjit::asmjit)
endif()

tapedeck_part(screen tapedeck_machine)
target_link_libraries(tapedeck_screen PRIVATE PkgConfig::Vterm)

add_library(tapedeck_core INTERFACE)
target_link_libraries(tapedeck_core INTERFACE tapedeck_files)
tapedeck_export(core)

tapedeck_part(session tapedeck_tools)
tapedeck_part(wording tapedeck_core)
tapedeck_optimise_lightly(tapedeck_wording)
tapedeck_part(submissions tapedeck_wording)
target_link_libraries(tapedeck_submissions PRIVATE LibArchive::LibArchive)
tapedeck_optimise_lightly(tapedeck_submissions)

get_directory_property(parts BUILDSYSTEM_TARGETS)
list(REMOVE_ITEM parts tapedeck_core)
foreach(part IN LISTS parts)
    tapedeck_compile_in_batches(${part} EXCEPT ${compiled_alone})
    tapedeck_check_includes(${part})
endforeach()
