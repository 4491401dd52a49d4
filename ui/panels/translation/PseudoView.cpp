#include "PseudoView.h"

#include "widgets/Colors.h"
#include "widgets/Widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>

namespace tapedeck {

PseudoView::PseudoView(Workspace& workspace)
    : m_workspace(workspace)
{
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Pseudo-code"));
    setAccessibleValue(this, "");
    viewport()->setMouseTracking(true);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PseudoView::refresh);
    connect(&workspace, &Workspace::commandPointedAt, this, [this](std::optional<Pc> pc) {
        m_lit = isVisible() ? lineOf(pc) : std::nullopt;
        if (m_lit)
            reveal(*m_lit);
        viewport()->update();
    });
}

void PseudoView::setCode(std::shared_ptr<const PseudoCode> code, const QString& message)
{
    m_code = std::move(code);
    m_message = message;
    m_next = m_lit = std::nullopt;
    m_chosen = std::clamp(m_chosen, 0, std::max(lineCount() - 1, 0));
    refresh();
}

std::shared_ptr<const PseudoCode> PseudoView::code() const
{
    return m_code && m_code->loaded().program == tab().document().loaded().program ? m_code : nullptr;
}

std::optional<int> PseudoView::lineOf(std::optional<Pc> pc) const
{
    const std::optional<std::size_t> line = pc && code() ? m_code->lineOf(*pc) : std::nullopt;
    return line ? std::optional(static_cast<int>(*line)) : std::nullopt;
}

void PseudoView::refresh()
{
    verticalScrollBar()->setRange(0, std::max(lineCount() - linesInView(), 0));
    verticalScrollBar()->setPageStep(linesInView());
    const std::optional<int> next = lineOf(tab().session().nextCommand());
    if (next != m_next) {
        m_next = next;
        m_chosen = next.value_or(m_chosen);
        reveal(m_chosen);
    }
    fetchValues();
    qsizetype longest = 0;
    for (int line = verticalScrollBar()->value();
         line < lineCount() && line <= verticalScrollBar()->value() + linesInView(); ++line)
        longest = std::max(longest, textOf(line).size());
    const int character = fontMetrics().horizontalAdvance('0');
    horizontalScrollBar()->setRange(0, std::max(static_cast<int>(longest + 3) * character - viewport()->width(), 0));
    horizontalScrollBar()->setPageStep(viewport()->width());
    if (m_chosen < lineCount() && setAccessibleValue(this, textOf(m_chosen)) && hasFocus())
        announce(*this, textOf(m_chosen));
    viewport()->update();
}

// The cells that a line speaks of may be out of the frame's view.
void PseudoView::fetchValues()
{
    SessionModel& session = tab().session();
    const CellNames& names = tab().document().marks().names;
    const std::tuple moment(m_next ? m_code.get() : nullptr, session.revision(), session.frame().step(), names);
    if (moment == m_valued)
        return;
    m_valued = moment;
    m_values.clear();
    m_job.cancel();
    if (!m_next)
        return;
    const auto read = [cells = m_code->cellsOf(*m_next, *session.nextCommand(), session.frame().snapshot.pointer,
                                               names)](const Debugger& run, const Monitor&) {
        QStringList values;
        for (const auto& [text, cell] : cells) {
            if (run.machine().tape.canReach(cell))
                values << QString::fromStdString(text + " = " + run.machine().tape.at(cell).toString());
        }
        return values.join(", ");
    };
    m_job = session.replay<QString>(read, [this](const JobResult<QString>& result) {
        m_values = result.value.value_or(QString());
        refresh();
    });
}

QString PseudoView::textOf(int line) const
{
    QString text = QString::fromStdString(m_code->text(line, tab().document().marks().names));
    if (line != m_next || m_values.isEmpty())
        return text;
    // The values come before the author's comment, which may be long.
    const qsizetype comment = text.contains('"') ? -1 : text.indexOf(" //");
    return text.insert(comment < 0 ? text.size() : comment, "   ◂ " + m_values);
}

QRect PseudoView::rectOf(int line) const
{
    const int height = fontMetrics().height();
    return {0, (line - verticalScrollBar()->value()) * height, viewport()->width(), height};
}

int PseudoView::lineAt(QPoint point) const
{
    return verticalScrollBar()->value() + point.y() / fontMetrics().height();
}

void PseudoView::reveal(int line)
{
    if (const int top = verticalScrollBar()->value(); line < top - 1 || line > top + linesInView())
        verticalScrollBar()->setValue(line - linesInView() / 2);
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), line - linesInView() + 1, line));
}

