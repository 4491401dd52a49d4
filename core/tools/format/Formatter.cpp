#include "tools/format/Formatter.h"

#include "language/Parser.h"
#include "language/Unicode.h"
#include "tools/format/Spelling.h"

#include <algorithm>

namespace tapedeck {
namespace {

constexpr std::size_t indentWidth = 4;
/// Deeper loops get no lines of their own, which keeps the result in proportion to the program.
constexpr std::size_t deepestIndent = 32;
/// Rows of commands are broken after this many characters, the indent not counted.
constexpr Offset rowWidth = 80;
/// An innermost loop of at most this many commands stays in its line.
constexpr Pc shortLoop = 12;

/// Keeps the author's lines, and only breaks and indents them.
///
/// Every piece of a broken line holds a command, so none can be a `!` line. Where a line breaks depends on nothing but
/// the text since the last break, so each piece is left alone the next time.
class Formatter {
public:
    explicit Formatter(const Program& program)
        : m_program(program)
        , m_source(program.source)
    {
    }

    std::u16string run() &&
    {
        const Sections& sections = m_program.sections;
        copyLine(sections.shebang);
        for (const TextRange& code : sections.code) {
            formatCode(code);
            if (&code != &sections.code.back())
                copyLine(sections.header);
        }
        copyLine(sections.list);
        if (sections.bang)
            append(0, m_source.text(*sections.bang));
        formatting::avoidShebang(m_text, m_program);
        return std::move(m_text);
    }

private:
    [[nodiscard]] TextRange trimmed(TextRange range) const
    {
        while (range.length() > 0 && isBlank(m_source.text()[range.begin]))
            ++range.begin;
        while (range.length() > 0 && isBlank(m_source.text()[range.end - 1]))
            --range.end;
        return range;
    }

    void append(std::size_t depth, std::u16string_view text)
    {
        if (m_owesEmptyLine && !m_text.empty())
            m_text += '\n';
        m_owesEmptyLine = false;
        m_text.append(indentWidth * std::min(depth, deepestIndent), ' ').append(text);
    }

    void writeLine(std::size_t depth, TextRange range)
    {
        append(depth, m_source.text(range));
        m_text += '\n';
    }

    void copyLine(std::optional<TextRange> section)
    {
        if (section)
            writeLine(0, *section);
    }

    /// The end of the line that starts at `begin`, and the first command after it. A comment between the words of an
    /// Ook! command belongs to that command, line ends and all.
    [[nodiscard]] std::pair<Offset, Pc> lineEnd(Offset begin, Offset codeEnd) const
    {
        Pc pc = m_pc;
        Offset end = begin;
        while (end < codeEnd && m_source.text()[end] != '\n')
            end = pc < m_program.size() && m_program.offsets[pc] == end ? m_program.rangeOf(pc++).end : end + 1;
        return {end, pc};
    }

    void formatCode(TextRange code)
    {
        for (Offset begin = code.begin; begin < code.end;) {
            const auto [end, endPc] = lineEnd(begin, code.end);
            const TextRange content = trimmed({begin, end});
            if (content.length() > 0 && endPc == m_pc) {
                m_commentBlock.push_back({begin, content.end});
            } else {
                writeCommentBlock();
                const bool isWholeLine = end < code.end && (begin == 0 || m_source.text()[begin - 1] == '\n');
                if (content.length() > 0)
                    formatLine(content, endPc);
                else if (isWholeLine)
                    m_owesEmptyLine = true;
            }
            begin = end + 1;
        }
        writeCommentBlock();
    }

    /// Neighbouring comment lines move together, which keeps tables and drawings intact.
    void writeCommentBlock()
    {
        Offset margin = m_source.size();
        for (const TextRange line : m_commentBlock)
            margin = std::min(margin, trimmed(line).begin - line.begin);
        for (const TextRange line : m_commentBlock)
            writeLine(m_depth, {line.begin + margin, line.end});
        m_commentBlock.clear();
    }

