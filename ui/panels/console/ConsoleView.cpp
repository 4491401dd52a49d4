#include "ConsoleView.h"

#include "widgets/Widgets.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace tapedeck {
namespace {

constexpr int margin = 8;

} // namespace

ConsoleView::ConsoleView()
{
    setFocusPolicy(Qt::StrongFocus);

    viewport()->setMouseTracking(true);
    setAccessibleValue(this, "");
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &ConsoleView::fitWidth);
}

void ConsoleView::setTranscript(const Transcript& transcript, std::uint64_t present, ConsoleRows::Mode mode, bool wraps)
{
    const bool isOther = std::exchange(m_transcript, &transcript) != &transcript;
    const bool wasAtEnd = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    const bool wasInPast = m_present < std::exchange(m_end, transcript.end());
    const bool hasMoved = std::exchange(m_present, present) != present;
    const bool hasNewLayout = std::exchange(m_mode, mode) != mode || m_wraps != wraps;
    m_wraps = wraps;
    if (isOther || m_caret < transcript.begin || m_caret >= transcript.end()
        || (m_anchor && (m_anchor < transcript.begin || m_anchor >= transcript.end())))
        m_caret = m_anchor = std::nullopt;
    const std::uint64_t topByte = m_topByte;
    layOut();
    // Someone who has scrolled up to read is left there while more output arrives, and when the run ends.
    if (isOther || hasNewLayout || (hasMoved && (wasInPast || present < transcript.end())))
        reveal(present);
    else
        verticalScrollBar()->setValue(wasAtEnd && present == transcript.end() ? verticalScrollBar()->maximum()
                                                                              : m_rows.rowOf(topByte));
    const std::string_view written =
        std::string_view(transcript.output).substr(0, present - std::min(present, transcript.begin));
    const std::string_view tail = written.substr(written.size() - std::min<std::size_t>(written.size(), 400));
    setAccessibleValue(this, QString::fromUtf8(tail.data(), std::ssize(tail)));
}

void ConsoleView::layOut()
{
    if (!m_transcript)
        return;
    const int columns = std::max(static_cast<int>((viewport()->width() - margin) / advance()), 8);
    m_rows.update(*m_transcript, m_mode, m_mode == ConsoleRows::Text && !m_wraps ? ConsoleRows::widest : columns);

    horizontalScrollBar()->setPageStep(columns);
    verticalScrollBar()->setRange(0, std::max(m_rows.count() - rowsInView(), 0));
    verticalScrollBar()->setPageStep(rowsInView());
    fitWidth();
    viewport()->update();
}

bool ConsoleView::isOutgrown() const
{
    return m_rows.count() > 2 * rowsInView() || horizontalScrollBar()->maximum() > 0;
}

void ConsoleView::fitWidth()
{
    if (const std::vector<Glyph> top = m_rows.glyphs(verticalScrollBar()->value(), 0, 0); !top.empty())
        m_topByte = top.front().byte;
    int longest = m_rows.longestRow();
    for (int row = 0; row < rowsInView(); ++row)
        longest = std::max(longest, m_rows.lastColumnOf(verticalScrollBar()->value() + row));
    horizontalScrollBar()->setRange(0, std::max(longest - horizontalScrollBar()->pageStep(), 0));
}

void ConsoleView::reveal(std::uint64_t byte)
{
    const int row = m_rows.rowOf(byte);
    if (const int top = verticalScrollBar()->value(); row < top - 2 || row > top + rowsInView() + 2)
        verticalScrollBar()->setValue(row - rowsInView() / 2);
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), row - rowsInView() + 1, row));
    const QRect rect = rectOfByte(byte);
    if (!rect.isEmpty() && (rect.left() < 0 || rect.right() > viewport()->width()))
        horizontalScrollBar()->setValue(horizontalScrollBar()->value()
                                        + qRound((rect.left() - viewport()->width() / 2.0) / advance()));
}

void ConsoleView::resizeEvent(QResizeEvent*)
{
    const bool wasAtEnd = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    layOut();
    if (wasAtEnd && m_transcript && m_present == m_transcript->end())
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
}

