#pragma once

#include "submissions/Students.h"
#include "tools/exercise/Exercise.h"

namespace tapedeck {

struct Task {
    QString path;
    Exercise exercise;

    [[nodiscard]] QString title() const { return QString::fromStdString(exercise.texts.title); }
    /// The file's name as students get it, without its ending: `hw2a` for `hw2a-teacher.json`.
    [[nodiscard]] QString name() const;
    /// By its name, or because it holds what students do not get.
    [[nodiscard]] bool isTeachersCopy() const;
    /// What a program that answers it should be called.
    [[nodiscard]] QString answerName() const;
};

/// A folder of exercise files, or a single exercise, which is marked like a sheet of one task.
struct Sheet {
    QString path;
    bool isFolder = false;
    std::vector<Task> tasks;

    /// The folder's name, or the single exercise's title.
    [[nodiscard]] QString title() const;
    [[nodiscard]] double maxPoints() const;
    /// The task that a program is named after, else the one that its sidecar names.
    [[nodiscard]] std::optional<std::size_t> taskOf(const Submission& program, Identity::Platform platform = {}) const;
};

/// Equal for the names of an exercise's copies and of the programs that are named after it.
QString taskKey(const QString& fileName);

/// What a JSON file says in its key `format`; empty if that cannot be read.
QString formatNamedIn(const QByteArray& json);
QString formatOfFile(const QString& path);

/// The exercise files in a folder, in the order of their names, in which numbers count as numbers.
QStringList exerciseFilesIn(const QString& folder);
/// A folder's tasks, which may be none. Of a teacher's and a students' copy, the teacher's is the task. Throws a
/// Refusal.
Sheet readTasks(const QString& folder);
/// A folder with at least one task, or an exercise file. Throws a Refusal.
Sheet readSheet(const QString& path);

} // namespace tapedeck
