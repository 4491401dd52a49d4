#include "CodeEditor.h"

#include "Decorations.h"
#include "Gutter.h"
#include "widgets/BreakpointDialog.h"
#include "widgets/ProgramText.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/EditingText.h"
#include "wording/ExplanationText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QMenu>
#include <QToolTip>

namespace tapedeck {
namespace {

/// 11 pixels at 96 dpi.
constexpr double smallestPoints = 8.25;

} // namespace

CodeEditor::CodeEditor(Tab& tab, const Syntaxes& syntaxes)
    : TextView(tab.document(), syntaxes)
    , m_tab(tab)
    , m_gutter(new Gutter(*this))
{
    setAccessibleName(tr("Program text"));
    setPlaceholderText(tr("Type a program, such as +++[>++<-], and press F11 to step through it."));
    for (const auto signal :
         {&SessionModel::frameArrived, &SessionModel::runStateChanged, &SessionModel::profileChanged})
        connect(&tab.session(), signal, this, &CodeEditor::refresh);
    connect(&tab.document(), &Document::programChanged, this, &CodeEditor::refresh);
    connect(&tab.document(), &Document::programChanged, this, &CodeEditor::repaintChanges);
    for (const auto signal : {&WritingAids::hintsChanged, &WritingAids::lineNotesChanged})
        connect(&tab.aids(), signal, this, &CodeEditor::repaintChanges);
    viewport()->setMouseTracking(true);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this,
            [this] { emit m_tab.commandPointedAt(commandAtCaret()); });
    connect(&tab.why(), &WhyAnswer::changed, this, &CodeEditor::repaintChanges);
    connect(&tab, &Tab::pointedAtChanged, this, [this] {
        if (const std::optional<Region> commands = m_tab.pointedAt())
            reveal(source().program().offsets[commands->begin]);
        repaintChanges();
    });
    const auto tellOfCaret = [this] {
        m_tab.aids().setCaret(source().buffer().offsetOf(textCursor().position()));
        m_tab.aids().setSelection(selection());
    };
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, tellOfCaret);
    connect(this, &QPlainTextEdit::selectionChanged, this, tellOfCaret);
    connect(&tab.document(), &Document::programChanged, this, tellOfCaret);
    connect(&tab, &Tab::textWanted, this, &TextView::select);
    connect(&tab.session(), &SessionModel::marksChanged, this, &CodeEditor::repaintChanges);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, &CodeEditor::repaintChanges);
    connect(this, &QPlainTextEdit::selectionChanged, this, &CodeEditor::repaintChanges);
    refresh();
}

void CodeEditor::setScale(double factor)
{
    // Compared by font, because a change of theme resets it.
    QFont wanted = monoFont(QApplication::font(), factor);
    wanted.setPointSizeF(std::max(wanted.pointSizeF(), smallestPoints));
    if (font().family() == wanted.family() && font().pointSizeF() == wanted.pointSizeF())
        return;
    setFont(wanted);
    m_gutter->setFont(font());
    setTabStopDistance(QFontMetricsF(font()).horizontalAdvance("    "));
    placeGutter();
    revealMarked();
}

QFont CodeEditor::smallFont(QFont face, double factor) const
{
    face.setPointSizeF(std::max(font().pointSizeF() * factor, smallestPoints));
    return face;
}

void CodeEditor::setSearch(const FindRequest& search)
{
    m_search = search;
    repaintChanges();
}

std::optional<Pc> CodeEditor::commandAtCaret() const
{
    const Program& program = source().program();
    const Offset caret = selection().begin;
    if (const auto pc = program.commandAt(caret))
        return pc;
    if (const auto pc = caret > 0 ? program.commandAt(caret - 1) : std::nullopt)
        return pc;
    const std::optional<Pc> next = program.commandFrom(caret);
    const Pc following = next.value_or(program.size());
    const auto isInLine = [&](Pc pc) { return program.placeOf(pc).line == program.source.placeOf(caret).line; };
    return !(next && isInLine(*next)) && following > 0 && isInLine(following - 1) ? following - 1 : next;
}

