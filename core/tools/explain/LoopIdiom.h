#pragma once

#include "language/Program.h"

namespace tapedeck {

/// What a loop is for, as far as its text tells. The counter is the cell that it tests; offsets count from there.
struct LoopIdiom {
    enum Kind {
        Other,
        Clear,    ///< `[-]`
        Move,     ///< `[->+<]`: empties the counter into the targets.
        Subtract, ///< `[->-<]`
        Multiply, ///< `[->+++<]`: adds multiples of the counter to the targets.
        Copy,     ///< A move whose target at `helper` the next loop moves back.
        Restore,  ///< That next loop.
        Product,  ///< Adds the cell at `helper` to the targets in every round of a countdown.
        Scan,     ///< `[>]`: moves by `step` until a cell is zero.
        Counted,  ///< Any other loop that changes the counter by `step` in every round.
        Once,     ///< Leaves the counter at zero, like an `if`.
        Reading,  ///< Ends each round by reading into the counter.
        Endless,  ///< Leaves the counter as it was.
    };

    struct Target {
        int offset;
        std::int64_t factor;

        bool operator==(const Target&) const = default;
    };

    Kind kind = Other;
    Pc open = 0;
    Pc close = 0;
    std::int64_t step = 0; ///< Of the counter in one round; for a scan, of the pointer.
    std::vector<Target> targets;
    int helper = 0;
    int reach = 0;            ///< From the leftmost to the rightmost cell that a round tests or changes.
    bool isCountable = false; ///< The counter tells the number of rounds left, wherever in the round the run is.

    bool operator==(const LoopIdiom&) const = default;
};

/// `open` is a `[` with a partner.
LoopIdiom recogniseLoop(const Program& program, Pc open);

/// The `[` of the loop that a bracket belongs to, or of the innermost one around another command. The search gives up
/// where both brackets are thousands of commands away.
std::optional<Pc> nearbyLoop(const Program& program, Pc pc);

/// What the commands of a recognised loop before `pc` have done in the current round.
struct RoundSoFar {
    int offset = 0;                 ///< Of the pointer.
    std::int64_t counterChange = 0; ///< Meaningful if the loop is countable.
};

RoundSoFar roundSoFar(const Program& program, const LoopIdiom& loop, Pc pc);

} // namespace tapedeck
