#pragma once

#include "language/Program.h"
#include "machine/Settings.h"

namespace tapedeck {

enum class Balance : std::uint8_t {
    Balanced, ///< Its moves cancel out, and each loop in it is balanced or dead.
    Drifts,   ///< Each round ends `shift` cells from where it began.
    Scan,     ///< Likewise, and it holds nothing but moves.
    Unknown,  ///< A loop in it is not balanced.
};

struct LoopBalance {
    Pc open = 0;
    Pc close = 0;
    Pc parent = Program::noPartner; ///< The `[` of the loop around it.
    std::int32_t shift = 0;         ///< The sum of its own moves, those of inner loops aside.
    Balance balance = Balance::Balanced;
    bool isDead = false; ///< It is a dead loop, or lies in one.
    /// It drifts, yet looks meant to come back: it counts at just one of its ends, turns back at least as far as it
    /// misses by, and does not keep step with a scan. Other drifting loops walk along the tape on purpose.
    bool isSuspect = false;
};

/// Where the pointer is, as far as the text tells. It takes linear time, and the program may have errors.
class PointerMap {
public:
    PointerMap(const Program& program, const Settings& settings);

    /// All paired loops, in the order of their `[`.
    [[nodiscard]] const std::vector<LoopBalance>& loops() const { return m_loops; }
    /// The place in `loops` of the one that opens there.
    [[nodiscard]] std::size_t indexOfLoop(Pc open) const;
    [[nodiscard]] const LoopBalance& loopAt(Pc open) const { return m_loops[indexOfLoop(open)]; }

    /// The pointer's cell whenever the command at `pc` is next, if that is certain. `pc` may be the program's size.
    [[nodiscard]] std::optional<CellIndex> cellAt(Pc pc) const;
    /// The pointer's distance from its start, had every loop been balanced. Two of these differ as the true cells do,
    /// unless the `]` of a loop that is not balanced lies between them.
    [[nodiscard]] std::int32_t offsetAt(Pc pc) const { return m_offsets[pc]; }
    /// On a ring the shortest way to the same cell, so that a cell has one offset only.
    [[nodiscard]] std::int32_t shortest(std::int64_t offset) const;
    /// The cell that lies `offset` from `cell`.
    [[nodiscard]] CellIndex cellFrom(CellIndex cell, std::int64_t offset) const;
    /// The distance by which most scans move; 0 if none moves by more than 1.
    [[nodiscard]] int stride() const { return m_stride; }

private:
    void weighScans();

    CellIndex m_start;
    std::int64_t m_ring; ///< 0 unless the tape is one.
    std::vector<LoopBalance> m_loops;
    std::vector<std::int32_t> m_offsets;
    std::vector<bool> m_isCertain;
    int m_stride = 0;
};

/// A value for each offset, in an array that grows both ways.
template <typename Value>
class ByOffset {
public:
    explicit ByOffset(Value fresh = {})
        : m_fresh(fresh)
    {
    }

    Value& operator[](std::int64_t offset)
    {
        const auto index = static_cast<std::size_t>(offset < 0 ? -2 * offset - 1 : 2 * offset);
        if (index >= m_values.size())
            m_values.resize(index + 1, m_fresh);
        return m_values[index];
    }

private:
    Value m_fresh;
    std::vector<Value> m_values;
};

} // namespace tapedeck
