#include "model/BreakpointTracker.h"

#include <algorithm>

namespace tapedeck {
namespace {

std::size_t hashOf(const Program& program)
{
    return qHash(QStringView(program.source.text()));
}

} // namespace

void BreakpointTracker::track(const std::vector<Breakpoint>& breakpoints, const Program& program)
{
    m_cursors.clear();
    for (const Breakpoint& breakpoint : breakpoints) {
        const Offset offset = program.offsets[breakpoint.pc];
        m_cursors.push_back(m_buffer.cursorFor({offset, offset + 1}));
        m_cursors.back().setKeepPositionOnInsert(true);
    }
}

bool BreakpointTracker::followSwap(std::vector<Breakpoint>& breakpoints, const Program& before, const Program& after)
{
    const std::optional<Swap> expected = std::exchange(m_expected, std::nullopt);
    if ((!expected && m_swaps.empty()) || before.source.size() != after.source.size())
        return false;
    const std::size_t from = hashOf(before);
    const std::size_t to = hashOf(after);
    const auto known = m_swaps.find({from, to});
    if (!expected && known == m_swaps.end())
        return false;
    const auto [first, second] = expected ? *expected : known->second;
    if (from != to) {
        m_swaps[{from, to}] = {first, second};
        m_swaps[{to, from}] = {{first.begin, first.begin + second.length()}, {second.end - first.length(), second.end}};
    }
    std::vector<Breakpoint> kept;
    for (const Breakpoint& breakpoint : breakpoints) {
        Offset offset = before.offsets[breakpoint.pc];
        if (first.contains(offset))
            offset += second.end - first.end;
        else if (second.contains(offset))
            offset -= second.begin - first.begin;
        if (const std::optional<Pc> pc = after.commandAt(offset)) {
            kept.push_back(breakpoint);
            kept.back().pc = *pc;
        }
    }
    breakpoints = std::move(kept);
    return true;
}

void BreakpointTracker::follow(std::vector<Breakpoint>& breakpoints, const Program& before, const Program& after)
{
    if (followSwap(breakpoints, before, after) || (breakpoints.empty() && m_lost.empty())
        || before.commands == after.commands)
        return;
    assert(m_cursors.size() == breakpoints.size());
    std::vector<Breakpoint> kept;
    std::vector<Breakpoint> lost;
    for (std::size_t index = 0; index < breakpoints.size(); ++index) {
        const QTextCursor& cursor = m_cursors[index];
        const auto pc = cursor.position() == cursor.anchor() + 1 ? after.commandAt(m_buffer.offsetOf(cursor.anchor()))
                                                                 : std::nullopt;
        (pc ? kept : lost).push_back(breakpoints[index]);
        if (pc)
            kept.back().pc = *pc;
    }
    const std::size_t hash = m_lost.empty() ? 0 : hashOf(after);
    const auto found =
        std::find_if(m_lost.begin(), m_lost.end(), [hash](const Lost& entry) { return entry.textHash == hash; });
    if (found != m_lost.end()) {
        for (const Breakpoint& breakpoint : found->breakpoints) {
            const auto clashes = [&](const Breakpoint& other) {
                return other.pc == breakpoint.pc || other.id == breakpoint.id;
            };
            if (breakpoint.pc < after.size() && std::none_of(kept.begin(), kept.end(), clashes))
                kept.push_back(breakpoint);
        }
        m_lost.erase(found);
    }
    if (!lost.empty()) {
        m_lost.push_front({hashOf(before), std::move(lost)});
        m_lost.resize(std::min<std::size_t>(m_lost.size(), 100));
    }
    breakpoints = std::move(kept);
}

} // namespace tapedeck
