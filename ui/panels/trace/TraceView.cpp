#include "TraceView.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace tapedeck {
namespace {

constexpr StepCount mostBarPositions = 1 << 30;
constexpr int rightAligned = Qt::AlignRight | Qt::AlignVCenter;

StepCount scaled(StepCount value, StepCount from, StepCount to)
{
    return value >= from ? to : static_cast<StepCount>(static_cast<long double>(value) * to / from);
}

QString ioText(const Transition& transition)
{
    if (transition.written)
        return "→ " + (*transition.written == ' ' ? "␣" : QString::fromStdString(shownByte(*transition.written)));
    return transition.read ? QString("← %1").arg(*transition.read) : QString();
}

QString ioText(const TraceLine& before, const TraceLine& after, const Transcript& transcript)
{
    if (after.outputWritten == before.outputWritten)
        return after.inputRead > before.inputRead ? "← …" : "";
    QString text = "→ ";
    for (std::uint64_t byte = before.outputWritten; byte < after.outputWritten && text.size() < 12; ++byte)
        text += byte >= transcript.begin && byte < transcript.end()
            ? QString::fromStdString(shownByte(transcript.output[byte - transcript.begin]))
            : "…";
    return text;
}

void writeFitted(QPainter& painter, const QRectF& box, const QString& text)
{
    painter.drawText(box, rightAligned,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(box.width()) - 3));
}

} // namespace

TraceView::TraceView(Workspace& workspace)
    : m_workspace(workspace)
    , m_bar(new QScrollBar(Qt::Vertical, this))
{
    setFont(monoFont(QApplication::font()));
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleValue(this, "");
    connect(m_bar, &QScrollBar::actionTriggered, this, &TraceView::onScrollAction);
}

StepCount TraceView::stepAfter(StepCount step, std::int64_t lines) const
{
    const std::vector<StepCount>& steps = session().frame().traceSteps;
    const std::int64_t index = std::ranges::lower_bound(steps, step) - steps.begin();
    return steps.empty() ? step : steps[std::clamp<std::int64_t>(index + lines, 0, std::ssize(steps) - 1)];
}

/// The innermost span that the user has opened and that begins with this line.
std::optional<TraceSpan> TraceView::openedAt(const TraceSpan& line) const
{
    const std::set<TraceSpan>& opened = session().viewport().openedSpans;
    const auto found = opened.lower_bound({line.from});
    return line.to > 0 && found != opened.end() && found->from == line.from ? std::optional(*found) : std::nullopt;
}

void TraceView::toggle(const TraceSpan& span)
{
    Viewport viewport = session().viewport();
    if (viewport.openedSpans.erase(span) == 0)
        viewport.openedSpans.insert(span);
    const TraceSpan& top = session().frame().trace.front().span;
    viewport.traceScroll = std::min(top.from + 1, top.to);
    session().setViewport(viewport);
}

QString TraceView::labelOf(const TraceSpan& span)
{
    if (span.kind == TraceSpan::Loop)
        return QString("[…] ×%1").arg(span.rounds);
    return span.rounds > 0 ? tr("round %1").arg(span.rounds) : tr("round");
}

TraceView::Columns TraceView::columns() const
{
    const Frame& frame = session().frame();
    const qreal unit = QFontMetricsF(font()).horizontalAdvance('0');
    Columns columns{.step = unit * static_cast<qreal>(std::max<qsizetype>(grouped(frame.furthest).size(), 5) + 1),
                    .command = unit * (session().viewport().foldsTrace ? 13 : 7),
                    .pointer = unit * 5,
                    .stack = frame.settings.dialect.stack ? unit * 11 : 0,
                    .io = unit * 8};
    const bool hasNames = !m_workspace.current().document().marks().names.empty();
    const qreal wanted = unit * std::max(usualDigits(frame.settings.cellBits) + 2, hasNames ? 8 : 0);
    const qreal room = width() - m_bar->sizeHint().width() - columns.step - columns.command - columns.pointer
        - columns.stack - columns.io;
    columns.cellCount = std::max(static_cast<int>(room / wanted), 1);
    columns.cell = std::max(room, wanted) / columns.cellCount;
    return columns;
}

void TraceView::refresh()
{
    Viewport viewport = session().viewport();
    viewport.traceRows = rowCount();
    viewport.foldsTrace = m_workspace.preferences()[preference::foldsTrace];
    if (std::exchange(m_revision, session().revision()) != session().revision())
        viewport.openedSpans.clear();
    viewport.traceColumns = columns().cellCount;
    session().setViewport(viewport);

    const Frame& frame = session().frame();
    const StepCount positions = std::min(frame.furthest, mostBarPositions);
    const bool isEmpty = frame.trace.empty();
    const bool showsEnd = isEmpty || frame.trace.back().span.to == frame.furthest;
    m_bar->setRange(0, static_cast<int>(positions));
    m_bar->setPageStep(rowCount());
    m_bar->setVisible(!showsEnd || frame.lineAbove);
    if (!m_bar->isSliderDown())
        m_bar->setValue(
            static_cast<int>(showsEnd ? positions : scaled(frame.trace.front().span.to, frame.furthest, positions)));
    const auto present =
        std::ranges::find(frame.trace, frame.step(), [](const TraceLine& line) { return line.span.to; });
    setAccessibleValue(
        this, present == frame.trace.end() ? QString("") : QString::fromStdString(present->row.text()).simplified());
    update();
}

