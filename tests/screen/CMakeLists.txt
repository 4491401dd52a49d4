tapedeck_tests(LIBRARIES tapedeck_screen)

tapedeck_benchmark(screen-benchmark ScreenBenchmark.cpp tapedeck_screen)
