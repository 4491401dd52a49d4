#pragma once

#include "shell/Actions.h"
#include "shell/FileCommands.h"
#include "shell/Layouts.h"
#include "shell/Palette.h"

#include <QCoreApplication>

namespace tapedeck {

/// Declares the window's actions. Each menu has a source file of its own.
class Menus : private Shell {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::Menus)
public:
    Menus(const Shell& shell, Actions& actions, FileCommands& files, Presentation& presentation, Layouts& layouts,
          Palette& palette);

    /// The toolbar shows it too.
    [[nodiscard]] QMenu* machineMenu() const { return m_machineMenu; }

private:
    void addFileMenu(FileCommands& files);
    void addEditMenu();
    void addRunMenu();
    void addDebugMenu();
    void addMachineChoices();
    void addTools();
    void addLearnMenu(FileCommands& files, Presentation& presentation);
    void addExerciseActions(FileCommands& files);
    void addViewMenu(Layouts& layouts);
    void addHelpMenu(Palette& palette);

    /// The actions that follow go into this menu.
    void begin(const QString& title);
    QAction* add(const ActionSpec& action) { return m_actions.add(m_menu, action); }
    /// An action that has only its keys and its row in the palette.
    QAction* addKey(const ActionSpec& action) { return m_actions.add(nullptr, action); }
    /// Whether the panel that has the keyboard has dealt with it.
    [[nodiscard]] bool isTakenByPanel(Panel::Request request) const
    {
        return docks.focused() && docks.focused()->take(request);
    }
    void addSeparator() { m_menu->addSeparator(); }
    void addSwitch(const QString& text, const Preference<bool>& preference, const QString& keys = {});
    /// A submenu whose entries are a stored value and its text.
    void addChoices(const QString& text, const Preference<QString>& preference,
                    const QList<QPair<QString, QString>>& choices);

    Actions& m_actions;
    QMenu* m_menu = nullptr;
    QMenu* m_machineMenu = nullptr;
};

} // namespace tapedeck
