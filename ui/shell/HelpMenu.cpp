#include "shell/Menus.h"

namespace tapedeck {

void Menus::addHelpMenu(Palette& palette)
{
    begin(tr("&Help"));
    add({tr("Command &Palette…"), "Ctrl+Shift+P", [&palette] { palette.open(); }});
    add({tr("&Reference"), "F1", [this] { docks.toggle(panels.reference); }});
    add({tr("&Manual"), "Shift+F1", [this] {
             manual.begin();
             editors.showPage(&manual);
         }});
    const QString about = tr("Tapedeck %1, a visual debugger for Brainfuck.\n\nIt is built with Qt, "
                             "KSyntaxHighlighting, asmjit, GMP, libvterm, libarchive and libedit.");
    add({tr("&About Tapedeck"), {}, [=, this] { inform(&window, about.arg(QCoreApplication::applicationVersion())); }});
}

} // namespace tapedeck
