#include "language/Parser.h"

#include "language/LargeArrays.h"
#include "language/Limits.h"
#include "language/NumberList.h"
#include "language/Ook.h"
#include "language/Splice.h"
#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// The commands that slides, word processors and input methods turn into `character`.
std::string_view resemblance(char16_t character)
{
    static constexpr std::pair<char16_t, std::string_view> lookalikes[] = {
        {u'−', "-"},  {u'–', "-"},  {u'—', "-"},  {u'…', "..."}, {u'«', "<<"}, {u'»', ">>"}, {u'＋', "+"},
        {u'－', "-"}, {u'＜', "<"}, {u'＞', ">"}, {u'［', "["},  {u'］', "]"}, {u'，', ","}, {u'．', "."},
    };
    for (const auto& [lookalike, commands] : lookalikes) {
        if (lookalike == character)
            return commands;
    }
    return {};
}

class Parser {
public:
    Parser(std::u16string text, const Dialect& dialect, FirstCell firstCell, const Program* before)
        : m_program{.source = SourceText(std::move(text)), .dialect = dialect}
        , m_alphabet(dialect)
        , m_firstCell(firstCell)
        , m_before(before)
    {
    }

    Program run() &&
    {
        m_program.sections = findSections(m_program.source, m_program.dialect);
        if (!m_program.sections.comments.empty())
            m_blanked = m_program.sections.withoutComments(m_program.source.text());
        m_text = m_blanked.empty() ? m_program.source.text() : m_blanked;
        if (const auto splice = m_before ? Splice::between(*m_before, m_program) : std::nullopt) {
            splice->addCommandsBefore(m_program);
            readSymbols(splice->text());
            splice->addCommandsAfter(m_program);
            if (!splice->keepPairs(m_program))
                pairBrackets();
        } else {
            for (const TextRange range : m_program.sections.code)
                m_program.dialect.syntax == Syntax::Ook ? readOok(range) : readSymbols(range);
            pairBrackets();
        }
        readInput();
        noticeLookalikes();
        noticeCodeAfterBang();
        noticeBf2();
        noticeWrongSyntax();
        finishProblems();
        return std::move(m_program);
    }

private:
    void add(Command command, Offset offset)
    {
        m_program.commands.push_back(command);
        m_program.offsets.push_back(offset);
    }

    void report(Problem problem)
    {
        if (++(problem.isWarning() ? m_warnings : m_errors) <= limits::listedProblems)
            m_program.problems.push_back(std::move(problem));
    }

    void readSymbols(TextRange range)
    {
        reserveLarge(m_program.commands, m_program.size() + range.length());
        reserveLarge(m_program.offsets, m_program.size() + range.length());
        for (Offset offset = range.begin; offset < range.end; ++offset) {
            const char16_t character = m_text[offset];
            if (m_alphabet[character])
                offset = readCommands(offset, range.end) - 1;
            else if (character == '#' && m_program.dialect.hash)
                markNextCommand();
        }
    }

    /// Reads a row of commands and returns its end.
    Offset readCommands(Offset begin, Offset limit)
    {
        constexpr Offset block = 32;
        std::array<Command, 8 * block> row;
        const std::u16string_view rest = m_text.substr(begin, std::min<std::size_t>(limit - begin, row.size()));
        Offset count = 0;
        // Generated programs are mostly long rows of one command.
        if (rest.size() == row.size() && rest[0] == rest[block]) {
            count = rowLength(rest.data(), rest.data() + rest.size());
            row.fill(*m_alphabet[rest[0]]);
        }
        for (; count < rest.size() && m_alphabet[rest[count]]; ++count)
            row[count] = *m_alphabet[rest[count]];
        std::array<Offset, row.size()> offsets;
        for (Offset first = 0; first < count; first += block) {
            Offset* const part = offsets.data() + first;
            for (Offset index = 0; index < block; ++index)
                part[index] = begin + first + index;
        }
        m_program.commands.insert(m_program.commands.end(), row.begin(), row.begin() + count);
        m_program.offsets.insert(m_program.offsets.end(), offsets.begin(), offsets.begin() + count);
        return begin + count;
    }

