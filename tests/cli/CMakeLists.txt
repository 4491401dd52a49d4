tapedeck_tests()
tapedeck_runs_cli(ArgumentsTest StoredFileMessagesTest RunCommandTest DebugCommandTest InsightCommandTest FacesTest
    TestCommandTest)
target_compile_definitions(RunCommandTest PRIVATE TAPEDECK_SANITIZE="${TAPEDECK_SANITIZE}")
