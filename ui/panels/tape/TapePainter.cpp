#include "TapePainter.h"

#include "widgets/Theme.h"

#include <QCoreApplication>
#include <QPainter>

namespace tapedeck {

void TapePainter::paint() const
{
    painter.setRenderHint(QPainter::Antialiasing);
    const CellWindow& cells = frame.snapshot.cells;
    for (int slot = 0; slot < std::min<qsizetype>(std::ssize(cells.values), geometry.slotCount()); ++slot) {
        if (geometry.isInView(slot))
            paintCell(slot, cells.first + slot, cells.values[slot]);
    }
    for (int pin = 0; pin < geometry.pinCount; ++pin) {
        if (const auto found = frame.pinned.find(marks.pinnedCells[pin]); found != frame.pinned.end())
            paintCell(-1 - pin, found->first, found->second);
    }
    paintEdges();
    if (pointer)
        paintPointer(*pointer);
    if (!geometry.stack.isEmpty())
        paintStack();
}

void TapePainter::write(const QRectF& box, const QString& text, const QFont& font, const QColor& color) const
{
    constexpr qreal smallestPoints = 8;
    const qreal width = QFontMetricsF(font).horizontalAdvance(text);
    QFont fitted =
        width > box.width() ? scaledFont(font, std::max(0.95 * box.width() / width, 0.1), font.bold()) : font;
    // A lone mark may be smaller than text.
    if (text != "▲" && text != "▼")
        fitted.setPointSizeF(std::max(fitted.pointSizeF(), smallestPoints));
    painter.setFont(fitted);
    painter.setPen(color);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                     QFontMetricsF(fitted).elidedText(text, Qt::ElideMiddle, box.width() + 1));
}

const CellRegion* TapePainter::regionOf(CellIndex index) const
{
    const auto found =
        std::ranges::find_if(marks.regions, [index](const CellRegion& region) { return region.holds(index); });
    return found == marks.regions.end() ? nullptr : &*found;
}

QString TapePainter::textOf(CellIndex index, const Integer& value) const
{
    const CellRegion* region = regionOf(index);
    const CellRegion::Format format = region ? region->format : CellRegion::Format::Numbers;
    if (format == CellRegion::Format::Characters && !characterText(value).isEmpty())
        return characterText(value);
    return valueText(value, format == CellRegion::Format::Hex ? NumberBase::Hex : base, frame.settings.cellBits);
}

