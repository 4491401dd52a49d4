#include "language/Splice.h"

#include "language/LargeArrays.h"

#include <array>
#include <cstring>

namespace tapedeck {
namespace {

constexpr std::size_t spliceBlock = 1024;

/// How many units two texts have in common at their start, or at their end.
Offset sharedLength(std::u16string_view left, std::u16string_view right, bool isAtEnd)
{
    const std::size_t most = std::min(left.size(), right.size());
    std::size_t length = 0;
    for (const std::size_t size : {spliceBlock, std::size_t{1}}) {
        const auto next = [&](std::u16string_view text) {
            return text.data() + (isAtEnd ? text.size() - length - size : length);
        };
        while (length + size <= most && std::memcmp(next(left), next(right), size * sizeof(char16_t)) == 0)
            length += size;
    }
    return static_cast<Offset>(length);
}

/// In blocks of a fixed size, for which compilers use vectors.
template <typename Change>
void appendChanged(std::vector<std::uint32_t>& to, std::span<const std::uint32_t> from, Change change)
{
    std::array<std::uint32_t, spliceBlock> block;
    for (; from.size() >= block.size(); from = from.subspan(block.size())) {
        for (std::size_t index = 0; index < block.size(); ++index)
            block[index] = change(from[index]);
        to.insert(to.end(), block.begin(), block.end());
    }
    for (const std::uint32_t value : from)
        to.push_back(change(value));
}

} // namespace

std::optional<Splice> Splice::between(const Program& before, const Program& after)
{
    const auto isPlain = [](const Program& program) {
        return program.sections.code.size() == 1 && program.sections.comments.empty();
    };
    if (after.dialect.syntax == Syntax::Ook || after.dialect.hash || !isPlain(before) || !isPlain(after))
        return std::nullopt;
    const TextRange oldCode = before.sections.code.front();
    const TextRange newCode = after.sections.code.front();
    if (oldCode.begin != newCode.begin || before.source.size() - oldCode.end != after.source.size() - newCode.end)
        return std::nullopt;
    const std::u16string_view oldText = before.source.text(oldCode);
    const std::u16string_view newText = after.source.text(newCode);
    const Offset head = sharedLength(oldText, newText, false);
    const Offset tail = sharedLength(oldText.substr(head), newText.substr(head), true);
    Splice splice(before);
    splice.m_text = {newCode.begin + head, newCode.end - tail};
    splice.m_begin = before.commandFrom(oldCode.begin + head).value_or(before.size());
    splice.m_end = before.commandFrom(oldCode.end - tail).value_or(before.size());
    return splice;
}

void Splice::addCommandsBefore(Program& after) const
{
    reserveLarge(after.commands, m_before.size() + m_text.length());
    reserveLarge(after.offsets, m_before.size() + m_text.length());
    after.commands.assign(m_before.commands.begin(), m_before.commands.begin() + m_begin);
    after.offsets.assign(m_before.offsets.begin(), m_before.offsets.begin() + m_begin);
}

void Splice::addCommandsAfter(Program& after) const
{
    after.commands.insert(after.commands.end(), m_before.commands.begin() + m_end, m_before.commands.end());
    appendChanged(after.offsets, std::span(m_before.offsets).subspan(m_end),
                  [growth = after.source.size() - m_before.source.size()](Offset offset) { return offset + growth; });
}

bool Splice::keepPairs(Program& after) const
{
    const Pc growth = after.size() - m_before.size();
    const auto holdsBracket = [this](const Program& program, Pc end) {
        return std::any_of(program.commands.begin() + m_begin, program.commands.begin() + end, isBracket);
    };
    // Whether a loop is dead depends on the command before it.
    const bool mayChangeDeadLoop = m_end < m_before.size() && m_before.commands[m_end] == Command::Open
        && (m_begin == 0 || m_before.commands[m_begin - 1] == Command::Close);
    if (m_before.hasErrors() || mayChangeDeadLoop || holdsBracket(m_before, m_end)
        || holdsBracket(after, m_end + growth))
        return false;
    // As a signed number `noPartner` is below every pc, and vectors compare those in one instruction.
    const auto moved = [growth, last = static_cast<std::int32_t>(m_end) - 1](Pc pc) {
        return pc + (static_cast<std::int32_t>(pc) > last ? growth : 0);
    };
    reserveLarge(after.partners, after.size());
    appendChanged(after.partners, std::span(m_before.partners).first(m_begin), moved);
    after.partners.resize(m_end + growth, Program::noPartner);
    appendChanged(after.partners, std::span(m_before.partners).subspan(m_end), moved);
    appendChanged(after.deadLoops, m_before.deadLoops, moved);
    return true;
}

} // namespace tapedeck
