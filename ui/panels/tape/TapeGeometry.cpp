#include "TapeGeometry.h"

#include "widgets/CellText.h"

#include <QFontMetricsF>

namespace tapedeck {

int TapeGeometry::heightFor(const QFont& font)
{
    return qCeil(QFontMetricsF(font).height() * (numberHeight + cellHeight + nameHeight + pointerHeight));
}

TapeGeometry::TapeGeometry(QSizeF size, const QFont& font, const Settings& settings, const Marks& marks, int stride,
                           int scrolledColumns)
    : font(font)
    , line(QFontMetricsF(font).height())
{
    const bool hasRoom = size.height() >= 1.4 * heightFor(font);
    const qreal large = line * (2.2 + 0.7 * usualDigits(settings.cellBits));
    const qreal margin = line * 0.6;
    const qreal top = hasRoom ? 0 : std::max<qreal>(size.height() - heightFor(font), 0) / 2;
    if (settings.dialect.stack)
        stack = QRectF(size.width() - large * 1.5, top, large * 1.5 - margin, heightFor(font));
    const qreal right = (stack.isEmpty() ? size.width() : stack.left() - margin) - margin;
    const int pins = static_cast<int>(marks.pinnedCells.size());
    if (!hasRoom) {
        const qreal room = right - margin - (pins > 0 ? line : 0);
        const int places = std::max(static_cast<int>(room / large), 1);
        pinCount = std::min(pins, places / 2);
        columns = places - pinCount;
        pitch = {std::max(room, large) / places, 0};
        firstPin =
            QRectF(margin + line * 0.2, top + line * numberHeight, pitch.width() - line * 0.4, line * cellHeight);
        firstCell = firstPin.translated(pinCount * pitch.width() + (pins > 0 ? line : 0), 0);
        return;
    }
    const qreal left = line * 3;
    const qreal small = line * (1.1 + 0.5 * usualDigits(settings.cellBits));
    const int fitting = std::max(static_cast<int>((right - left) / small), 1);
    const int multiple = stride > 1 && stride <= fitting ? stride : std::min(fitting, 5);
    columns = marks.rowWidth > 0 ? std::min(marks.rowWidth, widestRow) : fitting / multiple * multiple;
    hiddenColumns = std::max(columns - fitting, 0);
    firstColumn = std::min(scrolledColumns, hiddenColumns);
    pitch = {std::clamp((right - left) / (columns - hiddenColumns), small, 2 * small), line * 2.1};
    pinCount = std::min(pins, static_cast<int>((right - left) / pitch.width()));
    firstPin = QRectF(QPointF(left, line * numberHeight), pitch - QSizeF(3, 3));
    firstCell = firstPin.translated(0, pins > 0 ? pitch.height() + line * 1.3 : 0);
    rows = std::max(
        static_cast<int>((size.height() - firstCell.top() - (hiddenColumns > 0 ? line : 0)) / pitch.height()), 2);
}

bool TapeGeometry::isInView(int slot) const
{
    const int column = slot % columns - firstColumn;
    return slot < 0 || (column >= 0 && column < columns - hiddenColumns);
}

QRectF TapeGeometry::cell(int slot) const
{
    if (slot < 0)
        return firstPin.translated((-1 - slot) * pitch.width(), 0);
    const int row = slot / columns;
    return firstCell.translated((slot % columns - firstColumn) * pitch.width(), row * pitch.height());
}

std::optional<int> TapeGeometry::slotAt(QPointF point) const
{
    const qreal reach = isGrid() ? 2 : 3 * line;
    for (int slot = -pinCount; slot < slotCount(); ++slot) {
        if (isInView(slot) && cell(slot).adjusted(-2, -reach, 2, reach).contains(point))
            return slot;
    }
    return std::nullopt;
}

} // namespace tapedeck
