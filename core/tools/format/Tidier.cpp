#include "language/Parser.h"
#include "language/Unicode.h"
#include "tools/format/Formatter.h"
#include "tools/format/Spelling.h"

#include <algorithm>

namespace tapedeck {
namespace {

bool cancel(Command first, Command second)
{
    const auto are = [&](Command one, Command other) {
        return (first == one && second == other) || (first == other && second == one);
    };
    return are(Command::Increment, Command::Decrement) || are(Command::Left, Command::Right);
}

/// One pass is enough, since each command is looked at with the last one that is still kept.
class Tidier {
public:
    Tidier(const Program& program, bool startsOnZero)
        : m_program(program)
    {
        Pc lastMark = 0;
        for (Pc pc = 0; pc < program.size(); ++pc) {
            const Command command = program.commands[pc];
            lastMark = std::ranges::binary_search(program.hashMarks, pc) ? pc : lastMark;
            const bool isOnZero = m_kept.empty() ? startsOnZero : program.commands[m_kept.back()] == Command::Close;
            if (command == Command::Open && isOnZero && !holdsHeader(pc)) {
                m_dropped.push_back({program.offsets[pc], program.rangeOf(program.partners[pc]).end});
                pc = program.partners[pc];
            } else if (!m_kept.empty() && m_kept.back() >= lastMark
                       && cancel(program.commands[m_kept.back()], command)) {
                m_dropped.insert(m_dropped.end(), {program.rangeOf(m_kept.back()), program.rangeOf(pc)});
                m_kept.pop_back();
            } else {
                m_kept.push_back(pc);
            }
        }
        std::ranges::sort(m_dropped, {}, &TextRange::begin);
    }

    /// The text with `filler` in place of what is dropped. A line that this leaves empty goes too.
    [[nodiscard]] std::u16string text(std::u16string_view filler) const
    {
        const std::u16string_view source = m_program.source.text();
        const auto isFilled = [](char16_t unit) { return unit == '\n' || !isBlank(unit); };
        std::u16string text;
        auto done = source.begin();
        for (const TextRange range : m_dropped) {
            text.append(done, source.begin() + range.begin).append(filler);
            done = source.begin() + range.end;
            const auto after = std::find_if(done, source.end(), isFilled);
            if (after == source.end() || *after != '\n')
                continue;
            if (const auto before = std::find_if(text.rbegin(), text.rend(), isFilled);
                before == text.rend() || *before == '\n') {
                text.erase(before.base(), text.end());
                done = after + 1;
            }
        }
        return text.append(done, source.end());
    }

    [[nodiscard]] bool isResult(const Program& result) const
    {
        const Sections& before = m_program.sections;
        const Sections& after = result.sections;
        const auto commandAt = [&](Pc pc) { return m_program.commands[pc]; };
        return !result.hasErrors() && std::ranges::equal(result.commands, m_kept, {}, {}, commandAt)
            && result.input == m_program.input && after.shebang == before.shebang
            && after.comments.size() == keptComments();
    }

private:
    [[nodiscard]] bool holdsHeader(Pc open) const
    {
        const auto header = m_program.sections.header;
        return header && header->begin > m_program.offsets[open]
            && header->begin < m_program.offsets[m_program.partners[open]];
    }

    [[nodiscard]] std::size_t keptComments() const
    {
        std::size_t count = m_program.sections.comments.size();
        for (const TextRange range : m_dropped)
            count -= m_program.sections.commentsIn(range).size();
        return count;
    }

    const Program& m_program;
    std::vector<Pc> m_kept;
    std::vector<TextRange> m_dropped;
};

} // namespace

Program tidy(const LoadedProgram& loaded)
{
    const Program& program = *loaded.program;
    formatting::refuseErrors(program);
    const Tidier tidier(program, loaded.start().cell().isZero());
    // The comments on both sides of a gap may join into something else, such as `//` or a line with only `!`.
    for (const std::u16string_view filler : {u"", u"_"}) {
        if (Program result = parse(tidier.text(filler), program.dialect); tidier.isResult(result))
            return result;
    }
    return program; // Without the last `Ook.`, an `ook.` in a comment would become a word.
}

} // namespace tapedeck
