#include "TapeView.h"

#include "tools/TapeSurvey.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace tapedeck {

TapeView::TapeView(Workspace& workspace)
    : m_workspace(workspace)
    , m_bar(new QScrollBar(Qt::Horizontal, this))
{
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleValue(this, "");
    m_motion.setStartValue(0.0);
    m_motion.setEndValue(1.0);
    m_motion.setDuration(180);
    m_motion.setEasingCurve(QEasingCurve::OutCubic);
    connect(&m_motion, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        m_selected.reset();
        m_source = nullptr;
        m_isProgramNew = false;
    });
    connect(&workspace, &Workspace::programChanged, this, [this] { m_isProgramNew = true; });
    for (const auto signal : {&Workspace::frameArrived, &Workspace::previewChanged})
        connect(&workspace, signal, this, &TapeView::leaveUnusedCells);
    connect(m_bar, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
}

// The preview and the run each have their own place on the tape, and one takes over that of the other.
void TapeView::keepStill()
{
    const bool isOther = m_source && m_source != &frame();
    const CellRange before = std::exchange(m_shown, frame().snapshot.cells.range());
    m_source = &frame();
    const bool mayStay =
        before.contains(frame().snapshot.registers.position) || !m_workspace.preferences()[preference::followsPointer];
    if (isOther && mayStay && before.first != m_shown.first)
        scrollTo(before.first);
}

// The negative cells that one program has brought into view are not kept for the next.
void TapeView::leaveUnusedCells()
{
    if (std::exchange(m_isProgramNew, false) && leftmost() == 0 && frame().snapshot.cells.first < 0)
        scrollTo(0);
}

void TapeView::scrollSideways()
{
    const TapeGeometry geometry = layOut();
    const int thickness = m_bar->sizeHint().height();
    m_bar->setGeometry(0, height() - thickness, width(), thickness);
    m_bar->setVisible(geometry.hiddenColumns > 0);
    m_bar->setRange(0, geometry.hiddenColumns);
    m_bar->setPageStep(geometry.columns - geometry.hiddenColumns);
    const std::optional<int> slot = slotOf(chosenCell());
    if (std::exchange(m_chosenSlot, slot) != slot && slot
        && (m_selected || m_workspace.preferences()[preference::followsPointer])) {
        const int column = *slot % geometry.columns;
        m_bar->setValue(std::clamp(m_bar->value(), column - m_bar->pageStep() + 1, column));
    }
}

void TapeView::refresh()
{
    SessionModel& session = m_workspace.current().session();
    Viewport viewport = session.viewport();
    if (isGrid() && std::exchange(m_surveyed, session.loaded().program).lock() != session.loaded().program)
        m_stride = usualStride(*session.loaded().program);
    const TapeGeometry geometry = layOut();
    viewport.tapeCells = geometry.slotCount();
    viewport.tapeRowWidth = geometry.isGrid() ? geometry.columns : 1;
    viewport.pinnedCells = {marks().pinnedCells.begin(), marks().pinnedCells.begin() + geometry.pinCount};
    viewport.followsPointer = m_workspace.preferences()[preference::followsPointer];
    m_workspace.current().aids().setTapeViewport(viewport);
    keepStill();
    scrollSideways();
    const bool hasStepped = m_step != frame().step();
    animateStep();
    if (const QString text = describe(chosenCell()); setAccessibleValue(this, text) && hasFocus() && !hasStepped)
        announce(*this, text);
    update();
}

void TapeView::animateStep()
{
    const StepCount before = std::exchange(m_step, frame().step());
    const std::optional<int> from = std::exchange(m_pointerSlot, slotOf(frame().snapshot.pointer));
    if (before == m_step)
        return;
    // Steps that come faster than the motion takes are shown as they are.
    const bool wasMoving = m_motion.state() == QAbstractAnimation::Running;
    const bool isFast = m_workspace.current().session().animation().direction() != Animation::Off
        && m_workspace.preferences()[preference::speed] > 5;
    m_motion.stop();
    m_glidesFrom = from;
    m_wentForwards = m_step > before;
    if ((m_step == before + 1 || before == m_step + 1) && !wasMoving && !isFast
        && m_workspace.preferences()[preference::motion])
        m_motion.start();
}

