cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

find_package(Tapedeck 1.0 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Tapedeck::core)
add_executable(released released.cpp)
target_link_libraries(released PRIVATE Tapedeck::files)
add_executable(released-3e9f9ec released-3e9f9ec.cpp)
target_link_libraries(released-3e9f9ec PRIVATE Tapedeck::files)

# Every released header is there, and needs none that is not.
file(STRINGS ../headers.txt headers)
list(TRANSFORM headers REPLACE "(.+)" "#include <\\1>\n")
string(JOIN "" includes ${headers})
file(CONFIGURE OUTPUT headers.cpp CONTENT "${includes}")
add_library(headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
target_link_libraries(headers PRIVATE Tapedeck::core)
