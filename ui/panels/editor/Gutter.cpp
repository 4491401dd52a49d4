#include "Gutter.h"

#include "CodeEditor.h"
#include "Folding.h"
#include "widgets/Colors.h"

#include <QPainter>

namespace tapedeck {
namespace {

auto isWithin(const Program& program, TextRange range)
{
    return [&program, range](const Breakpoint& breakpoint) { return range.contains(program.offsets[breakpoint.pc]); };
}

/// A disc; hollow if it is disabled, and a diamond if it does not pause every time.
void paintBreakpoint(QPainter& painter, QPointF centre, qreal radius, const Breakpoint& breakpoint,
                     const Colors& colors)
{
    painter.setPen(QPen(colors.danger, 1.5));
    painter.setBrush(breakpoint.enabled ? colors.danger : colors.card);
    const QPointF across(radius * 1.2, 0);
    const QPointF down(0, radius * 1.2);
    if (breakpoint.condition.empty() && breakpoint.skip == 0)
        painter.drawEllipse(centre, radius, radius);
    else
        painter.drawPolygon(QPolygonF({centre - across, centre - down, centre + across, centre + down}));
}

void paintFoldHandle(QPainter& painter, QPointF centre, qreal size, bool isClosed, const Colors& colors)
{
    QPolygonF chevron;
    for (const QPointF point : {QPointF(-1, -0.5), QPointF(0, 0.5), QPointF(1, -0.5)})
        chevron << centre + (isClosed ? point.transposed() : point) * size;
    painter.setPen(QPen(isClosed ? colors.accent : colors.faint, 1.5));
    painter.drawPolyline(chevron);
}

} // namespace

Gutter::Gutter(CodeEditor& editor)
    : QWidget(&editor)
    , m_editor(editor)
{
    setCursor(Qt::PointingHandCursor);
    setToolTip(tr("Click for a breakpoint on the line's first command. Ctrl+click a command for one on it."));
}

QSize Gutter::sizeHint() const
{
    const auto digits = std::max<qsizetype>(QString::number(m_editor.source().program().source.lineCount()).size(), 2);
    return {2 * unit() + QFontMetrics(m_editor.smallFont(font(), 0.8)).horizontalAdvance(QString(digits, '0')), 0};
}

void Gutter::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_editor.smallFont(font(), 0.78));
    const Colors colors = Colors::of(palette());
    Document& document = m_editor.source();
    const Program& program = document.program();
    const std::vector<Breakpoint>& breakpoints = document.marks().breakpoints;
    if (const auto marked = m_editor.marked()) {
        const QRectF row = m_editor.rectOf(marked->begin);
        painter.fillRect(QRectF(0, row.top(), width(), row.height()), colors.accentWash);
    }
    for (const TextView::Paragraph& paragraph : m_editor.visibleParagraphs()) {
        const QRectF row(0, paragraph.rect.top(), width() - unit(), fontMetrics().height());
        const Place place = program.source.placeOf(paragraph.range.begin);
        painter.setPen(colors.muted);
        if (!document.buffer().isSoftBreakAt(paragraph.block.position() - 1))
            painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter, QString::number(place.line));
        const auto found = std::find_if(breakpoints.begin(), breakpoints.end(), isWithin(program, paragraph.range));
        if (found != breakpoints.end())
            paintBreakpoint(painter, {unit() * 0.55, row.center().y()}, unit() * 0.29, *found, colors);
        if (isFoldable(document, paragraph.block))
            paintFoldHandle(painter, {row.right() + unit() * 0.55, row.center().y()}, unit() * 0.22,
                            isFolded(paragraph.block), colors);
    }
}

void Gutter::mousePressEvent(QMouseEvent* event)
{
    const QTextBlock block = m_editor.cursorForPosition({0, event->pos().y()}).block();
    if (event->button() != Qt::LeftButton || event->pos().y() > m_editor.visibleParagraphs().back().rect.bottom())
        return;
    Document& document = m_editor.source();
    if (event->pos().x() >= width() - unit() && isFoldable(document, block))
        return m_editor.toggleFoldAt(block);
    const TextRange range = rangeOf(document, block);
    Marks marks = document.marks();
    if (std::erase_if(marks.breakpoints, isWithin(document.program(), range)) > 0)
        document.markBook().set(std::move(marks));
    else if (const auto pc = document.program().commandFrom(range.begin); pc && !document.markBook().breakpointAt(*pc))
        document.markBook().toggleBreakpoint(*pc);
}

} // namespace tapedeck
