#include "window/Ide.h"

#include "learn/Lesson.h"
#include "wording/ProblemText.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace tapedeck {
namespace {

/// Every keystroke parses a large program into new arrays. Left alone, glibc hands the old ones back to the system, and
/// faulting their pages in again can double the time.
void keepFreedMemory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 * limits::mebibyte);
    mallopt(M_TRIM_THRESHOLD, 64 * limits::mebibyte);
#endif
}

} // namespace

Ide::Ide(const QString& configFolder, const QString& dataFolder)
    : m_preferences(configFolder)
    , m_appearance(m_preferences)
    , m_workspace(m_preferences)
    , m_recovery(m_workspace, dataFolder + "/recovery")
    , m_window(std::make_unique<MainWindow>(m_workspace))
{
    keepFreedMemory();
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