void TraceView::scrollTo(StepCount first)
{
    Viewport viewport = session().viewport();
    viewport.traceScroll = first;
    session().setViewport(viewport);
}

void TraceView::scrollBy(std::int64_t rows)
{
    if (const std::vector<TraceLine>& trace = session().frame().trace; !trace.empty()) {
        const std::optional<StepCount> asked = session().isSettled() ? std::nullopt : session().viewport().traceScroll;
        scrollTo(stepAfter(asked.value_or(trace.front().span.to), rows));
    }
}

void TraceView::onScrollAction(int action)
{
    if (action == QScrollBar::SliderPageStepAdd || action == QScrollBar::SliderPageStepSub)
        scrollBy(action == QScrollBar::SliderPageStepAdd ? rowCount() : -rowCount());
    else
        scrollTo(scaled(m_bar->sliderPosition(), m_bar->maximum(), session().frame().furthest));
}

QRect TraceView::rowRect(StepCount step) const
{
    const std::vector<TraceLine>& trace = session().frame().trace;
    const auto found = std::ranges::find(trace, step, [](const TraceLine& line) { return line.span.to; });
    return found == trace.end()
        ? QRect()
        : QRect(0, static_cast<int>(found - trace.begin() + 1) * rowHeight(), width(), rowHeight());
}

void TraceView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Colors colors = Colors::of(palette());
    const Frame& frame = session().frame();
    if (frame.trace.empty()) {
        painter.setFont(QApplication::font());
        painter.setPen(colors.muted);
        const QString text =
            session().isActive() ? tr("Pause to see the steps.") : tr("Every step of a run shows here as a row.");
        if (!session().isActive() || frame.state == RunState::Running)
            painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
        return;
    }
    painter.setOpacity(session().isStale() ? 0.5 : 1);
    const Columns widths = columns();
    const TraceLine* above = frame.lineAbove ? &*frame.lineAbove : nullptr;
    for (const TraceLine& line : frame.trace)
        paintLine(painter, line, std::exchange(above, &line), widths, colors);
    paintHeadings(painter, widths, colors);
}

void TraceView::paintHeadings(QPainter& painter, const Columns& columns, const Colors& colors) const
{
    QRectF box(0, 0, 0, rowHeight());
    const auto write = [&](qreal width, const QString& text, const QColor& color) {
        box = QRectF(box.right(), 0, width, box.height());
        painter.setPen(color);
        writeFitted(painter, box, text);
    };
    painter.setFont(scaledFont(QApplication::font(), 0.9));
    write(columns.step, tr("step"), colors.muted);
    write(columns.command / 2 + fontMetrics().height(), tr("cmd"), colors.muted);
    write(columns.command / 2 - fontMetrics().height() + columns.pointer, {}, colors.muted);
    const CellRange cells = session().frame().trace.front().row.cells.range();
    for (CellIndex counted = cells.first; counted < cells.first + columns.cellCount; ++counted) {
        const CellIndex cell = session().frame().indexOf(counted);
        const QString name = m_workspace.current().document().nameOf(cell);
        const QString heading = name.isEmpty() ? QString("[%1]").arg(cell) : name;
        write(columns.cell, counted > cells.last ? QString() : heading, name.isEmpty() ? colors.muted : colors.name);
    }
    write(columns.stack, columns.stack > 0 ? tr("stack") : QString(), colors.muted);
    write(columns.io - 4, tr("in/out"), colors.muted);
}

