#include "window/Shell.h"

#include <QActionGroup>

namespace tapedeck {

WindowMenu::WindowMenu(const Shell& shell, const QString& title)
    : QMenu(title, &shell.window)
    , m_shell(shell)
{
}

QAction* WindowMenu::add(const QString& text, const QString& keys, const std::function<void()>& slot,
                         const std::function<bool()>& isEnabled)
{
    QAction* action = addAction(text, this, slot);
    if (!keys.isEmpty()) {
        action->setShortcuts(QKeySequence::listFromString(keys));
        m_shell.window.addAction(action);
    }
    if (isEnabled)
        keepUpdated([action, isEnabled] { action->setEnabled(isEnabled()); });
    return action;
}

QAction* WindowMenu::addSwitch(const QString& text, const Preference<bool>& preference)
{
    QAction* action = add(text, {}, [this, preference] { preferences().set(preference, !preferences()[preference]); });
    action->setCheckable(true);
    keepUpdated([this, action, preference] { action->setChecked(preferences()[preference]); });
    return action;
}

void WindowMenu::addChoices(const QString& text, const Preference<QString>& preference,
                            const QList<QPair<QString, QString>>& choices)
{
    QMenu* menu = addMenu(text);
    auto* group = new QActionGroup(menu);
    for (const auto& [value, caption] : choices) {
        QAction* action = group->addAction(menu->addAction(
            caption, this, [this, preference, chosen = value] { preferences().set(preference, chosen); }));
        action->setCheckable(true);
        action->setChecked(preferences()[preference] == value);
    }
}

void WindowMenu::keepUpdated(const std::function<void()>& update)
{
    connect(&workspace(), &Workspace::changed, this, update);
    update();
}

} // namespace tapedeck
