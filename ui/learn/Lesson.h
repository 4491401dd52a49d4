#pragma once

#include "common/Job.h"
#include "files/Catalogue.h"
#include "tools/exercise/Checker.h"
#include "workspace/Workspace.h"

namespace tapedeck {

/// The lesson or exercise that a session's text is an answer to. It is a child of that session.
class Lesson : public QObject {
    Q_OBJECT
public:
    /// Null for a session that is a plain program.
    static Lesson* of(const Session& session) { return session.findChild<Lesson*>(); }
    /// The built-in ones, in the language of the moment.
    static std::vector<CatalogueEntry> all();
    /// Opens a built-in lesson with the answer that was last checked, or goes to its tab.
    static void open(Workspace& workspace, const CatalogueEntry& entry);
    /// Opens a teacher's exercise. Throws a Refusal.
    static void openFile(Workspace& workspace, const QString& path);

    /// Makes a session's text the answer to the exercise in a file, in place of any other. Throws a Refusal.
    static void attach(Workspace& workspace, Session& session, const QString& path);

    [[nodiscard]] const Exercise& exercise() const { return m_exercise; }
    [[nodiscard]] bool isBuiltIn() const { return !m_id.isEmpty(); }
    [[nodiscard]] ExerciseTexts texts() const;
    [[nodiscard]] std::optional<CatalogueEntry> following() const;

    void check();
    [[nodiscard]] bool isChecking() const { return m_job.isRunning(); }
    /// That of the last check, until the text changes.
    [[nodiscard]] const std::optional<ExerciseResult>& result() const { return m_result; }
    /// Gives the session that case's machine and input, and pauses where it went wrong.
    void debugCase(std::size_t index);
    void startOver();

private:
    Lesson(Session& session, Preferences& preferences, Exercise exercise, const QString& path);
    static void start(Workspace& workspace, const QString& path);
    void remember(const QString& answer);

    Session& m_session;
    Preferences& m_preferences;
    Exercise m_exercise;
    QString m_id; ///< Empty for a teacher's exercise.
    std::optional<ExerciseResult> m_result;
    QString m_checkedText;
    Job m_job;
};

} // namespace tapedeck
