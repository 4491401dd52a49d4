#pragma once

#include "TapeGeometry.h"
#include "session/Frame.h"
#include "widgets/CellText.h"
#include "widgets/Colors.h"

class QPainter;

namespace tapedeck {

/// One picture of the tape.
struct TapePainter {
    void paint() const;

    QPainter& painter;
    const TapeGeometry& geometry;
    const Frame& frame;
    const Marks& marks;
    Colors colors;
    NumberBase base;
    std::optional<QRectF> pointer; ///< Between two cells while it glides.
    std::optional<CellRange> selected;
    bool isPreview;
    double change; ///< How far the changed cell has rolled from its old value to the new, from 0 to 1.

private:
    void paintCell(int slot, CellIndex counted, const Integer& value) const;
    void paintLabels(int slot, CellIndex index) const;
    void paintRegion(int slot, CellIndex index) const;
    [[nodiscard]] const CellRegion* regionOf(CellIndex index) const;
    [[nodiscard]] QString textOf(CellIndex index, const Integer& value) const;
    void paintValue(const QRectF& box, CellIndex index, const Integer& value, double shift) const;
    void paintEdges() const;
    void paintPointer(const QRectF& box) const;
    void paintStack() const;
    void write(const QRectF& box, const QString& text, const QFont& font, const QColor& color) const;
};

} // namespace tapedeck
