#pragma once

#include <QPaintEngine>
#include <QWidget>

namespace tapedeck {

/// Takes note of what is painted on it in place of a widget, so that two paintings can tell where they differ.
class PaintLog : public QPaintDevice {
public:
    explicit PaintLog(const QWidget& widget)
        : m_widget(widget)
    {
    }

    /// Says where what was painted since the last call differs from what was painted before it.
    QRegion takeChanges();
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    /// By a hash of its shape and its looks, the room that each takes.
    using Shapes = QHash<std::size_t, QRect>;

    struct Engine : QPaintEngine {
        Engine()
            : QPaintEngine(AllFeatures)
        {
        }
        bool begin(QPaintDevice*) override { return true; }
        bool end() override { return true; }
        [[nodiscard]] Type type() const override { return User; }
        void updateState(const QPaintEngineState&) override { }
        void drawPixmap(const QRectF& rect, const QPixmap& pixmap, const QRectF&) override;
        void drawPath(const QPainterPath& path) override;
        using QPaintEngine::drawPolygon;
        void drawPolygon(const QPointF* points, int count, PolygonDrawMode) override;
        void drawTextItem(const QPointF& origin, const QTextItem& item) override;
        void note(const QRectF& bounds, std::size_t content);

        Shapes shapes;
    };

    const QWidget& m_widget;
    mutable Engine m_engine;
    Shapes m_before;
};

} // namespace tapedeck
