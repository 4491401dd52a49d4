tapedeck_tests()

tapedeck_benchmark(sidecar-benchmark SidecarBenchmark.cpp tapedeck_core)
