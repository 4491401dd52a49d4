#include "shell/Menus.h"

#include "shell/MachineDialog.h"
#include "shell/MachineText.h"

#include <QActionGroup>

namespace tapedeck {

void Menus::addMachineChoices()
{
    addSeparator();
    m_menu = m_machineMenu = m_menu->addMenu(tr("&Machine"));
    auto* group = new QActionGroup(m_menu);
    for (const Settings& profile : profiles())
        group->addAction(add(
            {.text = MachineText::profileTitle(profile.profile),
             .run = [this,
                     &profile] { document().setSettings(profileWithDialect(document().settings().dialect, profile)); },
             .isChecked = [this, &profile] { return document().settings().profile == profile.profile; }}));
    addSeparator();
    add({tr("&Settings…"), "Ctrl+,", [this] {
             new MachineDialog(&window, document().settings(),
                               [this](const Settings& settings) { document().setSettings(settings); });
         }});
}

} // namespace tapedeck
