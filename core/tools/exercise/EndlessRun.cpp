#include "tools/exercise/EndlessRun.h"

#include "debug/RepeatFinder.h"

namespace tapedeck {
namespace {

/// Counts whole periods as done, unless one of them would write or run out of tape.
void skipPeriods(Machine& machine, const Endless& endless)
{
    const StepCount periods = (machine.settings.stepLimit() - machine.registers.step) / endless.period;
    const auto freeCells = static_cast<std::uint64_t>(machine.settings.tapeSize - machine.tape.visited().size());
    const bool hasRoom = endless.shift == 0 || (periods + 1) * std::abs(endless.shift) + endless.period <= freeCells;
    if (!endless.prints && hasRoom)
        machine.registers.step += periods * endless.period;
}

} // namespace

// The searches are tied to steps and not to time, so a submission always gets the same sentence.
ProvedRun runOrProveEndless(Engine& engine, Machine& machine, Io io, const StopCondition& until, const Probes& probes)
{
    constexpr StepCount leastEffort = 1 << 12;
    constexpr StepCount mostEffort = 1 << 18;
    constexpr StepCount growth = 16;
    std::optional<Endless> endless;
    StopReason reason = reasonOfStatus(machine);
    for (StepCount target = 1 << 14; reason == StopReason::BudgetSpent && !endless;
         target = std::min(target, Budget::unlimited / growth) * growth) {
        reason = runBounded(engine, machine, io, until, probes, target);
        if (reason == StopReason::BudgetSpent)
            endless = RepeatFinder(machine).search(std::clamp(target >> 12, leastEffort, mostEffort));
    }
    if (endless) {
        if (runBounded(engine, machine, io, until, probes, endless->since) == StopReason::BudgetSpent)
            skipPeriods(machine, *endless);
        reason = runBounded(engine, machine, io, until, probes);
    }
    if (reason != StopReason::Limit)
        return {reason};
    return {reason, endless ? endless : RepeatFinder(machine).search(mostEffort)};
}

} // namespace tapedeck
