#include "shell/MainWindow.h"

#include "panels/timeline/Timeline.h"
#include "shell/RunToolBar.h"
#include "shell/StatusBar.h"
#include "shell/exercise/SheetBar.h"

#include <QCloseEvent>
#include <QScreen>

namespace tapedeck {

MainWindow::MainWindow(Workspace& workspace, const GermanTranslator& translator)
    : m_workspace(workspace)
    , m_palette(*this, workspace, translator)
{
    setWindowIcon(QIcon(":/icons/tapedeck.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setContentsMargins(8, 0, 8, 0);
    // Less than the panels ask for, since Wayland ends a maximised window that is larger than the screen.
    setMinimumSize(480, 320);
    addBars();
    connect(&m_shell.editors, &EditorTabs::closeWanted, &m_files, &FileCommands::close);
    restoreLayout();
    workspace.follow({&Workspace::fileChanged}, this, [this] { showTitle(); });
    showTitle();
    workspace.setCurrent(workspace.current()); // The parts have not heard of it yet.
}

void MainWindow::addBars()
{
    addToolBar(new RunToolBar(m_workspace, m_actions, m_menus.machineMenu()));
    auto* timeline = new QToolBar(tr("Timeline"));
    timeline->setObjectName("timeline");
    timeline->setMovable(false);
    timeline->addWidget(new Timeline(m_workspace));
    addToolBar(Qt::BottomToolBarArea, timeline);
    static_cast<QBoxLayout*>(m_shell.editors.layout())->insertWidget(0, new SheetBar(m_workspace));
    setStatusBar(new StatusBar(m_workspace));
}

void MainWindow::restoreLayout()
{
    const Preferences& preferences = m_workspace.preferences();
    if (!restoreGeometry(preferences[preference::geometry])) {
        const QSize room = screen()->availableSize();
        resize(QSize(1366, 768).boundedTo(room));
        if (room.width() <= 1400 || room.height() <= 830)
            setWindowState(Qt::WindowMaximized);
    }
    m_layouts.restore();
}

void MainWindow::rememberLayout()
{
    m_layouts.remember();
    m_workspace.preferences().set(preference::geometry, saveGeometry());
}

void MainWindow::showTitle()
{
    const DocumentFile& file = m_workspace.current().file();
    // Qt takes [*] for the place of its modification mark, and a doubled one for itself.
    setWindowTitle(file.name().replace("[*]", "[*][*]") + (file.isModified() ? " •" : "") + " – Tapedeck");
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    const QList<Tab*> unsaved = m_files.tabsWithWork();
    if ((unsaved.isEmpty() && !m_workspace.marking().isModified()) || m_mayClose)
        return rememberLayout();
    event->ignore();
    const auto askAboutMarking = [this] {
        m_files.askToLeaveMarking([this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    };
    if (unsaved.isEmpty())
        askAboutMarking();
    else
        m_files.askToClose(unsaved, askAboutMarking);
}

} // namespace tapedeck
