#pragma once

#include "debug/Endless.h"
#include "machine/Machine.h"

#include <deque>

namespace tapedeck {

/// Steps a copy of a machine and looks for a proof that it never finishes.
///
/// As in Brent's algorithm, it compares each return to the same command with an *anchor*, which moves on after twice as
/// many steps each time. The steps since the anchor repeat for ever if the cells that they touched are as they were,
/// in place or shifted onto fresh tape. A cell may also differ if no bracket can tell: it is only added to, and each
/// test found a bit set below the lowest bit of the difference. That saves waiting for a wide cell to wrap around.
///
/// This is a proof because steps depend only on the cells that they touch, the stack and the input. If the first two
/// recur and no input can come, the next period takes every bracket as this one did, and leaves the same state again.
class RepeatFinder {
public:
    explicit RepeatFinder(const Machine& machine);

    /// Goes on for about so many steps.
    std::optional<Endless> search(StepCount effort);
    /// The run ends or may read input, or its numbers are too large to follow.
    [[nodiscard]] bool hasGivenUp() const { return m_hasGivenUp; }

private:
    /// What has happened to a cell since the anchor.
    struct Cell {
        Position position = 0;
        std::int64_t before = 0;
        int zeroBits = -1; ///< The most low bits that a test found zero; all of them if the whole value mattered.
        bool isWritten = false;
    };

    /// The last `]` in the text that has been executed since the anchor. In a repeat, its loop is never left.
    struct Rounds {
        Pc close = 0;
        std::uint64_t count = 0;
        std::int64_t offset = 0; ///< Of the cell that it tested first.
        std::int64_t value = 0;
        bool keepsCell = true;
        bool keepsValue = true;
    };

    void setAnchor();
    bool step();
    void note(Action action);
    void follow(int distance);
    [[nodiscard]] Cell& cellAt(std::int64_t offset) { return m_cells[offset - m_firstOffset]; }
    bool repeats();
    [[nodiscard]] bool recurs(const Cell& cell) const;
    Endless describe();
    [[nodiscard]] std::optional<EndOfInput> remedy(StepCount period) const;

    Machine m_machine;
    bool m_hasGivenUp = false;
    StepCount m_work = 0;
    StepCount m_stepsPerAnchor = 8;

    // Since the anchor. Offsets count from its pointer.
    Registers m_anchor;
    std::deque<Cell> m_cells;
    std::int64_t m_firstOffset = 0;
    std::int64_t m_offset = 0;
    std::size_t m_lastMismatch = 0; ///< The cell that spoiled the last comparison.
    std::vector<Integer> m_popped;  ///< Those that were on the anchor's stack, topmost first.
    Rounds m_rounds;
};

} // namespace tapedeck
