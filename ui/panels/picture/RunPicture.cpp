#include "RunPicture.h"

#include "session/Frame.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QPainter>

#include <cmath>

namespace tapedeck {
namespace {

/// From pale to dark, so that the order of values survives without colour vision and in grey print.
QColor shade(double part)
{
    constexpr std::array<QRgb, 4> stops{0xF3EDA0, 0x6CC5A1, 0x2C7FB8, 0x4434A8};
    const double place = std::clamp(part, 0.0, 0.999) * (stops.size() - 1);
    const QColor from(stops.at(static_cast<std::size_t>(place)));
    const QColor to(stops.at(static_cast<std::size_t>(place) + 1));
    const auto mix = [&](int low, int high) { return qRound(std::lerp(low, high, place - std::floor(place))); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

double magnitude(std::int64_t value)
{
    return std::abs(static_cast<double>(value));
}

} // namespace

RunPicture::RunPicture(TapeOverTime samples, Settings settings)
    : m_samples(std::move(samples))
    , m_settings(std::move(settings))
    , m_image(static_cast<int>(m_samples.rows.front().values.size()), static_cast<int>(m_samples.rows.size()),
              QImage::Format_ARGB32)
{
    for (const TapeOverTime::Row& row : m_samples.rows) {
        for (const std::int64_t value : row.values)
            m_largest = std::max(m_largest, magnitude(value));
    }
    m_image.fill(Qt::transparent);
    for (int y = 0; y < m_image.height(); ++y) {
        for (int x = 0; x < m_image.width(); ++x) {
            if (const std::int64_t value = m_samples.rows[y].values[x]; value != 0)
                m_image.setPixel(x, y, shade(std::log(magnitude(value)) / std::log(std::max(m_largest, 2.0))).rgb());
        }
    }
}

QRectF RunPicture::plotIn(const QRectF& whole, const QFontMetricsF& metrics) const
{
    const qreal line = metrics.height();
    QRectF plot = whole.adjusted(metrics.horizontalAdvance(grouped(m_samples.rows.back().step)) + line * 2, line * 2.2,
                                 -line, -line * 1.6);
    plot.setHeight(std::min(plot.height(), m_image.height() * line * 1.6));
    return plot;
}

const TapeOverTime::Row& RunPicture::rowAt(const QRectF& plot, qreal y) const
{
    return m_samples.rows[std::clamp(qFloor((y - plot.top()) / cellSize(plot).height()), 0, m_image.height() - 1)];
}

qsizetype RunPicture::columnAt(const QRectF& plot, qreal x) const
{
    return std::clamp(qFloor((x - plot.left()) / cellSize(plot).width()), 0, m_image.width() - 1);
}

CellIndex RunPicture::cellOf(qsizetype column) const
{
    return indexOnTape(m_samples.firstCell + column * m_samples.stride, m_settings);
}

void RunPicture::paint(QPainter& painter, const QRectF& whole, const Colors& colors, const CellNames& names,
                       std::optional<StepCount> present) const
{
    const QRectF plot = plotIn(whole, painter.fontMetrics());
    painter.fillRect(plot, colors.sunken);
    painter.drawImage(plot, m_image);
    painter.setRenderHint(QPainter::Antialiasing);
    paintPath(painter, plot, colors);
    paintValues(painter, plot);
    paintLabels(painter, plot, colors, names);
    paintLegend(painter, whole, plot, colors, present.has_value());
    const auto& rows = m_samples.rows;
    if (!present || *present < rows.front().step || *present > rows.back().step)
        return;
    const auto row =
        std::partition_point(rows.begin(), rows.end(), [&](const auto& other) { return other.step < *present; })
        - rows.begin();
    const qreal height = cellSize(plot).height();
    painter.setPen(QPen(colors.marker, 2));
    painter.drawRect(QRectF(plot.left() - 3, plot.top() + static_cast<qreal>(row) * height, plot.width() + 6, height));
}

void RunPicture::paintValues(QPainter& painter, const QRectF& plot) const
{
    const QSizeF size = cellSize(plot);
    const qreal needed = painter.fontMetrics().horizontalAdvance(QString::number(m_largest, 'f', 0)) * 2.0 + 12;
    for (int y = 0; y < m_image.height() && size.height() >= painter.fontMetrics().height() && size.width() >= needed;
         ++y) {
        for (int x = 0; x < m_image.width(); ++x) {
            const std::int64_t value = m_samples.rows[y].values[x];
            painter.setPen(qGray(m_image.pixel(x, y)) > 135 ? Qt::black : Qt::white);
            if (value != 0)
                painter.drawText(QRectF(plot.topLeft() + QPointF(x * size.width() - 3, y * size.height()), size),
                                 Qt::AlignRight | Qt::AlignVCenter, QString::number(value));
        }
    }
}

// Between single steps the path is a line. Between samples it is unknown, so there the pointer is a row of dots.
void RunPicture::paintPath(QPainter& painter, const QRectF& plot, const Colors& colors) const
{
    const QSizeF size = cellSize(plot);
    QPolygonF path;
    for (const TapeOverTime::Row& row : m_samples.rows) {
        const qreal column =
            static_cast<qreal>(row.pointer - m_samples.firstCell) / static_cast<qreal>(m_samples.stride);
        path << plot.topLeft()
                + QPointF((column + 0.5) * size.width(), (static_cast<qreal>(path.size()) + 0.5) * size.height());
    }
    const bool isUnbroken = m_samples.rows.back().step - m_samples.rows.front().step < m_samples.rows.size();
    const qreal width = painter.fontMetrics().height() / 9.0;
    for (const QPen& pen : {QPen(colors.card, 2 * width), QPen(colors.danger, width)}) {
        painter.setPen(
            QPen(pen.color(), pen.widthF() * (isUnbroken ? 1 : 1.4), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPoints(path);
        for (qsizetype index = 1; isUnbroken && index < path.size(); ++index)
            painter.drawLine(path[index - 1], path[index]);
    }
}

void RunPicture::paintLabels(QPainter& painter, const QRectF& plot, const Colors& colors, const CellNames& names) const
{
    const QFontMetricsF metrics = painter.fontMetrics();
    const qreal line = metrics.height();
    const QSizeF size = cellSize(plot);
    painter.setPen(colors.muted);
    for (int y = 0; y < m_image.height(); y += qCeil(line * (size.height() >= line ? 1 : 2.5) / size.height()))
        painter.drawText(QRectF(0, plot.top() + (y + 0.5) * size.height() - line / 2, plot.left() - line / 2, line),
                         Qt::AlignRight, grouped(m_samples.rows[y].step));
    const qreal labelWidth = metrics.horizontalAdvance(QString::number(cellOf(m_image.width() - 1))) + 1.5 * line;
    const int every = qCeil(labelWidth / size.width());
    for (int x = 0; x < m_image.width(); x += every) {
        const auto name = every == 1 ? names.find(cellOf(x)) : names.end();
        const qreal width = every * size.width();
        painter.setPen(name == names.end() ? colors.muted : colors.name);
        painter.drawText(
            QRectF(plot.left() + (x + 0.5) * size.width() - width / 2, plot.top() - line * 1.2, width, line),
            Qt::AlignCenter,
            name == names.end() ? QString::number(cellOf(x))
                                : metrics.elidedText(QString::fromStdString(name->second), Qt::ElideRight, width));
    }
}

void RunPicture::paintLegend(QPainter& painter, const QRectF& whole, const QRectF& plot, const Colors& colors,
                             bool marksPresent) const
{
    const QFontMetricsF metrics = painter.fontMetrics();
    const qreal line = metrics.height();
    painter.setPen(colors.muted);
    painter.drawText(QRectF(plot.left(), whole.top(), plot.width(), line), Qt::AlignCenter, tr("cell →"));
    painter.save();
    painter.translate(whole.left(),
                      std::min(plot.center().y(), plot.bottom() - metrics.horizontalAdvance(tr("← step")) / 2));
    painter.rotate(-90);
    painter.drawText(QRectF(0, 0, 0, line), Qt::AlignCenter | Qt::TextDontClip, tr("← step"));
    painter.restore();

    QRectF box(whole.left() + 2, plot.bottom() + line * 0.4, 0, line);
    const auto next = [&](qreal width) { return box = {box.right() + line * 0.3, box.top(), width, line}; };
    const auto write = [&](const QString& text) {
        painter.drawText(next(metrics.horizontalAdvance(text)), Qt::AlignCenter | Qt::TextDontClip, text);
    };
    const auto swatch = [&](qreal width) { return next(width).adjusted(0, line * 0.2, 0, -line * 0.2); };
    write(tr("value:"));
    painter.fillRect(swatch(line), colors.sunken);
    write("0 ");
    write("1");
    const QRectF scale = swatch(line * 4);
    QLinearGradient gradient(scale.topLeft(), scale.topRight());
    for (const double part : {0.0, 1 / 3.0, 2 / 3.0, 1.0})
        gradient.setColorAt(part, shade(part));
    painter.fillRect(scale, gradient);
    write(QString::number(std::max(m_largest, 2.0), 'g', 10) + "  ");
    const auto explainLine = [&](const QColor& color, const QString& text) {
        painter.fillRect(next(line).adjusted(0, line / 2 - 1, 0, 1 - line / 2), color);
        write(text + "  ");
    };
    explainLine(colors.danger, tr("pointer"));
    if (marksPresent)
        explainLine(colors.marker, tr("present step"));
}

} // namespace tapedeck
