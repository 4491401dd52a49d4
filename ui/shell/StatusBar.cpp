#include "shell/StatusBar.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/EditingText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {

StatusBar::StatusBar(Workspace& workspace)
    : m_workspace(workspace)
    , m_state(plainLabel())
    , m_cancel(flatButton(tr("Cancel"), tr("Stay where the run was (F6)")))
    , m_counters(plainLabel({}, "muted"))
{
    setSizeGripEnabled(false);
    m_state->setIndent(6);
    m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_state->setMinimumHeight(m_cancel->sizeHint().height());
    m_counters->setFont(monoFont(font(), 0.92));
    m_counters->setIndent(6);
    m_counters->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    // Permanent, or a menu's empty status tip would hide it.
    addPermanentWidget(m_state, 1);
    addPermanentWidget(m_cancel);
    addPermanentWidget(m_counters);
    m_refusalTimer.setSingleShot(true);
    m_refusalTimer.setInterval(8000);
    connect(&m_refusalTimer, &QTimer::timeout, this, &StatusBar::refresh);
    connect(m_cancel, &QToolButton::clicked, this, [this] { m_workspace.current().session().pause(); });
    workspace.follow({&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::progressChanged,
                      &Workspace::programChanged, &Workspace::marksChanged},
                     this, [this] { refresh(); });
    connect(&workspace, &Workspace::refused, this, &StatusBar::showRefusal);
    connect(&workspace, &Workspace::currentChanged, &m_refusalTimer, &QTimer::stop);
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        disconnect(m_selectionWatch);
        m_selectionWatch =
            connect(&m_workspace.current().aids(), &WritingAids::caretFactsChanged, this, &StatusBar::refresh);
    });
    refresh();
}

void StatusBar::showRefusal(const Problem& problem)
{
    m_refusal = ProblemText::of(problem);
    if (problem.meansMalformedProgram())
        m_refusal = fillIn(tr("Cannot run: %1"), {m_refusal});
    m_refusedIn = describeRun();
    m_refusalTimer.start();
    refresh();
    announce(*this, m_refusal);
}

void StatusBar::refresh()
{
    const SessionModel& session = m_workspace.current().session();
    const Frame& frame = session.frame();
    const QString state = describeRun();
    if (state != m_refusedIn)
        m_refusalTimer.stop();
    m_state->setText(m_refusalTimer.isActive() ? m_refusal : state);
    m_state->setToolTip(asToolTip(m_state->text()));
    setStyleName(m_state, m_refusalTimer.isActive() || (session.isLive() && frame.snapshot.problem) ? "error" : "");
    if (const QString move = m_narrator.follow(session, state); !move.isEmpty())
        announce(*this, move);
    m_cancel->setVisible(session.progress().has_value());

    QStringList counters;
    if (const std::optional<PassageSum>& sum = m_workspace.current().aids().selectionSum())
        counters << describeSelection(*sum);
    else if (const std::optional<CellIndex> cell = m_workspace.current().aids().cellAtCaret();
             cell && !session.isActive())
        counters << fillIn(tr("at the cursor: cell %1"),
                           {cellLabel(*cell, m_workspace.current().document().marks().names)});
    if (session.isActive()) {
        counters << tr("step %1").arg(grouped(frame.step())) << QString("pc %1").arg(frame.snapshot.registers.pc)
                 << QString("ptr %1").arg(frame.snapshot.pointer) << tr("%L1 s").arg(frame.seconds, 0, 'f', 2);
    }
    const TextFormat& format = m_workspace.current().document().format();
    counters << format.encoding + QMap<QString, QString>{{"\r\n", " CRLF"}, {"\r", " CR"}}.value(format.lineEnd);
    m_counters->setText(counters.join("    "));
}

QString StatusBar::describeSelection(const PassageSum& sum)
{
    const QString commands = sum.commands == 1 ? tr("1 command") : tr("%1 commands").arg(grouped(sum.commands));
    if (sum.drifts)
        return tr("%1, net move depends on the tape").arg(commands);
    return tr("%1, net move %2").arg(commands, (sum.move > 0 ? "+" : "") + QLocale().toString(qlonglong{sum.move}));
}

QString StatusBar::describeRun() const
{
    const SessionModel& session = m_workspace.current().session();
    if (!session.isActive())
        return tr("Ready. F5 runs, F11 steps.");
    if (session.isStale() && session.state() != RunState::Ended && session.loaded().program->hasErrors())
        return tr("The run waits until the program has no errors.");
    if (session.isStale())
        return tr("Changed since the last run. F5 or F11 starts a new one.");
    if (const std::optional<StepCount> step = session.progress())
        return tr("Replaying, at step %1…").arg(grouped(*step));
    if (session.isReloading())
        return tr("Following the edit…");
    if (const std::optional<ReloadResult>& reloaded = session.frame().reloaded)
        return EditingText::reload(*reloaded);
    if (session.state() == RunState::AwaitingInput)
        return tr("Waiting for input. Type it in the Output panel.");
    if (session.animation().direction() != Animation::Off)
        return tr("Animating…");
    return session.state() == RunState::Running ? tr("Running…") : describePause();
}

QString StatusBar::describePause() const
{
    const Frame& frame = m_workspace.current().session().frame();
    const Document& document = m_workspace.current().document();
    const std::vector<Pc>& hashes = document.program().hashMarks;
    if (frame.snapshot.status == Status::Finished && !hashes.empty() && hashes.back() == document.program().size())
        return tr("Finished at the final #, at step %1").arg(grouped(frame.step()));
    if (frame.snapshot.registers.pc >= document.program().size())
        return frame.step() == 1 ? tr("Finished after 1 step")
                                 : tr("Finished after %1 steps").arg(grouped(frame.step()));
    const Place place = document.program().placeOf(frame.snapshot.registers.pc);
    const QString where = tr("line %1, column %2").arg(place.line).arg(place.column);
    if (frame.snapshot.status == Status::Limit)
        return tr("Stopped at %1, because the step limit of %2 is reached").arg(where, grouped(frame.step()));
    if (frame.snapshot.problem)
        return fillIn(tr("Fault at %1: %2"), {where, ProblemText::of(*frame.snapshot.problem)});
    switch (frame.pause.cause) {
    case Pause::Cause::Endless:
        return tr("Paused at %1, in a loop that never ends").arg(where);
    case Pause::Cause::Output:
        return tr("Paused at %1, because the text of an output break was written").arg(where);
    case Pause::Cause::Watch:
        if (!frame.lastStep.changed)
            break;
        return fillIn(tr("Paused at %1, because cell %2 has changed"),
                      {where, cellLabel(*frame.lastStep.changed, document.marks().names)});
    case Pause::Cause::Breakpoint:
        return tr("Paused at a breakpoint, %1").arg(where);
    case Pause::Cause::None:
    case Pause::Cause::Interrupted:
        break;
    }
    return tr("Paused at %1").arg(where);
}

} // namespace tapedeck
