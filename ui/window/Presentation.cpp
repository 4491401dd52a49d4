#include "window/Presentation.h"

#include <QCoreApplication>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace tapedeck {

Presentation::Presentation(const Shell& shell, Quiz& quiz)
    : QObject(&shell.window)
    , m_shell(shell)
    , m_keys{shell.window.addAction(tr("In a presentation: forwards"), Qt::Key_PageDown, this,
                                    [&quiz] { quiz.advance(); }),
             shell.window.addAction(tr("In a presentation: back"), Qt::Key_PageUp, this,
                                    [this] { m_shell.workspace.current().run().stepBack(); }),
             shell.window.addAction(tr("In a presentation: leave"), Qt::Key_Escape, this, [this] { setOn(false); })}
{
    for (QAction* key : m_keys)
        key->setEnabled(false);
    shell.window.installEventFilter(this);
}

void Presentation::setOn(bool isOn)
{
    if (isOn == this->isOn())
        return;
    QMainWindow& window = m_shell.window;
    for (QAction* key : m_keys)
        key->setEnabled(isOn);
    m_restoring = std::exchange(
        m_before,
        isOn ? std::optional(Before{m_shell.docks.layout(), window.windowState(), window.size()}) : std::nullopt);
    showBars(!isOn);
    if (isOn) {
        arrangePanels();
        window.showFullScreen();
        fitToWindow();
    } else {
        const Before before = *m_restoring;
        m_shell.workspace.setMagnification(1);
        m_shell.docks.restoreLayout(before.layout);
        window.setWindowState(before.state);
        if (window.size() == before.size)
            m_restoring.reset();
    }
    m_shell.editors.showEditor();
}

void Presentation::showBars(bool areShown)
{
    QMainWindow& window = m_shell.window;
    window.menuBar()->setVisible(areShown);
    window.statusBar()->setVisible(areShown);
    for (QToolBar* bar : window.findChildren<QToolBar*>())
        bar->setVisible(areShown);
    for (DockTitle* title : window.findChildren<DockTitle*>())
        title->setBare(!areShown);
    m_shell.editors.setTabsVisible(areShown);
    QMargins margins = window.contentsMargins();
    margins.setTop(areShown ? 0 : margins.left());
    margins.setBottom(margins.top());
    window.setContentsMargins(margins);
}

void Presentation::arrangePanels()
{
    QMainWindow& window = m_shell.window;
    const Docks& docks = m_shell.docks;
    for (QDockWidget* dock : docks.all()) {
        dock->setFloating(false);
        window.removeDockWidget(dock);
    }
    window.addDockWidget(Qt::TopDockWidgetArea, docks.dock("tape"));
    window.addDockWidget(Qt::BottomDockWidgetArea, docks.dock("explanation"));
    window.splitDockWidget(docks.dock("explanation"), docks.dock("input"), Qt::Horizontal);
    window.splitDockWidget(docks.dock("input"), docks.dock("console"), Qt::Vertical);
    for (const char* id : {"tape", "explanation", "input", "console"})
        docks.reveal(id);
}

void Presentation::fitToWindow()
{
    // Lines of ordinary text that the screen is to hold, whatever its size.
    constexpr double lines = 30;
    QMainWindow& window = m_shell.window;
    const Docks& docks = m_shell.docks;
    m_shell.workspace.setMagnification(std::max(window.height() / lines / window.fontMetrics().height(), 1.1));
    // The panels' least sizes have changed with their fonts.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    window.resizeDocks({docks.dock("explanation"), docks.dock("input")},
                       {window.width() * 62 / 100, window.width() * 38 / 100}, Qt::Horizontal);
    const int lowerHeight = window.height() * 29 / 100;
    const int inputHeight = docks.dock("input")->minimumSizeHint().height();
    window.resizeDocks({docks.dock("tape"), docks.dock("input"), docks.dock("console")},
                       {1, inputHeight, lowerHeight - inputHeight}, Qt::Vertical);
}

bool Presentation::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::Resize)
        return false;
    if (isOn())
        fitToWindow();
    else if (m_restoring && m_shell.window.size() == m_restoring->size)
        m_shell.docks.restoreLayout(std::exchange(m_restoring, std::nullopt)->layout);
    return false;
}

} // namespace tapedeck
