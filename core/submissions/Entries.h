#pragma once

#include "language/Limits.h"
#include "language/Problem.h"
#include "submissions/Names.h"
#include "submissions/Refusals.h"

#include <QStringList>

#include <stop_token>

namespace tapedeck {

namespace limits {
/// For a class's folder or zip. The bytes are those of its programs and zips, since nothing else is read.
constexpr std::int64_t classEntries = 100'000;
constexpr std::int64_t classBytes = 512 * mebibyte;
/// For a student's own zip. Past them only that student's work is unreadable.
constexpr std::int64_t ownZipEntries = 2000;
constexpr std::int64_t ownZipBytes = 32 * mebibyte;
} // namespace limits

/// A file or a folder within a folder or a zip.
struct Entry {
    enum Kind { Folder, Program, Sidecar, Zip, Link, Other };

    QStringList path; ///< Never empty.
    Kind kind = Other;
    QByteArray bytes;               ///< Of a program or a sidecar.
    std::optional<Problem> problem; ///< Why a program, zip or folder could not be read.
};

/// What a regular file is by its ending.
Entry::Kind kindOfFile(const QString& name);
/// Whether a file or folder is hidden, or is something that systems and platforms add.
bool isClutter(const QString& name);
/// The decoded names in a zip entry's path, without `.` and `..`.
QStringList partsOfZipPath(const QByteArray& path);

// Paths on disk are bytes: archives often leave names that are not UTF-8, which QFile cannot open.

bool isFolderOrZip(const std::string& path);
/// A regular file of at most `limit` bytes. Throws a Refusal.
QByteArray readSubmittedFile(const std::string& path, std::int64_t limit);

/// All that a folder or zip holds, and what the zips in it hold. It writes nothing to disk and follows no link. Hidden
/// files and what systems leave behind are passed over. It ends early if it is stopped. Throws a Refusal.
std::vector<Entry> readEntries(const std::string& path, const std::stop_token& stop);

} // namespace tapedeck
