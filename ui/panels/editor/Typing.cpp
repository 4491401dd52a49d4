#include "Typing.h"

#include <QTextBlock>

namespace tapedeck {
namespace {

void breakLine(QTextCursor& caret)
{
    const QString line = caret.block().text().left(caret.positionInBlock());
    const auto text = std::find_if(line.begin(), line.end(), [](QChar unit) { return unit != ' ' && unit != '\t'; });
    caret.insertText('\n' + line.left(text - line.begin()));
}

} // namespace

bool Typing::handle(const QKeyEvent& key, QTextCursor& caret)
{
    std::erase_if(m_closers, [](const QTextCursor& closer) { return !closer.hasSelection(); });
    if (key.matches(QKeySequence::InsertParagraphSeparator) || key.matches(QKeySequence::InsertLineSeparator)) {
        breakLine(caret);
        return true;
    }
    const QChar typed = key.text().size() == 1 ? key.text().front() : QChar();
    return erasePair(key, caret) || typeOverCloser(typed, caret) || open(typed, caret);
}

bool Typing::open(QChar opener, QTextCursor& caret)
{
    const Program& program = m_document.program();
    const auto lacksOpener = [](const Problem& problem) { return problem.kind == ProblemKind::UnmatchedClose; };
    const bool isLoop = opener == '[' && program.dialect.syntax == Syntax::Brainfuck
        && std::none_of(program.problems.begin(), program.problems.end(), lacksOpener);
    const bool isHeader = opener == '%' && program.dialect.bf2 && !m_document.text().contains('%');
    const QChar next = caret.document()->characterAt(caret.position());
    if ((!isLoop && !isHeader) || !(caret.hasSelection() || next.isSpace() || next == ']' || next == '%'))
        return false;

    const int begin = caret.selectionStart();
    const int end = caret.selectionEnd();
    caret.beginEditBlock();
    caret.setPosition(end);
    caret.insertText(isLoop ? "]" : "%");
    caret.setPosition(begin);
    caret.insertText(opener);
    caret.endEditBlock();
    caret.setPosition(end + 2);
    caret.setPosition(end + 1, QTextCursor::KeepAnchor);

    m_closers.push_back(caret);
    caret.clearSelection();
    return true;
}

bool Typing::isBeforeAddedCloser(const QTextCursor& caret) const
{
    return !caret.hasSelection() && !m_closers.empty() && m_closers.back().position() == caret.position();
}

bool Typing::typeOverCloser(QChar typed, QTextCursor& caret)
{
    if (!isBeforeAddedCloser(caret) || caret.document()->characterAt(caret.position()) != typed)
        return false;
    m_closers.pop_back();
    return caret.movePosition(QTextCursor::NextCharacter);
}

bool Typing::erasePair(const QKeyEvent& key, QTextCursor& caret)
{
    const QChar before = caret.document()->characterAt(caret.position() - 1);
    if (key.keyCombination() != QKeyCombination(Qt::Key_Backspace) || !isBeforeAddedCloser(caret)
        || (before != '[' && before != '%'))
        return false;
    const Offset offset = m_document.buffer().offsetOf(caret.position());
    m_document.buffer().cursorFor({offset - 1, offset + 1}).removeSelectedText();
    return true;
}

} // namespace tapedeck
