#include "TextView.h"

#include "Folding.h"
#include "widgets/Widgets.h"

#include <QScrollBar>

namespace tapedeck {

TextView::TextView(Document& document, const Syntaxes& syntaxes)
    : TextArea(document.buffer())
    , m_document(document)
    , m_highlighter(document, syntaxes)
    , m_typing(document)
{
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    setAccessibleDescription(tr("Tab indents. To leave the editor, press Esc and then Tab."));
    restyle();
    connect(&document, &Document::programChanged, this, &TextView::restyle);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this,
            [this] { unfoldAround(m_document, textCursor().block()); });
    // An edit in a fold's first line may have moved or removed its bracket.
    connect(
        &document.buffer(), &TextBuffer::textChanged, this,
        [this] { unfoldAround(m_document, textCursor().block().next()); }, Qt::QueuedConnection);
}

bool TextView::isDense() const
{
    const qsizetype size = m_document.text().size();
    return size > 1000 && m_document.program().size() > size * 2 / 3;
}

void TextView::restyle()
{
    // Dense code has no words to keep whole, and breaking it at its hyphens would leave it ragged.
    setWordWrapMode(isDense() ? QTextOption::WrapAnywhere : QTextOption::WrapAtWordBoundaryOrAnywhere);
    m_highlighter.reset(palette());
}

void TextView::select(TextRange range)
{
    reveal(range.begin);
    setTextCursor(m_document.buffer().cursorFor(range));
}

void TextView::reveal(Offset offset)
{
    const int position = m_document.buffer().positionOf(offset);
    QTextBlock block = document()->findBlock(position);
    unfoldAround(m_document, block);
    const QRectF rect = rectOf(offset);
    if (!block.isValid() || (rect.height() > 1 && rect.top() >= 0 && rect.bottom() <= viewport()->height()))
        return;
    // The scroll bar counts lines, and a paragraph knows its own only once it is laid out.
    blockBoundingRect(block);
    int line = block.layout()->lineForTextPosition(position - block.position()).lineNumber();
    line -= viewport()->height() / fontMetrics().lineSpacing() / 2;
    while (line < 0 && block.previous().isValid()) {
        block = block.previous();
        blockBoundingRect(block);
        line += block.lineCount();
    }
    verticalScrollBar()->setValue(block.firstLineNumber() + std::max(line, 0));
}

bool TextView::revealWhole(TextRange range)
{
    const QTextBlock first = document()->findBlock(m_document.buffer().positionOf(range.begin));
    const QTextBlock last = document()->findBlock(m_document.buffer().positionOf(range.end - 1));
    const qreal lineHeight = blockBoundingRect(first).height() / std::max(first.lineCount(), 1);
    const int room = qFloor((viewport()->height() - 2 * document()->documentMargin()) / std::max(lineHeight, 1.0));
    int lines = 0;
    for (QTextBlock block = first; block != last.next() && lines <= room; block = block.next()) {
        blockBoundingRect(block);
        lines += block.lineCount();
    }
    if (lines > room)
        return false;
    verticalScrollBar()->setValue(
        std::clamp(verticalScrollBar()->value(), first.firstLineNumber() + lines - room, first.firstLineNumber()));
    return true;
}

void TextView::toggleFoldAt(const QTextBlock& head)
{
    toggleFold(m_document, head);
    if (!textCursor().block().isVisible())
        setTextCursor(QTextCursor(head));
    viewport()->update();
}

std::vector<TextView::Paragraph> TextView::visibleParagraphs() const
{
    std::vector<Paragraph> paragraphs;
    QPointF corner = contentOffset();
    for (QTextBlock block = firstVisibleBlock(); block.isValid() && corner.y() < viewport()->height();
         block = block.next()) {
        if (!block.isVisible())
            continue;
        paragraphs.push_back({block, rangeOf(m_document, block), blockBoundingRect(block).translated(corner)});
        corner.ry() += paragraphs.back().rect.height();
    }
    return paragraphs;
}

QRectF TextView::rectOf(Offset offset) const
{
    const int position = m_document.buffer().positionOf(offset);
    const QTextBlock block = document()->findBlock(position);
    const int distance = block.blockNumber() - firstVisibleBlock().blockNumber();
    if (!block.isValid() || !block.isVisible() || distance < 0)
        return {};
    const QPointF corner = blockBoundingGeometry(block).translated(contentOffset()).topLeft();
    if (corner.y() > viewport()->height() || block.layout()->lineCount() == 0)
        return {};
    const int column = position - block.position();
    const QTextLine line = block.layout()->lineForTextPosition(column);
    const qreal left = line.cursorToX(column);
    return QRectF(left, line.y(), line.cursorToX(column + 1) - left, line.height()).translated(corner);
}

std::optional<Offset> TextView::characterAt(QPoint point) const
{
    const Offset after = m_document.buffer().offsetOf(cursorForPosition(point).position());
    for (const Offset offset : {after, after - std::min<Offset>(after, 1)}) {
        if (rectOf(offset).contains(point))
            return offset;
    }
    return {};
}

void TextView::colourVisibleText()
{
    for (const Paragraph& paragraph : visibleParagraphs()) {
        if (m_highlighter.update(paragraph.block)) {
            // Where bold is wider, it can change where the paragraph wraps.
            const bool hasResized = blockBoundingRect(paragraph.block).height() != paragraph.rect.height();
            viewport()->update(hasResized ? viewport()->rect() : paragraph.rect.toAlignedRect());
        }
        // Otherwise Qt shapes the text again for every painting.
        paragraph.block.layout()->setCacheEnabled(true);
    }
}

void TextView::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        m_highlighter.reset(palette());
}

Caret TextView::caret() const
{
    return {buffer().offsetOf(textCursor().anchor()), buffer().offsetOf(textCursor().position())};
}

void TextView::setCaret(Caret caret)
{
    QTextCursor cursor = buffer().cursorFor(caret.range());
    if (const int begin = cursor.anchor(); caret.position < caret.anchor) {
        cursor.clearSelection();
        cursor.setPosition(begin, QTextCursor::KeepAnchor);
    }
    setTextCursor(cursor);
}

void TextView::editLines(const std::function<Caret(LineEditing&)>& change)
{
    if (buffer().isReadOnly())
        return tellBeside(*this, tr("This text is read-only"));
    // Nothing may change out of sight, in a fold next to the lines.
    unfoldAround(m_document, document()->findBlock(textCursor().selectionStart()).previous());
    unfoldAround(m_document, document()->findBlock(textCursor().selectionEnd()).next());
    LineEditing lines(m_document, caret());
    // Undo puts the caret where its step began.
    QTextCursor undoStep = textCursor();
    undoStep.beginEditBlock();
    const Caret after = change(lines);
    undoStep.endEditBlock();
    setCaret(after);
}

void TextView::keyPressEvent(QKeyEvent* event)
{
    // After Esc, Tab and Shift+Tab leave the editor.
    if (event->key() != Qt::Key_Shift)
        setTabChangesFocus(event->key() == Qt::Key_Escape);
    if (const std::optional<Caret> after = isReadOnly() ? std::nullopt : m_typing.handle(*event, caret()))
        return setCaret(*after);
    TextArea::keyPressEvent(event);
}

void TextView::focusOutEvent(QFocusEvent* event)
{
    setTabChangesFocus(false);
    TextArea::focusOutEvent(event);
}

} // namespace tapedeck
