#pragma once

#include "tools/Handout.h"

namespace tapedeck {

/// How a handout's columns go onto A4 paper. A page that is too narrow for a table would break its numbers across lines
/// or cut it off, so the widths are worked out here, which a font of fixed pitch makes possible.
class HandoutLayout {
public:
    struct Column {
        std::size_t index; ///< The cells come first, and then step, command, pointer, input and output.
        double share;      ///< Of the page's width.
        bool wraps;        ///< Only a number that is wider than the page does.
    };
    using Table = std::vector<Column>;

    explicit HandoutLayout(const Handout& handout);

    /// In points.
    [[nodiscard]] int font() const { return m_font; }
    /// Each has all rows, and as many of the cells as fit.
    [[nodiscard]] std::vector<Table> tables() const;
    [[nodiscard]] const std::string& field(const Handout::Row& row, std::size_t column) const;
    /// Whether this is an answer to what the other sheet leaves blank.
    [[nodiscard]] bool isAnswer(std::size_t row, std::size_t column) const;

private:
    [[nodiscard]] std::vector<std::size_t> columns(std::size_t firstCell, std::size_t endCell) const;
    [[nodiscard]] double widthOf(std::size_t column) const;
    [[nodiscard]] double spareWidth(std::size_t firstCell, std::size_t endCell) const;

    const Handout& m_handout;
    double m_pageWidth;
    std::size_t m_cells;
    std::vector<std::size_t> m_lengths; ///< Of each column's longest text, in characters.
    int m_font;
};

} // namespace tapedeck