    void markNextCommand()
    {
        if (m_program.hashMarks.empty() || m_program.hashMarks.back() != m_program.size())
            m_program.hashMarks.push_back(m_program.size());
    }

    /// Notes a row of lookalikes if it touches a command, and returns its end.
    Offset readLookalikes(Offset begin, TextRange code)
    {
        Offset end = begin;
        while (end < code.end && !resemblance(m_text[end]).empty())
            ++end;
        if ((begin > code.begin && m_alphabet[m_text[begin - 1]]) || (end < code.end && m_alphabet[m_text[end]])) {
            for (Offset offset = begin; offset < end; ++offset)
                m_lookalikes.push_back(offset);
        }
        return end;
    }

    void readOok(TextRange range)
    {
        const std::u16string_view code = m_text.substr(0, range.end);
        const auto readMarksUpTo = [&](Offset end) {
            if (m_program.dialect.hash && code.substr(range.begin, end - range.begin).find('#') != code.npos)
                markNextCommand();
        };
        const OokSpelling spelling = m_program.sections.ookSpelling;
        const Offset length = wordLength(spelling);
        while (const auto first = findOokWord(code, range.begin, spelling)) {
            const auto second = findOokWord(code, *first + length, spelling);
            if (!second)
                return report({ProblemKind::OokWithoutPartner, {}, TextRange{*first, *first + length}});
            readMarksUpTo(*first);
            range.begin = *second + length;
            if (const auto command = ookCommand(code[*first + length - 1], code[*second + length - 1]))
                add(*command, *first);
            else
                report({ProblemKind::OokWithoutMeaning, {}, TextRange{*first, range.begin}});
        }
        readMarksUpTo(range.end);
    }

    void pairBrackets()
    {
        reserveLarge(m_program.partners, m_program.size());
        m_program.partners.assign(m_program.size(), Program::noPartner);
        std::vector<Pc> open;
        std::optional<Pc> tooDeep;
        const Command* const commands = m_program.commands.data();
        const Command* const end = commands + m_program.size();
        for (const Command* at = commands; (at = findFar(at, end, isBracket)) != end; ++at) {
            const auto pc = static_cast<Pc>(at - commands);
            if (*at == Command::Open) {
                open.push_back(pc);
                if (std::ssize(open) > limits::loopNesting && !tooDeep) {
                    tooDeep = pc;
                    report({ProblemKind::NestingTooDeep, {std::to_string(limits::loopNesting)}, m_program.rangeOf(pc)});
                }
            } else if (open.empty()) {
                report({ProblemKind::UnmatchedClose, {}, m_program.rangeOf(pc)});
            } else {
                m_program.partners[pc] = open.back();
                m_program.partners[open.back()] = pc;
                noteIfDead(open.back());
                open.pop_back();
            }
        }
        for (const Pc pc : open)
            report({ProblemKind::UnmatchedOpen, {}, m_program.rangeOf(pc)});
    }

    /// Loops come here as they close, so a dead one replaces those that it holds.
    void noteIfDead(Pc open)
    {
        if (open == 0 ? m_firstCell != FirstCell::Zero : m_program.commands[open - 1] != Command::Close)
            return;
        std::vector<Pc>& loops = m_program.deadLoops;
        while (!loops.empty() && loops.back() > open)
            loops.pop_back();
        loops.push_back(open);
    }

    void readInput()
    {
        if (const auto bang = m_program.sections.bang) {
            const std::size_t mark = m_text.find(m_program.dialect.inlineBang ? '!' : '\n', bang->begin);
            m_program.input = {.bytes = mark == m_text.npos ? "" : toUtf8(m_text.substr(mark + 1))};
        } else if (const auto list = m_program.sections.list) {
            try {
                auto numbers = parseNumberList(m_text.substr(list->begin + 1, list->length() - 2), list->begin + 1);
                if (!numbers.empty())
                    m_program.input = {.numbers = std::move(numbers), .repeat = true};
            } catch (const Refusal& refusal) {
                report(refusal.problem());
            }
        }
    }

