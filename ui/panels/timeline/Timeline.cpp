#include "Timeline.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace tapedeck {

Timeline::Timeline(Workspace& workspace)
    : m_workspace(workspace)
{
    setFont(monoFont(QApplication::font(), 0.9));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Timeline"));
    workspace.follow({&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::progressChanged}, this,
                     [this] { refresh(); });
    refresh();
}

void Timeline::refresh()
{
    // One search at a time: if each move of the mouse cancelled the last, a long run would show nothing until it rests.
    if (m_dragged && session().isSettled() && std::exchange(m_requested, m_dragged) != m_dragged)
        session().goTo(*m_dragged);
    setAccessibleValue(this,
                       tr("Step %1 of %2").arg(grouped(session().frame().step()), grouped(session().frame().furthest)));
    update();
}

QRectF Timeline::track() const
{
    const qreal left = fontMetrics().horizontalAdvance("0") + 20;
    const qreal right = fontMetrics().horizontalAdvance(grouped(length())) + 20;
    return {left, height() / 2.0 - 2.5, width() - left - right, 5};
}

QPointF Timeline::pointOf(StepCount step) const
{
    const auto steps = static_cast<qreal>(std::max<StepCount>(length(), 1));
    return {track().left() + track().width() * std::min(static_cast<qreal>(step) / steps, 1.0), track().center().y()};
}

StepCount Timeline::stepAt(qreal x) const
{
    const StepCount furthest = length();
    const qreal part = std::max((x - track().left()) / track().width(), 0.0);
    return part >= 1 ? furthest : static_cast<StepCount>(std::round(part * static_cast<qreal>(furthest)));
}

bool Timeline::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(
        help->globalPos(),
        tr("Step %1\nMarks above the line are input, those below are output, and diamonds are your edits.")
            .arg(grouped(stepAt(help->pos().x()))),
        this);
    return true;
}

void Timeline::paintEvent(QPaintEvent*)
{
    const Colors colors = Colors::of(palette());
    const Frame& frame = session().frame();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors.muted);
    painter.drawText(rect().adjusted(4, 0, 0, 0), Qt::AlignVCenter, "0");
    painter.drawText(rect().adjusted(0, 0, -4, 0), Qt::AlignVCenter | Qt::AlignRight, grouped(length()));
    const QPointF handle = pointOf(m_dragged.value_or(frame.step()));
    const QColor ink = session().isLive() ? colors.accent : colors.faint;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.border);
    painter.drawRoundedRect(track(), 2.5, 2.5);
    painter.setBrush(ink);
    painter.drawRoundedRect(QRectF(track().topLeft(), QPointF(handle.x(), track().bottom())), 2.5, 2.5);
    if (!session().isStale() && length() == frame.furthest)
        paintEvents(painter);
    if (const std::optional<StepCount> progress = session().progress())
        painter.fillRect(QRectF(pointOf(*progress).x() - 2, 2, 4, height() - 4), colors.marker);
    painter.setPen(QPen(ink, 2));
    painter.setBrush(hasFocus() ? ink : colors.card);
    painter.drawEllipse(handle, 8, 8);
}

void Timeline::paintEvents(QPainter& painter) const
{
    const Colors colors = Colors::of(palette());
    const std::vector<std::uint8_t>& events = session().frame().events;
    const QRectF line = track();
    painter.setBrush(colors.danger);
    for (std::size_t part = 0; part < events.size(); ++part) {
        const int x = qRound(line.left() + line.width() * static_cast<qreal>(part) / Events::resolution);
        if (events[part] & Events::Read)
            painter.fillRect(x - 1, qRound(line.top()) - 7, 2, 5, colors.name);
        if (events[part] & Events::Write)
            painter.fillRect(x - 1, qRound(line.bottom()) + 2, 2, 5, colors.success);
        if (const qreal y = line.center().y(); events[part] & Events::Edit)
            painter.drawPolygon(QPolygonF({{x - 6.0, y}, {x + 0.0, y - 8}, {x + 6.0, y}, {x + 0.0, y + 8}}));
    }
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    if (!(event->buttons() & Qt::LeftButton) || !session().isLive())
        return;
    if (!m_dragged) {
        m_lengthAtPress = length();
        session().goTo(*(m_requested = stepAt(event->position().x())));
    }
    m_dragged = stepAt(event->position().x());
    refresh();
}

void Timeline::mouseReleaseEvent(QMouseEvent*)
{
    if (const auto step = std::exchange(m_dragged, std::nullopt); step && step != m_requested && session().isLive())
        session().goTo(*step);
    update();
}

void Timeline::keyPressEvent(QKeyEvent* event)
{
    const Frame& frame = session().frame();
    const auto step = stepForKey(*event, frame.step(), frame.furthest, std::max<StepCount>(frame.furthest / 20, 1));
    if (step && session().isLive())
        session().goTo(*step);
    else
        QWidget::keyPressEvent(event);
}

} // namespace tapedeck
