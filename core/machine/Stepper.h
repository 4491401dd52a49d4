#pragma once

#include "machine/Io.h"
#include "machine/Machine.h"

namespace tapedeck {

/// Why an engine handed the machine back.
enum class StopReason {
    BudgetSpent, ///< It did what was asked and could go on.
    Finished,
    Fault,
    Limit,
    NeedsInput, ///< The `,` at pc has not been executed.
    Breakpoint,
    Watch,
    OutputReached,
    Interrupted,
};

/// The plain stepper, which defines what every engine must do: runs at most `budget` steps, one command at a time.
/// The machine is exact on return, whatever the reason.
StopReason advance(Machine& machine, Io io, StepCount budget);

/// Executes the command at pc, without regard to the step limit. False if it faulted or has to wait for input.
[[nodiscard]] bool executeCommand(Machine& machine, Io io);

/// The reason that belongs to the machine's status; `BudgetSpent` if it can go on.
StopReason reasonOfStatus(const Machine& machine);

} // namespace tapedeck