    void noticeLookalikes()
    {
        if (m_program.dialect.syntax == Syntax::Ook)
            return;
        const auto isBeyondAscii = [](char16_t unit) { return unit > 127; };
        for (const TextRange code : m_program.sections.code) {
            const char16_t* const end = m_text.data() + code.end;
            for (const char16_t* at = m_text.data() + code.begin; (at = findFar(at, end, isBeyondAscii)) != end;)
                at = resemblance(*at).empty() ? at + 1 : m_text.data() + readLookalikes(at - m_text.data(), code);
        }
        for (const Offset offset : m_lookalikes) {
            if (!m_program.isInDeadLoop(offset)) {
                report({ProblemKind::Lookalike,
                        {toUtf8(m_text.substr(offset, 1)), std::string(resemblance(m_text[offset]))},
                        TextRange{offset, offset + 1}});
            }
        }
    }

    /// A program that never reads has no use for input, so commands there were probably meant to run.
    void noticeCodeAfterBang()
    {
        const auto bang = m_program.sections.bang;
        if (!bang || m_program.dialect.inlineBang || std::ranges::count(m_program.commands, Command::Input) > 0)
            return;
        const auto mark = static_cast<Offset>(m_text.find('!', bang->begin));
        const auto isCommand = [&](char16_t unit) { return m_alphabet[unit].has_value(); };
        if (m_program.dialect.syntax == Syntax::Ook
                ? findOokWord(m_text, mark, m_program.sections.ookSpelling).has_value()
                : std::ranges::any_of(m_text.substr(mark), isCommand))
            report({ProblemKind::BangCutsCode, {}, TextRange{mark, mark + 1}});
    }

    void noticeBf2()
    {
        if (m_program.dialect.bf2)
            return;
        const TextRange code = m_program.sections.code.front();
        if (const auto sign = signOfBf2(m_text.substr(code.begin, code.length())))
            report({ProblemKind::LooksLikeBf2, {}, TextRange{code.begin + sign->begin, code.begin + sign->end}});
    }

    void noticeWrongSyntax()
    {
        const std::u16string_view text = m_program.source.text();
        const auto first = std::find_if_not(text.begin() + m_program.sections.code.front().begin, text.end(), isBlank);
        if (first == text.end())
            return;
        const auto start = static_cast<Offset>(first - text.begin());
        const bool isEmpty = m_program.commands.empty() && !m_program.sections.header && m_program.problems.empty();
        if (m_program.dialect.syntax == Syntax::Ook && isEmpty)
            report({ProblemKind::OokWithoutCommands, {}, TextRange{start, start + 1}});
        else if (m_program.dialect.syntax == Syntax::Brainfuck && looksLikeOok(text.substr(start)))
            report({ProblemKind::LooksLikeOok, {}, TextRange{start, start + 1}});
    }

    void finishProblems()
    {
        std::vector<Problem>& problems = m_program.problems;
        std::sort(problems.begin(), problems.end(),
                  [](const Problem& left, const Problem& right) { return left.range->begin < right.range->begin; });
        if (m_warnings > limits::listedProblems)
            problems.push_back({ProblemKind::MoreWarnings, {std::to_string(m_warnings - limits::listedProblems)}});
        if (m_errors > limits::listedProblems)
            problems.push_back({ProblemKind::MoreErrors, {std::to_string(m_errors - limits::listedProblems)}});
    }

    Program m_program;
    Alphabet m_alphabet;
    FirstCell m_firstCell;
    const Program* m_before;
    std::u16string m_blanked;
    std::u16string_view m_text; ///< The source, with blanks in place of any `//` comments.
    std::vector<Offset> m_lookalikes;
    std::int64_t m_errors = 0;
    std::int64_t m_warnings = 0;
};

} // namespace

Program parse(std::u16string text, const Dialect& dialect)
{
    return parse(std::move(text), dialect, FirstCell::Zero);
}

Program parse(std::u16string text, const Dialect& dialect, FirstCell firstCell)
{
    return Parser(std::move(text), dialect, firstCell, nullptr).run();
}

Program reparse(std::u16string text, const Program& before, FirstCell firstCell)
{
    return Parser(std::move(text), before.dialect, firstCell, &before).run();
}

} // namespace tapedeck
