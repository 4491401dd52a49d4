#pragma once

#include "language/Limits.h"
#include "machine/Tape.h"

namespace tapedeck {

/// A second tape that marks the watched cells of the first. Fast code tests a mark before it changes a cell, which
/// costs the same however many cells are watched.
class WatchMarks {
public:
    explicit WatchMarks(CellBits bits)
        : m_marks(bits, TapeEdge::Grow, 4 * limits::tapeCells)
    {
    }

    /// Brings the marks up to date, and gives the distance in bytes from a cell to its mark.
    std::ptrdiff_t update(const Tape& tape, const std::vector<CellIndex>& watched)
    {
        for (const Position position : m_marked)
            m_marks.store(position, 0);
        m_marked.clear();
        static_cast<void>(m_marks.visit(tape.visited().first));
        static_cast<void>(m_marks.visit(tape.visited().last));
        for (const CellIndex index : watched) {
            if (const Position position = tape.positionOf(index); tape.visited().contains(position)) {
                m_marks.store(position, -1);
                m_marked.push_back(position);
            }
        }
        return m_marks.origin() - tape.origin();
    }

private:
    Tape m_marks;
    std::vector<Position> m_marked;
};

} // namespace tapedeck
