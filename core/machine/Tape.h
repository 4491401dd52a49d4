#pragma once

#include "machine/Settings.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <map>

namespace tapedeck {

/// Where a cell is stored, relative to cell 0. It equals the cell's index, except on a ring.
using Position = std::int64_t;

/// Both ends are included.
struct CellRange {
    std::int64_t first = 0;
    std::int64_t last = 0;

    bool operator==(const CellRange&) const = default;
    [[nodiscard]] std::int64_t size() const { return last - first + 1; }
    [[nodiscard]] bool contains(std::int64_t cell) const { return cell >= first && cell <= last; }
    /// Widens it as far as it takes to hold these too.
    void include(CellRange cells) { *this = {std::min(first, cells.first), std::max(last, cells.last)}; }
};

/// How one cell is stored, and the values that it holds directly.
struct CellFormat {
    int bytes;
    std::int64_t smallest;
    std::int64_t largest;

    static CellFormat of(CellBits bits);
};

/// The cells. Only the visited ones are stored, in one piece, so fast code can use them as a plain array.
///
/// A ring grows both ways like any tape until it is complete, and only then closes. The seam in its storage is
/// thereby far from the cells that a program works on, even if they straddle cell 0.
class Tape {
public:
    /// This many cells beyond each end of the visited range can be read, and are zero.
    static constexpr std::int64_t margin = 1152;
    /// Stands in an unbounded cell for a value outside the format's range.
    static constexpr std::int64_t largeMark = std::numeric_limits<std::int64_t>::max();
    using LargeValues = std::map<Position, Integer>;

    Tape(CellBits bits, TapeEdge edge, std::int64_t size);
    Tape(const Tape& other);
    Tape(Tape&&) noexcept = default;
    Tape& operator=(const Tape& other);
    Tape& operator=(Tape&&) noexcept = default;
    ~Tape() = default;

    [[nodiscard]] const CellFormat& format() const { return m_format; }
    [[nodiscard]] CellRange visited() const { return m_visited; }
    /// Whether a cell can hold `value` as it is.
    [[nodiscard]] bool fits(const Integer& value) const;

    /// A cell by its index; 0 if it was never visited or is off the tape. A ring takes any index.
    [[nodiscard]] Integer at(CellIndex index) const;
    [[nodiscard]] CellIndex indexOf(Position position) const;
    [[nodiscard]] Position positionOf(CellIndex index) const;
    /// The shortest range of indices that holds cell 0 and every cell that is not zero.
    [[nodiscard]] CellRange occupied() const;

    /// Where a move that aims at `position` arrives, which is now visited; nothing if that is off the tape.
    [[nodiscard]] std::optional<Position> visit(Position position)
    {
        return m_visited.contains(position) ? position : visitNew(position);
    }
    /// Whether the cell is on the tape, or the tape could grow to hold it.
    [[nodiscard]] bool canReach(CellIndex index) const;
    /// How many moves in this direction from a visited position meet no edge and no seam.
    [[nodiscard]] std::int64_t roomFrom(Position position, int direction) const;

    // The rest takes visited positions only.
    [[nodiscard]] Integer value(Position position) const;
    void setValue(Position position, const Integer& value);
    [[nodiscard]] std::int64_t stored(Position position) const;
    void store(Position position, std::int64_t value);

    /// The address of position 0. It changes when the tape grows.
    [[nodiscard]] std::byte* origin() { return m_origin; }
    [[nodiscard]] const std::byte* origin() const { return m_origin; }
    [[nodiscard]] const LargeValues& largeValues() const { return m_large; }
    /// Makes all cells zero, but for `large`, and exactly `visited` visited. The caller fills in the rest.
    void reset(CellRange visited, LargeValues large = {});

private:
    std::optional<Position> visitNew(Position position);
    void reserve(CellRange wanted, bool isGrowing);
    bool relocate(CellRange wanted, std::int64_t spare, std::int64_t leastCells = 0);
    [[nodiscard]] std::optional<Position> firstNonZero(Position from, Position to, int direction) const;

    template <typename Cell>
    [[nodiscard]] Cell& cell(Position position) const
    {
        return reinterpret_cast<Cell*>(m_origin)[position];
    }

    struct Free {
        void operator()(void* memory) const { std::free(memory); }
    };

    CellFormat m_format;
    TapeEdge m_edge;
    std::int64_t m_size;
    CellRange m_visited;
    CellRange m_reserved;
    std::unique_ptr<std::byte, Free> m_memory;
    std::byte* m_origin = nullptr;
    LargeValues m_large;
};

inline std::int64_t Tape::stored(Position position) const
{
    if (m_format.bytes == 1)
        return cell<std::uint8_t>(position);
    if (m_format.bytes == 2)
        return cell<std::uint16_t>(position);
    return m_format.bytes == 4 ? cell<std::uint32_t>(position) : cell<std::int64_t>(position);
}

inline void Tape::store(Position position, std::int64_t value)
{
    if (m_format.bytes == 1)
        cell<std::uint8_t>(position) = static_cast<std::uint8_t>(value);
    else if (m_format.bytes == 2)
        cell<std::uint16_t>(position) = static_cast<std::uint16_t>(value);
    else if (m_format.bytes == 4)
        cell<std::uint32_t>(position) = static_cast<std::uint32_t>(value);
    else
        cell<std::int64_t>(position) = value;
}

} // namespace tapedeck
