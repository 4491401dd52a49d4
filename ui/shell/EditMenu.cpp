#include "shell/Menus.h"

#include "machine/Options.h"
#include "model/Idioms.h"
#include "panels/editor/Folding.h"
#include "widgets/Dialogs.h"

#include <QKeyEvent>

namespace tapedeck {

namespace {

void pressInFocusedWidget(const QWidget& window, const QKeySequence& keys)
{
    QWidget* target = window.focusWidget();
    if (!target || keys.isEmpty())
        return;
    for (QAction* own : target->actions()) {
        if (own->shortcut() == keys)
            return own->trigger();
    }
    QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
    QCoreApplication::sendEvent(target, &press);
}

void openFindBar(const Shell& shell, bool withReplacing)
{
    shell.editors.showEditor();
    shell.editors.findBar().open(withReplacing);
}

void goToLine(const Shell& shell)
{
    const SourceText& source = shell.document().program().source;
    const auto go = [&shell](const QString& typed) {
        const SourceText& source = shell.document().program().source;
        Place place{numberInRange(Menus::tr("The line").toStdString(), digitsOf(typed.section(':', 0, 0)), 1,
                                  source.lineCount()),
                    1};
        if (const QString column = typed.section(':', 1); !column.isEmpty())
            place.column =
                numberInRange(Menus::tr("The column").toStdString(), digitsOf(column), 1, limits::programBytes);
        const Offset offset = source.offsetOf(place).value_or(0);
        shell.editors.showEditor();
        shell.editor().select({offset, offset});
    };
    askFor(&shell.window, Menus::tr("Go to Line"), Menus::tr("Line, or line:column:"),
           QString::number(source.placeOf(shell.editor().selection().begin).line), go);
}

void goToPartner(const Shell& shell)
{
    const Program& program = shell.document().program();
    if (const std::optional<Pc> bracket = shell.editor().bracketAtCaret()) {
        const Offset offset = program.offsets[program.partners[*bracket]];
        shell.editor().select({offset, offset});
    }
}

void editLines(const Shell& shell, const std::function<Caret(LineEditing&)>& change)
{
    shell.editors.showEditor();
    shell.editor().editLines(change);
}

/// Its keys then work only while an editor has the keyboard, and are free elsewhere: Ctrl+D also ends the input.
void confineToEditors(const Shell& shell, QAction* action)
{
    action->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(&shell.editors, &EditorTabs::pageShown, action,
                     [&shell, action] { shell.editor().addAction(action); });
}

} // namespace

void Menus::addEditMenu()
{
    const auto addEditing = [this](const QString& text, const QKeySequence& keys) {
        // Later, when the menu bar has handed the focus back.
        add({text + '\t' + keys.toString(QKeySequence::NativeText), {}, [=, this] {
                 QTimer::singleShot(0, &window, [=, this] { pressInFocusedWidget(window, keys); });
             }});
    };
    begin(tr("&Edit"));
    addEditing(tr("&Undo"), QKeySequence::Undo);
    addEditing(tr("Re&do"), QKeySequence::Redo);
    addSeparator();
    addEditing(tr("Cu&t"), QKeySequence::Cut);
    addEditing(tr("&Copy"), QKeySequence::Copy);
    addEditing(tr("&Paste"), QKeySequence::Paste);
    addEditing(tr("Select &All"), QKeySequence::SelectAll);
    addSeparator();
    add({tr("&Find…"), "Ctrl+F", [this] {
             if (Panel* panel = docks.focused(); !panel || !panel->openFind())
                 openFindBar(*this, false);
         }});
    addKey({tr("Find &Next"), "F3", [this] { editors.findBar().findNext(); }});
    addKey({tr("Find Pre&vious"), "Shift+F3", [this] { editors.findBar().findPrevious(); }});
    add({tr("&Replace…"), "Ctrl+H", [this] { openFindBar(*this, true); }});
    addSeparator();
    add({tr("&Go to Line…"), "Ctrl+G", [this] { goToLine(*this); }});
    add({tr("Go to &Matching Bracket"), "Ctrl+M", [this] { goToPartner(*this); }});
    add({tr("Fold or Unfold &Loop"), "Ctrl+K", [this] { editor().toggleFoldAt(editor().textCursor().block()); }});
    addKey({tr("Unf&old All"), "Ctrl+Alt+K", [this] { unfoldAll(document()); }});
    const auto addLineKey = [this](const QString& text, const QString& keys, Caret (LineEditing::*change)()) {
        confineToEditors(*this, addKey({text, keys, [this, change] { editLines(*this, change); }}));
    };
    addLineKey(tr("Indent Lines"), "Ctrl+]", &LineEditing::indent);
    addLineKey(tr("Unindent Lines"), "Ctrl+[", &LineEditing::unindent);
    addLineKey(tr("Duplicate Lines"), "Ctrl+D", &LineEditing::duplicate);
    addLineKey(tr("Move Lines Up"), "Alt+Up; Ctrl+Shift+Up", &LineEditing::moveUp);
    addLineKey(tr("Move Lines Down"), "Alt+Down; Ctrl+Shift+Down", &LineEditing::moveDown);
    addLineKey(tr("Delete Lines"), "Ctrl+Shift+K", &LineEditing::remove);
    QMenu* idioms = m_menu->addMenu(tr("I&nsert an Idiom"));
    for (const Idiom& idiom : Idiom::all()) {
        const auto insert = [this, idiom](LineEditing& lines) {
            return lines.insertLines(idiom.writtenFor(document().program()));
        };
        m_actions.add(idioms, {idiom.name, {}, [this, insert] { editLines(*this, insert); }});
    }
    addSeparator();
    add({tr("Apply the &Hint's Fix"), "Alt+Return", [this] {
             if (const Hint* hint = tab().aids().hintAt(editor().selection().begin))
                 tab().aids().fix(*hint);
         }});
    addSwitch(tr("Previe&w the Tape at the Cursor"), preference::showsPreview);
    const auto hasRounds = [this] { return tab().aids().preview() && tab().aids().preview()->arrivals > 1; };
    addKey({tr("Preview the Next Round"), "Alt+PgDown",
            [this] { tab().aids().setRound(tab().aids().preview()->round + 1); }, hasRounds});
    addKey({tr("Preview the Previous Round"), "Alt+PgUp",
            [this] { tab().aids().setRound(tab().aids().preview()->round - 1); }, hasRounds});
}

} // namespace tapedeck
