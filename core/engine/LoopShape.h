#pragma once

#include "language/Program.h"
#include "machine/Tape.h"

namespace tapedeck {

/// The number that gives 1 when multiplied with `odd`, modulo 2^64 and so modulo every smaller power of two.
constexpr std::uint64_t inverseOf(std::uint64_t odd)
{
    // Newton's iteration doubles the correct bits each time, from three.
    std::uint64_t inverse = odd;
    for (int round = 0; round < 5; ++round)
        inverse *= 2 - odd * inverse;
    return inverse;
}

/// The net effect of some additions on one cell, and how far they take it down and up on the way.
struct Change {
    std::int32_t offset = 0;
    std::int64_t delta = 0;
    std::int32_t lowest = 0;
    std::int32_t highest = 0;

    void add(int amount);
};

/// Adds one that changes nothing if there is none.
Change& changeAt(std::vector<Change>& changes, std::int32_t offset);
std::int64_t deltaAt(const std::vector<Change>& changes, std::int32_t offset);

/// A row of moves and additions, which may be the body of an inner loop. Offsets count from the outermost loop's cell.
struct Stretch {
    std::vector<Change> changes;
    CellRange reach;
    std::int32_t cost = 0;
    bool repeats = false;        ///< It is an inner loop, and `cost` is that of one round.
    std::int32_t counter = 0;    ///< An inner loop's cell.
    std::int64_t multiplier = 0; ///< The number of rounds is the counter times this, in the cell's arithmetic.
};

/// A loop whose rounds can be computed instead of run.
///
/// The step count stays exact because every round runs the same commands. The loop takes one step for its `[`, and then
/// rounds × the cost of one, which includes the `]`. The rounds solve `counter + rounds × delta = 0` in the cell's
/// arithmetic: where cells wrap, an odd delta has an inverse and so one solution below 2^bits, and where they do not,
/// only ±1 is taken, with a check of each cell's range. A nested loop is computed only once its inner loops' rounds,
/// and so its cost, have stopped changing. Whatever is not certain is left to the stepper.
struct LoopShape {
    enum Kind {
        Scan,   ///< It only moves, in one direction: `[>>]`.
        Linear, ///< It adds constants and comes back to its cell: `[->++<]`.
        /// It holds linear loops, and from its second round on they run equally often: `[>[->+>+<<]>>[-<<+>>]<<<-]`.
        Nested,
    };
    /// Within this distance of its cell, a shape stays in the tape's margin. Only a linear one may reach further.
    static constexpr std::int32_t widestReach = 1024;

    Kind kind = Linear;
    std::vector<Stretch> body; ///< One stretch, unless nested. A plain one's cost includes the bracket after it.
    CellRange reach;           ///< Of the whole body, inner loops included.
    std::int32_t stride = 0;
    std::int64_t multiplier = 0; ///< As for a stretch.

    [[nodiscard]] bool isFar() const { return reach.first < -widestReach || reach.last > widestReach; }

    /// The shape of the loop that opens at `open`, if it has one on this machine.
    static std::optional<LoopShape> of(const Program& program, Pc open, const Settings& settings);

    /// A linear loop that does what this nested one does from a state with these `known` values, if they fix every
    /// inner loop's count for good. `base` is the key of the loop's own cell among them.
    [[nodiscard]] std::optional<LoopShape> asLinear(const std::map<std::int32_t, std::int64_t>& known,
                                                    std::int32_t base, std::uint64_t mask) const;

    /// One round on wrapping cells, where `cells[0]` is the cell at `reach.first`. Gives each stretch's repetitions.
    std::vector<std::uint64_t> playRound(std::vector<std::uint64_t>& cells, std::uint64_t mask) const;
};

} // namespace tapedeck
