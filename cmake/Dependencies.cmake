find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(CLI11 REQUIRED)

find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
    find_package(asmjit REQUIRED)
endif()

if(TAPEDECK_IDE)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
    include(SyntaxHighlighting)
endif()