std::optional<Pc> CodeEditor::commandAt(QPoint point) const
{
    const auto offset = characterAt(point);
    return offset ? source().program().commandAt(*offset) : std::nullopt;
}

std::optional<Pc> CodeEditor::bracketAtCaret() const
{
    const Program& program = source().program();
    const Offset caret = selection().begin;
    for (const Offset offset : {caret, caret - std::min<Offset>(caret, 1)}) {
        if (const std::optional<Pc> pc = program.commandAt(offset); pc && program.partners[*pc] != Program::noPartner)
            return pc;
    }
    return {};
}

void CodeEditor::refresh()
{
    const SessionModel& session = m_tab.session();
    const std::optional<Pc> next = session.animation().isBlur() ? std::nullopt : session.nextCommand();
    const auto marked = next ? std::optional(source().program().rangeOf(*next)) : std::nullopt;
    if (std::exchange(m_marked, marked) != marked) {
        QTextEdit::ExtraSelection ink{source().buffer().cursorFor(marked.value_or(TextRange())), {}};
        ink.format.setForeground(Colors::of(palette()).onMarker);
        setExtraSelections({ink});
    }
    const auto moment = marked ? std::optional(std::pair(session.frame().step(), session.revision())) : std::nullopt;
    // While the run follows an edit, the view stays with the caret.
    if (std::exchange(m_revealed, moment) != moment && marked && !session.frame().reloaded)
        revealMarked();
    placeGutter();
    // A running program sends many frames, and none of them changes the editor.
    const bool isRunning = session.state() == RunState::Running;
    if (!std::exchange(m_wasRunning, isRunning) || !isRunning)
        repaintChanges();
}

void CodeEditor::repaintChanges()
{
    const auto repaint = [this] {
        m_awaitsRepaint = false;
        if (!isVisible())
            return;
        colourVisibleText();
        viewport()->update(changesOf(Decorations(*this)));
        m_gutter->update();
    };
    if (!std::exchange(m_awaitsRepaint, true))
        QMetaObject::invokeMethod(this, repaint, Qt::QueuedConnection);
}

QRegion CodeEditor::changesOf(const Decorations& decorations)
{
    decorations.paintBehindText(&m_painted, m_search);
    decorations.paintOverText(&m_painted);
    return m_painted.takeChanges();
}

// Moving the pixels would take decorations to where the log does not know them.
void CodeEditor::scrollContentsBy(int dx, int dy)
{
    TextView::scrollContentsBy(dx, dy);
    viewport()->update();
}

// The outermost loop that fits is kept in view whole, so that the text rests while the mark goes round.
void CodeEditor::revealMarked()
{
    if (!m_marked)
        return;
    std::vector<ActiveLoop> loops = m_tab.session().frame().loops;
    if (const auto next = m_tab.session().nextCommand(); next && source().program().commands[*next] == Command::Open)
        loops.insert(loops.begin(), ActiveLoop{.open = *next});
    const auto isShownWhole = [this](const ActiveLoop& loop) {
        return revealWhole(loopRange(source().program(), loop.open));
    };
    if (m_tab.session().isLive())
        std::ignore = std::any_of(loops.rbegin(), loops.rend(), isShownWhole);
    reveal(m_marked->begin);
}

void CodeEditor::placeGutter()
{
    const int width = m_gutter->sizeHint().width();
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeEditor::paintEvent(QPaintEvent* event)
{
    colourVisibleText();
    const Decorations decorations(*this);
    if (const QRegion missed = changesOf(decorations) - event->region(); !missed.isEmpty())
        viewport()->update(missed);
    decorations.paintBehindText(viewport(), m_search);
    TextView::paintEvent(event);
    decorations.paintOverText(viewport());
}

void CodeEditor::resizeEvent(QResizeEvent* event)
{
    TextView::resizeEvent(event);
    placeGutter();
    revealMarked();
}

bool CodeEditor::toggleBreakpointOn(const QMouseEvent& click)
{
    if (click.button() != Qt::LeftButton || click.modifiers() != Qt::ControlModifier)
        return false;
    const std::optional<Pc> pc = commandAt(click.pos());
    if (pc)
        source().markBook().toggleBreakpoint(*pc);
    return pc.has_value();
}

void CodeEditor::mousePressEvent(QMouseEvent* event)
{
    if (!toggleBreakpointOn(*event))
        TextView::mousePressEvent(event);
}

void CodeEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!toggleBreakpointOn(*event))
        TextView::mouseDoubleClickEvent(event);
}

