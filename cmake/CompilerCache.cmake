# Compiles through ccache where it is installed, in such a way that a checkout in another folder finds the same objects.
# No compile command or generated source may therefore hold the checkout's path, other than as a file's name.

find_program(TAPEDECK_CCACHE ccache DOC "The compiler cache, or OFF")
if(NOT TAPEDECK_CCACHE OR CMAKE_CXX_COMPILER_LAUNCHER)
    return()
endif()

# In depend mode an object is reused only if the compiler, its flags and every file that it read are the same.
# ccache needs the two kinds of sloppiness for precompiled headers. The first concerns only the preprocessor's output,
# which depend mode never compares, and the second only __DATE__ and __TIME__, which -Werror=date-time forbids.
set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
    CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1 CCACHE_SLOPPINESS=pch_defines,time_macros ${TAPEDECK_CCACHE})
add_compile_options(-Werror=date-time -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)

if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON) # Clang's are tied to the places and times of their files.
endif()
