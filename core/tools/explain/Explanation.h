#pragma once

#include "machine/Io.h"
#include "tools/explain/LoopProgress.h"

namespace tapedeck {

/// What a machine is about to do, without wording.
struct Explanation {
    /// What sets this step apart from an ordinary one.
    enum Event {
        None,
        CellWraps,
        RingWraps,
        TapeGrows,
        ReadsPastEnd,
        WaitsForInput,
        Faults,   ///< `problem` says why. Nothing will change.
        AtLimit,  ///< The step limit keeps the command from running.
        Finished, ///< There is no next command; only `step` is set.
    };

    Event event = None;
    StepCount step = 0;
    Command command = Command::Right;
    CellIndex pointer = 0;
    CellIndex pointerAfter = 0;
    Integer value; ///< Of the cell at `pointer`.
    Integer valueAfter;
    std::int64_t input = 0; ///< What a `,` reads.
    bool readAdds = false;  ///< BF2's `,`.
    EndOfInput endOfInput = EndOfInput::Zero;
    std::int64_t stackDepthAfter = 0;
    bool jumps = false;               ///< A bracket goes to the command after its partner.
    std::optional<Place> destination; ///< Of the command that follows a bracket's step; nothing at the program's end.
    std::optional<Problem> problem;
    std::optional<LoopProgress> loop;   ///< The one that a `[` opens, else the innermost one around the command.
    std::optional<std::uint64_t> round; ///< Of that loop, from 1.

    bool operator==(const Explanation&) const = default;
};

/// Takes time that depends neither on the size of the program nor on that of the tape. `next` is what a `,` would get
/// now. `round` counts from 1 in the innermost loop around pc, which holds its `]` but not its `[`.
Explanation explain(const Machine& machine, Input next, std::optional<std::uint64_t> round = {});

/// What can be said about a command without a machine.
struct CommandDescription {
    Command command = Command::Right;
    bool readAdds = false;
    std::optional<Place> partner;
    std::optional<LoopIdiom> loop; ///< As in an explanation.
    int offsetInLoop = 0;          ///< Of the pointer from the loop's counter, just before this command.

    bool operator==(const CommandDescription&) const = default;
};

/// The program may have errors.
CommandDescription describeCommand(const Program& program, Pc pc);

} // namespace tapedeck
