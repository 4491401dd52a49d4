# These parts of the IDE need no widgets. Built on their own, they can run under ThreadSanitizer, which cannot see
# Qt's locks.
set(ui ${PROJECT_SOURCE_DIR}/ui)
include_directories(${ui})
tapedeck_tests(LABELS threads
    SOURCES ${ui}/run/Worker.cpp ${ui}/run/FrameBuilder.cpp ${ui}/run/Transcript.cpp ${ui}/console/ConsoleRows.cpp)
