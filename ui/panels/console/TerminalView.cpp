#include "TerminalView.h"

#include "widgets/Colors.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace tapedeck {

namespace {

QColor colorOf(const ScreenColor& color, const QColor& usual, bool isDark)
{
    // Each theme has its own first sixteen, which can be read on its background.
    constexpr QRgb onLight[] = {0x1F2430, 0xCF2A3C, 0x12794A, 0xB07A00, 0x1A66DB, 0x9A3BC8, 0x0E8492, 0xAAB1BE,
                                0x5F6879, 0xF04A5C, 0x1FA565, 0xD99A00, 0x4A8CF5, 0xB862E6, 0x19A8B9, 0xD5D9E0};
    constexpr QRgb onDark[] = {0x0E1014, 0xE8505F, 0x3DB87C, 0xE0AE38, 0x4A8CF5, 0xB07AF0, 0x35B8C8, 0xC8CDD8,
                               0x767F90, 0xFF7280, 0x56D195, 0xFFD35C, 0x7DB4FF, 0xC7A2FF, 0x6AD9E6, 0xFFFFFF};
    if (color.kind == ScreenColor::Palette)
        return (isDark ? onDark : onLight)[color.index];
    return color.kind == ScreenColor::Rgb ? QColor(color.red, color.green, color.blue) : usual;
}

void paintScreenCell(QPainter& painter, const QRectF& box, const ScreenCell& cell, bool isInverted,
                     const Colors& colors)
{
    QColor ink = colorOf(cell.style.foreground, colors.text, colors.isDark);
    QColor ground = colorOf(cell.style.background, colors.sunken, colors.isDark);
    // Programs expect light text on the dark backgrounds that they choose.
    if (cell.style.foreground.kind == ScreenColor::Default && ground != colors.sunken)
        ink = ground.lightness() < 140 ? Qt::white : Qt::black;
    if (cell.style.isReversed != isInverted)
        std::swap(ink, ground);
    if (ground != colors.sunken)
        painter.fillRect(box.toAlignedRect(), ground);
    if (cell.characters[0] <= ' ' && !cell.style.isUnderlined)
        return;
    QFont font = painter.font();
    font.setBold(cell.style.isBold);
    font.setItalic(cell.style.isItalic);
    font.setUnderline(cell.style.isUnderlined);
    font.setStrikeOut(cell.style.isStruck);
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(box.topLeft() + QPointF(0, painter.fontMetrics().ascent()), QString::fromStdString(cell.text()));
}

} // namespace

TerminalView::TerminalView()
{
    setFocusPolicy(Qt::StrongFocus);
    m_more.setSingleShot(true);
    connect(&m_more, &QTimer::timeout, this, &TerminalView::catchUp);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TerminalView::fetchRows);
    catchUp();
}

void TerminalView::setTranscript(const Transcript& transcript, std::uint64_t present, ScreenSize size)
{
    if (m_history.size() != size)
        m_history.resize(size);
    const bool isRewritten = std::exchange(m_source, {&transcript, transcript.rewrites}) != m_source;
    const std::uint64_t begin = transcript.streamBegin();
    const std::uint64_t first =
        isRewritten ? begin : std::clamp(m_history.end(), begin, transcript.end() + transcript.typed.size());
    m_history.replaceFrom(first, transcript.streamFrom(first));
    if (std::exchange(m_present, present) != present || isRewritten || m_screen.size != size)
        m_anchor.reset();
    catchUp();
}

