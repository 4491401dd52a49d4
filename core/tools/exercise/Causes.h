#pragma once

#include "tools/exercise/Checker.h"

namespace tapedeck {

/// Gives each failing case the cause that its run points to, if there is one. The runs are watched for a fixed number
/// of steps, so a submission always gets the same causes, and one that runs for long gets only the plainest.
void findCauses(const Exercise& exercise, const std::u16string& text, std::vector<CaseResult>& results);

} // namespace tapedeck
