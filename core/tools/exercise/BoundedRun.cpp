#include "tools/exercise/BoundedRun.h"

namespace tapedeck {

StopReason runBounded(Engine& engine, Machine& machine, Io io, const StopCondition& until, const Probes& probes,
                      StepCount target)
{
    constexpr StepCount slice = 1 << 22;
    StopReason reason = reasonOfStatus(machine);
    while (reason == StopReason::BudgetSpent && machine.registers.step < target) {
        if (until.isOver())
            return StopReason::Interrupted;
        reason = engine.advance(machine, io, {target - machine.registers.step, slice}, probes);
    }
    return reason;
}

} // namespace tapedeck
