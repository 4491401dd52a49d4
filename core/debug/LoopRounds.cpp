#include "debug/LoopRounds.h"

namespace tapedeck {

std::vector<ActiveLoop> activeLoops(Debugger& debugger, std::size_t most, const Monitor& monitor)
{
    constexpr StepCount reach = 1 << 13;
    const Program& program = *debugger.machine().program;
    std::vector<ActiveLoop> loops;
    for (const Pc open : program.loopsAround(debugger.machine().registers.pc, most))
        loops.push_back({open, 1, false});
    if (loops.empty())
        return loops;

    std::vector<ActiveLoop> counted = loops;
    const auto count = [&](const Machine&, const Transition& transition) {
        const Pc pc = transition.pc.value_or(0);
        if (!transition.pc || program.partners[pc] == Program::noPartner)
            return;
        for (ActiveLoop& loop : counted) {
            if (pc == loop.open)
                loop = {pc, 1, true};
            else if (program.partners[pc] == loop.open)
                ++loop.round;
        }
    };
    // A start that moves in leaps finds the checkpoint that the previous call left there.
    const StepCount first = (debugger.step() - std::min(debugger.step(), reach)) / reach * reach;
    return debugger.replay(first, debugger.step(), count, monitor) ? counted : loops;
}

} // namespace tapedeck
