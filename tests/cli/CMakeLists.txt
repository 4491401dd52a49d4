tapedeck_tests()
add_dependencies(RunCommandTest tapedeck-cli)
add_dependencies(DebugCommandTest tapedeck-cli)
target_compile_definitions(RunCommandTest PRIVATE TAPEDECK_SANITIZE="${TAPEDECK_SANITIZE}")
