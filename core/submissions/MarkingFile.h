#pragma once

#include "submissions/Grading.h"

namespace tapedeck {

/// A marking as it is stored. It holds the tasks and the programs that count, so it opens without the files that they
/// came from; those are needed only to mark again.
struct StoredMarking {
    ClassGrades grades; ///< When it has been read, each grade is a record.
    QString classPath;
    bool isReport = false; ///< It was read from a grades file, which has no tasks' cases, programs or paths.
};

/// Whether a file says that it is a marking or a grades file.
bool isMarkingFile(const QString& path);

/// Paths are stored as they lead from `folder`.
QByteArray markingToJson(const StoredMarking& marking, const QString& folder);
/// Reads a marking, or the grades that any release has written as JSON. Throws a Refusal.
StoredMarking parseMarking(const QByteArray& bytes, const QString& name, const QString& folder);
StoredMarking readMarking(const QString& path);

} // namespace tapedeck
