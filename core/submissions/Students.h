#pragma once

#include "submissions/Layout.h"

namespace tapedeck {

/// A program that was handed in, or something that might hold one and cannot be read.
struct Submission {
    QString path; ///< From where the user's own path starts.
    QString name; ///< Within the student's work.
    QByteArray bytes;
    std::optional<Problem> problem;
    QString exercise; ///< The file that its sidecar names.
};

struct Student {
    Identity identity;
    QString path; ///< Of the student's folder or first file.
    std::vector<Submission> programs;
    QStringList otherFiles;
    QStringList links;
    QString team; ///< The name of an ILIAS team, all of whose programs are the student's.
};

struct Roster {
    std::vector<Student> students;
    QStringList leftOut; ///< Loose files that are no programs.
};

/// The exercise file that the sidecar of a program on disk names; empty if there is none that can be read.
QString exerciseNamedBeside(const QString& program);

/// A file is one submission; a folder or a zip holds one for each student, who are sorted by name. If the only path
/// cannot be read as such, this throws a Refusal. Among several it becomes a student with that problem.
Roster readStudents(const std::vector<std::string>& paths, const std::stop_token& stop = {});

} // namespace tapedeck
