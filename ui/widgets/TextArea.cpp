#include "widgets/TextArea.h"

#include "widgets/Widgets.h"

#include <QMimeData>

namespace tapedeck {

TextArea::TextArea(TextBuffer& buffer)
    : m_buffer(buffer)
{
    QTextDocument* text = buffer.textDocument();
    text->setDocumentLayout(new QPlainTextDocumentLayout(text));
    setDocument(text);
    const auto allowTyping = [this] {
        setTextInteractionFlags(m_buffer.isReadOnly() ? Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard
                                                      : Qt::TextEditorInteraction);
    };
    allowTyping();
    connect(&buffer, &TextBuffer::readOnlyChanged, this, allowTyping, Qt::QueuedConnection);
    connect(&buffer, &TextBuffer::overflowed, this, [this] {
        tellBeside(*this, tr("The text would be larger than %1 MiB").arg(limits::editorBytes / limits::mebibyte));
    });
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &TextArea::settleCaret);
    connect(this, &QPlainTextEdit::selectionChanged, this, &TextArea::settleCaret);
}

TextArea::TextArea(const QString& text)
    : TextArea(*new TextBuffer(text))
{
    m_buffer.setParent(this);
    setTabChangesFocus(true);
}

void TextArea::setText(const QString& text)
{
    m_buffer.replaceAll(text);
    document()->clearUndoRedoStacks();
    moveCursor(QTextCursor::Start);
}

// Neither end of a selection may lie inside a soft break, or deleting it would leave a real line end.
void TextArea::settleCaret()
{
    QTextCursor caret = textCursor();
    const int position = caret.position();
    const bool cameFromBehind = std::exchange(m_lastCaret, position) == position + 1;
    const bool splitsAtAnchor = m_buffer.isSoftBreakAt(caret.anchor() - 1);
    const bool splitsAtCaret = m_buffer.isSoftBreakAt(position - 1);
    if (!splitsAtAnchor && !splitsAtCaret)
        return;
    int settled = position;
    if (splitsAtCaret)
        settled += cameFromBehind ? -1 : 1;
    caret.setPosition(caret.hasSelection() ? caret.anchor() + (splitsAtAnchor ? 1 : 0) : settled);
    caret.setPosition(settled, QTextCursor::KeepAnchor);
    setTextCursor(caret);
}

std::optional<TextRange> TextArea::erasedBy(const QKeyEvent& key) const
{
    QTextCursor span = textCursor();
    QTextCursor::MoveOperation reach = QTextCursor::NoMove;
    if (key.key() == Qt::Key_Backspace && !(key.modifiers() & ~Qt::ShiftModifier))
        reach = QTextCursor::PreviousCharacter;
    else if (key.matches(QKeySequence::Delete) || (key.matches(QKeySequence::DeleteEndOfLine) && span.atBlockEnd()))
        reach = QTextCursor::NextCharacter;
    else if (key.matches(QKeySequence::DeleteStartOfWord))
        reach = QTextCursor::PreviousWord;
    else if (key.matches(QKeySequence::DeleteEndOfWord))
        reach = QTextCursor::NextWord;
    if (reach == QTextCursor::NoMove || span.hasSelection() || isReadOnly())
        return {};
    while (m_buffer.rangeOf(span).length() == 0 && span.movePosition(reach, QTextCursor::KeepAnchor)) { }
    return m_buffer.rangeOf(span);
}

void TextArea::keyPressEvent(QKeyEvent* event)
{
    if (const std::optional<TextRange> erased = erasedBy(*event)) {
        m_buffer.cursorFor(*erased).removeSelectedText();
        return ensureCursorVisible();
    }
    // The change that made a text too large for typing can be taken back.
    if (isReadOnly() && event->matches(QKeySequence::Undo))
        return undo();
    const int before = textCursor().position();
    QPlainTextEdit::keyPressEvent(event);
    const int after = textCursor().position();
    const bool isSideways = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    // Crossing a soft break is no move.
    if (isSideways && before != after && m_buffer.offsetOf(before) == m_buffer.offsetOf(after))
        QPlainTextEdit::keyPressEvent(event);
}

QMimeData* TextArea::createMimeDataFromSelection() const
{
    auto* data = new QMimeData;
    data->setText(text().mid(selection().begin, selection().length()));
    return data;
}

bool TextArea::canInsertFromMimeData(const QMimeData* data) const
{
    // A file that is dropped here is for the window to open.
    return data->hasText() && !data->hasUrls();
}

void TextArea::insertFromMimeData(const QMimeData* data)
{
    m_buffer.apply({{selection(), data->text()}});
    ensureCursorVisible();
}

} // namespace tapedeck
