#include "menus/HelpMenu.h"

#include "common/Widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>

namespace tapedeck {

HelpMenu::HelpMenu(const Shell& shell)
    : WindowMenu(shell, tr("&Help"))
{
    add(tr("&Keys"), {}, [this] { showKeys(); });
    add(tr("&About Tapedeck"), {}, [this] {
        QMessageBox::about(&this->shell().window, tr("About Tapedeck"),
                           tr("Tapedeck %1, a visual debugger for Brainfuck.\n\nIt is built with Qt, "
                              "KSyntaxHighlighting, asmjit and GMP.")
                               .arg(TAPEDECK_VERSION));
    });
}

void HelpMenu::showKeys()
{
    QDialog dialog(&shell().window);
    dialog.setWindowTitle(tr("Keys"));
    auto* list = new ListView({tr("Key"), tr("Action")});
    list->setAccessibleName(tr("Keys"));
    for (const QAction* action : shell().window.findChildren<QAction*>()) {
        if (action->shortcut().isEmpty() || action->shortcutContext() == Qt::WidgetShortcut)
            continue;
        list->setRowCount(list->topLevelItemCount() + 1);
        list->setRow(list->topLevelItemCount() - 1,
                     {action->shortcut().toString(QKeySequence::NativeText), action->text().remove('&')});
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* rows = new QVBoxLayout(&dialog);
    rows->addWidget(list);
    rows->addWidget(buttons);
    dialog.resize(fontMetrics().averageCharWidth() * 64, shell().window.height() * 4 / 5);
    dialog.exec();
}

} // namespace tapedeck
