#pragma once

#include "tools/exercise/Checker.h"

namespace tapedeck {

/// Runs a program's own cases. Unlike a submission it has all the time it needs, and its first wrong byte ends the run
/// and is the verdict, whatever would have happened after it.
ExerciseResult checkOwnCases(const Exercise& cases, const std::u16string& text, const std::stop_token& stop = {});

/// A step limit that leaves room for a program a hundred times slower.
StepCount generousLimit(StepCount steps);

} // namespace tapedeck
