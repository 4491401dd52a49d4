#include "PaintLog.h"

#include <QPainterPath>

namespace tapedeck {

QRegion PaintLog::takeChanges()
{
    constexpr int mostPieces = 32;
    QRegion changes;
    const auto addMissing = [&](const Shapes& shapes, const Shapes& others) {
        for (const auto& [hash, rect] : shapes.asKeyValueRange()) {
            if (!others.contains(hash))
                changes = changes.rectCount() < mostPieces ? changes + rect : changes.boundingRect() | rect;
        }
    };
    addMissing(m_before, m_engine.shapes);
    addMissing(m_engine.shapes, m_before);
    m_before = std::exchange(m_engine.shapes, {});
    return changes;
}

int PaintLog::metric(PaintDeviceMetric metric) const
{
    switch (metric) {
    case PdmWidth:
        return m_widget.width();
    case PdmHeight:
        return m_widget.height();
    case PdmDpiX:
    case PdmDpiY:
        return m_widget.logicalDpiY();
    case PdmDevicePixelRatioScaled:
        return qRound(devicePixelRatioFScale());
    default:
        return 1;
    }
}

void PaintLog::Engine::note(const QRectF& bounds, std::size_t content)
{
    const QPen& pen = painter()->pen();
    const int margin = 2 + pen.width();
    shapes.insert(qHashMulti(content, bounds.x(), bounds.y(), bounds.width(), bounds.height(), pen.color().rgba(),
                             static_cast<int>(pen.style()), painter()->brush().color().rgba()),
                  bounds.toAlignedRect().adjusted(-margin, -margin, margin, margin));
}

void PaintLog::Engine::drawPixmap(const QRectF& rect, const QPixmap& pixmap, const QRectF&)
{
    note(rect, pixmap.cacheKey());
}

void PaintLog::Engine::drawPath(const QPainterPath& path)
{
    note(path.controlPointRect(), path.elementCount());
}

void PaintLog::Engine::drawPolygon(const QPointF* points, int count, PolygonDrawMode)
{
    note(QPolygonF(QList<QPointF>(points, points + count)).boundingRect(), count);
}

void PaintLog::Engine::drawTextItem(const QPointF& origin, const QTextItem& item)
{
    note({origin.x(), origin.y() - item.ascent(), item.width(), item.ascent() + item.descent()}, qHash(item.text()));
}

} // namespace tapedeck
