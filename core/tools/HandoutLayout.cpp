#include "tools/HandoutLayout.h"

#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {
namespace {

// In points, with a little to spare.
constexpr double portraitWidth = 460;
constexpr double landscapeWidth = 705;
constexpr double columnMargins = 5;
constexpr double characterWidth = 0.62; ///< For each point of the font's size.
constexpr int largestFont = 10;
constexpr int smallestFont = 6;
constexpr int splitFont = 8;
constexpr std::size_t otherColumns = 5;

} // namespace

HandoutLayout::HandoutLayout(const Handout& handout)
    : m_handout(handout)
    , m_pageWidth(handout.isLandscape() ? landscapeWidth : portraitWidth)
    , m_cells(handout.headings.cells.size())
    , m_font(largestFont)
{
    // A blank column has room for its answers.
    for (std::size_t column = 0; column < m_cells + otherColumns; ++column) {
        std::size_t length = std::max<std::size_t>(fromUtf8(field(handout.headings, column)).size(), 1);
        for (const auto* rows : {&handout.rows, &handout.counterpart}) {
            for (const Handout::Row& row : *rows)
                length = std::max(length, field(row, column).size());
        }
        m_lengths.push_back(length);
    }
    while (m_font > smallestFont && spareWidth(0, m_cells) < 0)
        --m_font;
    if (spareWidth(0, m_cells) < 0)
        m_font = splitFont;
}

std::vector<HandoutLayout::Table> HandoutLayout::tables() const
{
    std::vector<Table> tables;
    std::size_t first = 0;
    do {
        std::size_t end = std::min(first + 1, m_cells);
        while (end < m_cells && spareWidth(first, end + 1) >= 0)
            ++end;
        const std::vector<std::size_t> shown = columns(first, end);
        const double spare = spareWidth(first, end);
        Table& table = tables.emplace_back();
        for (const std::size_t column : shown) {
            const bool wraps = spare < 0 && column < m_cells;
            const double extra = wraps ? spare : std::max(spare, 0.0) / static_cast<double>(shown.size());
            table.push_back({.index = column, .share = (widthOf(column) + extra) / m_pageWidth, .wraps = wraps});
        }
        first = end;
    } while (first < m_cells);
    return tables;
}

const std::string& HandoutLayout::field(const Handout::Row& row, std::size_t column) const
{
    const std::string* others[otherColumns] = {&row.step, &row.command, &row.pointer, &row.input, &row.output};
    return column < m_cells ? row.cells.at(column) : *others[column - m_cells];
}

bool HandoutLayout::isAnswer(std::size_t row, std::size_t column) const
{
    return row < m_handout.counterpart.size() && field(m_handout.counterpart[row], column).empty()
        && !field(m_handout.rows[row], column).empty();
}

std::vector<std::size_t> HandoutLayout::columns(std::size_t firstCell, std::size_t endCell) const
{
    std::vector<std::size_t> shown{m_cells, m_cells + 1, m_cells + 2};
    for (std::size_t column = firstCell; column < endCell; ++column)
        shown.push_back(column);
    shown.insert(shown.end(), {m_cells + 3, m_cells + 4});
    return shown;
}

double HandoutLayout::widthOf(std::size_t column) const
{
    return static_cast<double>(m_lengths[column]) * characterWidth * m_font + columnMargins;
}

double HandoutLayout::spareWidth(std::size_t firstCell, std::size_t endCell) const
{
    double spare = m_pageWidth;
    for (const std::size_t column : columns(firstCell, endCell))
        spare -= widthOf(column);
    return spare;
}

} // namespace tapedeck
