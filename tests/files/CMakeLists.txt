tapedeck_tests()
