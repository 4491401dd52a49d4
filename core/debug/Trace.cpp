#include "debug/Trace.h"

#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {

StepObserver::StepObserver(const Machine& before, InputSource& input)
    : m_registers(before.registers)
    , m_cell(before.cell())
    , m_input(input)
{
}

Transition StepObserver::transitionTo(const Machine& after) const
{
    Transition transition{.pc = m_registers.pc, .before = m_cell};
    if (after.tape.value(m_registers.position) != m_cell)
        transition.changed = after.tape.indexOf(m_registers.position);
    if (after.registers.inputRead != m_registers.inputRead)
        transition.read = m_input.read(m_registers.inputRead).value;
    if (after.registers.outputWritten != m_registers.outputWritten)
        transition.written = static_cast<unsigned char>(m_cell.lowBits());
    return transition;
}

TraceRow TraceRow::of(const Machine& machine, const Transition& transition, CellRange cells)
{
    constexpr std::int64_t shownOfStack = 8;
    const std::int64_t depth = machine.registers.stackDepth;
    return {.step = machine.registers.step,
            .symbol = transition.pc ? machine.program->info(*transition.pc).symbol : ' ',
            .transition = transition,
            .pointer = machine.pointer(),
            .cells = CellWindow::of(machine.tape, cells),
            .stack = CellWindow::of(machine.stack, {depth - std::min(depth, shownOfStack), depth - 1}).values,
            .stackDepth = depth};
}

TraceRow TraceRow::of(const Machine& machine, const Transition& transition)
{
    constexpr std::int64_t width = 32;
    const bool isWhole = machine.settings.tapeEdge != TapeEdge::Grow && machine.settings.tapeSize <= width;
    const CellRange used = isWhole ? CellRange{0, machine.settings.tapeSize - 1} : usedRange(machine);
    const CellIndex first = std::max(used.first, std::min(machine.pointer() - width / 2, used.last - width + 1));
    TraceRow row = of(machine, transition, {first, std::min(used.last, first + width - 1)});
    row.isCutLeft = first > used.first;
    row.isCutRight = row.cells.range().last < used.last;
    return row;
}

std::string TraceRow::text() const
{
    std::string line = std::to_string(step);
    line.insert(0, 4 - std::min<std::size_t>(line.size(), 4), ' ');
    line.append("->   ").append(1, symbol).append("   [");
    if (cells.first != 0)
        line += '@' + std::to_string(cells.first) + ' ';
    if (isCutLeft)
        line += "…, ";
    for (CellIndex index = cells.first; index <= cells.range().last; ++index) {
        const std::string value = cells[index].toString();
        line.append(index == cells.first ? "" : ", ").append(index == pointer ? '(' + value + ')' : value);
    }
    line += isCutRight ? ", …]" : "]";
    if (!stack.empty()) {
        line += stackDepth > std::ssize(stack) ? "   {…, " : "   {";
        for (const Integer& value : stack)
            line += value.toString() + (&value == &stack.back() ? "}" : ", ");
    }
    if (transition.written)
        line += "   => " + shownByte(*transition.written);
    if (transition.read)
        line += "   <= " + std::to_string(*transition.read);
    return line;
}

std::string shownByte(unsigned char byte)
{
    if (byte >= 32 && byte <= 126)
        return {static_cast<char>(byte)};
    if (const std::size_t at = std::string_view("\n\t\r").find(static_cast<char>(byte)); at != std::string_view::npos)
        return {'\\', "ntr"[at]};
    return "\\x" + hexDigits(byte);
}

} // namespace tapedeck
