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
    for (QAction* key : m_keys)
        key->setEnabled(isOn);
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
        window.setWindowState(before.state);
        if (window.size() == before.size)
            m_restoring.reset();
        m_shell.editors.showEditor();
    }
}

// A clicker has keys such as "." for a blank screen, which would become commands.
void Presentation::takeFocusFromEditor()
{
    const QWidget* focus = m_shell.window.focusWidget();
    if (!focus || !focus->isVisible() || m_shell.editors.isAncestorOf(focus))
        m_shell.docks.dock("tape")->widget()->setFocus();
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
    const QStringList shown{"tape", "explanation", "input", "console"};
    m_shell.docks.restrictTo(shown);
    for (const QString& id : shown)
        docks.reveal(id);
}

void Presentation::fitToWindow()
{
    // Lines of ordinary text that the screen is to hold, whatever its size.
    constexpr double lines = 30;
    QMainWindow& window = m_shell.window;
    const Docks& docks = m_shell.docks;
    m_shell.workspace.setMagnification(std::max(window.height() / lines / window.fontMetrics().height(), 1.1));
    const bool hasInput = m_shell.workspace.current().document().effectiveInput().size() > 0;
    docks.dock("input")->setVisible(hasInput);
    // The panels' least sizes have changed with their fonts.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    window.resizeDocks({docks.dock("explanation"), docks.dock("console")},
                       {window.width() * 62 / 100, window.width() * 38 / 100}, Qt::Horizontal);
    const int lowerHeight = window.height() * 31 / 100;
    const int inputHeight = hasInput ? docks.dock("input")->minimumSizeHint().height() : 0;
    if (hasInput)
        window.resizeDocks({docks.dock("input"), docks.dock("console")}, {inputHeight, lowerHeight - inputHeight},
                           Qt::Vertical);
    window.resizeDocks({docks.dock("tape"), docks.dock("explanation")}, {1, lowerHeight}, Qt::Vertical);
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
