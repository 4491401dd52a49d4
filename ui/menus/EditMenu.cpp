#include "menus/EditMenu.h"

#include "common/Dialogs.h"
#include "editor/Folding.h"
#include "machine/Options.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace tapedeck {

EditMenu::EditMenu(const Shell& shell)
    : WindowMenu(shell, tr("&Edit"))
{
    addEditing(tr("&Undo"), QKeySequence::Undo);
    addEditing(tr("Re&do"), QKeySequence::Redo);
    addSeparator();
    addEditing(tr("Cu&t"), QKeySequence::Cut);
    addEditing(tr("&Copy"), QKeySequence::Copy);
    addEditing(tr("&Paste"), QKeySequence::Paste);
    addEditing(tr("Select &All"), QKeySequence::SelectAll);
    addSeparator();
    add(tr("&Find…"), "Ctrl+F", [this] { openFindBar(false); });
    add(tr("Find &Next"), "F3", [this] { this->shell().editors.findBar().findNext(); });
    add(tr("Find Pre&vious"), "Shift+F3", [this] { this->shell().editors.findBar().findPrevious(); });
    add(tr("&Replace…"), "Ctrl+H", [this] { openFindBar(true); });
    addSeparator();
    add(tr("&Go to Line…"), "Ctrl+G", [this] { goToLine(); });
    add(tr("Go to &Matching Bracket"), "Ctrl+M", [this] { goToPartner(); });
    add(tr("Fold or Unfold &Loop"), "Ctrl+K", [this] { editor().toggleFoldAt(editor().textCursor().block()); });
    add(tr("Unf&old All"), "Ctrl+Shift+K", [this] { unfoldAll(document()); });
}

void EditMenu::addEditing(const QString& text, QKeySequence::StandardKey key)
{
    const QKeySequence keys(key);
    QAction* action = add(text + '\t' + keys.toString(QKeySequence::NativeText), {}, [] {});
    // Queued, until the menu bar has handed the focus back.
    connect(
        action, &QAction::triggered, this,
        [this, keys] {
            QWidget* target = shell().window.focusWidget();
            if (!target || keys.isEmpty())
                return;
            for (QAction* own : target->actions()) {
                if (own->shortcut() == keys)
                    return own->trigger();
            }
            QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
            QCoreApplication::sendEvent(target, &press);
        },
        Qt::QueuedConnection);
}

void EditMenu::openFindBar(bool withReplacing)
{
    shell().editors.showEditor();
    shell().editors.findBar().open(withReplacing);
}

void EditMenu::goToLine()
{
    const SourceText& source = document().program().source;
    Place place = source.placeOf(editor().selection().begin);
    const auto read = [&](const QString& typed) {
        const QString column = typed.section(':', 1);
        place = {numberInRange(tr("The line").toStdString(), digitsOf(typed.section(':', 0, 0)), 1, source.lineCount()),
                 column.isEmpty()
                     ? 1
                     : numberInRange(tr("The column").toStdString(), digitsOf(column), 1, limits::editorBytes)};
    };
    if (!askFor(&shell().window, tr("Go to Line"), tr("Line, or line:column:"), QString::number(place.line), read))
        return;
    const Offset offset = source.offsetOf(place).value_or(0);
    shell().editors.showEditor();
    editor().select({offset, offset});
}

void EditMenu::goToPartner()
{
    const Program& program = document().program();
    if (const std::optional<Pc> bracket = editor().bracketAtCaret()) {
        const Offset offset = program.offsets[program.partners[*bracket]];
        editor().select({offset, offset});
    }
}

} // namespace tapedeck