void PseudoView::paintEvent(QPaintEvent*)
{
    QPainter painter(viewport());
    if (!m_code) {
        painter.setFont(QApplication::font());
        painter.setPen(Colors::of(palette()).muted);
        painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, m_message);
    }
    painter.setFont(font());
    painter.setOpacity(code() ? 1 : 0.5);
    for (int line = verticalScrollBar()->value(); line < lineCount() && rectOf(line).top() < viewport()->height();
         ++line)
        paintLine(painter, line);
}

void PseudoView::paintLine(QPainter& painter, int line) const
{
    const Colors colors = Colors::of(palette());
    const QRect rect = rectOf(line);
    const int margin = rect.height();
    const Region commands = m_code->line(line).commands;
    if (line == m_next)
        painter.fillRect(rect, colors.changed);
    else if (line == m_chosen && hasFocus())
        painter.fillRect(rect, colors.accentWash);

    // Text in quotes, a comment, the values, a keyword, and anything else.
    static const QRegularExpression piece(
        R"(("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])')|(//.*)|(◂[^/]*)|\b(while|if|else|read|write|push|pop)\b|\w+|.)");
    const QColor inks[] = {colors.text, colors.success, colors.muted, colors.accent, colors.name};
    QPointF place(margin - horizontalScrollBar()->value(), rect.top() + fontMetrics().ascent());
    for (auto pieces = piece.globalMatch(textOf(line)); pieces.hasNext() && place.x() < rect.width();) {
        const QRegularExpressionMatch match = pieces.next();
        painter.setPen(inks[match.lastCapturedIndex()]);
        painter.drawText(place, match.captured());
        place.rx() += QFontMetricsF(font()).horizontalAdvance(match.captured());
    }

    painter.setPen(QPen(colors.marker, 2));
    painter.setBrush(Qt::NoBrush);
    if (line == m_lit)
        painter.drawRect(rect.adjusted(1, 1, -1, -1));
    const std::vector<Breakpoint>& breakpoints = tab().document().marks().breakpoints;
    const auto breakpoint = std::ranges::lower_bound(breakpoints, commands.begin, {}, &Breakpoint::pc);
    painter.setPen(colors.text);
    if (breakpoint != breakpoints.end() && breakpoint->pc < commands.end && lineOf(breakpoint->pc) == line) {
        painter.setPen(colors.danger);
        painter.drawText(QRect(0, rect.top(), margin, margin), Qt::AlignCenter, breakpoint->enabled ? "●" : "○");
    } else if (line == m_next) {
        painter.drawText(QRect(0, rect.top(), margin, margin), Qt::AlignCenter, "▸");
    }
}

void PseudoView::pointAt(int line)
{
    m_lit.reset();
    tab().pointAt(code() && line < lineCount() ? std::optional(m_code->line(line).commands) : std::nullopt);
}

void PseudoView::choose(int line)
{
    m_chosen = std::clamp(line, 0, std::max(lineCount() - 1, 0));
    reveal(m_chosen);
    pointAt(m_chosen);
    refresh();
}

void PseudoView::toggleBreakpoint()
{
    if (const std::optional<Pc> pc = code() && m_chosen < lineCount() ? m_code->stopOf(m_chosen) : std::nullopt)
        tab().document().markBook().toggleBreakpoint(*pc);
}

void PseudoView::mousePressEvent(QMouseEvent* event)
{
    const int line = lineAt(event->pos());
    choose(line);
    if (event->pos().x() < fontMetrics().height() && line == m_chosen && event->button() == Qt::LeftButton)
        toggleBreakpoint();
}

void PseudoView::mouseMoveEvent(QMouseEvent* event)
{
    pointAt(std::max(lineAt(event->pos()), 0));
    viewport()->update();
}

void PseudoView::keyPressEvent(QKeyEvent* event)
{
    const QMap<int, int> distances{{Qt::Key_Up, -1},
                                   {Qt::Key_Down, 1},
                                   {Qt::Key_PageUp, -linesInView()},
                                   {Qt::Key_PageDown, linesInView()},
                                   {Qt::Key_Home, -lineCount()},
                                   {Qt::Key_End, lineCount()}};
    if (event->matches(QKeySequence::Copy) && m_code) {
        StringSink all;
        m_code->write(all, tab().document().marks().names);
        QApplication::clipboard()->setText(QString::fromStdString(all.bytes));
    } else if (distances.contains(event->key())) {
        choose(m_chosen + distances[event->key()]);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace tapedeck
