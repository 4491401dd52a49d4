#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

/// A cell at a step that the run has reached.
struct WhyQuestion {
    CellIndex cell = 0;
    StepCount step = 0;

    bool operator==(const WhyQuestion&) const = default;
};

/// The latest event that gave a cell a value which owes nothing to the one before.
enum class BaseCause { Start, Loop, Input, Pop, Edit };

/// What one row of equal commands has added to the cell since then.
struct WhyPart {
    Pc begin = 0; ///< The row is the commands from `begin` up to `end`.
    Pc end = 0;
    Integer amount;           ///< Before any wrapping.
    std::uint64_t rounds = 0; ///< How often the row ran on this cell.
    StepCount last = 0;       ///< The step count just after it last did.
    std::optional<Pc> loop;   ///< The `[` of the innermost loop around the row.

    bool operator==(const WhyPart&) const = default;
};

/// A cell's value as a base plus parts.
struct Why {
    WhyQuestion question;
    Integer value;
    BaseCause cause = BaseCause::Start;
    Integer base;
    StepCount since = 0;                      ///< The step count just after the cause.
    std::optional<Pc> causePc;                ///< The `,`, the `}`, or the `[` of the loop that found 0.
    std::optional<std::uint64_t> inputNumber; ///< Of the value that was read, from 0; nothing past the end of input.
    std::vector<WhyPart> parts;               ///< In the order of the text.

    /// The base and the parts added up.
    [[nodiscard]] Integer sum() const;
    [[nodiscard]] bool hasWrapped() const { return sum() != value; }
};

// None of these moves the run. Each gives nothing if the monitor interrupts it.

std::optional<Why> explainValue(const Debugger& debugger, WhyQuestion question, const Monitor& monitor = {});

/// The cell that this output byte came from, just before the `.`. Throws a Refusal if the run has not got that far.
std::optional<WhyQuestion> sourceOfOutput(const Debugger& debugger, std::uint64_t byte, const Monitor& monitor = {});

} // namespace tapedeck
