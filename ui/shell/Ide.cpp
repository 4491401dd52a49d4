#include "shell/Ide.h"

#include "files/Bytes.h"
#include "platform/Memory.h"
#include "shell/exercise/ExerciseEditor.h"

namespace tapedeck {

Ide::Ide(const QString& configFolder, const QString& dataFolder)
    : m_preferences(configFolder)
    , m_appearance(m_preferences)
    , m_workspace(m_preferences)
    , m_recovery(m_workspace, dataFolder + "/recovery")
    , m_window(std::make_unique<MainWindow>(m_workspace, m_appearance.translator()))
{
    // Every keystroke parses a large program into new arrays, and faulting their pages in again can double the time.
    platform::keepFreedMemory();
    // Queued, because the request comes from a menu of the window that is to go.
    connect(&m_appearance, &Appearance::languageChanged, this, &Ide::rebuildWindow, Qt::QueuedConnection);
}

void Ide::start(const QStringList& paths)
{
    m_window->show();
    m_recovery.recover([this](const JsonNode& draft) { ExerciseEditor::restore(m_window.get(), m_workspace, draft); });
    if (paths.isEmpty() && !m_workspace.current().file().isModified() && !m_workspace.marking().isModified())
        m_window->showStartPage();
    for (const QString& path : paths)
        emit m_workspace.fileWanted(diskPath(path));
}

void Ide::rebuildWindow()
{
    m_window->rememberLayout();

    m_window.reset();
    m_window = std::make_unique<MainWindow>(m_workspace, m_appearance.translator());
    m_window->show();
}

} // namespace tapedeck
