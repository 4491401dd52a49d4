#pragma once

#include "tools/TapeOverTime.h"
#include "widgets/Colors.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QImage>

class QPainter;

namespace tapedeck {

/// Paints samples of a run: cells across, steps down, values as colours, and the pointer's path on top.
class RunPicture {
    Q_DECLARE_TR_FUNCTIONS(RunPicture)
public:
    RunPicture(TapeOverTime samples, Settings settings);

    [[nodiscard]] const TapeOverTime& samples() const { return m_samples; }
    /// The part of `whole` that the cells take; the rest is for the labels.
    [[nodiscard]] QRectF plotIn(const QRectF& whole, const QFontMetricsF& metrics) const;
    [[nodiscard]] const TapeOverTime::Row& rowAt(const QRectF& plot, qreal y) const;
    [[nodiscard]] qsizetype columnAt(const QRectF& plot, qreal x) const;
    [[nodiscard]] CellIndex cellOf(qsizetype column) const;

    void paint(QPainter& painter, const QRectF& whole, const Colors& colors, const CellNames& names,
               std::optional<StepCount> present) const;

private:
    void paintValues(QPainter& painter, const QRectF& plot) const;
    void paintPath(QPainter& painter, const QRectF& plot, const Colors& colors) const;
    void paintLabels(QPainter& painter, const QRectF& plot, const Colors& colors, const CellNames& names) const;
    void paintLegend(QPainter& painter, const QRectF& whole, const QRectF& plot, const Colors& colors,
                     bool marksPresent) const;
    [[nodiscard]] QSizeF cellSize(const QRectF& plot) const
    {
        return {plot.width() / m_image.width(), plot.height() / m_image.height()};
    }

    TapeOverTime m_samples;
    Settings m_settings;
    double m_largest = 1;
    QImage m_image;
};

} // namespace tapedeck