void CodeEditor::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers() != Qt::ControlModifier)
        return TextView::wheelEvent(event);
    if (const int steps = wheelNotches(m_wheelAngle, *event); steps != 0)
        emit zoomWanted(steps);
}

void CodeEditor::contextMenuEvent(QContextMenuEvent* event)
{
    const bool isByMouse = event->reason() == QContextMenuEvent::Mouse;
    if (isByMouse && !textCursor().hasSelection())
        setTextCursor(cursorForPosition(event->pos()));
    std::optional<Pc> pc = isByMouse ? commandAt(event->pos()) : std::nullopt;
    pc = pc ? pc : commandAtCaret();
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (pc) {
        QAction* first = menu->actions().constFirst();
        menu->insertActions(
            first,
            {menu->addAction(source().markBook().breakpointAt(*pc) ? tr("Remove Breakpoint") : tr("Set Breakpoint"),
                             [this, pc] { source().markBook().toggleBreakpoint(*pc); }),
             menu->addAction(tr("Breakpoint with Condition…"), [this, pc] { editBreakpoint(this, source(), *pc); }),
             menu->addAction(tr("Run to Here"), [this, pc] { m_tab.session().runTo(*pc); }), menu->addSeparator()});
    }
    if (const Hint* hint = m_tab.aids().hintAt(selection().begin); hint && hint->fix)
        menu->insertAction(menu->actions().constFirst(),
                           menu->addAction(asCaption(EditingText::fix(*hint, source().program())),
                                           [this, fixed = *hint] { m_tab.aids().fix(fixed); }));
    menu->popup(event->globalPos());
}

bool CodeEditor::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::MouseMove)
        emit m_tab.commandPointedAt(commandAt(static_cast<QMouseEvent*>(event)->pos()));
    if (event->type() != QEvent::ToolTip)
        return TextView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), asToolTip(hoverText(help->pos())), viewport());
    return true;
}

QString CodeEditor::hoverText(QPoint point) const
{
    const Program& program = source().program();
    const std::optional<Offset> offset = characterAt(point);
    QStringList lines;
    for (const Problem& problem : program.problems) {
        if (offset && problem.range && problem.range->contains(*offset))
            lines << ProblemText::of(problem);
    }
    if (const Hint* hint = offset ? m_tab.aids().hintAt(*offset) : nullptr; hint && hint->range.contains(*offset))
        lines << EditingText::hint(*hint, program);
    if (const std::optional<Pc> pc = commandAt(point)) {
        const SessionModel& session = m_tab.session();
        const ExplanationText text = pc == session.nextCommand() && session.frame().explanation
            ? explanationText(*session.frame().explanation, source().marks().names)
            : descriptionText(describeCommand(program, *pc));
        lines << text.headline << text.equivalent << text.detail;
        if (const PointerMap* map = m_tab.aids().pointerMap(); map && program.partners[*pc] != Program::noPartner)
            lines << EditingText::movement(map->loopAt(std::min(*pc, program.partners[*pc])));
        if (const Breakpoint* breakpoint = source().markBook().breakpointAt(*pc))
            lines << fillIn(tr("Breakpoint: %1"), {whenItPauses(*breakpoint)});
        if (const auto& counts = session.counts())
            lines << tr("Times executed: %1").arg(grouped(counts->byCommand.at(*pc)));
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace tapedeck
