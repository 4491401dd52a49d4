#include "shell/Menus.h"

#include "widgets/Dialogs.h"
#include "widgets/Widgets.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace tapedeck {

namespace {

void showKeys(const Shell& shell)
{
    auto* dialog = new QDialog(&shell.window);
    dialog->setWindowTitle(Menus::tr("Keys"));
    auto* list = new ListView({Menus::tr("Key"), Menus::tr("Action")});
    list->setAccessibleName(Menus::tr("Keys"));
    for (const QAction* action : shell.window.actions()) {
        list->setRowCount(list->topLevelItemCount() + 1);
        list->setRow(list->topLevelItemCount() - 1,
                     {action->shortcut().toString(QKeySequence::NativeText), action->text().remove('&')});
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* rows = new QVBoxLayout(dialog);
    rows->addWidget(list);
    rows->addWidget(buttons);
    dialog->resize(dialog->fontMetrics().averageCharWidth() * 64, shell.window.height() * 4 / 5);
    openModal(dialog);
}

} // namespace

void Menus::addHelpMenu()
{
    begin(tr("&Help"));
    add({tr("&Keys"), {}, [this] { showKeys(*this); }});
    const QString about = tr("Tapedeck %1, a visual debugger for Brainfuck.\n\nIt is built with Qt, "
                             "KSyntaxHighlighting, asmjit, GMP, libvterm, libarchive and libedit.");
    add({tr("&About Tapedeck"), {}, [=, this] { inform(&window, about.arg(QCoreApplication::applicationVersion())); }});
}

} // namespace tapedeck
