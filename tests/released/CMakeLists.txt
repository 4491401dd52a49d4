# Release e2958cf wrote the data files here, and later releases those in the folders. They are never edited.
tapedeck_tests()
tapedeck_runs_cli(ReleasedFilesTest Release3e9f9ecTest)