std::optional<int> TapeView::slotOf(CellIndex cell) const
{
    const CellRange cells = frame().snapshot.cells.range();
    const CellIndex slot = frame().indexOf(cell - cells.first);
    return slot >= 0 && slot < cells.size() ? std::optional(static_cast<int>(slot)) : std::nullopt;
}

std::optional<CellIndex> TapeView::countedAt(QPointF point) const
{
    const std::optional<int> slot = layOut().slotAt(point);
    if (slot && *slot < 0)
        return marks().pinnedCells[-1 - *slot];
    const CellRange cells = frame().snapshot.cells.range();
    return slot && *slot < cells.size() ? std::optional(cells.first + *slot) : std::nullopt;
}

std::optional<Integer> TapeView::valueOf(CellIndex cell) const
{
    const std::optional<int> slot = slotOf(cell);
    if (const auto pinned = frame().pinned.find(cell); pinned != frame().pinned.end())
        return pinned->second;
    return slot ? std::optional(frame().snapshot.cells.values[*slot]) : std::nullopt;
}

QRect TapeView::cellRect(CellIndex cell) const
{
    const std::optional<int> slot = slotOf(cell);
    return slot ? layOut().cell(*slot).toRect() : QRect();
}

CellIndex TapeView::chosenCell() const
{
    return m_selected ? frame().indexOf(*m_selected) : frame().snapshot.pointer;
}

CellRange TapeView::chosenRange() const
{
    if (!m_selected || !m_anchor)
        return {chosenCell(), chosenCell()};
    return {std::min(*m_anchor, *m_selected), std::max(*m_anchor, *m_selected)};
}

QString TapeView::describe(CellIndex cell) const
{
    const std::optional<Integer> value = valueOf(cell);
    Document& document = m_workspace.current().document();
    const auto region =
        std::ranges::find_if(marks().regions, [cell](const CellRegion& one) { return one.holds(cell); });
    return sentences({fillIn(value ? tr("Cell %1 holds %2.") : tr("Cell %1 is out of view."),
                             {cellLabel(cell, document.marks().names), numberText(value.value_or(0))}),
                      cell == frame().snapshot.pointer ? tr("The pointer is here.") : QString(),
                      cell == frame().lastStep.changed
                          ? fillIn(tr("It was %1 before this step."), {numberText(frame().lastStep.before)})
                          : QString(),
                      document.markBook().isWatched(cell) ? tr("It is watched.") : QString(),
                      region == marks().regions.end()
                          ? QString()
                          : fillIn(tr("It is number %1 of “%2”."),
                                   {QString::number(cell - region->first), QString::fromStdString(region->name)})});
}

void TapeView::scrollTo(CellIndex first)
{
    SessionModel& session = m_workspace.current().session();
    Viewport viewport = session.viewport();
    viewport.tapeScroll = std::clamp(first, -2 * limits::tapeCells, 2 * limits::tapeCells);
    m_workspace.current().aids().setTapeViewport(viewport);
}

void TapeView::showCell(CellIndex cell)
{
    const std::optional<int> slot = slotOf(cell);
    m_anchor.reset();
    m_selected = slot ? frame().snapshot.cells.first + *slot : cell;
    if (!slot)
        scrollTo(cell - layOut().slotCount() / 2);
    emit selectionChanged();
}

void TapeView::select(CellIndex counted)
{
    const Settings& settings = frame().settings;
    const int count = layOut().slotCount();
    if (settings.tapeEdge == TapeEdge::Error)
        counted = std::clamp<CellIndex>(counted, 0, settings.tapeSize - 1);
    m_selected = settings.tapeSize <= count ? frame().indexOf(counted) : counted;
    const int rowWidth = isGrid() ? layOut().columns : 1;
    if (const CellRange cells = frame().snapshot.cells.range(); !cells.contains(*m_selected))
        scrollTo(std::clamp(cells.first, counted - count + rowWidth, counted));
    emit selectionChanged();
}

bool TapeView::event(QEvent* event)
{
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason && reason != Qt::MenuBarFocusReason)
            m_selected.reset();
        emit selectionChanged();
    }
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::optional<CellIndex> counted = countedAt(help->pos());
    QToolTip::showText(help->globalPos(), counted ? asToolTip(describe(frame().indexOf(*counted))) : QString(), this);
    return true;
}

