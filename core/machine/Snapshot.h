#pragma once

#include "machine/Machine.h"

namespace tapedeck {

/// The values of a range of cells.
struct CellWindow {
    CellIndex first = 0;
    std::vector<Integer> values;

    static CellWindow of(const Tape& tape, CellRange range);

    bool operator==(const CellWindow&) const = default;
    [[nodiscard]] CellRange range() const { return {first, first + std::ssize(values) - 1}; }
    [[nodiscard]] const Integer& operator[](CellIndex index) const { return values[index - first]; }
};

/// A machine's state as a value, with only the cells that were asked for.
struct Snapshot {
    Status status = Status::Paused;
    Registers registers;
    CellIndex pointer = 0;
    CellWindow cells;
    CellRange visited;              ///< In positions, so on a ring `first` may be negative.
    std::optional<Problem> problem; ///< The fault or the step limit.

    static Snapshot of(const Machine& machine, CellRange cells);

    bool operator==(const Snapshot&) const = default;
};

/// The shortest range that holds cell 0, the pointer and every cell that is not zero.
CellRange usedRange(const Machine& machine);

} // namespace tapedeck
