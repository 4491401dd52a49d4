#include "session/Pause.h"

#include "debug/Condition.h"

namespace tapedeck {
namespace {

/// Of several whose conditions hold, the one that skips the fewest hits.
int breakpointHere(const Marks& marks, const Machine& machine)
{
    const Registers& registers = machine.registers;
    const Breakpoint* found = nullptr;
    for (const Breakpoint& mark : marks.breakpoints) {
        if (mark.enabled && mark.pc == registers.pc && (!found || mark.skip < found->skip)
            && parseCondition(mark.condition, marks.names).holds(machine.tape, registers.position, registers.step))
            found = &mark;
    }
    return found ? found->id : 0;
}

/// A step that changes a cell leaves the pointer on it.
int watchHere(const Marks& marks, const Machine& machine)
{
    for (const Watch& watch : marks.watches) {
        if (watch.enabled && watch.cell == machine.pointer())
            return watch.id;
    }
    return 0;
}

} // namespace

Pause Pause::after(StopReason reason, const Debugger& debugger)
{
    if (reason == StopReason::Breakpoint)
        return {.cause = Cause::Breakpoint, .mark = breakpointHere(debugger.marks(), debugger.machine())};
    if (reason == StopReason::Watch)
        return {.cause = Cause::Watch, .mark = watchHere(debugger.marks(), debugger.machine())};
    if (reason == StopReason::OutputReached)
        return {.cause = Cause::Output, .mark = debugger.lastOutputBreak()};
    return {.cause = reason == StopReason::Interrupted ? Cause::Interrupted : Cause::None};
}

std::optional<Endless> EndlessPause::check(Debugger& debugger, const Goal& goal)
{
    const bool hasLimit = debugger.machine().settings.maxSteps > 0 || goal.step != Budget::unlimited;
    // An edit that lies ahead in the history may yet end the loop.
    const auto& edits = debugger.history().edits();
    const bool isEditAhead = edits.upper_bound(debugger.step()) != edits.end();
    if (m_hasPaused || hasLimit || isEditAhead || !m_watch.isCaught(debugger.machine()))
        return std::nullopt;
    const std::optional<Endless>& proof = m_watch.proof();
    if (!proof || proof->prints)
        return std::nullopt;
    if (m_isRepeated.empty())
        stepOnePeriod(debugger, *proof);
    if ((goal.pc && m_isRepeated[*goal.pc]) || couldBeStopped(debugger, *proof))
        return std::nullopt;
    m_hasPaused = true;
    return proof;
}

std::optional<Endless> EndlessPause::printing(StepCount step) const
{
    const std::optional<Endless>& proof = m_watch.proof();
    return proof && proof->prints && step >= proof->since ? proof : std::nullopt;
}

void EndlessPause::stepOnePeriod(Debugger& debugger, const Endless& proof)
{
    Machine machine = debugger.machine();
    NullSink output;
    m_isRepeated.resize(machine.program->size() + 1);
    for (StepCount step = 0; step < proof.period; ++step) {
        m_isRepeated[machine.registers.pc] = true;
        const StepObserver observer(machine, debugger.input());
        if (!executeCommand(machine, {debugger.input(), output}))
            return; // It has walked to the tape's limit.
        if (const std::optional<CellIndex> cell = observer.transitionTo(machine).changed)
            m_changedCells.insert(*cell);
    }
}

bool EndlessPause::couldBeStopped(const Debugger& debugger, const Endless& proof) const
{
    const auto isRepeated = [this](Pc pc) { return pc < m_isRepeated.size() && m_isRepeated[pc]; };
    const auto mayBeHit = [&](const Breakpoint& mark) { return mark.enabled && isRepeated(mark.pc); };
    const auto mayChange = [&](const Watch& watch) {
        if (proof.shift == 0)
            return watch.enabled && m_changedCells.contains(watch.cell);
        // A walk cannot come back further than it has steps in a period.
        const std::int64_t behind = (debugger.machine().pointer() - watch.cell) * (proof.shift > 0 ? 1 : -1);
        return watch.enabled && behind <= static_cast<std::int64_t>(proof.period);
    };
    return std::ranges::any_of(debugger.marks().breakpoints, mayBeHit)
        || std::ranges::any_of(debugger.machine().program->hashMarks, isRepeated)
        || std::ranges::any_of(debugger.marks().watches, mayChange);
}

} // namespace tapedeck