// Output that has never been shown is taken in bites, so that the window stays awake.
void TerminalView::catchUp()
{
    QScrollBar* bar = verticalScrollBar();
    // Someone who has scrolled away from the cursor is left there.
    const int top = bar->value() - m_scrollback;
    const bool showedCursor = top >= 0 && m_screen.cursor.row >= top && m_screen.cursor.row < top + bar->pageStep();
    m_screen = m_history.screenAt(m_present, 1 << 18);
    if (m_screen.end < std::min(m_present, m_history.end()))
        m_more.start();
    m_scrollback = static_cast<int>(m_screen.scrolledRows - m_history.firstScrolledRow());

    const QSizeF cell = rectOf({}).size();
    const int columns = std::clamp(qFloor(viewport()->width() / cell.width()), 1, m_screen.size.columns);
    const int rows = std::clamp(qFloor(viewport()->height() / cell.height()), 1, m_screen.size.rows);
    horizontalScrollBar()->setRange(0, m_screen.size.columns - columns);
    horizontalScrollBar()->setPageStep(columns);
    const QSignalBlocker quiet(bar);
    bar->setRange(0, m_scrollback + m_screen.size.rows - rows);
    bar->setPageStep(rows);
    if (const int cursor = m_screen.cursor.row; showedCursor)
        bar->setValue(m_scrollback + std::clamp(top, cursor - rows + 1, cursor));
    setVerticalScrollBarPolicy(bar->maximum() > 0 ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    fetchRows();
}

/// The screen's first row in view. It is negative in the scrollback.
int TerminalView::topRow() const
{
    return verticalScrollBar()->value() - m_scrollback;
}

void TerminalView::fetchRows()
{
    const int above = -topRow();
    m_rows.clear();
    if (above > 0)
        m_rows = m_history.scrollback(m_screen.scrolledRows - above, std::min(above, m_screen.size.rows));
    m_rows.insert(m_rows.end(), m_screen.rows.begin(), m_screen.rows.end() - std::ssize(m_rows));
    setAccessibleValue(this, text());
    viewport()->update();
}

QString TerminalView::text() const
{
    QStringList lines;
    for (int row = 0; row < std::ssize(m_rows); ++row) {
        ScreenRow chosen;
        for (int column = 0; column < m_screen.size.columns; ++column) {
            if (!m_anchor || isSelected({column, row}))
                chosen.push_back(m_rows[row][column]);
        }
        if (!chosen.empty())
            lines << QString::fromStdString(textOf(chosen));
    }
    while (!lines.isEmpty() && lines.back().isEmpty())
        lines.removeLast();
    return lines.join('\n');
}

std::optional<std::uint64_t> TerminalView::caret() const
{
    if (!m_caret || m_caret->y() >= m_screen.size.rows || m_caret->x() >= m_screen.size.columns)
        return std::nullopt;
    const ScreenRow& row = m_rows[m_caret->y()];
    const bool isCovered = row[m_caret->x()].width == 0 && m_caret->x() > 0;
    const std::uint64_t origin = row[m_caret->x() - (isCovered ? 1 : 0)].origin;
    return origin == ScreenCell::noOrigin ? std::nullopt : m_source.first->outputByteAt(origin);
}

QFont TerminalView::fittedFont() const
{
    QFont fitted = font();
    const QSize room = contentsRect().size() - QSize(verticalScrollBar()->sizeHint().width(), 0);
    const int smallest = QFontInfo(fitted).pixelSize();
    const auto fits = [&](const QFontMetricsF& metrics) {
        return metrics.horizontalAdvance('0') * m_screen.size.columns <= room.width()
            && metrics.height() * m_screen.size.rows <= room.height();
    };
    int pixels = std::max(std::min(room.height() / m_screen.size.rows, 40), smallest);
    do {
        fitted.setPixelSize(pixels);
    } while (--pixels >= smallest && !fits(QFontMetricsF(fitted)));
    return fitted;
}

QRectF TerminalView::rectOf(QPoint cell) const
{
    const QFontMetricsF metrics(fittedFont());
    const QSizeF size(metrics.horizontalAdvance('0'), metrics.height());
    const QPointF corner(std::max(std::floor((viewport()->width() - size.width() * m_screen.size.columns) / 2), 0.0),
                         std::max(std::floor((viewport()->height() - size.height() * m_screen.size.rows) / 2), 0.0));
    cell -= QPoint(horizontalScrollBar()->value(), std::max(topRow(), 0));
    return {corner + QPointF(cell.x() * size.width(), cell.y() * size.height()), size};
}

QPoint TerminalView::cellAt(QPointF point) const
{
    const QRectF first = rectOf({});
    return {std::clamp(qFloor((point.x() - first.left()) / first.width()), 0, m_screen.size.columns - 1),
            std::clamp(qFloor((point.y() - first.top()) / first.height()), 0, m_screen.size.rows - 1)};
}

bool TerminalView::isSelected(QPoint cell) const
{
    const auto order = [](QPoint point) { return point.y() * ScreenSize::largest + point.x(); };
    return m_anchor && order(cell) >= std::min(order(*m_anchor), order(*m_caret))
        && order(cell) <= std::max(order(*m_anchor), order(*m_caret));
}

void TerminalView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    painter.setFont(fittedFont());
    painter.setOpacity(m_isOutdated ? 0.5 : 1);
    const Colors colors = Colors::of(palette());
    const QRectF first = rectOf({});
    const auto boxOf = [&](QPoint cell) {
        return first.translated(cell.x() * first.width(), cell.y() * first.height());
    };
    painter.fillRect(first | boxOf({m_screen.size.columns - 1, m_screen.size.rows - 1}), colors.sunken);
    for (int row = 0; row < std::ssize(m_rows); ++row) {
        // From the right, so that a wide character is not painted over by the cell that it covers.
        for (int column = m_screen.size.columns - 1; column >= 0; --column)
            paintScreenCell(painter, boxOf({column, row}), m_rows[row][column], isSelected({column, row}), colors);
    }
    const QRectF cursor = boxOf({m_screen.cursor.column, m_screen.cursor.row - std::min(topRow(), 0)});
    if (m_screen.cursor.isVisible)
        painter.fillRect(QRectF(cursor.topLeft(), QSizeF(2, cursor.height())), colors.accent);
    painter.setPen(colors.accent);
    if (m_caret && hasFocus())
        painter.drawRect(boxOf(*m_caret));
}

void TerminalView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton && m_anchor)
        return;
    m_caret = cellAt(event->position());
    m_anchor.reset();
    viewport()->update();
}

void TerminalView::mouseMoveEvent(QMouseEvent* event)
{
    if (!(event->buttons() & Qt::LeftButton) || !m_caret || cellAt(event->position()) == m_caret)
        return;
    m_anchor = m_anchor.value_or(*m_caret);
    m_caret = cellAt(event->position());
    viewport()->update();
}

void TerminalView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const auto byte = caret(); byte && event->button() == Qt::LeftButton && !m_anchor)
        emit byteChosen(*byte);
}

void TerminalView::keyPressEvent(QKeyEvent* event)
{
    const QMap<int, QPoint> moves{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (const auto byte = caret(); byte && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        return emit byteChosen(*byte);
    if (!moves.contains(event->key()))
        return QAbstractScrollArea::keyPressEvent(event);
    const QPoint from = m_caret.value_or(QPoint(m_screen.cursor.column, m_screen.cursor.row));
    m_anchor = event->modifiers() & Qt::ShiftModifier ? std::optional(m_anchor.value_or(from)) : std::nullopt;
    m_caret = cellAt(rectOf(from + moves[event->key()]).center());
    const auto reveal = [](QScrollBar* bar, int place) {
        bar->setValue(std::clamp(bar->value(), place - bar->pageStep() + 1, place));
    };
    reveal(horizontalScrollBar(), m_caret->x());
    reveal(verticalScrollBar(), m_scrollback + std::min(topRow(), 0) + m_caret->y());
    viewport()->update();
}

} // namespace tapedeck
