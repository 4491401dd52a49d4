#include "tools/stream/Scanner.h"

#include "language/Limits.h"
#include "language/Ook.h"
#include "language/Unicode.h"
#include "platform/Compiler.h"

#include <utility>

namespace tapedeck::streaming {

Scanner::Scanner(const Dialect& dialect)
    : m_dialect(dialect)
{
    if (dialect.syntax == Syntax::Ook && dialect.ookSpelling == OokSpelling::Short)
        m_dialect.bang = m_dialect.inlineBang = false;
}

TAPEDECK_FLATTEN void Scanner::feed(std::u16string_view text)
{
    for (char16_t unit : text) {
        if (m_state == State::Malformed)
            return;
        if (std::exchange(m_afterReturn, unit == '\r') && unit == '\n')
            continue;
        unit = unit == '\r' ? u'\n' : unit;
        if (!m_isInOpening || !isTakenByOpening(unit))
            scan(unit);
    }
}

void Scanner::finish()
{
    if (m_isInOpening)
        endOpening();
    if (m_state == State::Reading)
        m_state = m_line == Line::Bang ? State::EndedAtBang : State::Ended;
}

void Scanner::dropComplete()
{
    m_held.erase(0, std::exchange(m_complete, 0));
}

std::u16string Scanner::takeRest()
{
    return std::exchange(m_rest, {});
}

bool Scanner::isTakenByOpening(char16_t unit)
{
    constexpr std::u16string_view start = u"#!";
    const bool hasStart = m_held.size() >= start.size();
    if (unit != '\n') {
        if (m_isInShebang || (m_held.empty() && unit == 0xFEFF))
            return true;
        if (hasStart && unit == '/') {
            m_isInShebang = true;
            m_held.clear();
            return true;
        }
        if (hasStart ? isBlank(unit) : unit == start[m_held.size()]) {
            m_held += unit;
            return true;
        }
    }
    endOpening();
    return false;
}

/// What looked like the start of a `#!/` line is code after all.
void Scanner::endOpening()
{
    m_isInOpening = false;
    for (const char16_t unit : std::exchange(m_held, {}))
        scan(unit);
}

void Scanner::scan(char16_t unit)
{
    if (m_state == State::EndedAtBang)
        return m_rest.push_back(unit);
    if (isInlineBang(unit))
        return endAtInlineBang();
    m_held += unit;
    if (m_comment != Comment::Open)
        followCode(unit);
    if (m_dialect.comments)
        followComment(unit);
    if (m_dialect.bang && !m_dialect.inlineBang && (m_line != Line::Other || unit == '\n'))
        followLine(unit);
    if (!isUnfinished() && m_ookLetters == 0 && m_line != Line::Bang && m_comment == Comment::None
        && m_state == State::Reading)
        m_complete = m_held.size();
}

void Scanner::followComment(char16_t unit)
{
    if (unit == '/')
        m_comment = m_comment == Comment::None ? Comment::AfterSlash : Comment::Open;
    else if (unit == '\n' || m_comment == Comment::AfterSlash)
        m_comment = Comment::None;
}

bool Scanner::isInlineBang(char16_t unit) const
{
    return unit == '!' && m_dialect.inlineBang && m_depth == 0 && m_comment != Comment::Open
        && m_ookLetters != ookWordLength - 1;
}

void Scanner::endAtInlineBang()
{
    if (!isUnfinished())
        m_complete = m_held.size();
    m_held += '!';
    m_state = State::EndedAtBang;
}

void Scanner::followCode(char16_t unit)
{
    if (m_dialect.syntax == Syntax::Ook)
        followOok(unit);
    else if (unit == infoOf(Command::Open).symbol)
        follow(Command::Open);
    else if (unit == infoOf(Command::Close).symbol)
        follow(Command::Close);
}

void Scanner::followLine(char16_t unit)
{
    if (unit == '\n' && m_line == Line::Bang)
        m_state = State::EndedAtBang;
    else if (unit == '\n')
        m_line = Line::Blank;
    else if (!isBlank(unit))
        m_line = unit == '!' && m_line == Line::Blank && m_depth == 0 ? Line::Bang : Line::Other;
}

void Scanner::followOok(char16_t unit)
{
    const OokSpelling spelling = m_dialect.ookSpelling.value_or(OokSpelling::Exact);
    const std::size_t letters = wordLength(spelling) - 1;
    const bool endsWord = m_ookLetters == letters && isOokMark(unit);
    if (m_ookLetters < letters && isOokLetter(unit, m_ookLetters, spelling))
        ++m_ookLetters;
    else if (letters == 0 || !isOokLetter(unit, 0, spelling))
        m_ookLetters = 0;
    else if (m_ookLetters != 2 || spelling == OokSpelling::Exact) // In any case, `ooo` still ends in two letters.
        m_ookLetters = 1;
    if (!endsWord)
        return;
    if (m_firstMark == 0)
        m_firstMark = unit;
    else if (const auto command = ookCommand(std::exchange(m_firstMark, 0), unit))
        follow(*command);
    else
        m_state = State::Malformed;
}

void Scanner::follow(Command command)
{
    m_depth += int(command == Command::Open) - int(command == Command::Close);
    if (m_depth < 0 || m_depth > limits::loopNesting)
        m_state = State::Malformed;
}

} // namespace tapedeck::streaming