void TapePainter::paintCell(int slot, CellIndex counted, const Integer& value) const
{
    const CellIndex index = frame.indexOf(counted);
    const QRectF box = geometry.cell(slot);
    const qreal line = geometry.line;
    const bool isGrid = geometry.isGrid();
    const bool isJustChanged = frame.lastStep.changed == index;
    const bool isKnown = frame.cellsBefore && frame.cellsBefore->range().contains(counted);
    const Integer& earlier = isKnown ? (*frame.cellsBefore)[counted] : value;
    const Integer& before = isJustChanged ? frame.lastStep.before : earlier;
    const bool isChanged = before != value;
    const bool isUnmade = index < 0 && !frame.snapshot.visited.contains(index);
    const bool isSelected = selected && selected->contains(counted);
    QPen edge(isChanged ? colors.marker : colors.border);
    if (isPreview || isSelected)
        edge = isSelected ? QPen(colors.text, 1.5, Qt::DashLine) : QPen(colors.faint, 1, Qt::DotLine);
    painter.setPen(edge);
    const QColor ground = isUnmade ? colors.sunken : colors.card;
    painter.setBrush(isChanged ? colors.changed : ground);
    const qreal radius = line * (isGrid ? 0.2 : 0.4);
    painter.drawRoundedRect(QRectF(box.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);

    const QFont small = monoFont(geometry.font, 0.85);
    painter.save();
    painter.setClipRect(box);
    const QRectF valueBox = isGrid ? box.adjusted(2, 0, -2, marks.names.contains(index) ? -line * 0.6 : 0)
                                   : box.adjusted(3, line * 0.4, -3, -line);
    const double direction = value > before ? 1 : -1;
    if (isJustChanged && change < 1)
        paintValue(valueBox, index, before, -direction * change);
    paintValue(valueBox, index, value, isJustChanged ? direction * (1 - change) : 0);
    painter.restore();
    // The names of control codes would only puzzle someone who is counting.
    if (!isGrid && value >= ' ' && value < 127 && textOf(index, value) != characterText(value))
        write({box.left(), box.bottom() - line * 1.2, box.width(), line}, value == ' ' ? "␣" : characterText(value),
              small, colors.muted);
    if (isChanged)
        write({box.left() + 1, box.top(), line * (isGrid ? 0.55 : 0.9), line * (isGrid ? 0.7 : 1)},
              direction > 0 ? "▲" : "▼", scaledFont(small, isGrid ? 0.55 : 0.75), colors.muted);
    paintLabels(slot, index);
    paintRegion(slot, index);
    for (const Watch& watch : marks.watches) {
        if (watch.cell != index)
            continue;
        painter.setPen(colors.danger);
        painter.setBrush(watch.enabled ? colors.danger : colors.card);
        painter.drawEllipse(box.topRight() + QPointF(-radius, radius) * 1.4, radius * 0.55 + 1, radius * 0.55 + 1);
    }
}

void TapePainter::paintLabels(int slot, CellIndex index) const
{
    const QRectF box = geometry.cell(slot);
    const qreal line = geometry.line;
    const bool isGrid = geometry.isGrid();
    const QFont small = monoFont(geometry.font, 0.85);
    QString number = QString::number(index);
    if (slot < 0)
        number.prepend("⚑");
    else if (isGrid)
        number = QString("+%1").arg(slot);
    if (slot < geometry.columns)
        write({box.left(), box.top() - line * TapeGeometry::numberHeight, box.width(), line}, number, small,
              colors.muted);
    if (isGrid && slot >= 0 && slot % geometry.columns == geometry.firstColumn)
        write({0, box.top(), box.left() - 4, box.height()},
              QString::number(frame.indexOf(index - geometry.firstColumn)), small, colors.muted);
    if (const auto name = marks.names.find(index); name != marks.names.end()) {
        const QRectF below(box.left() - 2, box.bottom() + 2, box.width() + 4, line * TapeGeometry::nameHeight - 2);
        write(isGrid ? box.adjusted(1, box.height() - line * 0.9, -1, -2) : below, QString::fromStdString(name->second),
              scaledFont(geometry.font, isGrid ? 0.68 : 0.92, true), colors.name);
    }
}

// A bar runs under a region's cells, and its name stands at the first of them in each row.
void TapePainter::paintRegion(int slot, CellIndex index) const
{
    const CellRegion* region = regionOf(index);
    if (!region)
        return;
    const QRectF box = geometry.cell(slot);
    const qreal line = geometry.line;
    const qreal gap = index == region->last() ? 0 : geometry.pitch.width() - box.width();
    painter.fillRect(QRectF(box.left(), box.bottom() - 2, box.width() + gap, 3), colors.success);
    if (index != region->first && (slot < 0 || slot % geometry.columns != geometry.firstColumn))
        return;
    const QRectF place = geometry.isGrid()
        ? QRectF(box.left() + line * 0.5, box.top(), box.width() - line * 0.5, line * 0.65)
        : QRectF(box.left() + line, box.top(), box.width() - line, line * 0.9);
    write(place, QString::fromStdString(region->name), scaledFont(geometry.font, geometry.isGrid() ? 0.62 : 0.8, true),
          colors.success);
}

void TapePainter::paintValue(const QRectF& box, CellIndex index, const Integer& value, double shift) const
{
    painter.save();
    painter.setOpacity(painter.opacity() * (1 - std::abs(shift)));
    write(box.translated(0, shift * geometry.line * 1.5), textOf(index, value),
          monoFont(geometry.font, geometry.isGrid() ? 1 : 1.75, !value.isZero()),
          value.isZero() ? colors.faint : colors.text);
    painter.restore();
}

// A fixed tape ends in a wall, and a ring has a dotted seam where its last cell meets its first.
void TapePainter::paintEdges() const
{
    const CellRange cells = frame.snapshot.cells.range();
    const CellIndex size = frame.settings.tapeSize;
    const qreal line = geometry.line;
    for (int slot = 0;
         frame.settings.tapeEdge != TapeEdge::Grow && slot <= std::min<qsizetype>(cells.size(), geometry.slotCount());
         ++slot) {
        if ((cells.first + slot) % size != 0 || !geometry.isInView(std::max(slot - 1, 0)))
            continue;
        const QRectF box = slot == 0 ? geometry.cell(0) : geometry.cell(slot - 1).translated(geometry.pitch.width(), 0);
        const qreal x = box.left() - (geometry.pitch.width() - box.width()) / 2;
        painter.setPen(frame.isRing() ? QPen(colors.name, 2, Qt::DotLine) : QPen(colors.text, line * 0.22));
        painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        if (frame.isRing() && !geometry.isGrid())
            write({x - line * 0.7, box.top() - line * 1.2, line * 1.4, line * 1.2}, "↻",
                  scaledFont(geometry.font, 1.1, true), colors.name);
    }
}

void TapePainter::paintPointer(const QRectF& box) const
{
    const qreal line = geometry.line;
    painter.setPen(QPen(colors.accent, line * 0.18));
    painter.setBrush(Qt::NoBrush);
    const qreal radius = line * (geometry.isGrid() ? 0.2 : 0.4);
    painter.drawRoundedRect(box, radius, radius);
    if (geometry.isGrid())
        return;
    const QPointF tip(box.center().x(), box.bottom() + line * (TapeGeometry::nameHeight + 0.05));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.accent);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-0.55, 0.75) * line, tip + QPointF(0.55, 0.75) * line}));
    write({tip.x() + line * 0.6, tip.y() - line * 0.1, line * 1.6, line}, "ptr", scaledFont(geometry.font, 0.85, true),
          colors.accent);
}

void TapePainter::paintStack() const
{
    constexpr int shown = 4;
    const std::int64_t depth = frame.snapshot.registers.stackDepth;
    QRectF row(geometry.stack.topLeft(), QSizeF(geometry.stack.width(), geometry.line * TapeGeometry::numberHeight));
    write(row, QCoreApplication::translate("tapedeck::TapeView", "stack: %1").arg(depth),
          scaledFont(geometry.font, 0.85), colors.muted);
    row.translate(0, row.height());
    row.setHeight(geometry.line * 1.15);
    for (int level = 0; level < shown; ++level, row.translate(0, row.height() + 1)) {
        const bool isUsed = level < std::ssize(frame.stack);
        painter.setPen(colors.border);
        const QColor ground = level == 0 ? colors.accentWash : colors.card;
        painter.setBrush(isUsed ? ground : colors.sunken);
        painter.drawRoundedRect(row, 3, 3);
        if (isUsed)
            write(row, valueText(frame.stack.rbegin()[level], base, frame.settings.cellBits),
                  monoFont(geometry.font, 1, level == 0), colors.text);
    }
    if (depth > shown)
        write(row, "⋯", geometry.font, colors.muted);
}

} // namespace tapedeck
