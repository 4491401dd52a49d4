#pragma once

#include "session/Jobs.h"
#include "submissions/SheetFiles.h"

#include <QObject>
#include <QTimer>

namespace tapedeck {

class Tab;
class Workspace;

/// The sheet that a teacher is making or a student is answering, if there is one. What changes files or reads them
/// throws a Refusal if that fails.
class OpenSheet : public QObject {
    Q_OBJECT
public:
    enum class State { Unanswered, Unsaved, Checking, Fails, Passes };

    explicit OpenSheet(Workspace& workspace);

    /// Null if none is open.
    [[nodiscard]] const Sheet* sheet() const { return m_sheet ? &*m_sheet : nullptr; }
    /// Whether it is empty, or holds what students do not get.
    [[nodiscard]] bool isTeachers() const;
    /// The task that the current tab answers.
    [[nodiscard]] std::optional<std::size_t> currentTask() const;
    [[nodiscard]] State stateOf(std::size_t task) const { return m_states.at(task); }

    /// Goes to the first task too.
    void open(const QString& folder);
    void close();
    void openTask(std::size_t task);

    /// Copies an exercise into the folder, as the last task.
    void addTask(const QString& path);
    /// Where a task with this name would come last.
    [[nodiscard]] QString pathOfNextTask(const QString& name) const;
    /// The order is that of the files' names, so this numbers them.
    void moveTask(std::size_t from, std::size_t to);
    /// Moves its files into a subfolder.
    void removeTask(std::size_t task, const QString& subfolder);
    /// Takes up what has changed in the folder. A notice says so if that cannot be read.
    void lookAtDisk();

    struct HandIn {
        std::vector<NamedFile> files; ///< The saved answers, named after their tasks.
        QStringList unanswered;       ///< Titles, like the next.
        QStringList unsaved;
    };
    [[nodiscard]] HandIn handIn() const;

signals:
    void changed();

private:
    [[nodiscard]] Tab* tabOf(std::size_t task) const;
    /// Empty if no answer has been saved.
    [[nodiscard]] QString answerPath(std::size_t task) const;
    [[nodiscard]] std::optional<QString> savedAnswer(std::size_t task) const;
    [[nodiscard]] bool isUnsaved(std::size_t task) const;
    void reload(const QString& folder);
    void number(const QStringList& paths);
    void followTab();
    void updateStates();

    using Answer = std::pair<std::size_t, QString>;

    Workspace& m_workspace;
    std::optional<Sheet> m_sheet;
    QString m_closedFolder;
    std::vector<State> m_states;
    std::map<Answer, bool> m_passes;
    std::vector<Answer> m_checked; ///< By the job.
    QTimer m_pause;
    Job m_job;
};

} // namespace tapedeck
