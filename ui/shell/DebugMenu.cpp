#include "shell/Menus.h"

#include "widgets/BreakpointDialog.h"

namespace tapedeck {

void Menus::addDebugMenu()
{
    const auto isLive = [this] { return session().isLive(); };
    begin(tr("&Debug"));
    add({tr("Toggle &Breakpoint"), "F9", [this] {
             if (const std::optional<Pc> pc = editor().commandAtCaret();
                 !isTakenByPanel(Panel::Request::ToggleBreakpoint) && pc)
                 session().marks().toggleBreakpoint(*pc);
         }});
    add({tr("Breakpoint with &Condition…"), "Shift+F9", [this] {
             if (const std::optional<Pc> pc = editor().commandAtCaret())
                 editBreakpoint(&window, document(), *pc);
         }});
    add({tr("Break on O&utput…"), "Ctrl+Shift+F9", [this] { panels.console->askForBreak(); }});
    add({tr("&Remove All Breakpoints and Watches"),
         {},
         [this] { session().marks().remove(); },
         [this] {
             return !document().marks().breakpoints.empty() || !document().marks().watches.empty()
                 || !document().marks().outputBreaks.empty();
         }});
    addSeparator();
    const auto askWhy = [this] {
        if (docks.focused() != panels.console || !panels.console->askWhy())
            panels.tape->askWhy();
    };
    add({tr("Wh&y Is This Value Here?"), "Ctrl+I", askWhy, isLive});
    addSeparator();
    add({tr("&Go to Cell…"), "Ctrl+J", [this] { panels.tape->askForCell(); }});
    m_menu->addActions(panels.tape->cellActions());
    for (QAction* action : panels.tape->cellActions()) {
        if (action->shortcutContext() == Qt::WindowShortcut && !action->shortcut().isEmpty())
            window.addAction(action);
    }
    addSeparator();

    add({tr("&Keep Input and Output as a Case…"), "Ctrl+Shift+Return", [this] { panels.lesson->askToKeepCase(); },
         [this] { return session().isLive() && !tab().task(); }});
    const auto profile = [this] {
        docks.reveal(panels.loops);
        session().profile();
    };
    add({tr("Pr&ofile up to This Step"), "Ctrl+Shift+O", profile, isLive});
    const auto isDimming = [this] { return session().counts() && session().counts()->isForCoverage; };
    const auto toggleDimming = [=, this] {
        if (isDimming())
            session().clearProfile();
        else
            session().profile(true);
    };
    add({tr("&Dim Code That Has Not Run"), "Ctrl+Shift+D", toggleDimming, isLive, isDimming});
}

} // namespace tapedeck
