#include "machine/Stepper.h"

#include "language/Limits.h"
#include "language/Unicode.h"
#include "platform/Compiler.h"

#include <algorithm>

namespace tapedeck {
namespace {

TAPEDECK_COLD bool fail(Machine& machine, ProblemKind kind, std::initializer_list<Integer> values = {})
{
    machine.fault = Problem{kind, {}, machine.program->rangeOf(machine.registers.pc)};
    for (const Integer& value : values)
        machine.fault->values.push_back(quotable(value.toString()));
    return false;
}

bool isAscii(const Integer& value)
{
    return value >= 0 && value <= 127;
}

/// Stores `value` in the current cell under the overflow rule; false if that rule forbids it.
bool assign(Machine& machine, const Integer& value)
{
    const bool fits = machine.tape.fits(value);
    if (!fits && machine.settings.overflow == Overflow::Error)
        return false;
    machine.tape.setValue(machine.registers.position, fits ? value : value.lowBits() & machine.tape.format().largest);
    return true;
}

TAPEDECK_NOINLINE bool failAtEdge(Machine& machine, int distance)
{
    if (machine.settings.tapeEdge == TapeEdge::Grow)
        return fail(machine, ProblemKind::TapeLimit, {machine.settings.tapeSize});
    return distance < 0 ? fail(machine, ProblemKind::LeftOfTape)
                        : fail(machine, ProblemKind::RightOfTape, {machine.settings.tapeSize - 1});
}

bool move(Machine& machine, int distance)
{
    const auto arrival = machine.tape.visit(machine.registers.position + distance);
    if (!arrival)
        return failAtEdge(machine, distance);
    machine.registers.position = *arrival;
    return true;
}

TAPEDECK_NOINLINE bool addPastRange(Machine& machine, int amount)
{
    if (assign(machine, machine.cell() + amount))
        return true;
    return amount < 0 ? fail(machine, ProblemKind::CellUnderflow, {machine.pointer()})
                      : fail(machine, ProblemKind::CellOverflow, {machine.pointer(), machine.tape.format().largest});
}

bool add(Machine& machine, int amount)
{
    const CellFormat& format = machine.tape.format();
    const std::int64_t value = machine.tape.stored(machine.registers.position);
    if (value == Tape::largeMark || value + amount < format.smallest || value + amount > format.largest)
        return addPastRange(machine, amount);
    machine.tape.store(machine.registers.position, value + amount);
    return true;
}

TAPEDECK_NOINLINE bool write(Machine& machine, OutputSink& output)
{
    const Integer value = machine.cell();
    if (machine.settings.asciiOnly && !isAscii(value))
        return fail(machine, ProblemKind::OutputNotAscii, {value});
    const auto byte = static_cast<char>(value.lowBits());
    output.write({&byte, 1});
    ++machine.registers.outputWritten;
    return true;
}

bool readPastEnd(Machine& machine)
{
    const bool isSigned = machine.settings.cellBits == CellBits::Unbounded;
    switch (machine.settings.endOfInput) {
    case EndOfInput::Zero:
        assign(machine, 0);
        break;
    case EndOfInput::MinusOne:
        assign(machine, isSigned ? -1 : machine.tape.format().largest);
        break;
    case EndOfInput::Unchanged:
        break;
    case EndOfInput::Error:
        return fail(machine, ProblemKind::InputEnded);
    }
    ++machine.registers.readsPastEnd;
    return true;
}

TAPEDECK_NOINLINE bool read(Machine& machine, InputSource& source)
{
    const Input input = source.read(machine.registers.inputRead);
    if (input.kind != Input::Value)
        return input.kind == Input::End && readPastEnd(machine);
    if (machine.settings.asciiOnly && !isAscii(input.value))
        return fail(machine, ProblemKind::InputNotAscii, {input.value});
    const Integer value = machine.settings.dialect.bf2 ? machine.cell() + input.value : input.value;
    if (!assign(machine, value))
        return fail(machine, ProblemKind::InputTooLarge, {value, machine.tape.format().largest});
    ++machine.registers.inputRead;
    return true;
}

TAPEDECK_NOINLINE bool push(Machine& machine)
{
    const auto top = machine.stack.visit(machine.registers.stackDepth);
    if (!top)
        return fail(machine, ProblemKind::StackFull, {limits::stackValues});
    machine.stack.setValue(*top, machine.cell());
    ++machine.registers.stackDepth;
    return true;
}

TAPEDECK_NOINLINE bool pop(Machine& machine)
{
    if (machine.registers.stackDepth == 0)
        return fail(machine, ProblemKind::StackEmpty);
    return assign(machine, machine.stack.value(--machine.registers.stackDepth));
}

bool jumpIf(Machine& machine, bool cellIsZero)
{
    Registers& registers = machine.registers;
    if ((machine.tape.stored(registers.position) == 0) == cellIsZero)
        registers.pc = machine.program->partners[registers.pc];
    return true;
}

bool perform(Machine& machine, Io io, const CommandInfo& command)
{
    switch (command.action) {
    case Action::Move:
        return move(machine, command.amount);
    case Action::Add:
        return add(machine, command.amount);
    case Action::Write:
        return write(machine, io.output);
    case Action::Read:
        return read(machine, io.input);
    case Action::Open:
        return jumpIf(machine, true);
    case Action::Close:
        return jumpIf(machine, false);
    case Action::Push:
        return push(machine);
    case Action::Pop:
        return pop(machine);
    }
    return false;
}

// Position-independent code cannot inline a public function, so `advance` calls this one.
bool takeStep(Machine& machine, Io io)
{
    if (!perform(machine, io, machine.program->info(machine.registers.pc)))
        return false;
    ++machine.registers.pc;
    ++machine.registers.step;
    return true;
}

} // namespace

bool executeCommand(Machine& machine, Io io)
{
    return takeStep(machine, io);
}

TAPEDECK_FLATTEN StopReason advance(Machine& machine, Io io, StepCount budget)
{
    if (machine.status() != Status::Paused)
        return reasonOfStatus(machine);
    const Pc end = machine.program->size();
    budget = std::min(budget, machine.settings.stepLimit() - machine.registers.step);
    for (; budget > 0 && machine.registers.pc != end; --budget) {
        if (!takeStep(machine, io))
            return machine.fault ? StopReason::Fault : StopReason::NeedsInput;
    }
    return reasonOfStatus(machine);
}

StopReason reasonOfStatus(const Machine& machine)
{
    constexpr StopReason reasons[] = {StopReason::BudgetSpent, StopReason::Finished, StopReason::Fault,
                                      StopReason::Limit};
    return reasons[static_cast<std::size_t>(machine.status())];
}

} // namespace tapedeck
