#include "machine/Machine.h"

#include "language/Limits.h"
#include "language/Unicode.h"

namespace tapedeck {

Machine::Machine(std::shared_ptr<const Program> program, const Settings& settings)
    : program(std::move(program))
    , settings(settings)
    , tape(settings.cellBits, settings.tapeEdge, settings.tapeSize)
    , stack(settings.cellBits, TapeEdge::Error, limits::stackValues)
{
    if (std::ssize(settings.memory) > settings.tapeSize) {
        throw Refusal(ProblemKind::MemoryTooLong,
                      {std::to_string(settings.memory.size()), std::to_string(settings.tapeSize)});
    }
    for (CellIndex index = 0; index < std::ssize(settings.memory); ++index)
        setCell(index, settings.memory[index]);
    setPointer(settings.pointer);
}

Status Machine::status() const
{
    if (isFinished())
        return Status::Finished;
    if (fault)
        return Status::Fault;
    return registers.step >= settings.stepLimit() ? Status::Limit : Status::Paused;
}

std::optional<Problem> Machine::problem() const
{
    if (status() == Status::Limit)
        return Problem{ProblemKind::StepLimit, {std::to_string(registers.step)}, program->rangeOf(registers.pc)};
    return fault;
}

void Machine::setCell(CellIndex index, const Integer& value)
{
    if (!tape.canReach(index))
        throw Refusal(ProblemKind::CellOffTape, {std::to_string(index), std::to_string(settings.tapeSize)});
    if (!tape.fits(value))
        throw Refusal(ProblemKind::ValueOutsideCell,
                      {quotable(value.toString()), std::to_string(tape.format().largest)});
    tape.setValue(*tape.visit(tape.positionOf(index)), value);
    fault.reset();
}

void Machine::setPointer(CellIndex index)
{
    if (!tape.canReach(index))
        throw Refusal(ProblemKind::PointerOffTape, {std::to_string(index), std::to_string(settings.tapeSize)});
    registers.position = *tape.visit(tape.positionOf(index));
    fault.reset();
}

} // namespace tapedeck
