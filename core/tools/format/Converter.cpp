#include "language/Ook.h"
#include "language/Parser.h"
#include "language/Unicode.h"
#include "tools/format/Formatter.h"
#include "tools/format/Spelling.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// Rewrites the commands and comments of a text, and copies its other sections.
class Converter {
public:
    Converter(const Program& program, Syntax syntax)
        : m_program(program)
        , m_syntax(syntax)
        , m_alphabet(program.dialect)
    {
    }

    std::u16string run(std::u16string_view header) &&
    {
        Offset done = 0;
        for (const TextRange code : m_program.sections.code) {
            const TextRange section{done, code.begin};
            m_text += section == m_program.sections.header ? header : m_program.source.text(section);
            convertCode(code);
            done = code.end;
        }
        // The `!` of the `bang` extension must not complete a word.
        if (m_syntax == Syntax::Ook && m_program.sections.bang && (m_text.ends_with('k') || m_text.ends_with('K')))
            m_text += ' ';
        m_text += formatting::commentBeforeBang(m_program, m_syntax);
        m_text += m_program.source.text().substr(done);
        formatting::avoidShebang(m_text, m_program);
        return std::move(m_text);
    }

private:
    void convertCode(TextRange code)
    {
        Offset done = code.begin;
        for (; m_pc < m_program.size() && m_program.offsets[m_pc] < code.end; ++m_pc) {
            const TextRange range = m_program.rangeOf(m_pc);
            const std::u16string_view gap = m_program.source.text({done, range.begin});
            if (done == code.begin || !onlySeparatesWords(gap))
                appendComment(gap, done != code.begin);
            if (m_program.dialect.syntax == Syntax::Ook)
                appendInnerComment(m_program.source.text(m_program.betweenWords(m_pc)));
            formatting::appendCommand(m_text, m_program, m_pc, m_syntax);
            done = range.end;
        }
        appendComment(m_program.source.text({done, code.end}), done != code.begin);
    }

    [[nodiscard]] bool onlySeparatesWords(std::u16string_view gap) const
    {
        return m_syntax == Syntax::Brainfuck && std::ranges::all_of(gap, isBlank) && std::ranges::count(gap, u'\n') < 2;
    }

    /// A defused character is never blank, so no line becomes a `!` line and no parenthesis becomes the last one.
    void appendComment(std::u16string_view original, bool followsCommand)
    {
        std::u16string comment(original);
        if (m_syntax == Syntax::Brainfuck) {
            std::ranges::replace_if(
                comment, [&](char16_t unit) { return m_alphabet[unit].has_value(); }, u'_');
        } else {
            // In a text without a command, marks alone and words in lower case would count.
            if (m_program.commands.empty())
                std::ranges::replace_if(comment, isOokMark, u'_');
            for (auto word = findOokWord(comment, 0); word; word = findOokWord(comment, *word))
                comment[*word] = 'o';
            if (followsCommand && !comment.empty() && !isBlank(comment.front()))
                m_text += ' ';
        }
        m_text += comment;
    }

    /// What stands between the two words of a command moves in front of it, where a `#` would be a mark.
    void appendInnerComment(std::u16string_view original)
    {
        if (std::ranges::all_of(original, isBlank))
            return;
        std::u16string comment(original);
        // Only a line end that closes a `//` comment stays.
        bool isCommentedOut = false;
        for (std::size_t at = 0; at < comment.size(); ++at) {
            isCommentedOut = isCommentedOut || (m_program.dialect.comments && original.substr(at).starts_with(u"//"));
            if (comment[at] == '\n' && isCommentedOut)
                isCommentedOut = false;
            else if (comment[at] == '\n')
                comment[at] = ' ';
        }
        if (m_program.dialect.hash)
            std::ranges::replace(comment, u'#', u'_');
        if (m_text.ends_with('/'))
            m_text += ' ';
        appendComment(comment, false);
    }

    const Program& m_program;
    Syntax m_syntax;
    Alphabet m_alphabet;
    Pc m_pc = 0;
    std::u16string m_text;
};

/// A malformed header becomes an empty one, which gives the same tape.
std::u16string convertedHeader(const Program& program, Syntax syntax)
{
    const Program header = formatting::headerOf(program);
    try {
        return u"%" + (header.hasErrors() ? u"" : Converter(header, syntax).run({})) + u"%";
    } catch (const Refusal& refusal) {
        throw Refusal(refusal.problem().kind, refusal.problem().values, program.sections.header);
    }
}

} // namespace

std::u16string convert(const Program& program, Syntax syntax)
{
    if (syntax == program.dialect.syntax)
        return format(program);
    formatting::refuseErrors(program);
    Dialect dialect = program.dialect;
    dialect.syntax = syntax;
    const std::u16string header = program.sections.header ? convertedHeader(program, syntax) : u"";
    return format(parse(Converter(program, syntax).run(header), dialect));
}

} // namespace tapedeck
