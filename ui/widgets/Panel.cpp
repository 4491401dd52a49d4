#include "widgets/Panel.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"

#include <QAction>
#include <QApplication>

namespace tapedeck {

Panel::Panel(Workspace& workspace, const QString& title, std::initializer_list<Workspace::Signal> shown)
    : m_workspace(workspace)
    , m_tools(new QWidget(this))
    , m_body(new QVBoxLayout(this))
    , m_toolRow(new QHBoxLayout(m_tools))
{
    setObjectName("cardBody");
    setWindowTitle(title);
    setAccessibleName(title);
    m_body->setContentsMargins(4, 2, 4, 4);
    m_body->setSpacing(2);
    m_toolRow->setContentsMargins(0, 0, 0, 0);
    m_toolRow->setSpacing(1);
    workspace.follow(shown, this, [this] {
        if (isInSight())
            refresh();
    });
}

void Panel::addView(QWidget* view)
{
    m_body->addWidget(view, 1);
    view->setAccessibleName(windowTitle());
    setFocusProxy(view);
}

QAction* Panel::addListAction(QWidget* view, const QString& text, const QKeySequence& key,
                              const std::function<void()>& slot)
{
    QAction* action = view->addAction(text, key, this, slot);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setIconText(text);
    if (!key.isEmpty())
        action->setToolTip(text + " (" + key.toString(QKeySequence::NativeText) + ')');
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    QToolButton* button = flatButton(text);
    button->setDefaultAction(action);
    m_toolRow->addWidget(button);
    return action;
}

QFont Panel::magnifiedFont() const
{
    return scaledFont(QApplication::font(), m_workspace.magnification());
}

void Panel::showEvent(QShowEvent* event)
{
    QFrame::showEvent(event);
    if (m_isInFront)
        refresh();
}

void Panel::setInFront(bool isInFront)
{
    if (!std::exchange(m_isInFront, isInFront) && isInFront)
        refresh();
}

void Panel::offer(const QWidget* tool, bool isOffered)
{
    if (this->isOffered(tool) == isOffered)
        return;
    if (!m_withheld.remove(tool))
        m_withheld.insert(tool);
    emit toolsChanged();
}

} // namespace tapedeck
