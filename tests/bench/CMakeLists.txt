add_library(tapedeck_bench_suite STATIC EXCLUDE_FROM_ALL Suite.cpp)
target_include_directories(tapedeck_bench_suite PUBLIC ..)
target_link_libraries(tapedeck_bench_suite PUBLIC benchmark::benchmark)
tapedeck_optimise_lightly(tapedeck_bench_suite)

tapedeck_benchmark(tapedeck-bench main.cpp tapedeck_engine CLI11::CLI11)
target_sources(tapedeck-bench PRIVATE Compare.cpp Pauses.cpp Probes.cpp Sizes.cpp Workload.cpp)
tapedeck_compile_in_batches(tapedeck-bench)
