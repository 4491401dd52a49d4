#pragma once

#include "submissions/Entries.h"

namespace tapedeck {

struct Identity {
    enum Platform { None, Moodle, Ilias, Canvas };

    QString name;
    QString id; ///< The platform's number for the student; empty if there is none.
    Platform platform = None;

    bool operator==(const Identity&) const = default;
    bool operator<(const Identity& other) const
    {
        return std::tie(name, id, platform) < std::tie(other.name, other.id, other.platform);
    }
    /// `Some Name (123)`
    [[nodiscard]] QString withId() const { return id.isEmpty() ? name : name + " (" + id + ')'; }
};

/// Whose an entry is.
struct Owner {
    Identity identity;
    qsizetype depth = 0; ///< Which part of the entry's path says so.
    QString rest;        ///< Of that part, where it is a file with the student's name in front of its own.
    QString team;        ///< The path of an ILIAS team's folder, whose members share all that is in it.
};

/// The student after whom Moodle has named this folder or file.
std::optional<Owner> moodleOwner(const QString& name);
/// The same for a folder of ILIAS's.
std::optional<Owner> iliasOwner(const QString& name);

/// Tells from the names in a download how it is laid out, and gives each entry's owner. A folder around the whole class
/// has none, nor has a loose file that is no program. `name` is that of the zip or folder.
std::vector<std::optional<Owner>> findOwners(const std::vector<Entry>& entries, const QString& name);

} // namespace tapedeck
