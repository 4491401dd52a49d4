#pragma once

#include "debug/Why.h"
#include "engine/Drift.h"

namespace tapedeck {

/// A number, and where in the run and in the text it came about.
struct WhyFact {
    enum Kind : std::uint8_t {
        // Leaves
        Start,      ///< What `cell` held at step 0.
        Cleared,    ///< A loop found `cell` zero, and nothing has changed it since.
        Input,      ///< The value with the number `count`.
        EndOfInput, ///< What a `,` stored there.
        Pop,
        Edit,
        Row,        ///< What a row of equal commands added, in `count` rounds.
        Rounds,     ///< How often a part of `loop` ran, where no counter accounts for that.
        RoundsLeft, ///< Minus the rounds that `loop` had still to run.
        Step,       ///< By how much a round of `loop` counts down.
        // Equations
        Sum,      ///< Of all that went into `cell`.
        Product,  ///< Rounds of `loop`, times what a row adds in each.
        Entries,  ///< Rounds of `loop`: how often it was entered, times its rounds each time.
        RoundSum, ///< Rounds of `loop`, entry by entry.
        Quotient, ///< Rounds of `loop`: its counter, divided by its step.
        CountUp,  ///< Rounds of `loop`: minus its counter, which counts up.
        Moved,    ///< The same value in `cell`, where a chain of moves is too long to follow at once.
        // Operands that have not been looked into yet. No node has these kinds.
        SomeValue,  ///< Of `cell` at `step`.
        SomePart,   ///< As `Row`.
        SomeRounds, ///< Of `loop` after step `since`, the last of which was under way at `step`.
        SomeEntry,  ///< The rounds of `loop` from its entry at `since` up to `step`.
    };

    Kind kind = Start;
    Integer value;
    StepCount step = 0; ///< The one to go to.
    Region commands;    ///< Empty if no command is to blame.
    CellIndex cell = 0;
    std::uint64_t count = 0;
    Pc loop = Program::noPartner; ///< Its `[`.
    StepCount since = 0;
};

/// One line of the answer to "Why?": `value` is what its kind makes of the `operands`, plus `wrap`.
struct WhyNode : WhyFact {
    std::vector<WhyFact> operands; ///< Its children have these values, in this order.
    Integer wrap;                  ///< A multiple of the number of values that a cell can hold.
    int moves = 0;                 ///< So many loops have since moved or copied the value unchanged.

    [[nodiscard]] bool canOpen() const { return !operands.empty(); }
};

struct WhyLine {
    WhyNode node;
    int depth = 0;
};

// These leave the run where it is, and give nothing if the monitor interrupts them. A node holds for as long as the
// steps up to its question do.

std::optional<WhyNode> whyRoot(const Debugger& debugger, WhyQuestion question, const Monitor& monitor = {});
/// The same from an answer that is at hand.
std::optional<WhyNode> whyRoot(const Debugger& debugger, const Why& why, const Monitor& monitor = {});
std::optional<std::vector<WhyNode>> whyChildren(const Debugger& debugger, const WhyNode& node,
                                                const Monitor& monitor = {});
/// The first levels, in the order in which they are read. They are opened from the top while there is room.
std::optional<std::vector<WhyLine>> whyOutline(const Debugger& debugger, const Why& why, const Monitor& monitor);

} // namespace tapedeck