void TapeView::paintEvent(QPaintEvent*)
{
    const double progress = m_motion.state() == QAbstractAnimation::Running ? m_motion.currentValue().toDouble() : 1;
    const TapeGeometry geometry = layOut();
    const std::optional<int> slot = slotOf(frame().snapshot.pointer);
    std::optional<QRectF> pointer =
        slot && geometry.isInView(*slot) ? std::optional(geometry.cell(*slot)) : std::nullopt;
    if (pointer && m_glidesFrom)
        pointer->translate((geometry.cell(*m_glidesFrom).topLeft() - pointer->topLeft()) * (1 - progress));
    const bool isPreview = m_workspace.current().aids().preview() != nullptr;
    QPainter painter(this);
    painter.setOpacity(m_workspace.current().session().isStale() && !isPreview ? 0.5 : 1);
    TapePainter{painter,
                geometry,
                frame(),
                m_workspace.current().document().marks(),
                Colors::of(palette()),
                numberBaseOf(m_workspace.preferences()[preference::numberBase]),
                pointer,
                m_selected ? std::optional(m_anchor ? chosenRange() : CellRange{*m_selected, *m_selected})
                           : std::nullopt,
                isPreview,
                m_wentForwards ? progress : 1}
        .paint();
}

void TapeView::mousePressEvent(QMouseEvent* event)
{
    const std::optional<CellIndex> cell = countedAt(event->position());
    if (event->button() == Qt::RightButton && m_anchor && cell && chosenRange().contains(*cell))
        return;
    if (!(event->modifiers() & Qt::ShiftModifier) || !m_selected)
        m_anchor.reset();
    else if (!m_anchor)
        m_anchor = m_selected;
    m_selected = cell;
    emit selectionChanged();
}

void TapeView::mouseMoveEvent(QMouseEvent* event)
{
    const std::optional<CellIndex> cell = countedAt(event->position());
    if (!(event->buttons() & Qt::LeftButton) || !m_selected || !cell || cell == m_selected)
        return;
    m_anchor = m_anchor.value_or(*m_selected);
    m_selected = cell;
    emit selectionChanged();
}

void TapeView::mouseDoubleClickEvent(QMouseEvent*)
{
    if (m_selected)
        emit cellActivated();
}

void TapeView::wheelEvent(QWheelEvent* event)
{
    const int notches = wheelNotches(m_wheelAngle, *event);
    const CellIndex first = frame().snapshot.cells.first;
    const CellIndex wanted = first - static_cast<CellIndex>(isGrid() ? layOut().columns : 2) * notches;
    if (notches != 0)
        scrollTo(frame().isRing() ? wanted : std::max(wanted, std::min(first, leftmost())));
}

void TapeView::keyPressEvent(QKeyEvent* event)
{
    const CellIndex pointer = m_pointerSlot ? frame().snapshot.cells.first + *m_pointerSlot : frame().snapshot.pointer;
    const CellIndex from = m_selected.value_or(pointer);
    if (event->key() == Qt::Key_Escape || (event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown)) {
        if (!(event->modifiers() & Qt::ShiftModifier) || !m_selected)
            m_anchor.reset();
        if (event->modifiers() & Qt::ShiftModifier)
            m_anchor = m_anchor.value_or(from);
    }
    switch (event->key()) {
    case Qt::Key_Left:
        return select(from - 1);
    case Qt::Key_Right:
        return select(from + 1);
    case Qt::Key_Up:
        return select(from - (isGrid() ? layOut().columns : 0));
    case Qt::Key_Down:
        return select(from + (isGrid() ? layOut().columns : 0));
    case Qt::Key_PageUp:
        return select(from - layOut().slotCount());
    case Qt::Key_PageDown:
        return select(from + layOut().slotCount());
    case Qt::Key_Home:
        return select(0);
    case Qt::Key_End:
        return select(frame().snapshot.visited.last);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return emit cellActivated();
    case Qt::Key_Escape:
        select(pointer);
        m_selected.reset();
        return emit selectionChanged();
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace tapedeck