std::string_view ConsoleView::selectedBytes() const
{
    const std::string_view all = m_transcript->output;
    if (!m_anchor)
        return all;
    std::uint64_t end = std::max(*m_anchor, *m_caret) + 1;
    for (const Glyph& glyph : m_rows.glyphs(m_rows.rowOf(end - 1)))
        end = glyph.byte < end ? std::max(end, glyph.byte + glyph.length) : end;
    const std::uint64_t begin = std::min(*m_anchor, *m_caret);
    return all.substr(begin - m_transcript->begin, end - begin);
}

bool ConsoleView::find(const std::string& text, int direction)
{
    const auto lowered = [](const std::string& bytes) { return QByteArray::fromStdString(bytes).toLower(); };
    const QByteArray output = lowered(m_transcript->output);
    const QByteArray wanted = lowered(text);
    const qsizetype from =
        m_anchor ? static_cast<qsizetype>(std::min(*m_anchor, *m_caret) - m_transcript->begin) + direction : 0;
    qsizetype at = direction < 0 ? output.lastIndexOf(wanted, from) : output.indexOf(wanted, from);
    if (at < 0)
        at = direction < 0 ? output.lastIndexOf(wanted) : output.indexOf(wanted);
    if (at < 0 || text.empty())
        return text.empty();
    m_anchor = m_transcript->begin + at;
    m_caret = *m_anchor + text.size() - 1;
    reveal(*m_caret);
    viewport()->update();
    return true;
}

QString ConsoleView::visibleText() const
{
    QStringList lines;
    const int first = verticalScrollBar()->value();
    for (int row = first; row < std::min(first + rowsInView(), m_rows.count()); ++row) {
        QString line;
        for (const Glyph& glyph : m_rows.glyphs(row))
            line = line.leftJustified(glyph.column + glyph.width).replace(glyph.column, glyph.width, glyph.text);
        lines << line.trimmed();
    }
    return lines.join('\n');
}

QRectF ConsoleView::rectOf(int row, const Glyph& glyph) const
{
    const qreal height = fontMetrics().height();
    const qreal width = advance();
    return {margin + (glyph.column - horizontalScrollBar()->value()) * width,
            (row - verticalScrollBar()->value()) * height, glyph.width * width, height};
}

QRect ConsoleView::rectOfByte(std::uint64_t byte) const
{
    const int row = m_rows.rowOf(byte);
    for (const Glyph& glyph : m_rows.glyphs(row)) {
        if (glyph.byte <= byte && byte < glyph.byte + glyph.length)
            return rectOf(row, glyph).toRect();
    }
    return {};
}

std::optional<Glyph> ConsoleView::glyphAt(QPointF point, bool takesNearest) const
{
    int row = verticalScrollBar()->value() + qFloor(point.y() / fontMetrics().height());
    row = takesNearest ? std::max(std::min(row, m_rows.count() - 1), 0) : row;
    const qreal column = horizontalScrollBar()->value() + (point.x() - margin) / advance();
    std::optional<Glyph> found;
    for (const Glyph& glyph : m_rows.glyphs(row)) {
        if (glyph.length > 0 && (!found || (glyph.column <= column && glyph.column > found->column)))
            found = glyph;
    }
    return found && (takesNearest || (column >= found->column && column < found->column + found->width)) ? found
                                                                                                         : std::nullopt;
}

bool ConsoleView::isSelected(const Glyph& glyph) const
{
    return m_anchor && glyph.length > 0 && glyph.byte >= std::min(*m_anchor, *m_caret)
        && glyph.byte <= std::max(*m_anchor, *m_caret);
}

void ConsoleView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    painter.setFont(font());
    const Colors colors = Colors::of(palette());
    for (int row = verticalScrollBar()->value(); m_transcript && row <= verticalScrollBar()->value() + rowsInView();
         ++row)
        paintRow(painter, row, colors);
}

