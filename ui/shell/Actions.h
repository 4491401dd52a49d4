#pragma once

#include "model/Workspace.h"

#include <QMenu>

namespace tapedeck {

/// An action's button in the toolbar.
struct ActionButton {
    /// Separators divide the groups. Those of `Primary` share one button.
    enum Group { None, Primary, Running, Stepping };
    Group group = None;
    int place = 0;      ///< In its group, from the left.
    int importance = 0; ///< In a narrow window the least important lose their labels first.
    QString label;      ///< Empty for the action's text.
};

/// All that there is to say about an action. Its menu entry, keys, button and row in the palette follow from it.
struct ActionSpec {
    QString text;
    QString keys; ///< Separated by `; `.
    std::function<void()> run;
    std::function<bool()> isEnabled;
    std::function<bool()> isChecked;
    QString icon;
    ActionButton button;
    bool repeats = true; ///< While its key is held.
};

/// Makes a window's actions, and keeps them enabled and checked as they were declared. Their keys work while the menu
/// bar is hidden too.
class Actions : public QObject {
public:
    Actions(QWidget& window, Workspace& workspace);

    /// Without a menu the action has only its keys.
    QAction* add(QMenu* menu, const ActionSpec& action);
    /// Calls `update` now, and whenever an action's state may have changed.
    void keepUpdated(const std::function<void()>& update);

    using Button = std::pair<ActionButton, QAction*>;
    /// From the left.
    [[nodiscard]] std::vector<Button> buttons() const;

private:
    void update() const;

    QWidget& m_window;
    std::vector<std::function<void()>> m_updates;
    std::vector<Button> m_buttons;
};

} // namespace tapedeck
