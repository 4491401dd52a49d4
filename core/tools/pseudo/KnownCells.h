#pragma once

#include "machine/Tape.h"
#include "tools/pseudo/Statement.h"

namespace tapedeck::pseudo {

/// The values that cells are sure to hold at some line. It remembers only so many, so that a copy is cheap.
class KnownCells {
public:
    using Value = std::optional<std::int32_t>;
    struct Entry {
        Cell cell;
        Value value;
    };

    /// All cells are zero but for these, of which nothing is known.
    explicit KnownCells(CellRange unknown = {noCell, std::numeric_limits<Cell>::max()})
        : m_unknown(unknown)
    {
    }

    [[nodiscard]] Value operator[](Cell cell) const
    {
        if (const auto entry = std::ranges::find(m_entries, cell, &Entry::cell); entry != m_entries.end())
            return entry->value;
        return m_unknown.contains(cell) ? Value() : 0;
    }

    void set(Cell cell, Value value)
    {
        constexpr std::size_t most = 32;
        std::erase_if(m_entries, [cell](const Entry& entry) { return entry.cell == cell; });
        if (!value && m_unknown.contains(cell))
            return;
        if (m_entries.size() == most) {
            const CellRange oldest{m_entries.front().cell, m_entries.front().cell};
            m_unknown = m_unknown.size() > 0 ? m_unknown : oldest;
            m_unknown.include(oldest);
            m_entries.erase(m_entries.begin());
        }
        m_entries.push_back({cell, value});
    }

    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }

private:
    std::vector<Entry> m_entries;
    CellRange m_unknown; ///< A cell without an entry is zero unless it lies here.
};

} // namespace tapedeck::pseudo
