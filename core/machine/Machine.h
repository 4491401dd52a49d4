#pragma once

#include "language/Program.h"
#include "machine/Tape.h"

namespace tapedeck {

/// A machine's state apart from its cells.
struct Registers {
    StepCount step = 0;
    Pc pc = 0;
    Position position = 0; ///< Of the pointer.
    std::int64_t stackDepth = 0;
    std::uint64_t inputRead = 0;
    std::uint64_t readsPastEnd = 0;
    std::uint64_t outputWritten = 0;

    bool operator==(const Registers&) const = default;
};

enum class Status { Paused, Finished, Fault, Limit };

/// One program on one machine at one step. Engines advance it; a copy is independent.
struct Machine {
    /// `program` must be free of errors. Throws a Refusal if the preset cells or pointer do not fit.
    Machine(std::shared_ptr<const Program> program, const Settings& settings);

    std::shared_ptr<const Program> program;
    Settings settings;
    Registers registers;
    Tape tape;
    Tape stack;                   ///< The `stack` extension's values, from position 0.
    std::optional<Problem> fault; ///< Why the command at `pc` could not be executed.

    [[nodiscard]] Status status() const;
    [[nodiscard]] bool isFinished() const { return registers.pc == program->size(); }
    [[nodiscard]] CellIndex pointer() const { return tape.indexOf(registers.position); }
    [[nodiscard]] Integer cell() const { return tape.value(registers.position); }
    /// The fault, or the step limit if the run has stopped at it.
    [[nodiscard]] std::optional<Problem> problem() const;

    /// These throw a Refusal if the cell is off the tape or the value does not fit.
    void setCell(CellIndex index, const Integer& value);
    void setPointer(CellIndex index);
};

} // namespace tapedeck
