#include "shell/Menus.h"

namespace tapedeck {

void Menus::addViewMenu(Layouts& layouts)
{
    begin(tr("&View"));
    QMenu* places = m_menu->addMenu(tr("&Panel"));
    m_actions.add(places, {tr("Editor"), "Alt+0", [this] { editors.showEditor(); }});
    for (const Docks::Entry& entry : docks.all()) {
        const QString keys = entry.digit > 0 ? QString("Alt+%1").arg(entry.digit) : QString();
        m_actions.add(places, {entry.name, keys, [this, panel = entry.panel] { docks.goTo(panel); }});
    }
    addKey({tr("Close the Panel"), "Ctrl+Shift+W", [this] { docks.close(docks.focused()); }});
    add({tr("Ma&ximise or Restore Panel"), "Ctrl+Shift+M", [this] { docks.toggleMaximised(docks.focused()); }});
    QMenu* choices = m_menu->addMenu(tr("La&yout"));
    using Arrangement = Docks::Arrangement;
    const auto addLayout = [&](const QString& text, const QString& keys, Arrangement arrangement) {
        m_actions.add(choices,
                      {text,
                       keys,
                       [=, &layouts] { layouts.choose(arrangement); },
                       {},
                       [=, &layouts] { return layouts.current() == arrangement; }});
    };
    addLayout(tr("My &Own Layout"), "Ctrl+1", Arrangement::Standard);
    addLayout(tr("&Learn Layout"), "Ctrl+2", Arrangement::Learn);
    addLayout(tr("&Debug Layout"), "Ctrl+3", Arrangement::Debug);
    m_actions.add(choices, {tr("&Reset Layout"), {}, [&layouts] { layouts.reset(); }});
    addSeparator();
    m_menu->addMenu(tr("T&ape"))->addActions(panels.tape->viewActions());
    m_menu->addMenu(tr("O&utput"))->addActions(panels.console->viewActions());
    addSwitch(tr("&Fold the Trace"), preference::foldsTrace);
    addKey({tr("&Next Tab"), "Ctrl+Tab; Ctrl+PgDown", [this] { editors.cycle(1); }});
    addKey({tr("Pre&vious Tab"), "Ctrl+Shift+Tab; Ctrl+PgUp", [this] { editors.cycle(-1); }});
    addSeparator();
    add({tr("Zoom &In"), "Ctrl++; Ctrl+=", [this] { preferences().zoomBy(1); }});
    add({tr("Zoom &Out"), "Ctrl+-", [this] { preferences().zoomBy(-1); }});
    add({tr("Normal &Size"), "Ctrl+0", [this] { preferences().set(preference::zoom, 0); }});
    addSeparator();
    addChoices(tr("&Theme"), preference::theme,
               {{"system", tr("As the &System")}, {"light", tr("&Light")}, {"dark", tr("&Dark")}});
    addChoices(tr("&Language"), preference::language,
               {{"system", tr("As the &System")}, {"en", "&English"}, {"de", "&Deutsch"}});
    addSwitch(tr("&Motion"), preference::motion);
}

} // namespace tapedeck
