#pragma once

#include "language/Program.h"

#include <map>

namespace tapedeck {

/// A cell's value in terms of the values that the cells had when the round began.
struct CellSum {
    std::int64_t constant = 0;
    std::map<int, std::int64_t> factors; ///< By offset; none is zero.
    bool isKnown = true;

    bool operator==(const CellSum&) const = default;
};

/// What one round of a loop does. Offsets count from the cell that the loop tests.
struct RoundEffect {
    std::map<int, CellSum> cells; ///< Those that the round touches.
    int shift = 0;                ///< Where the pointer ends up.
    bool hasInnerLoops = false;
    bool hasSideEffects = false;      ///< Input, output or the stack.
    bool counterIsOnlyAddedTo = true; ///< Nothing but commands outside inner loops changes the tested cell.

    [[nodiscard]] CellSum at(int offset) const;
    /// The number that each round adds to a cell, if that is all that happens to it.
    [[nodiscard]] std::optional<std::int64_t> stepOf(int offset) const;
};

/// Loops with more commands are not looked into, which keeps an explanation cheap.
constexpr Pc longestExplainedLoop = 2048;

/// Nothing if the loop at `open` is too long, or if an inner loop moves the pointer by an unknown distance.
std::optional<RoundEffect> effectOfRound(const Program& program, Pc open);

} // namespace tapedeck
