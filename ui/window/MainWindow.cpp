#include "window/MainWindow.h"

#include "breakpoints/BreakpointsPanel.h"
#include "console/ConsolePanel.h"
#include "explanation/ExplanationPanel.h"
#include "input/InputPanel.h"
#include "learn/ComparePanel.h"
#include "learn/LessonPanel.h"
#include "learn/ReferencePanel.h"
#include "loops/LoopsPanel.h"
#include "menus/DebugMenu.h"
#include "menus/EditMenu.h"
#include "menus/HelpMenu.h"
#include "menus/LearnMenu.h"
#include "menus/MachineMenu.h"
#include "menus/ToolsMenu.h"
#include "menus/ViewMenu.h"
#include "picture/PicturePanel.h"
#include "problems/ProblemsPanel.h"
#include "profile/ProfilePanel.h"
#include "timeline/Timeline.h"
#include "trace/TracePanel.h"
#include "window/RunToolBar.h"
#include "window/StatusBar.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QScreen>

namespace tapedeck {

MainWindow::MainWindow(Workspace& workspace)
    : m_workspace(workspace)
    , m_shell{*this, workspace, *new EditorTabs(workspace), *new Docks(*this)}
    , m_fileMenu(new FileMenu(m_shell))
    , m_quiz(new Quiz(workspace, this))
    , m_presentation(new Presentation(m_shell, *m_quiz))
    , m_startPage(new StartPage(workspace, this))
{
    setWindowIcon(QIcon(":/icons/tapedeck.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setContentsMargins(8, 0, 8, 0);
    setCentralWidget(&m_shell.editors);
    addPanels();
    addMenusAndBars();
    restoreLayout();
    connect(&workspace, &Workspace::changed, this, &MainWindow::showTitle);
    showTitle();
    workspace.setCurrent(workspace.current()); // The parts have not heard of it yet.
}

void MainWindow::addPanels()
{
    using Place = Docks::Place;
    Docks& docks = m_shell.docks;
    docks.add(new TapePanel(m_workspace), "tape", Place::Top);
    docks.add(new ExplanationPanel(m_workspace, *m_quiz), "explanation", Place::UpperRight);
    docks.add(new BreakpointsPanel(m_workspace), "breakpoints", Place::UpperRight);
    docks.add(new LoopsPanel(m_workspace), "loops", Place::UpperRight);
    docks.add(new ProblemsPanel(m_workspace), "problems", Place::UpperRight);
    docks.add(new TracePanel(m_workspace), "trace", Place::LowerRight);
    docks.add(new PicturePanel(m_workspace), "picture", Place::LowerRight);
    docks.add(new ProfilePanel(m_workspace), "profile", Place::LowerRight, false);
    docks.add(new LessonPanel(m_workspace), "lesson", Place::LowerRight, false);
    docks.add(new ComparePanel(m_workspace), "compare", Place::LowerRight, false);
    docks.add(new TranslationPanel(m_workspace, m_shell.editors.syntaxes()), "translation", Place::LowerRight, false);
    docks.add(new ReferencePanel(m_workspace), "reference", Place::LowerRight, false);
    docks.add(new InputPanel(m_workspace), "input", Place::BottomLeft);
    docks.add(new ConsolePanel(m_workspace), "console", Place::BottomRight);
}

void MainWindow::addMenusAndBars()
{
    auto* run = new RunMenu(m_shell);
    auto* machine = new MachineMenu(m_shell);
    menuBar()->addMenu(m_fileMenu);
    menuBar()->addMenu(new EditMenu(m_shell));
    menuBar()->addMenu(run);
    menuBar()->addMenu(new DebugMenu(m_shell, *findChild<TapePanel*>()));
    menuBar()->addMenu(machine);
    menuBar()->addMenu(new ToolsMenu(m_shell, *findChild<TranslationPanel*>()));
    menuBar()->addMenu(new LearnMenu(m_shell, *m_startPage, *m_presentation, *m_quiz));
    menuBar()->addMenu(new ViewMenu(m_shell));
    menuBar()->addMenu(new HelpMenu(m_shell));

    addToolBar(new RunToolBar(m_workspace, run->buttons(), machine));
    auto* timeline = new QToolBar(tr("Timeline"));
    timeline->setObjectName("timeline");
    timeline->setMovable(false);
    timeline->addWidget(new Timeline(m_workspace));
    addToolBar(Qt::BottomToolBarArea, timeline);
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
    m_shell.docks.restoreLayout(preferences[preference::layout]);
}

void MainWindow::showStartPage()
{
    m_shell.editors.showPage(m_startPage);
}

void MainWindow::rememberLayout()
{
    m_presentation->setOn(false);
    m_workspace.preferences().set(preference::geometry, saveGeometry());
    m_workspace.preferences().set(preference::layout, m_shell.docks.layout());
}

void MainWindow::showTitle()
{
    const DocumentFile& file = m_workspace.current().file();
    // Qt takes [*] for the place of its modification mark, and a doubled one for itself.
    setWindowTitle(file.name().replace("[*]", "[*][*]") + (file.isModified() ? " •" : "") + " – Tapedeck");
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_fileMenu->mayCloseAll());
    if (event->isAccepted())
        rememberLayout();
}

} // namespace tapedeck
