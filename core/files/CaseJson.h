#pragma once

#include "files/Json.h"
#include "tools/exercise/Exercise.h"

namespace tapedeck {

/// A case as an exercise or a sidecar holds it, without its name. It runs on `machine` unless it has its own.
ExerciseCase caseFromJson(const JsonNode& node, const Settings& machine);
QJsonObject caseToJson(const ExerciseCase& exerciseCase, const Settings& machine);

} // namespace tapedeck
