find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(CLI11 REQUIRED)
find_package(GMP REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Edit IMPORTED_TARGET libedit) # Without it, the prompt of `debug` reads plain lines.
pkg_check_modules(Vterm REQUIRED IMPORTED_TARGET vterm)

if(TAPEDECK_JIT AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
    # asmjit has no version numbers, so only a trial shows whether it is from before its names became snake_case.
    find_path(asmjit_headers asmjit/x86.h HINTS ${asmjit_ROOT} ${asmjit_DIR}/../../.. PATH_SUFFIXES include)
    if(asmjit_headers)
        set(probe ${CMAKE_CURRENT_BINARY_DIR}/asmjit-probe)
        file(WRITE ${probe}.cpp "#include <asmjit/core.h>\nusing Size = decltype(asmjit::CodeHolder().codeSize());\n"
            "int main() {}\n")
        try_compile(asmjit_fits ${probe} ${probe}.cpp CMAKE_FLAGS -DINCLUDE_DIRECTORIES=${asmjit_headers} CXX_STANDARD 20)
    endif()
    if(asmjit_headers AND asmjit_fits)
        find_package(asmjit QUIET)
    endif()
    if(asmjit_headers AND NOT asmjit_fits)
        message(WARNING "The asmjit in ${asmjit_headers} is too new: the JIT needs its names from before September 2025. "
            "Programs will run on the slower interpreter.")
    elseif(NOT asmjit_FOUND)
        message(WARNING "asmjit was not found, so there is no JIT. Programs will run on the slower interpreter.")
    endif()
endif()

if(TAPEDECK_IDE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg DBus LinguistTools)
    include(SyntaxHighlighting)
endif()
