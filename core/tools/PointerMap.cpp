#include "tools/PointerMap.h"

#include <algorithm>
#include <cassert>
#include <map>

namespace tapedeck {
namespace {

/// A loop whose `]` is still to come.
struct OpenLoop {
    std::size_t index = 0;
    std::int32_t left = 0;
    std::int32_t right = 0;
    bool holdsUnbalanced = false;
};

void judgeBalance(LoopBalance& loop, const OpenLoop& seen, const Program& program)
{
    loop.shift = seen.right - seen.left;
    if (seen.holdsUnbalanced) {
        loop.balance = Balance::Unknown;
    } else if (loop.shift != 0) {
        const bool onlyMoves = static_cast<Pc>(seen.left + seen.right) == loop.close - loop.open - 1;
        const bool counts =
            (program.info(loop.open + 1).action == Action::Add) != (program.info(loop.close - 1).action == Action::Add);
        loop.balance = onlyMoves ? Balance::Scan : Balance::Drifts;
        loop.isSuspect = !loop.isDead && counts && std::min(seen.left, seen.right) >= std::abs(loop.shift);
    }
}

} // namespace

PointerMap::PointerMap(const Program& program, const Settings& settings)
    : m_start(settings.pointer)
    , m_ring(settings.tapeEdge == TapeEdge::Wrap ? settings.tapeSize : 0)
    , m_offsets(program.size() + 1)
    , m_isCertain(program.size() + 1)
{
    std::vector<OpenLoop> open;
    auto nextDead = program.deadLoops.begin();
    Pc deadUpTo = 0;
    Pc lastCertain = program.size();
    for (Pc pc = 0; pc < program.size(); ++pc) {
        const CommandInfo& command = program.info(pc);
        const Pc partner = program.partners[pc];
        m_isCertain[pc] = pc >= deadUpTo;
        m_offsets[pc + 1] = m_offsets[pc];
        if (command.action == Action::Move) {
            m_offsets[pc + 1] = shortest(m_offsets[pc] + command.amount);
            if (!open.empty())
                (command.amount < 0 ? open.back().left : open.back().right) += std::abs(command.amount);
        } else if (isBracket(program.commands[pc]) && partner == Program::noPartner) {
            lastCertain = std::min(lastCertain, pc);
        } else if (command.action == Action::Open) {
            nextDead = std::lower_bound(nextDead, program.deadLoops.end(), pc);
            if (nextDead != program.deadLoops.end() && *nextDead == pc)
                deadUpTo = partner + 1;
            const Pc parent = open.empty() ? Program::noPartner : m_loops[open.back().index].open;
            open.push_back({.index = m_loops.size()});
            m_loops.push_back({.open = pc, .close = partner, .parent = parent, .isDead = pc < deadUpTo});
        } else if (command.action == Action::Close) {
            LoopBalance& loop = m_loops[open.back().index];
            judgeBalance(loop, open.back(), program);
            open.pop_back();
            m_offsets[pc + 1] = m_offsets[partner];
            if (loop.balance == Balance::Balanced || loop.isDead)
                continue;
            lastCertain = std::min(lastCertain, partner);
            if (!open.empty())
                open.back().holdsUnbalanced = true;
        }
    }
    m_isCertain.back() = true;
    std::fill(m_isCertain.begin() + lastCertain + 1, m_isCertain.end(), false);
    weighScans();
}

void PointerMap::weighScans()
{
    std::map<int, int> counts;
    for (const LoopBalance& loop : m_loops) {
        if (loop.balance == Balance::Scan && !loop.isDead && std::abs(loop.shift) > 1)
            ++counts[std::abs(loop.shift)];
    }
    if (counts.empty())
        return;
    m_stride = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    for (LoopBalance& loop : m_loops)
        loop.isSuspect = loop.isSuspect && !counts.contains(std::abs(loop.shift));
}

std::size_t PointerMap::indexOfLoop(Pc open) const
{
    const auto loop = std::ranges::lower_bound(m_loops, open, {}, &LoopBalance::open);
    assert(loop != m_loops.end() && loop->open == open);
    return loop - m_loops.begin();
}

std::optional<CellIndex> PointerMap::cellAt(Pc pc) const
{
    return m_isCertain[pc] ? std::optional(cellFrom(m_start, m_offsets[pc])) : std::nullopt;
}

std::int32_t PointerMap::shortest(std::int64_t offset) const
{
    if (m_ring == 0)
        return static_cast<std::int32_t>(offset);
    const CellIndex ahead = cellFrom(0, offset);
    return static_cast<std::int32_t>(2 * ahead > m_ring ? ahead - m_ring : ahead);
}

CellIndex PointerMap::cellFrom(CellIndex cell, std::int64_t offset) const
{
    return m_ring == 0 ? cell + offset : ((cell + offset) % m_ring + m_ring) % m_ring;
}

} // namespace tapedeck
