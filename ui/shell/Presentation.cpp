#include "shell/Presentation.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QGuiApplication>
#include <QMenuBar>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>

namespace tapedeck {

Presentation::Presentation(const Shell& shell)
    : QObject(&shell.window)
    , m_shell(shell)
    , m_counters(plainLabel({}, "muted"))
{
    m_counters->hide();
    static_cast<QBoxLayout*>(Docks::dockOf(shell.panels.tape)->titleBarWidget()->layout())->addWidget(m_counters);
    shell.workspace.follow({&Workspace::frameArrived, &Workspace::runStateChanged}, this, [this] { showCounters(); });
    shell.window.installEventFilter(this);
    connect(&shell.workspace, &Workspace::currentChanged, this, [this] {
        if (isOn()) {
            fitToWindow();
            takeFocusFromEditor();
        }
    });
}

void Presentation::setOn(bool isOn)
{
    if (isOn == this->isOn())
        return;
    QMainWindow& window = m_shell.window;
    m_shell.docks.unmaximise();

    m_restoring = std::exchange(
        m_before,
        isOn ? std::optional(Before{m_shell.docks.layout(), window.windowState(), window.size()}) : std::nullopt);
    showBars(!isOn);
    if (isOn) {
        QWidget* focus = window.focusWidget();
        arrangePanels();
        window.showFullScreen();
        fitToWindow();
        m_shell.editors.showEditor();
        if (focus)
            focus->setFocus();
        takeFocusFromEditor();
    } else {
        m_shell.docks.restrictTo({});
        const Before before = *m_restoring;
        m_shell.workspace.setMagnification(1);
        m_shell.docks.restoreLayout(before.layout);
        leaveFullScreen(before.state);
        if (window.size() == before.size)
            m_restoring.reset();
        m_shell.editors.showEditor();
        if (m_shell.tab().lesson())
            m_shell.docks.reveal(m_shell.panels.lesson);
    }
}

void Presentation::showCounters()
{
    const Frame& frame = m_shell.session().frame();
    m_counters->setVisible(isOn());
    if (!isOn())
        return;
    m_counters->setFont(monoFont(QApplication::font(), 0.85 * m_shell.workspace.magnification()));
    m_counters->setText(m_shell.session().isLive() ? tr("step %1").arg(grouped(frame.step()))
                                + QString("   pc %1").arg(frame.snapshot.registers.pc)
                                                   : " ");
}

bool Presentation::takesAsRow(std::optional<Pc> pc) const
{
    const Program& program = m_shell.document().program();
    return m_shell.preferences()[preference::clickerTakesRows] && m_shell.session().isLive() && pc
        && *pc < program.size() && program.partners[*pc] == Program::noPartner && !m_shell.quiz.isOn();
}

void Presentation::goForwards()
{
    if (!m_shell.workspace.prepareStep())
        return;
    if (takesAsRow(m_shell.session().nextCommand()))
        m_shell.session().stepOver();
    else
        m_shell.quiz.advance();
}

void Presentation::goBack()
{
    if (takesAsRow(m_shell.session().frame().lastStep.pc))
        m_shell.session().stepBackOver();
    else
        m_shell.session().stepBack();
}

void Presentation::leave()
{
    if (m_shell.panels.reference->isInSight())
        m_shell.docks.close(m_shell.panels.reference);
    else
        setOn(false);
}

// Weston 10 ends the connection of a window that goes straight from full screen to maximised.
void Presentation::leaveFullScreen(Qt::WindowStates state)
{
    const bool takesTwoSteps = state == Qt::WindowMaximized && QGuiApplication::platformName().startsWith("wayland");
    m_shell.window.setWindowState(takesTwoSteps ? Qt::WindowNoState : state);
    if (!takesTwoSteps)
        return;
    QTimer::singleShot(200, this, [this] {
        if (!isOn())
            m_shell.window.showMaximized();
    });
}

// A clicker has keys such as "." for a blank screen, which would become commands.
void Presentation::takeFocusFromEditor()
{
    const QWidget* focus = m_shell.window.focusWidget();
    if (m_shell.document().text().isEmpty())
        m_shell.editor().setFocus(); // There is nothing to step through yet.
    else if (!focus || !focus->isVisible() || m_shell.editors.isAncestorOf(focus))
        m_shell.panels.tape->setFocus();
}

void Presentation::showBars(bool areShown)
{
    QMainWindow& window = m_shell.window;
    window.menuBar()->setVisible(areShown);
    window.statusBar()->setVisible(areShown);
    for (QToolBar* bar : window.findChildren<QToolBar*>())
        bar->setVisible(areShown);
    for (const Docks::Entry& entry : m_shell.docks.all())
        entry.title->setBare(!areShown);
    m_shell.editors.setTabsVisible(areShown);
    QMargins margins = window.contentsMargins();
    margins.setTop(areShown ? 0 : margins.left());
    margins.setBottom(margins.top());
    window.setContentsMargins(margins);
}

void Presentation::arrangePanels()
{
    QMainWindow& window = m_shell.window;
    const auto& panels = m_shell.panels;
    for (const Docks::Entry& entry : m_shell.docks.all()) {
        entry.dock->setFloating(false);
        window.removeDockWidget(entry.dock);
    }
    window.addDockWidget(Qt::TopDockWidgetArea, Docks::dockOf(panels.tape));
    // The code has all the height below the tape, since programs are taller than wide.
    window.addDockWidget(Qt::RightDockWidgetArea, Docks::dockOf(panels.explanation));
    window.splitDockWidget(Docks::dockOf(panels.explanation), Docks::dockOf(panels.input), Qt::Vertical);
    window.splitDockWidget(Docks::dockOf(panels.input), Docks::dockOf(panels.console), Qt::Vertical);
    window.tabifyDockWidget(Docks::dockOf(panels.explanation), Docks::dockOf(panels.reference));
    Docks::dockOf(panels.reference)->hide();
    const QList<Panel*> shown{panels.tape, panels.explanation, panels.input, panels.console};
    m_shell.docks.restrictTo(shown + QList<Panel*>{panels.reference});
    for (Panel* panel : shown)
        m_shell.docks.reveal(panel);
}

void Presentation::fitToWindow()
{
    // Lines of ordinary text that the screen is to hold, whatever its size.
    constexpr double lines = 30;
    QMainWindow& window = m_shell.window;
    const auto& panels = m_shell.panels;
    m_shell.workspace.setMagnification(std::max(
        std::min<double>(window.height(), window.width() * 0.62) / lines / window.fontMetrics().height(), 1.1));
    const bool hasInput = m_shell.workspace.current().document().effectiveInput().size() > 0;
    Docks::dockOf(panels.input)->setVisible(hasInput);
    // The panels' least sizes have changed with their fonts.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    window.resizeDocks({Docks::dockOf(panels.explanation)}, {window.width() * 35 / 100}, Qt::Horizontal);
    window.resizeDocks({Docks::dockOf(panels.tape)}, {1}, Qt::Vertical);
    window.resizeDocks({Docks::dockOf(panels.explanation), Docks::dockOf(panels.input), Docks::dockOf(panels.console)},
                       {window.height() * 50 / 100, 1, window.height() * 16 / 100}, Qt::Vertical);
}

bool Presentation::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::Resize)
        return false;
    if (isOn() && !m_shell.docks.isMaximised())
        fitToWindow();
    else if (m_restoring && m_shell.window.size() == m_restoring->size)
        m_shell.docks.restoreLayout(std::exchange(m_restoring, std::nullopt)->layout);
    return false;
}

} // namespace tapedeck
