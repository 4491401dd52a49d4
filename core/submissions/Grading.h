#pragma once

#include "submissions/Sheet.h"
#include "tools/exercise/Checker.h"

#include <functional>

namespace tapedeck {

namespace limits {
/// Of those that belong to one task, and again of those that belong to none.
constexpr std::size_t programsOfStudent = 20;
} // namespace limits

/// What the cases say of one student's answer to one task.
struct Grade {
    /// The sentences that a file has stored for a result. Of that result, only the verdicts and steps are known.
    struct Record {
        QString detail;
        QStringList cases;
    };

    Identity identity;
    QString path; ///< Of the program that counts, or else of the student's folder.
    QString name; ///< Of that program within the student's work.
    QString text;
    ExerciseResult result; ///< Its outputs end soon after their first mistake.
    double points = 0;
    bool belongs = false; ///< Its name or its sidecar says that it answers this task.
    QStringList others;   ///< The other programs, or without any program the other files.
    QStringList untried;  ///< Those past `limits::programsOfStudent`.
    QStringList links;
    std::optional<Record> record;

    /// Whether the cases were run. If not, they all have the same verdict for the same reason.
    [[nodiscard]] bool hasRun() const;
    [[nodiscard]] bool hasText() const;
    /// Changes with the program's text.
    [[nodiscard]] QString fingerprint() const;
};

/// One student's row.
struct StudentGrades {
    Identity identity;
    QString path;
    QString team;
    std::vector<Grade> tasks; ///< One for each of the sheet's.
    QStringList unused;       ///< On a sheet, the programs that count for no task.

    /// That of the first task that fails.
    [[nodiscard]] Verdict verdict() const;
    [[nodiscard]] std::size_t passedCount() const;
    [[nodiscard]] std::size_t caseCount() const;
    [[nodiscard]] QString fingerprint() const;
};

/// What a teacher has added to a student's row, with the fingerprints of the work that it was about.
struct Corrections {
    struct Override {
        double points = 0;
        QString fingerprint;
    };

    std::map<QString, Override> overrides; ///< By `taskKey`.
    QString comment;
    QString fingerprint;
};

struct ClassGrades {
    Sheet sheet;
    std::vector<StudentGrades> students;
    QStringList leftOut;
    /// None is empty. Marking again takes them over whole, even those whose student or task is gone.
    std::map<Identity, Corrections> corrections;

    /// Null unless the points of that task were set by hand.
    [[nodiscard]] const Corrections::Override* overrideOf(const StudentGrades& student, std::size_t task) const;
    [[nodiscard]] QString commentOn(const StudentGrades& student) const;
    /// The points that count.
    [[nodiscard]] double points(const StudentGrades& student, std::size_t task) const;
    [[nodiscard]] double points(const StudentGrades& student) const;
    /// Without points, those of the cases count again.
    void setPoints(const StudentGrades& student, std::size_t task, std::optional<double> points);
    void setComment(const StudentGrades& student, const QString& comment);

    /// Whether the work has changed since the teacher looked at it.
    [[nodiscard]] bool isOverrideOutdated(const StudentGrades& student, std::size_t task) const;
    [[nodiscard]] bool isCommentOutdated(const StudentGrades& student) const;
    [[nodiscard]] bool needsLook(const StudentGrades& student) const;
    /// The names of those with a correction that has no row or no task.
    [[nodiscard]] QStringList strayCorrections() const;

    /// For each case of a task, the verdicts of the programs that ran and failed it.
    [[nodiscard]] std::vector<std::vector<Verdict>> failures(std::size_t task) const;
};

struct GradingOptions {
    std::chrono::milliseconds time = std::chrono::seconds(10); ///< For all cases of one program.
    QString encoding;
    std::stop_token stop;
    /// Called on the working threads, one call at a time.
    std::function<void(std::size_t done, std::size_t all)> progress;
};

/// Finds each student's program for each task, and grades it, on all of the computer's cores. Nothing if it is stopped.
std::optional<ClassGrades> gradeClass(const Sheet& sheet, const Roster& roster, const GradingOptions& options = {});

/// Runs a stored marking's programs, to get whole results in place of records. A record stays where the verdicts come
/// out otherwise, as a time limit's can, so no mark changes. Nothing if it is stopped.
std::optional<ClassGrades> replayRecords(ClassGrades grades, const GradingOptions& options = {});

} // namespace tapedeck
