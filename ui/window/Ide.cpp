#include "window/Ide.h"

#include "learn/Lesson.h"
#include "wording/ProblemText.h"

namespace tapedeck {

Ide::Ide(const QString& configFolder, const QString& dataFolder)
    : m_preferences(configFolder)
    , m_appearance(m_preferences)
    , m_workspace(m_preferences)
    , m_recovery(m_workspace, dataFolder + "/recovery")
    , m_window(std::make_unique<MainWindow>(m_workspace))
{
    // Queued, because the request comes from a menu of the window that is to go.
    connect(&m_appearance, &Appearance::languageChanged, this, &Ide::rebuildWindow, Qt::QueuedConnection);
}

void Ide::start(const QStringList& paths)
{
    const bool isFirst = !m_preferences[preference::hasStartedBefore];
    m_preferences.set(preference::hasStartedBefore, true);
    const bool hasRecovered = m_recovery.recover() > 0;
    if (paths.isEmpty() && !hasRecovered)
        m_window->showStartPage();
    if (paths.isEmpty() && !hasRecovered && isFirst)
        m_workspace.openExample("multiply.b");
    m_window->show();
    resumeLessons();
    for (const QString& path : paths)
        emit m_workspace.fileWanted(path);
}

void Ide::resumeLessons()
{
    for (const auto& session : m_workspace.sessions()) {
        try {
            if (const QString path = session->exercisePath(); !path.isEmpty())
                Lesson::attach(m_workspace, *session, path);
        } catch (const Refusal& refusal) {
            session->notices().post({"exercise", ProblemText::of(refusal.problem()) + '.'});
        }
    }
}

void Ide::rebuildWindow()
{
    m_window->rememberLayout();

    m_window.reset();
    m_window = std::make_unique<MainWindow>(m_workspace);
    m_window->show();
}

} // namespace tapedeck
