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

void BreakpointTracker::follow(std::vector<Breakpoint>& breakpoints, const Program& before, const Program& after)
{
    if ((breakpoints.empty() && m_lost.empty()) || before.commands == after.commands)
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
