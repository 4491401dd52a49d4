#pragma once

#include "debug/Breakpoints.h"
#include "machine/Settings.h"

#include <QFont>
#include <QRectF>

namespace tapedeck {

/// Where the parts of the tape view lie: one row of large cells, or a grid of small ones if there is room. A *slot* is
/// a place for a cell, from 0 in reading order. Pinned cells have the slots from -1 downwards.
struct TapeGeometry {
    static constexpr int widestRow = 128;

    /// Unless the marks set the grid's width, it is a multiple of `stride`.
    TapeGeometry(QSizeF size, const QFont& font, const Settings& settings, const Marks& marks, int stride,
                 int scrolledColumns);
    static int heightFor(const QFont& font);

    [[nodiscard]] bool isGrid() const { return rows > 1; }
    [[nodiscard]] int slotCount() const { return rows * columns; }
    /// A grid that is too wide is scrolled sideways.
    [[nodiscard]] bool isInView(int slot) const;
    [[nodiscard]] QRectF cell(int slot) const;
    /// In a single row, with the number above and the name below.
    [[nodiscard]] std::optional<int> slotAt(QPointF point) const;

    // In lines of text, from the top of a single row.
    static constexpr qreal numberHeight = 1.1;
    static constexpr qreal cellHeight = 3.5;
    static constexpr qreal nameHeight = 1.2;
    static constexpr qreal pointerHeight = 1.0;

    QFont font;
    qreal line; ///< The height of a line of text, and the measure of everything else.
    int columns = 1;
    int firstColumn = 0;
    int hiddenColumns = 0;
    int rows = 1;
    int pinCount = 0;
    QSizeF pitch;
    QRectF firstCell;
    QRectF firstPin;
    QRectF stack; ///< Empty without that extension.
};

} // namespace tapedeck
