#pragma once

#include "submissions/Sheet.h"
#include "submissions/Zip.h"

#include <QMap>

// How a sheet gets from the teacher to the students. All of these throw a Refusal if they fail.

namespace tapedeck {

/// A zip of the tasks without their model answers and hidden cases.
QByteArray sheetForStudents(const Sheet& sheet);
/// The exercise files in such a zip, without its folder. Nothing if the file is anything else; that is no failure.
std::vector<NamedFile> tasksInZip(const QString& path);

/// Whether a folder looks like a sheet rather than like a class's work.
bool looksLikeSheet(const QString& folder);

/// Renames the tasks' files to `1-NAME.json` and so on, in this order, with their other copies. Either all are renamed
/// or none. Gives the new paths by the old ones.
QMap<QString, QString> numberTasks(const QString& folder, const QStringList& paths);

/// The program in a sheet's folder that answers a task and was changed last; empty if there is none.
QString answerInFolder(const Sheet& sheet, std::size_t task);

} // namespace tapedeck
