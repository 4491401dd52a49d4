#include "support/FailingDisk.h"

// For LD_PRELOAD, which gives another program a failing disk.
static const tapedeck::test::FailingDisk
    disk({.folder = std::getenv("FAILING_FOLDER"),
          .stage = static_cast<tapedeck::test::FailingDisk::Stage>(std::atoi(std::getenv("FAILING_STAGE")))});
