#include "debug/Checkpoints.h"

#include <algorithm>
#include <cassert>

namespace tapedeck {

void Checkpoints::save(const Machine& machine)
{
    constexpr std::size_t most = 4096;
    const StepCount step = machine.registers.step;
    const bool hasStack = machine.settings.dialect.stack;
    const std::int64_t needed = TapeImage::bytesFor(machine.tape) + (hasStack ? TapeImage::bytesFor(machine.stack) : 0);
    if (needed > m_budget || m_checkpoints.contains(step))
        return;
    while (m_checkpoints.size() >= most || bytesInUse() + needed > m_budget) {
        // Dropping checkpoints frees nothing while a copy holds their pages.
        if (m_checkpoints.empty() || (m_checkpoints.size() < most && m_bytesInUse.use_count() > 1))
            return;
        thinOut(step);
    }

    const auto found = m_checkpoints.find(latestUpTo(step));
    const Checkpoint* similar = found == m_checkpoints.end() ? nullptr : &found->second;
    Checkpoint checkpoint{machine.registers, {machine.tape, similar ? &similar->tape : nullptr, *m_bytesInUse}};
    if (hasStack)
        checkpoint.stack.emplace(machine.stack, similar && similar->stack ? &*similar->stack : nullptr, *m_bytesInUse);
    m_checkpoints.emplace(step, std::move(checkpoint));
}

// Checkpoints only save time: a run is deterministic, so any step can be replayed from any earlier one, or from step 0.
// No choice here can be wrong, then, and the aim is that going back costs in proportion to the distance.
//
// A checkpoint is worth the gap that its loss would leave, measured against its distance from the present. That
// distance counts only up to an eighth of the run, so the far ones stay evenly spread for the timeline. The sixteenth
// that is worth least goes, but never two neighbours, since each one's worth assumed that the other stays.
void Checkpoints::thinOut(StepCount present)
{
    std::vector<StepCount> steps{0};
    for (const auto& entry : m_checkpoints)
        steps.push_back(entry.first);
    steps.push_back(std::max(steps.back(), present));

    std::vector<std::pair<double, std::size_t>> worth;
    for (std::size_t at = 1; at + 1 < steps.size(); ++at) {
        const StepCount distance =
            std::min(std::max(steps[at], present) - std::min(steps[at], present), steps.back() / 8);
        worth.emplace_back(static_cast<double>(steps[at + 1] - steps[at - 1]) / static_cast<double>(distance + 1), at);
    }
    std::sort(worth.begin(), worth.end());
    worth.resize(worth.size() / 16 + 1);
    std::vector<bool> isGone(steps.size());
    for (const auto& [value, at] : worth) {
        isGone[at] = !isGone[at - 1] && !isGone[at + 1];
        if (isGone[at])
            m_checkpoints.erase(steps[at]);
    }
    assert(m_checkpoints.size() < steps.size() - 2 && "each thinning drops a checkpoint, so saving ends");
}

StepCount Checkpoints::latestUpTo(StepCount step) const
{
    const auto later = m_checkpoints.upper_bound(step);
    return later == m_checkpoints.begin() ? 0 : std::prev(later)->first;
}

StepCount Checkpoints::latestBeforeOutput(std::uint64_t byte) const
{
    const auto later = std::partition_point(m_checkpoints.begin(), m_checkpoints.end(), [byte](const auto& entry) {
        return entry.second.registers.outputWritten <= byte;
    });
    return later == m_checkpoints.begin() ? 0 : std::prev(later)->first;
}

bool Checkpoints::restore(Machine& machine, StepCount step) const
{
    const auto found = m_checkpoints.find(step);
    if (found == m_checkpoints.end())
        return false;
    const Checkpoint& checkpoint = found->second;
    machine.registers = checkpoint.registers;
    machine.fault.reset();
    checkpoint.tape.restore(machine.tape);
    if (checkpoint.stack)
        checkpoint.stack->restore(machine.stack);
    return true;
}

void Checkpoints::dropFrom(StepCount step)
{
    m_checkpoints.erase(m_checkpoints.lower_bound(step), m_checkpoints.end());
}

} // namespace tapedeck