void TraceView::paintLine(QPainter& painter, const TraceLine& line, const TraceLine* above, const Columns& columns,
                          const Colors& colors) const
{
    const TraceRow& row = line.row;
    const bool isFolded = line.span.kind != TraceSpan::Step && above;
    const Frame& frame = session().frame();
    const QRectF whole = rowRect(row.step);
    const bool isAhead = row.step > frame.step();
    if (row.step == frame.step()) {
        painter.fillRect(whole, colors.accentWash);
        painter.fillRect(QRectF(whole.topLeft(), QSizeF(hasFocus() ? 5 : 3, whole.height())), colors.accent);
    }
    QRectF box(whole.topLeft(), QSizeF(columns.step, whole.height()));
    const auto next = [&box](qreal width) { return box = QRectF(box.topRight(), QSizeF(width, box.height())); };
    painter.setPen(isAhead ? colors.faint : colors.muted);
    painter.drawText(box, rightAligned, grouped(row.step));
    painter.setPen(isAhead ? colors.faint : colors.text);
    QString label(row.symbol);
    if (line.span.kind == TraceSpan::Row)
        label += QString(" ×%1").arg(line.span.to - line.span.from);
    else if (isFolded)
        label = labelOf(line.span);
    painter.setFont(scaledFont(font(), 1, line.span.kind != TraceSpan::Round));
    painter.drawText(next(columns.command).adjusted(fontMetrics().height(), 0, 0, 0), Qt::AlignCenter, label);
    painter.setFont(font());
    painter.setPen(colors.accent);
    painter.drawText(box.adjusted(4, 0, 0, 0), Qt::AlignVCenter,
                     QString(openedAt(line.span) ? "▾" : " ") + (isFolded ? "▸" : ""));
    const QRectF pointerBox = next(columns.pointer);
    painter.setPen(isAhead ? colors.faint : colors.text);

    const NumberBase base = numberBaseOf(m_workspace.preferences()[preference::numberBase]);
    bool showsPointer = false;
    for (int column = 0; column < columns.cellCount; ++column) {
        next(columns.cell);
        if (column >= std::ssize(row.cells.values))
            continue;
        const CellIndex cell = frame.indexOf(row.cells.first + column);
        const QString text = valueText(row.cells.values[column], base, frame.settings.cellBits);
        const qreal width = std::min<qreal>(fontMetrics().horizontalAdvance(text), box.width() - 6);
        const QRectF ink(box.right() - width - 2, box.top() + 1, width + 4, box.height() - 2);
        const bool isChanged =
            isFolded ? above->row.cells.values[column] != row.cells.values[column] : row.transition.changed == cell;
        if (isChanged && !isAhead)
            painter.fillRect(ink, colors.changed);
        if (row.pointer == cell)
            painter.fillRect(ink.adjusted(0, ink.height() - 2, 0, 0).toRect(), isAhead ? colors.faint : colors.accent);
        showsPointer = showsPointer || row.pointer == cell;
        writeFitted(painter, box, text);
    }
    QStringList stack;
    for (auto value = row.stack.rbegin(); value != row.stack.rend(); ++value)
        stack << valueText(*value, base, frame.settings.cellBits);
    writeFitted(painter, next(columns.stack), stack.join(' '));
    writeFitted(painter, next(columns.io - 4),
                isFolded ? ioText(*above, line, session().transcript()) : ioText(row.transition));
    painter.setPen(isAhead ? colors.faint : colors.accent);
    writeFitted(painter, pointerBox, showsPointer ? QString() : QString("@%1").arg(row.pointer));
}

void TraceView::resizeEvent(QResizeEvent*)
{
    m_bar->setGeometry(width() - m_bar->sizeHint().width(), rowHeight(), m_bar->sizeHint().width(),
                       height() - rowHeight());
    refresh();
}

void TraceView::mousePressEvent(QMouseEvent* event)
{
    const std::vector<TraceLine>& trace = session().frame().trace;
    const int row = event->pos().y() / rowHeight() - 1;
    if (event->button() != Qt::LeftButton || !session().isLive() || row < 0 || row >= std::ssize(trace))
        return;
    const TraceSpan span = trace[row].span;
    const qreal x = event->position().x() - columns().step;
    const std::optional<TraceSpan> opened = openedAt(span);
    const bool isOnHandle = x >= 0 && x < fontMetrics().height();
    if (opened && (isOnHandle || (span.kind == TraceSpan::Step && x >= 0 && x < 2 * fontMetrics().height())))
        return toggle(*opened);
    if (span.kind != TraceSpan::Step && x >= 0 && x < columns().command)
        return toggle(span);
    const StepCount first = trace.front().span.to;
    session().goTo(span.to);
    scrollTo(first); // The rows stay where they are under the mouse.
}

void TraceView::wheelEvent(QWheelEvent* event)
{
    scrollBy(-3 * static_cast<std::int64_t>(wheelNotches(m_wheelAngle, *event)));
}

void TraceView::keyPressEvent(QKeyEvent* event)
{
    const Frame& frame = session().frame();
    const auto present =
        std::ranges::find(frame.trace, frame.step(), [](const TraceLine& line) { return line.span.to; });
    if ((event->key() == Qt::Key_Space || event->key() == Qt::Key_Return) && present != frame.trace.end()) {
        const std::set<TraceSpan>& opened = session().viewport().openedSpans;
        const auto around = std::find_if(opened.rbegin(), opened.rend(), [&](const TraceSpan& span) {
            return span.from < frame.step() && frame.step() <= span.to;
        });
        if (present->span.kind != TraceSpan::Step)
            toggle(present->span);
        else if (around != opened.rend())
            toggle(TraceSpan(*around));
        return;
    }
    std::optional<StepCount> step = stepForKey(*event, frame.step(), frame.furthest, rowCount());
    // Up and Down go by lines, Left and Right by steps.
    if ((event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) && present != frame.trace.end()
        && frame.step() < frame.furthest + (event->key() == Qt::Key_Up ? 1 : 0))
        step = stepAfter(frame.step(), event->key() == Qt::Key_Up ? -1 : 1);
    if (step && session().isLive())
        session().goTo(*step);
    else
        QWidget::keyPressEvent(event);
}

} // namespace tapedeck
