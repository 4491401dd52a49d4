#include "HandoutPdf.h"

#include "tools/HandoutLayout.h"

#include <QBuffer>
#include <QGlyphRun>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QRawFont>
#include <QTextLayout>

namespace tapedeck {
namespace {

/// Paints row by row. Qt's own tables would take minutes for a long handout, and cannot be interrupted.
class PdfPages {
public:
    PdfPages(QPdfWriter& pdf, const Handout& handout, const QFont& fixedFont)
        : m_pdf(pdf)
        , m_painter(&pdf)
        , m_handout(handout)
        , m_layout(handout)
        , m_font(sized(fixedFont, m_layout.font()))
        , m_glyphs(QRawFont::fromFont(m_font))
        , m_pitch(m_glyphs.advancesForGlyphIndexes(m_glyphs.glyphIndexesForString("0")).value(0).x())
    {
        paintText(handout.title, sized({}, 15, true));
        if (!handout.nameLabel.empty())
            paintText('\n' + handout.nameLabel + ' ' + std::string(48, '_'), sized({}, 10));
        paintText(handout.instruction, sized({}, 10));
        paintText(handout.program, sized(fixedFont, 10));
        paintText(handout.legend, sized({}, 8));
    }

    bool paintTables(const Monitor& monitor)
    {
        for (const HandoutLayout::Table& table : m_layout.tables()) {
            m_needsHeading = true;
            for (std::size_t row = 0; row < m_handout.rows.size(); ++row) {
                if (!monitor(std::stoull(m_handout.rows[row].step)))
                    return false;
                paintRow(table, row);
            }
            m_top = m_pdf.height();
        }
        return true;
    }

private:
    static constexpr qreal padding = 4 * 10;

    /// The page has ten dots to the point.
    static QFont sized(QFont font, int points, bool isBold = false)
    {
        font.setPixelSize(10 * points);
        font.setBold(isBold);
        return font;
    }

    [[nodiscard]] qreal lineHeight() const { return m_glyphs.ascent() + m_glyphs.descent(); }

    void makeRoom(qreal height)
    {
        if (m_top + height <= m_pdf.height() || m_top == 0)
            return;
        m_pdf.newPage();
        m_top = 0;
        m_needsHeading = true;
    }

    void paintText(const std::string& text, const QFont& font)
    {
        if (text.empty())
            return;
        QTextLayout layout(QString::fromStdString(text).replace('\n', QChar::LineSeparator), font, &m_pdf);
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(wrapping);
        layout.setCacheEnabled(true);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(m_pdf.width());
            makeRoom(line.height());
            line.draw(&m_painter, {0, m_top});
            m_top += line.height();
        }
        layout.endLayout();
        m_top += 2 * padding;
    }

    /// Paints the lines around a row's fields, after `fill` has painted each.
    template <typename Fill>
    void paintFields(const HandoutLayout::Table& table, qreal height, Fill fill)
    {
        QPainterPath lines;
        lines.addRect(0, m_top, m_pdf.width(), height);
        qreal left = 0;
        for (const HandoutLayout::Column& column : table) {
            fill(column, QRectF(left, m_top, column.share * m_pdf.width(), height));
            lines.moveTo(left, m_top);
            lines.lineTo(left, m_top + height);
            left += column.share * m_pdf.width();
        }
        m_painter.strokePath(lines, QPen(QColor(0x888888), 6));
        m_top += height;
    }

    void paintRow(const HandoutLayout::Table& table, std::size_t index)
    {
        const Handout::Row& row = m_handout.rows[index];
        const auto lineLength = [&](const HandoutLayout::Column& column) {
            const auto room = static_cast<std::size_t>((column.share * m_pdf.width() - padding) / m_pitch);
            return std::max<std::size_t>(room, 1);
        };
        std::size_t lines = 1;
        for (const HandoutLayout::Column& column : table)
            lines = std::max(lines,
                             (m_layout.field(row, column.index).size() + lineLength(column) - 1) / lineLength(column));
        // A number that is longer than a page goes on over the next.
        for (std::size_t line = 0; line < lines;) {
            makeRoom((m_needsHeading ? 2 : 1) * (lineHeight() + 2 * padding));
            if (std::exchange(m_needsHeading, false))
                paintHeading(table);
            const auto room = static_cast<std::size_t>((m_pdf.height() - m_top - 2 * padding) / lineHeight());
            const std::size_t count = std::clamp<std::size_t>(room, 1, lines - line);
            const auto fill = [&](const HandoutLayout::Column& column, const QRectF& field) {
                if (m_layout.isAnswer(index, column.index))
                    m_painter.fillRect(field, QColor(0xfff0c0));
                const std::string_view text = m_layout.field(row, column.index);
                for (std::size_t part = 0; part < count && (line + part) * lineLength(column) < text.size(); ++part) {
                    place(text.substr((line + part) * lineLength(column), lineLength(column)),
                          {field.center().x(),
                           m_top + padding + static_cast<qreal>(part) * lineHeight() + m_glyphs.ascent()},
                          column.index == row.pointerColumn);
                }
            };
            paintFields(table, static_cast<qreal>(count) * lineHeight() + 2 * padding, fill);
            paintPlaced();
            line += count;
        }
    }

    void paintHeading(const HandoutLayout::Table& table)
    {
        m_painter.setFont(sized(m_font, m_layout.font(), true));
        paintFields(table, lineHeight() + 2 * padding, [&](const HandoutLayout::Column& column, const QRectF& field) {
            m_painter.fillRect(field, QColor(0xeeeeee));
            m_painter.drawText(field, Qt::AlignCenter,
                               QString::fromStdString(m_layout.field(m_handout.headings, column.index)));
        });
    }

    /// All of a row is ASCII, and is painted in one go.
    void place(std::string_view text, QPointF middle, bool isUnderlined)
    {
        const qreal width = static_cast<qreal>(text.size()) * m_pitch;
        middle.rx() -= width / 2;
        if (isUnderlined)
            m_painter.fillRect(QRectF(middle + QPointF(0, m_glyphs.descent() / 2), QSizeF(width, 10)), Qt::black);
        m_placed += QLatin1String(text.data(), std::ssize(text));
        for (std::size_t count = 0; count < text.size(); ++count, middle.rx() += m_pitch)
            m_places << middle;
    }

    void paintPlaced()
    {
        QGlyphRun run;
        run.setRawFont(m_glyphs);
        run.setGlyphIndexes(m_glyphs.glyphIndexesForString(m_placed));
        run.setPositions(m_places);
        m_painter.drawGlyphRun({}, run);
        m_placed.clear();
        m_places.clear();
    }

    QPdfWriter& m_pdf;
    QPainter m_painter;
    const Handout& m_handout;
    HandoutLayout m_layout;
    QFont m_font;
    QRawFont m_glyphs;
    qreal m_pitch;
    qreal m_top = 0;
    bool m_needsHeading = true;
    QString m_placed;
    QList<QPointF> m_places;
};

} // namespace

std::optional<QByteArray> pdfOf(const Handout& handout, const QFont& fixedFont, const Monitor& monitor)
{
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&file);
    pdf.setResolution(720);
    pdf.setTitle(QString::fromStdString(handout.title));
    pdf.setPageLayout({QPageSize(QPageSize::A4),
                       handout.isLandscape() ? QPageLayout::Landscape : QPageLayout::Portrait,
                       {56, 48, 56, 48}});
    const bool isWhole = PdfPages(pdf, handout, fixedFont).paintTables(monitor);
    return isWhole ? std::optional(file.data()) : std::nullopt;
}

} // namespace tapedeck