    [[nodiscard]] bool opensShortLoop(Pc pc, Pc endPc) const
    {
        const Pc close = m_program.partners[pc];
        const auto commands = m_program.commands.begin();
        return commands[pc] == Command::Open && close < endPc && close - pc < shortLoop
            && std::find(commands + pc + 1, commands + close, Command::Open) == commands + close;
    }

    /// The end of the commands from `m_pc` that stay together: a short loop, a bracket, or a row of equal commands.
    [[nodiscard]] Pc unitEnd(Pc endPc) const
    {
        if (opensShortLoop(m_pc, endPc))
            return m_program.partners[m_pc] + 1;
        Pc pc = m_pc + 1;
        while (m_program.partners[m_pc] == Program::noPartner && pc < endPc
               && m_program.commands[pc] == m_program.commands[m_pc]
               && m_program.offsets[pc] == m_program.offsets[m_pc] + (pc - m_pc) && pc - m_pc < rowWidth)
            ++pc;
        return pc;
    }

    [[nodiscard]] bool hasComment(TextRange gap) const { return trimmed(gap).length() > 0; }

    void formatLine(TextRange line, Pc endPc)
    {
        while (m_pc < endPc) {
            const std::size_t depthBefore = m_depth;
            const Offset commandsEnd = takePiece(line.begin, endPc);
            // A comment goes with the commands before it, except between a bracket and more commands.
            Offset end = line.end;
            if (m_pc < endPc)
                end = isBreakingBracket(endPc) ? m_program.offsets[m_pc] : commandsEnd;
            writeLine(std::min(depthBefore, m_depth), trimmed({line.begin, end}));
            line = trimmed({end, line.end});
        }
    }

    [[nodiscard]] bool isBreakingBracket(Pc endPc) const
    {
        if (m_program.commands[m_pc] == Command::Open)
            return m_depth < deepestIndent && !opensShortLoop(m_pc, endPc);
        return m_program.commands[m_pc] == Command::Close && m_depth <= deepestIndent;
    }

    /// SkipCount the commands up to `end`, and returns where their text ends.
    Offset take(Pc end)
    {
        for (; m_pc < end; ++m_pc) {
            m_depth += m_program.commands[m_pc] == Command::Open ? 1 : 0;
            m_depth -= m_program.commands[m_pc] == Command::Close ? 1 : 0;
        }
        return m_program.rangeOf(end - 1).end;
    }

    /// Takes the commands for one line of the result. A line with a comment in it is prose, and may be long.
    Offset takePiece(Offset begin, Pc endPc)
    {
        if (isBreakingBracket(endPc))
            return take(m_pc + 1);
        bool isProse = false;
        Offset end = begin;
        while (m_pc < endPc && !isBreakingBracket(endPc)) {
            isProse = isProse || hasComment({end, m_program.offsets[m_pc]});
            const Pc unit = unitEnd(endPc);
            if (end != begin && !isProse && m_program.rangeOf(unit - 1).end - begin > rowWidth)
                break;
            end = take(unit);
        }
        return end;
    }

    const Program& m_program;
    const SourceText& m_source;
    std::u16string m_text;
    std::vector<TextRange> m_commentBlock;
    Pc m_pc = 0;
    std::size_t m_depth = 0;
    bool m_owesEmptyLine = false;
};

/// The text with one space between the words of each Ook! command, or none in the short form, unless a comment
/// stands there.
std::u16string withJoinedWords(const Program& program)
{
    const std::u16string_view joint = program.sections.ookSpelling == OokSpelling::Short ? u"" : u" ";
    std::u16string text;
    Offset done = 0;
    for (Pc pc = 0; pc < program.size(); ++pc) {
        const TextRange between = program.betweenWords(pc);
        if (std::ranges::all_of(program.source.text(between), isBlank)) {
            text.append(program.source.text({done, between.begin})).append(joint);
            done = between.end;
        }
    }
    text += program.source.text().substr(done);
    return text;
}

} // namespace

std::u16string format(const Program& program)
{
    formatting::refuseErrors(program);
    if (program.dialect.syntax == Syntax::Ook)
        return Formatter(parse(withJoinedWords(program), program.dialect)).run();
    return Formatter(program).run();
}

} // namespace tapedeck
