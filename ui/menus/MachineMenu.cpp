#include "menus/MachineMenu.h"

#include "settings/MachineDialog.h"
#include "settings/MachineText.h"

#include <QActionGroup>

namespace tapedeck {

MachineMenu::MachineMenu(const Shell& shell)
    : WindowMenu(shell, tr("&Machine"))
{
    auto* group = new QActionGroup(this);
    for (const Settings& profile : profiles()) {
        QAction* action =
            add(MachineText::profileName(profile.profile) + " – " + MachineText::profilePurpose(profile.profile), {},
                [this, &profile] { document().setSettings(withProfile(document().settings().dialect, profile)); });
        group->addAction(action)->setCheckable(true);
        keepUpdated([this, action, &profile] { action->setChecked(document().settings().profile == profile.profile); });
    }
    addSeparator();
    add(tr("&Settings…"), "Ctrl+,", [this] {
        if (const std::optional<Settings> settings = MachineDialog(&this->shell().window, document().settings()).ask())
            document().setSettings(*settings);
    });
}

} // namespace tapedeck
