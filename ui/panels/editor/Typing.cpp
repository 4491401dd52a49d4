#include "Typing.h"

namespace tapedeck {

std::optional<Caret> Typing::handle(const QKeyEvent& key, Caret caret)
{
    std::erase_if(m_closers, [](const QTextCursor& closer) { return !closer.hasSelection(); });
    if (key.matches(QKeySequence::InsertParagraphSeparator) || key.matches(QKeySequence::InsertLineSeparator))
        return LineEditing(m_document, caret).breakLine();
    if (key.key() == Qt::Key_Backtab || key.keyCombination() == (Qt::SHIFT | Qt::Key_Tab))
        return LineEditing(m_document, caret).unindent();
    if (key.key() == Qt::Key_Tab)
        return LineEditing(m_document, caret).tab();
    const QChar typed = key.text().size() == 1 ? key.text().front() : QChar();
    if (caret.range().length() == 0) {
        if (key.keyCombination() == QKeyCombination(Qt::Key_Backspace))
            return erasePair(caret.position);
        if (const std::optional<Caret> behind = close(typed, caret.position))
            return behind;
    }
    return open(typed, caret);
}

std::optional<Caret> Typing::open(QChar opener, Caret caret)
{
    const Program& program = m_document.program();
    const QString& text = m_document.text();
    const bool isLoop = opener == '[' && program.dialect.syntax == Syntax::Brainfuck;
    const bool isHeader = opener == '%' && program.dialect.bf2 && !text.contains('%');
    if (!isLoop && !isHeader)
        return {};
    const auto [begin, end] = caret.range();
    const auto lacksOpener = [](const Problem& problem) { return problem.kind == ProblemKind::UnmatchedClose; };
    const QChar next = end < text.size() ? text[end] : QChar('\n');
    const bool wantsCloser = (next.isSpace() || next == ']' || next == '%')
        && (isHeader || std::ranges::none_of(program.problems, lacksOpener));
    if (begin == end && !wantsCloser)
        return {};

    TextBuffer& buffer = m_document.buffer();
    if (!buffer.apply({{{begin, begin}, opener}, {{end, end}, isLoop ? "]" : "%"}}))
        return caret;
    m_closers.push_back(buffer.cursorFor({end + 1, end + 2}));
    m_closers.back().setKeepPositionOnInsert(true);
    return Caret{caret.anchor + 1, caret.position + 1};
}

std::optional<Offset> Typing::addedCloserAfter(Offset caret) const
{
    if (m_closers.empty())
        return {};
    const Offset closer = m_document.buffer().offsetOf(m_closers.back().selectionEnd()) - 1;
    if (closer < caret || !QStringView(m_document.text()).sliced(caret, closer - caret).trimmed().isEmpty())
        return {};
    return closer;
}

std::optional<Caret> Typing::close(QChar closer, Offset caret)
{
    if (closer != ']' && closer != '%')
        return {};
    std::optional<Offset> added = addedCloserAfter(caret);
    if (added && m_document.text()[*added] != closer)
        added.reset();
    if (added)
        m_closers.pop_back();
    if (closer == ']' && m_document.program().dialect.syntax == Syntax::Brainfuck)
        return LineEditing(m_document, {caret, caret}).closeLoop(added);
    return added ? std::optional(Caret{*added + 1, *added + 1}) : std::nullopt;
}

std::optional<Caret> Typing::erasePair(Offset caret)
{
    const QChar before = caret > 0 ? m_document.text()[caret - 1] : QChar();
    if (addedCloserAfter(caret) != caret || (before != '[' && before != '%'))
        return {};
    m_document.buffer().replace({caret - 1, caret + 1}, {});
    return Caret{caret - 1, caret - 1};
}

} // namespace tapedeck
