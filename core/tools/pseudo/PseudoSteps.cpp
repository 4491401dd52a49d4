// The part of PseudoCode that moves a run by statement.

#include "tools/pseudo/PseudoCode.h"

#include <algorithm>

namespace tapedeck {

/// The line of a block that ends the group which holds this command; null if there is none. A block on one line counts
/// as a plain statement.
const pseudo::Statement* PseudoCode::blockLineAt(Pc pc) const
{
    const auto after = std::ranges::partition_point(m_lines, [pc](const Row& row) { return row.commands.begin <= pc; });
    if (after == m_lines.begin() || std::prev(after)->count != 1)
        return nullptr;
    const pseudo::Statement& statement = m_statements[std::prev(after)->first];
    return statement.isBlockLine() ? &statement : nullptr;
}

/// For a run that arrives at `pc` from the end of a statement, or by a jump.
Goal PseudoCode::firstStopFrom(Pc pc) const
{
    const Program& program = *m_loaded.program;
    while (const std::optional<std::size_t> number = lineOf(pc)) {
        const Row& row = m_lines[*number];
        if (row.isStop && row.commands.begin == pc)
            return {.pc = pc};
        const pseudo::Statement& statement = m_statements[row.first];
        if (statement.kind != pseudo::Statement::Else)
            pc = row.commands.end;
        else
            pc = (pc == row.commands.begin ? program.partners[statement.bracket] : statement.bracket) + 1;
    }
    return {.pc = program.size()};
}

Goal PseudoCode::goalOfStep(const Machine& machine) const
{
    const Program& program = *m_loaded.program;
    const Pc pc = machine.registers.pc;
    const std::optional<std::size_t> number = lineOf(pc);
    if (!number)
        return {};
    const Region commands = m_lines[*number].commands;
    const pseudo::Statement* block = blockLineAt(pc);
    if (!block || block->kind == pseudo::Statement::EndIf || pc > block->bracket)
        return firstStopFrom(commands.end);
    // From within commands that come to nothing, the test cannot be foreseen.
    const Pc bracket = block->bracket;
    for (Pc ahead = pc; pc != commands.begin && ahead < bracket; ++ahead) {
        if (program.info(ahead).action != Action::Move && ahead != block->close)
            return {.pc = bracket};
    }
    const CellIndex tested = m_map.cellFrom(machine.pointer(), m_map.offsetAt(bracket) - m_map.offsetAt(pc));
    const auto [open, close] = std::minmax(bracket, program.partners[bracket]);
    return firstStopFrom((machine.tape.at(tested).isZero() ? close : open) + 1);
}

Goal PseudoCode::goalOfStepOver(const Machine& machine) const
{
    const Program& program = *m_loaded.program;
    const pseudo::Statement* block = machine.isFinished() ? nullptr : blockLineAt(machine.registers.pc);
    if (!block || !block->opens())
        return goalOfStep(machine);
    Pc close = program.partners[block->bracket];
    if (const pseudo::Statement* end = blockLineAt(close); end && end->kind == pseudo::Statement::Else)
        close = program.partners[end->bracket];
    return firstStopFrom(close + 1);
}

StopReason PseudoCode::stepBack(Debugger& debugger, const Monitor& monitor) const
{
    History history(debugger.history());
    Machine machine = debugger.machine();
    StepCount step = debugger.step();
    for (bool isAtStop = false; step > 0 && !isAtStop;) {
        if (history.seek(machine, --step, monitor) == StopReason::Interrupted)
            return StopReason::Interrupted;
        const Pc pc = machine.registers.pc;
        const std::optional<std::size_t> number = lineOf(pc);
        if (!number)
            return debugger.goTo(0, monitor);
        const Row& row = m_lines[*number];
        // A run can enter the last line of a block in its middle, by skipping the block.
        Pc entry = row.commands.begin;
        if (const pseudo::Statement* block = blockLineAt(pc); block && !block->opens() && pc > block->close)
            entry = block->close + 1;
        isAtStop = row.isStop && entry == row.commands.begin;
        if (entry == pc)
            continue;
        const Hit hit = findLastHit(history, machine, {.traps = {{entry}}}, step, monitor);
        if (hit.reason == StopReason::Interrupted)
            return hit.reason;
        step = hit.step;
    }
    return debugger.goTo(step, monitor);
}

} // namespace tapedeck
