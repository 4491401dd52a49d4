#include "debug/CellTracer.h"

namespace tapedeck {

Trap trapOnCell(Pc pc, CellIndex cell)
{
    using Kind = Expression::Kind;
    return {pc, {{{Kind::Pointer}, {Kind::Number, cell}, {Kind::Equal}}}};
}

CellTracer::CellTracer(History& history, Machine& scratch, CellIndex cell, const Monitor& monitor)
    : m_input(history.input())
    , m_machine(scratch)
    , m_program(*scratch.program)
    , m_cell(cell)
    , m_monitor(monitor)
    , m_engine(history.engineOptions())
    , m_counts(m_program.size())
{
}

// A bracket that finds 0 always leads to the command after a `]`. A trap there leaves the loop its rewrite.
void CellTracer::aimProbes(bool readsStore)
{
    if (m_readsStore == readsStore)
        return;
    m_readsStore = readsStore;
    m_whileZero = m_whileNotZero = {.watched = {m_cell}};
    for (Pc pc = 0; pc < m_program.size(); ++pc) {
        const Action action = m_program.info(pc).action;
        if (isEvent(action))
            m_whileZero.addTrap(trapOnCell(pc + 1, m_cell));
        if (isEvent(action) && action != Action::Close)
            m_whileNotZero.addTrap(trapOnCell(pc + 1, m_cell));
    }
    m_whileCounting = m_whileZero;
    m_whileCounting.additions = m_counts.data();
}

/// Whether it is an event to arrive behind such a command with the pointer on the cell.
bool CellTracer::isEvent(Action action) const
{
    return action == Action::Close || action == Action::Pop || (action == Action::Read && m_readsStore == true);
}

StopReason CellTracer::advanceTo(StepCount end, const Probes& probes)
{
    NullSink output;
    return m_engine.advance(m_machine, {m_input, output}, {end - m_machine.registers.step, 1 << 24}, probes);
}

std::optional<CellTrace> CellTracer::traceTo(StepCount end, bool readsStore)
{
    constexpr int enoughEvents = 16;
    constexpr std::uint64_t changesToJudgeBy = 8;
    constexpr StepCount stepsWorthAStop = 1 << 15;
    const Registers& registers = m_machine.registers;
    aimProbes(readsStore);
    CellTrace trace;
    bool isBusy = false;
    StepCount judgedAt = registers.step;
    std::uint64_t changes = 0;
    for (int events = 0; registers.step < end;) {
        if (events == enoughEvents)
            return CellTrace{.event = trace.event, .isComplete = false};
        if (m_monitor && !m_monitor(registers.step))
            return std::nullopt;
        changes += isBusy ? countSlice(end, trace) : watchOneChange(end, trace);
        if (isOnCell() && isEvent(m_program.info(registers.pc - 1).action)) {
            trace = {.event = registers.step};
            ++events;
        }
        if (isBusy || changes == changesToJudgeBy) {
            isBusy = changes > (registers.step - judgedAt) / stepsWorthAStop;
            changes = 0;
            judgedAt = registers.step;
        }
    }
    return trace;
}

// These two give the number of changes that they have seen.

std::uint64_t CellTracer::watchOneChange(StepCount end, CellTrace& trace)
{
    if (advanceTo(end, m_machine.tape.at(m_cell).isZero() ? m_whileZero : m_whileNotZero) != StopReason::Watch)
        return 0;
    CommandTally& tally = trace.tallies[m_machine.registers.pc - 1];
    tally = {tally.count + 1, m_machine.registers.step};
    return 1;
}

std::uint64_t CellTracer::countSlice(StepCount end, CellTrace& trace)
{
    const Registers& registers = m_machine.registers;
    advanceTo(end, m_whileCounting);
    std::uint64_t changes = 0;
    for (Pc pc = 0; pc < m_program.size(); ++pc) {
        if (m_counts[pc] == 0)
            continue;
        CommandTally& tally = trace.tallies[pc];
        tally = {tally.count + m_counts[pc], registers.step - 1, false};
        changes += m_counts[pc];
        m_counts[pc] = 0;
    }
    if (isOnCell() && m_program.info(registers.pc - 1).action == Action::Add) {
        CommandTally& tally = trace.tallies[registers.pc - 1];
        tally = {tally.count, registers.step};
    }
    return changes;
}

} // namespace tapedeck
