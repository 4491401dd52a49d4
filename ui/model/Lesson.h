#pragma once

#include "files/Catalogue.h"
#include "session/Jobs.h"
#include "tools/exercise/Checker.h"

#include <QObject>

namespace tapedeck {

class Preferences;
class Tab;
class Workspace;
struct Grade;

/// What a tab's text is checked against: a lesson, an exercise, or the program's own cases, which have no task.
class Lesson : public QObject {
    Q_OBJECT
public:
    Lesson(Tab& tab, Preferences& preferences, Exercise exercise, const QString& path);

    /// The built-in ones, in the language of the moment.
    static std::vector<CatalogueEntry> all();
    /// Opens a built-in lesson with the answer that was last checked, or goes to its tab.
    static void open(Workspace& workspace, const CatalogueEntry& entry);
    /// Opens a teacher's exercise with its answer, if one is open or was saved, or else with its starter. Throws a
    /// Refusal.
    static void openFile(Workspace& workspace, const QString& path);

    /// Makes a tab's text the answer to the exercise in a file, in place of any other. Throws a Refusal.
    static void attach(Workspace& workspace, Tab& tab, const QString& path);
    /// Attaches the exercise that the tab's sidecar names. A notice says so if it cannot be read.
    static void resume(Workspace& workspace, Tab& tab);
    /// For the tabs that answer an exercise whose file has changed. Throws a Refusal.
    static void reload(Workspace& workspace, const QString& path);
    /// Gives the tab its program's own cases as they are now, unless it has a task. Throws a Refusal.
    static void loadOwnCases(Tab& tab, Preferences& preferences);
    /// Adds the input and the output of the finished run to them. Throws a Refusal if there is none.
    static void keepCase(Tab& tab, const QString& name);
    /// Opens a student's program, read-only, and pauses it where that case goes wrong.
    static Tab& inspect(Workspace& workspace, const Exercise& exercise, const QString& path, const Grade& grade,
                        std::size_t caseIndex);

    [[nodiscard]] const Exercise& exercise() const { return m_exercise; }
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool isBuiltIn() const { return !m_id.isEmpty(); }
    [[nodiscard]] bool isOwnCases() const { return m_path.isEmpty(); }
    [[nodiscard]] bool isInspecting() const;
    /// Whether the student is kept from seeing this case. Whoever has an exercise's file may see all that is in it.
    [[nodiscard]] bool conceals(std::size_t index) const;
    [[nodiscard]] ExerciseTexts texts() const;
    [[nodiscard]] std::optional<CatalogueEntry> following() const;

    /// Ends the tab's run, and afterwards shows the first case that fails.
    void check();
    void cancelCheck();
    [[nodiscard]] bool isChecking() const { return m_job.isRunning(); }
    /// That of the last check.
    [[nodiscard]] const std::optional<ExerciseResult>& result() const { return m_result; }
    /// Whether the text has changed since.
    [[nodiscard]] bool isOutdated() const;
    /// Lends the tab that case's machine and input, and runs as far as the check did.
    void showCase(std::size_t index);
    /// The same, but it pauses where it went wrong.
    void debugCase(std::size_t index);
    void startOver();
    /// Marks the text as unsaved if another Tapedeck has stored its own answer in place of this one.
    void lookAtStoredAnswer();

private:
    static void start(Workspace& workspace, Exercise exercise, const QString& path);
    static void give(Workspace& workspace, Tab& tab, Exercise exercise, const QString& path);
    [[nodiscard]] bool answers(const QString& path) const;
    void showOutcome();
    void lend(std::size_t index);
    void rememberFile();
    void remember(const QString& answer);

    Tab& m_tab;
    Preferences& m_preferences;
    Exercise m_exercise;
    QString m_path;
    QString m_id; ///< Empty for a teacher's exercise.
    std::optional<ExerciseResult> m_result;
    QString m_checkedText;
    Job m_job;
};

} // namespace tapedeck
