#pragma once

#include "editor/EditorTabs.h"
#include "window/Docks.h"

#include <QMenu>

namespace tapedeck {

/// What a menu has to work with.
struct Shell {
    QMainWindow& window;
    Workspace& workspace;
    EditorTabs& editors;
    Docks& docks;
};

/// A menu of the window's. Its keys work while the menu bar is hidden too.
class WindowMenu : public QMenu {
    Q_OBJECT
public:
    WindowMenu(const Shell& shell, const QString& title);

protected:
    [[nodiscard]] const Shell& shell() const { return m_shell; }
    [[nodiscard]] Workspace& workspace() const { return m_shell.workspace; }
    [[nodiscard]] Preferences& preferences() const { return workspace().preferences(); }
    [[nodiscard]] Session& session() const { return workspace().current(); }
    [[nodiscard]] Document& document() const { return session().document(); }
    [[nodiscard]] RunController& run() const { return session().run(); }
    [[nodiscard]] CodeEditor& editor() const { return m_shell.editors.editor(); }

    /// `keys` are separated by `; `. The action is enabled while `isEnabled`, if there is one, says so.
    QAction* add(const QString& text, const QString& keys, const std::function<void()>& slot,
                 const std::function<bool()>& isEnabled = {});
    QAction* addSwitch(const QString& text, const Preference<bool>& preference);
    /// A submenu whose entries are a stored value and its text.
    void addChoices(const QString& text, const Preference<QString>& preference,
                    const QList<QPair<QString, QString>>& choices);
    /// Calls `update` now, and after every change to the current session or the preferences.
    void keepUpdated(const std::function<void()>& update);

private:
    Shell m_shell;
};

} // namespace tapedeck
