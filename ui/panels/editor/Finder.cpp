#include "Finder.h"

#include "language/Parser.h"
#include "language/Passages.h"

namespace tapedeck {
namespace {

QByteArrayView bytesOf(const std::vector<Command>& commands)
{
    return {reinterpret_cast<const char*>(commands.data()), std::ssize(commands)};
}

/// In an Ook! program they may be given as words or as Brainfuck's symbols.
QByteArray commandsIn(const QString& text, const Program& program)
{
    Dialect dialect{.bang = false, .digits = program.dialect.digits, .stack = program.dialect.stack};
    const bool isShort = program.sections.ookSpelling == OokSpelling::Short;
    if (program.dialect.syntax == Syntax::Ook && looksLikeOok(text.toStdU16String() + (isShort ? u"!!!!" : u"")))
        dialect.syntax = Syntax::Ook;
    dialect.ookSpelling = isShort ? OokSpelling::Short : OokSpelling::AnyCase;
    return bytesOf(parse(text.toStdU16String(), dialect).commands).toByteArray();
}

} // namespace

Finder::Finder(const Document& document, const FindRequest& request)
    : m_program(document.program())
    , m_request(request)
    , m_text(m_program.source.text())
    , m_commands(bytesOf(m_program.commands))
    , m_wantedCommands(request.skipsComments ? commandsIn(request.text, m_program) : QByteArray())
    , m_size(request.skipsComments ? m_commands.size() : m_text.size())
    , m_length(request.skipsComments ? m_wantedCommands.size() : request.text.size())
{
}

qsizetype Finder::indexAt(Offset offset) const
{
    return m_request.skipsComments ? firstCommandFrom(m_program, offset) : offset;
}

qsizetype Finder::firstBetween(qsizetype begin, qsizetype end) const
{
    if (m_request.skipsComments)
        return m_commands.first(end).indexOf(m_wantedCommands, begin);
    return m_text.first(end).indexOf(m_request.text, begin, m_request.sensitivity);
}

qsizetype Finder::lastFrom(qsizetype index) const
{
    if (m_request.skipsComments)
        return m_commands.lastIndexOf(m_wantedCommands, index);
    return m_text.lastIndexOf(m_request.text, index, m_request.sensitivity);
}

std::optional<TextRange> Finder::matchAt(qsizetype index) const
{
    if (index < 0 || isEmpty())
        return {};
    const auto first = static_cast<Offset>(index);
    const auto end = static_cast<Offset>(index + m_length);
    return m_request.skipsComments ? TextRange{m_program.offsets[first], m_program.rangeOf(end - 1).end}
                                   : TextRange{first, end};
}

std::optional<TextRange> Finder::next(Offset from) const
{
    const qsizetype index = firstBetween(indexAt(from), m_size);
    return matchAt(index >= 0 ? index : firstBetween(0, m_size));
}

std::optional<TextRange> Finder::previous(Offset before) const
{
    const qsizetype index = lastFrom(indexAt(before) - 1);
    return matchAt(index >= 0 ? index : lastFrom(-1));
}

void Finder::forEachIn(TextRange range, const std::function<void(TextRange)>& visit) const
{
    if (isEmpty())
        return;
    const qsizetype end = std::min(indexAt(range.end) + m_length - 1, m_size);
    for (qsizetype index = std::max<qsizetype>(indexAt(range.begin) - m_length + 1, 0);
         (index = firstBetween(index, end)) >= 0; index += m_length)
        visit(*matchAt(index));
}

QString Finder::inPlaceOf(TextRange match, const QString& replacement) const
{
    if (!m_request.skipsComments || match.length() == m_length)
        return replacement;
    QString skipped;
    const Pc first = firstCommandFrom(m_program, match.begin);
    for (Pc pc = first + 1; pc < first + m_length; ++pc) {
        const QStringView gap = m_program.source.text({m_program.rangeOf(pc - 1).end, m_program.offsets[pc]});
        if (!gap.trimmed().isEmpty())
            skipped += gap;
    }
    return replacement + skipped;
}

} // namespace tapedeck
