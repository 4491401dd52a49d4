#include "language/Program.h"

#include "language/Ook.h"

#include <algorithm>

namespace tapedeck {

bool Program::hasErrors() const
{
    return std::any_of(problems.begin(), problems.end(), [](const Problem& problem) { return !problem.isWarning(); });
}

TextRange Program::rangeOf(Pc pc) const
{
    const Offset begin = offsets[pc];
    if (dialect.syntax != Syntax::Ook)
        return {begin, begin + 1};
    const Offset length = wordLength(sections.ookSpelling);
    Offset second = begin;
    do
        second = *findOokWord(source.text(), second + length, sections.ookSpelling);
    while (!sections.commentsIn({second, second + 1}).empty());
    return {begin, second + length};
}

TextRange Program::betweenWords(Pc pc) const
{
    const Offset length = wordLength(sections.ookSpelling);
    return {offsets[pc] + length, rangeOf(pc).end - length};
}

std::optional<Pc> Program::commandAt(Offset offset) const
{
    const auto pc = commandFrom(offset);
    return pc && offsets[*pc] <= offset ? pc : std::nullopt;
}

std::optional<Pc> Program::commandFrom(Offset offset) const
{
    const auto next = static_cast<Pc>(std::upper_bound(offsets.begin(), offsets.end(), offset) - offsets.begin());
    if (next > 0 && rangeOf(next - 1).contains(offset))
        return next - 1;
    return next < size() ? std::optional(next) : std::nullopt;
}

std::vector<Pc> Program::loopsAround(Pc pc, std::size_t most) const
{
    std::vector<Pc> loops;
    for (; pc < size() && loops.size() < most; ++pc) {
        if (partners[pc] == noPartner)
            continue;
        if (partners[pc] > pc)
            pc = partners[pc];
        else
            loops.push_back(partners[pc]);
    }
    return loops;
}

bool Program::isInDeadLoop(Offset offset) const
{
    return !deadLoopsIn({offset, offset + 1}).empty();
}

std::vector<TextRange> Program::deadLoopsIn(TextRange range) const
{
    const auto endOf = [&](Pc open) { return rangeOf(partners[open]).end; };
    std::vector<TextRange> ranges;
    auto loop = std::ranges::partition_point(deadLoops, [&](Pc open) { return endOf(open) <= range.begin; });
    for (; loop != deadLoops.end() && offsets[*loop] < range.end; ++loop)
        ranges.push_back({offsets[*loop], endOf(*loop)});
    return ranges;
}

std::string Program::symbols(Pc begin, Pc end) const
{
    std::string text;
    for (Pc pc = begin; pc < std::min(end, size()); ++pc)
        text += info(pc).symbol;
    return text;
}

} // namespace tapedeck
