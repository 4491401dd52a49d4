#include "PictureView.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace tapedeck {
namespace {

constexpr int mostRows = 300;
constexpr int mostColumns = 1024;
constexpr StepCount leastSpan = 11;

} // namespace

PictureView::PictureView(Workspace& workspace)
    : m_workspace(workspace)
{
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(fontMetrics().height() * 6);
    setAccessibleValue(this, "");
    connect(&workspace, &Workspace::currentChanged, this, &PictureView::forget);
}

void PictureView::forget()
{
    m_job.cancel();
    m_picture.reset();
    m_zoomed.reset();
    m_requested.reset();
}

PictureView::Steps PictureView::wanted() const
{
    const StepCount furthest = session().frame().furthest;
    if (m_zoomed)
        return *m_zoomed;
    // A few more steps do not show in the picture of a long run, and are not worth drawing it again.
    const bool isNearlyWhole =
        m_requested && m_requested->first == 0 && furthest - m_requested->last < furthest / mostRows;
    return isNearlyWhole ? *m_requested : Steps{0, furthest};
}

void PictureView::refresh()
{
    const Frame& frame = session().frame();
    if (std::exchange(m_revision, session().revision()) != session().revision() || session().isStale()
        || (m_requested && m_requested->last > frame.furthest))
        forget();
    if (std::exchange(m_present, frame.step()) != frame.step() && m_zoomed
        && (m_present < m_zoomed->first || m_present > m_zoomed->last))
        setSteps(static_cast<long double>(m_present) - static_cast<long double>(m_zoomed->span()) / 2,
                 m_zoomed->span());
    if (session().isLive() && session().isSettled() && !m_job.isRunning() && frame.state != RunState::Running
        && wanted() != m_requested)
        request(wanted());
    setAccessibleValue(this,
                       m_picture ? tr("Steps %1 to %2").arg(grouped(wanted().first), grouped(wanted().last)) : "");
    update();
}

void PictureView::request(Steps steps)
{
    m_requested = steps;
    const auto sample = [steps](Debugger& debugger, const Monitor& monitor) {
        return sampleTape(debugger, steps.first, steps.last, mostRows, mostColumns, monitor);
    };
    m_job = session().replay<TapeOverTime>(sample, [this](JobResult<TapeOverTime> samples) {
        m_picture.reset();
        if (samples.value)
            m_picture.emplace(std::move(*samples.value), session().frame().settings);
        refresh();
    });
}

void PictureView::setSteps(long double first, StepCount span)
{
    const StepCount furthest = session().frame().furthest;
    m_zoomed.reset();
    if (span < furthest) {
        const auto begin = static_cast<StepCount>(std::clamp<long double>(std::round(first), 0, furthest - span));
        m_zoomed = {begin, begin + span};
    }
}

void PictureView::zoom(double factor, std::optional<StepCount> fixed)
{
    const Steps steps = wanted();
    const long double anchor = std::clamp(fixed.value_or(m_present), steps.first, steps.last);
    const long double span =
        std::clamp<long double>(static_cast<long double>(steps.span()) * factor, leastSpan, limits::steps);
    setSteps(anchor - (anchor - steps.first) * span / std::max<StepCount>(steps.span(), 1),
             static_cast<StepCount>(span));
    refresh();
}

void PictureView::showWholeRun()
{
    m_zoomed.reset();
    m_requested.reset();
    refresh();
}

QImage PictureView::toImage(QSize size) const
{
    QImage image(size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setFont(scaledFont(font(), 1.6));
    m_picture->paint(painter, QRectF(image.rect()).adjusted(8, 8, -8, -8), Colors::light(),
                     m_workspace.current().document().marks().names, {});
    return image;
}

bool PictureView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !m_picture)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const TapeOverTime::Row& row = m_picture->rowAt(plot(), help->y());
    const qsizetype column = m_picture->columnAt(plot(), help->x());
    const QString cell = cellLabel(m_picture->cellOf(column), m_workspace.current().document().marks().names);
    QToolTip::showText(
        help->globalPos(),
        asToolTip(fillIn(tr("Step %1: cell %2 holds %3.\nClick to go there. The wheel zooms, and dragging scrolls."),
                         {grouped(row.step), cell, QString::number(row.values[column])})),
        this);
    return true;
}

void PictureView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    const Colors colors = Colors::of(palette());
    if (m_picture)
        return m_picture->paint(painter, rect(), colors, m_workspace.current().document().marks().names, m_present);
    QString text = tr("Drawing was interrupted. Press “Whole run” to draw again.");
    if (!session().isLive())
        text = tr("A run shows here as a picture, with cells across and steps down.");
    else if (!session().isSettled() || session().state() == RunState::Running || m_job.isRunning())
        text = tr("The picture is drawn while the run is paused.");
    painter.setPen(colors.muted);
    painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void PictureView::mousePressEvent(QMouseEvent* event)
{
    m_isDragged = false;
    if (event->button() == Qt::LeftButton && m_picture)
        m_pressed = {event->position().y(), wanted()};
}

void PictureView::mouseMoveEvent(QMouseEvent* event)
{
    const qreal distance = m_pressed && m_picture ? m_pressed->first - event->position().y() : 0;
    m_isDragged = m_isDragged || std::abs(distance) >= QApplication::startDragDistance();
    if (!m_isDragged || !m_picture)
        return;
    const Steps steps = m_pressed->second;
    setSteps(steps.first + static_cast<long double>(steps.span()) * distance / plot().height(), steps.span());
    refresh();
}

void PictureView::mouseReleaseEvent(QMouseEvent* event)
{
    if (std::exchange(m_pressed, std::nullopt) && !std::exchange(m_isDragged, false) && m_picture && session().isLive())
        session().goTo(m_picture->rowAt(plot(), event->position().y()).step);
}

void PictureView::wheelEvent(QWheelEvent* event)
{
    if (const int notches = wheelNotches(m_wheelAngle, *event); notches != 0 && m_picture)
        zoom(std::pow(0.5, notches), m_picture->rowAt(plot(), event->position().y()).step);
}

void PictureView::keyPressEvent(QKeyEvent* event)
{
    const auto step =
        stepForKey(*event, m_present, session().frame().furthest, std::max<StepCount>(wanted().span() / 10, 1));
    if (step && session().isLive())
        session().goTo(*step);
    else
        QWidget::keyPressEvent(event);
}

} // namespace tapedeck
