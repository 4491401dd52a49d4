#include "menus/DebugMenu.h"

#include "breakpoints/BreakpointDialog.h"

namespace tapedeck {

DebugMenu::DebugMenu(const Shell& shell, TapePanel& tape)
    : WindowMenu(shell, tr("&Debug"))
{
    add(tr("Toggle &Breakpoint"), "F9", [this] {
        if (const std::optional<Pc> pc = editor().commandAtCaret())
            document().toggleBreakpoint(*pc);
    });
    add(tr("Breakpoint with &Condition…"), "Shift+F9", [this] {
        if (const std::optional<Pc> pc = editor().commandAtCaret())
            editBreakpoint(&this->shell().window, document(), *pc);
    });
    add(
        tr("&Remove All Breakpoints and Watches"), {},
        [this] { document().setMarks({.names = document().marks().names}); },
        [this] { return !document().marks().breakpoints.empty() || !document().marks().watches.empty(); });
    addSeparator();
    add(tr("&Go to Cell…"), "Ctrl+J", [&tape] { tape.askForCell(); });
    addActions(tape.cellActions());
    addSeparator();
    add(
        tr("Pr&ofile up to This Step"), "Ctrl+Shift+P",
        [this] {
            this->shell().docks.reveal("profile");
            run().profile();
        },
        [this] { return run().isLive(); });
}

} // namespace tapedeck