void ConsoleView::paintRow(QPainter& painter, int row, const Colors& colors) const
{
    // Neighbours that are ASCII and of one colour are drawn in one go.
    QString run;
    QPointF runStart;
    int runEnd = -1;
    const auto flush = [&] { painter.drawText(runStart, std::exchange(run, {})); };
    const int firstColumn = horizontalScrollBar()->value();
    const int lastColumn = firstColumn + horizontalScrollBar()->pageStep() + 1;
    for (const Glyph& glyph : m_rows.glyphs(row, firstColumn, lastColumn)) {
        const bool isAhead = glyph.length > 0 || (glyph.kind == Glyph::Typed && m_isTypingAhead)
            ? glyph.byte >= m_present
            : glyph.byte > m_present;
        const bool isNext = glyph.length > 0 && glyph.byte == m_present;
        const QColor inks[] = {colors.text, colors.name, colors.accent, colors.muted};
        const QColor own = isAhead || m_isOutdated ? colors.faint : inks[glyph.kind];
        const QColor ink = isSelected(glyph) ? colors.onAccent : own;
        if (glyph.column != runEnd || ink != painter.pen().color() || glyph.text.front().unicode() > 127) {
            flush();
            painter.setPen(ink);
            runStart = rectOf(row, glyph).topLeft() + QPointF(0, fontMetrics().ascent());
        }
        run += glyph.text;
        runEnd = glyph.text.back().unicode() > 127 ? -1 : glyph.column + glyph.width;
        if (isSelected(glyph) || isNext)
            painter.fillRect(rectOf(row, glyph).toAlignedRect(), isSelected(glyph) ? colors.accent : colors.changed);
        if (isNext)
            painter.fillRect(QRectF(rectOf(row, glyph).topLeft(), QSizeF(1.5, fontMetrics().height())), colors.accent);
        if (hasFocus() && glyph.length > 0 && glyph.byte == m_caret)
            painter.fillRect(rectOf(row, glyph).adjusted(0, fontMetrics().height() - 2, 0, 0), colors.text);
    }
    flush();
}

void ConsoleView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton && m_anchor)
        return;
    const std::optional<Glyph> glyph = glyphAt(event->position(), true);
    m_pressed = event->position();
    m_caret = glyph ? std::optional(glyph->byte) : std::nullopt;
    m_anchor.reset();
    viewport()->update();
}

void ConsoleView::mouseMoveEvent(QMouseEvent* event)
{
    viewport()->setCursor(!m_isOutdated && glyphAt(event->position(), false) ? Qt::PointingHandCursor
                                                                             : Qt::IBeamCursor);
    const bool isDrag =
        m_anchor || (event->position() - m_pressed).manhattanLength() >= QApplication::startDragDistance();
    const std::optional<Glyph> glyph = glyphAt(event->position(), true);
    if (!(event->buttons() & Qt::LeftButton) || !isDrag || !glyph || !m_caret)
        return;
    m_anchor = m_anchor.value_or(*m_caret);
    m_caret = glyph->byte;
    reveal(glyph->byte);
    viewport()->update();
}

void ConsoleView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const auto glyph = glyphAt(event->position(), false); glyph && event->button() == Qt::LeftButton && !m_anchor)
        emit byteChosen(glyph->byte);
}

void ConsoleView::moveCaret(int rows, int bytes, bool keepsAnchor)
{
    if (m_transcript->output.empty())
        return;
    const auto within = [this](std::uint64_t byte) {
        return std::clamp(byte, m_transcript->begin, m_transcript->end() - 1);
    };
    const std::uint64_t from = within(m_caret.value_or(m_present));
    reveal(from);
    const auto above = glyphAt(QRectF(rectOfByte(from)).center() + QPointF(0, rows * fontMetrics().height()), true);
    m_anchor = keepsAnchor ? std::optional(m_anchor.value_or(from)) : std::nullopt;
    m_caret = rows != 0 && above ? above->byte : within(from == 0 && bytes < 0 ? 0 : from + bytes);
    reveal(*m_caret);
    viewport()->update();
}

void ConsoleView::keyPressEvent(QKeyEvent* event)
{
    const bool extends = event->modifiers() & Qt::ShiftModifier;
    switch (event->key()) {
    case Qt::Key_Left:
        return moveCaret(0, -1, extends);
    case Qt::Key_Right:
        return moveCaret(0, 1, extends);
    case Qt::Key_Up:
        return moveCaret(-1, 0, extends);
    case Qt::Key_Down:
        return moveCaret(1, 0, extends);
    case Qt::Key_Home:
        return moveCaret(-m_rows.count(), 0, extends);
    case Qt::Key_End:
        return moveCaret(m_rows.count(), 0, extends);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (m_caret)
            emit byteChosen(*m_caret);
        return;
    default:

        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace tapedeck
