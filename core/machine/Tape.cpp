#include "machine/Tape.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace tapedeck {

CellFormat CellFormat::of(CellBits bits)
{
    constexpr std::int64_t direct = std::int64_t{1} << 62;
    constexpr CellFormat formats[] = {
        {1, 0, 0x7F}, {1, 0, 0xFF}, {2, 0, 0xFFFF}, {4, 0, 0xFFFF'FFFF}, {8, -direct, direct}};
    return formats[static_cast<std::size_t>(bits)];
}

Tape::Tape(CellBits bits, TapeEdge edge, std::int64_t size)
    : m_format(CellFormat::of(bits))
    , m_edge(edge)
    , m_size(size)
{
    reserve({}, false);
}

Tape::Tape(const Tape& other)
{
    *this = other;
}

Tape& Tape::operator=(const Tape& other)
{
    if (this == &other)
        return *this;
    if (m_memory && m_format.bytes != other.m_format.bytes)
        m_memory.reset();
    m_format = other.m_format;
    m_edge = other.m_edge;
    m_size = other.m_size;
    reset(other.m_visited, other.m_large);
    const std::int64_t first = m_visited.first * m_format.bytes;
    std::memcpy(m_origin + first, other.m_origin + first, m_visited.size() * m_format.bytes);
    return *this;
}

void Tape::reset(CellRange visited, LargeValues large)
{
    if (m_memory)
        std::memset(m_origin + m_visited.first * m_format.bytes, 0, m_visited.size() * m_format.bytes);
    m_visited = {};
    reserve(visited, false);
    m_visited = visited;
    m_large = std::move(large);
}

// Doubling keeps growth linear, but moving a large tape would hold up a pause. So one that has grown a little takes a
// lot of room at once, if the system has it: fresh pages from calloc cost no memory until they are written.
// It asks for that much even if its size is limited, because a smaller block may be a used one that has to be cleared.
void Tape::reserve(CellRange wanted, bool isGrowing)
{
    constexpr std::int64_t smallBytes = 1 << 19;
    constexpr std::int64_t ampleBytes = 1 << 27;
    if (m_memory && m_reserved.contains(wanted.first) && m_reserved.contains(wanted.last))
        return;
    const std::int64_t doubling = wanted.size() + 256;
    const std::int64_t ample = ampleBytes / m_format.bytes;
    const bool isLarge = isGrowing && wanted.size() * m_format.bytes > smallBytes;
    if (!(isLarge && relocate(wanted, doubling + ample, ample)) && !relocate(wanted, doubling))
        throw std::bad_alloc();
}

bool Tape::relocate(CellRange wanted, std::int64_t spare, std::int64_t leastCells)
{
    spare = std::min(spare, m_size - wanted.size());
    const CellRange reserved{m_edge == TapeEdge::Error ? 0 : wanted.first - spare, wanted.last + spare};
    const std::int64_t cells = std::max(reserved.size() + 2 * margin, leastCells);
    if (!std::in_range<std::ptrdiff_t>(cells * m_format.bytes)) // Where pointers have 32 bits.
        return false;
    decltype(m_memory) memory(static_cast<std::byte*>(std::calloc(cells, m_format.bytes)));
    if (!memory)
        return false;
    std::byte* origin = memory.get() + (margin - reserved.first) * m_format.bytes;
    if (m_memory) {
        const std::int64_t first = m_visited.first * m_format.bytes;
        std::memcpy(origin + first, m_origin + first, m_visited.size() * m_format.bytes);
    }
    m_memory = std::move(memory);
    m_origin = origin;
    m_reserved = reserved;
    return true;
}

bool Tape::fits(const Integer& value) const
{
    return m_format.smallest < 0 || (value >= 0 && value <= m_format.largest);
}

CellIndex Tape::indexOf(Position position) const
{
    return m_edge == TapeEdge::Wrap && position < 0 ? position + m_size : position;
}

Position Tape::positionOf(CellIndex index) const
{
    if (m_edge != TapeEdge::Wrap)
        return index;
    const Position right = (index % m_size + m_size) % m_size;
    const Position left = right - m_size;
    return right - m_visited.last <= 0 || right - m_visited.last <= m_visited.first - left ? right : left;
}

Integer Tape::at(CellIndex index) const
{
    const Position position = positionOf(index);
    return m_visited.contains(position) ? value(position) : 0;
}

bool Tape::canReach(CellIndex index) const
{
    if (m_edge != TapeEdge::Grow)
        return index >= 0 && index < m_size;
    return index > m_visited.last - m_size && index < m_visited.first + m_size;
}

std::int64_t Tape::roomFrom(Position position, int direction) const
{
    if (m_edge == TapeEdge::Error)
        return direction > 0 ? m_size - 1 - position : position;
    return m_size - 1 - (direction > 0 ? position - m_visited.first : m_visited.last - position);
}

std::optional<Position> Tape::visitNew(Position position)
{
    if (m_edge == TapeEdge::Wrap) {
        if (position <= m_visited.last - m_size || position >= m_visited.first + m_size)
            position = positionOf(position);
    } else if (!canReach(position)) {
        return std::nullopt;
    }
    const CellRange wider{std::min(position, m_visited.first), std::max(position, m_visited.last)};
    reserve(wider, true);
    m_visited = wider;
    return position;
}

Integer Tape::value(Position position) const
{
    const std::int64_t direct = stored(position);
    return direct == largeMark ? m_large.at(position) : direct;
}

void Tape::setValue(Position position, const Integer& value)
{
    const auto direct = value.toInt64();
    if (direct && *direct >= m_format.smallest && *direct <= m_format.largest) {
        m_large.erase(position);
        store(position, *direct);
    } else {
        m_large[position] = value;
        store(position, largeMark);
    }
}

std::optional<Position> Tape::firstNonZero(Position from, Position to, int direction) const
{
    for (Position position = from; (to - position) * direction >= 0; position += direction) {
        if (stored(position) != 0)
            return position;
    }
    return std::nullopt;
}

CellRange Tape::occupied() const
{
    if (m_edge == TapeEdge::Wrap) {
        if (const auto last = firstNonZero(-1, m_visited.first, -1))
            return {0, indexOf(*last)};
    }
    return {firstNonZero(m_visited.first, -1, 1).value_or(0), firstNonZero(m_visited.last, 1, -1).value_or(0)};
}

} // namespace tapedeck
