#pragma once

#include "files/Sidecar.h"
#include "tools/exercise/Exercise.h"

namespace tapedeck {

/// A program's own tests, as an exercise without a task: the sidecar's cases, and then each `NAME.out` and
/// `NAME.WORD.out` beside `path`, which may be empty. Throws a Refusal.
Exercise readOwnCases(const QString& path, const QJsonArray& stored, const Settings& machine);

/// Whether the ending is that of a program.
bool isProgramName(const QString& name);

} // namespace tapedeck
