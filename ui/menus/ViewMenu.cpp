#include "menus/ViewMenu.h"

namespace tapedeck {

ViewMenu::ViewMenu(const Shell& shell)
    : WindowMenu(shell, tr("&View"))
{
    addPanels();
    add(tr("&Reset Layout"), {}, [this] { this->shell().docks.resetLayout(); });
    addSeparator();
    add(tr("&Next Tab"), "Ctrl+Tab; Ctrl+PgDown", [this] { this->shell().editors.cycle(1); });
    add(tr("Pre&vious Tab"), "Ctrl+Shift+Tab; Ctrl+PgUp", [this] { this->shell().editors.cycle(-1); });
    addSeparator();
    add(tr("Zoom &In"), "Ctrl++; Ctrl+=", [this] { preferences().zoomBy(1); });
    add(tr("Zoom &Out"), "Ctrl+-", [this] { preferences().zoomBy(-1); });
    add(tr("Normal &Size"), "Ctrl+0", [this] { preferences().set(preference::zoom, 0); });
    addSeparator();
    addChoices(tr("&Theme"), preference::theme,
               {{"system", tr("As the &System")}, {"light", tr("&Light")}, {"dark", tr("&Dark")}});
    addChoices(tr("&Language"), preference::language,
               {{"system", tr("As the &System")}, {"en", "&English"}, {"de", "&Deutsch"}});
    addSwitch(tr("&Motion"), preference::motion);
}

void ViewMenu::addPanels()
{
    const QMap<QString, int> digits{{"tape", 1},     {"explanation", 2}, {"breakpoints", 3}, {"loops", 4},
                                    {"problems", 5}, {"trace", 6},       {"input", 7},       {"console", 8}};
    add(tr("&Editor"), "Alt+0", [this] { shell().editors.showEditor(); });
    QMenu* toggles = new QMenu(tr("Open or Close a &Panel"), this);
    QMenu* jumps = addMenu(tr("&Go to Panel"));
    for (QDockWidget* dock : shell().docks.all()) {
        const QString id = dock->objectName();
        QAction* jump = jumps->addAction(dock->windowTitle(), this, [this, dock] {
            shell().docks.reveal(dock->objectName());
            dock->activateWindow();
            dock->widget()->setFocus(Qt::ShortcutFocusReason);
        });
        if (digits.contains(id))
            jump->setShortcut(QString("Alt+%1").arg(digits[id]));
        connect(dock, &QWidget::windowTitleChanged, jump, &QAction::setText);

        toggles->addAction(dock->toggleViewAction());
    }
    addMenu(toggles);
}

} // namespace tapedeck
