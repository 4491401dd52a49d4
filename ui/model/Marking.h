#pragma once

#include "session/Jobs.h"
#include "submissions/Grading.h"

#include <QObject>
#include <QPointer>

namespace tapedeck {

class Tab;
class Workspace;

/// The class that is being marked, or was marked last.
class Marking : public QObject {
    Q_OBJECT
public:
    explicit Marking(Workspace& workspace);

    /// Grades a folder or a zip, in place of any other. Throws a Refusal if the exercise cannot be read.
    void start(const QString& exercisePath, const QString& classPath);
    void cancel();

    [[nodiscard]] const QString& exercisePath() const { return m_exercisePath; }
    [[nodiscard]] const QString& classPath() const { return m_classPath; }
    [[nodiscard]] bool isRunning() const { return m_job.isRunning(); }
    /// How many students are graded, and how many there are; that is 0 while their work is being read.
    [[nodiscard]] std::pair<int, int> progress() const { return {m_progress->done, m_progress->all}; }
    /// Null until it has ended well.
    [[nodiscard]] const std::shared_ptr<const ClassGrades>& grades() const { return m_grades; }
    [[nodiscard]] const std::optional<Problem>& problem() const { return m_problem; }

    /// Shows a student's program in place of the last one shown, paused where this case or else the first one fails.
    void inspect(std::size_t student, std::optional<std::size_t> caseIndex = {});

signals:
    void started();
    void changed();

private:
    struct Counts {
        std::atomic<int> done = 0;
        std::atomic<int> all = 0;
    };

    Workspace& m_workspace;
    QString m_exercisePath;
    QString m_classPath;
    std::shared_ptr<const ClassGrades> m_grades;
    std::optional<Problem> m_problem;
    std::shared_ptr<Counts> m_progress = std::make_shared<Counts>();
    QPointer<Tab> m_inspected;
    Job m_job;
};

} // namespace tapedeck
