#include "shell/Menus.h"

#include <QActionGroup>
#include <QMenuBar>

namespace tapedeck {

Menus::Menus(const Shell& shell, Actions& actions, FileCommands& files, Presentation& presentation, Layouts& layouts,
             Palette& palette)
    : Shell(shell)
    , m_actions(actions)
{
    addFileMenu(files);
    addEditMenu();
    addTools();
    addViewMenu(layouts);
    addRunMenu();
    addMachineChoices();
    addDebugMenu();
    addLearnMenu(files, presentation);
    addHelpMenu(palette);
}

void Menus::begin(const QString& title)
{
    m_menu = window.menuBar()->addMenu(title);
}

void Menus::addSwitch(const QString& text, const Preference<bool>& preference, const QString& keys)
{
    const auto isOn = [this, preference] { return preferences()[preference]; };
    add({.text = text, .keys = keys, .run = [=, this] { preferences().set(preference, !isOn()); }, .isChecked = isOn});
}

void Menus::addChoices(const QString& text, const Preference<QString>& preference,
                       const QList<QPair<QString, QString>>& choices)
{
    QMenu* menu = m_menu->addMenu(text);
    auto* group = new QActionGroup(menu);
    for (const QPair<QString, QString>& choice : choices)
        group->addAction(m_actions.add(menu,
                                       {.text = choice.second,
                                        .run = [=, this] { preferences().set(preference, choice.first); },
                                        .isChecked = [=, this] { return preferences()[preference] == choice.first; }}));
}

} // namespace tapedeck
