#include "run/RunController.h"

#include "language/Parser.h"

namespace tapedeck {
namespace {

using Pace = Worker::Pace;

/// Up to `count` steps back, but only to the first pause.
StopReason walkBack(Debugger& debugger, StepCount count, const Monitor& monitor)
{
    StopReason reason = StopReason::BudgetSpent;
    const auto checkWatches = [&](const Machine&, const Transition& transition) {
        for (const Watch& watch : debugger.marks().watches)
            reason = watch.enabled && transition.changed == watch.cell ? StopReason::Watch : reason;
    };
    for (; count > 0 && debugger.step() > 0 && reason == StopReason::BudgetSpent; --count) {
        reason = debugger.goTo(debugger.step() - 1, monitor);
        if (reason == StopReason::BudgetSpent && debugger.isAtBreakpoint())
            reason = StopReason::Breakpoint;
        if (!debugger.marks().watches.empty())
            debugger.replay(debugger.step(), debugger.step(), checkWatches, monitor);
    }
    return reason;
}

} // namespace

RunController::RunController(Document& document)
    : m_document(document)
{
    m_animationTimer.setInterval(16);
    m_progressTimer.setInterval(150);
    connect(&m_animationTimer, &QTimer::timeout, this, &RunController::tick);
    connect(&m_progressTimer, &QTimer::timeout, this, &RunController::changed);
    connect(&document, &Document::programChanged, this, &RunController::checkStale);
    connect(&document, &Document::inputChanged, this, &RunController::checkStale);
    connect(&document, &Document::marksChanged, this, [this] {
        if (isLive()) {
            m_worker->change([marks = m_document.marks()](Debugger& debugger) { debugger.setMarks(marks); });
            expectFrame(false);
        }
    });
    showStart();
}

bool RunController::isMoving() const
{
    return m_frame.activity == Activity::Running || m_animation != Animation::Off || searchProgress();
}

std::optional<StepCount> RunController::searchProgress() const
{
    return m_progressTimer.isActive() && m_sinceSearch.elapsed() >= 100 ? std::optional(m_worker->progress())
                                                                        : std::nullopt;
}

std::optional<Pc> RunController::nextCommand() const
{
    const bool isMarked =
        isLive() && m_frame.activity != Activity::Running && m_frame.snapshot.status != Status::Finished;
    return isMarked ? std::optional(m_frame.snapshot.registers.pc) : std::nullopt;
}

StoredInput RunController::newInput() const
{
    using Afterwards = StoredInput::Afterwards;
    return StoredInput(m_document.effectiveInput(), m_document.settings().newline,
                       m_document.input().asksAtEnd ? Afterwards::Wait : Afterwards::End);
}

bool RunController::restart()
{
    try {
        const Machine start = m_document.loaded().start();
        if (const auto& problem = m_document.inputProblem())
            throw Refusal(problem->kind, problem->values);
        stop();
        m_worker = std::make_unique<Worker>(start, newInput(), m_viewport, [this] {
            QMetaObject::invokeMethod(this, &RunController::collect, Qt::QueuedConnection);
        });
        m_frame = FrameBuilder().glance(start, newInput(), m_viewport);
    } catch (const Refusal& refusal) {
        emit refused(refusal.problem());
        return false;
    }
    m_running = m_document.loaded();
    m_runningInput = m_document.effectiveInput();
    m_asksAtEnd = m_document.input().asksAtEnd;
    m_frame.activity = Activity::Paused;
    m_transcript.clear();
    m_worker->change([marks = m_document.marks()](Debugger& debugger) { debugger.setMarks(marks); });
    expectFrame(false);
    emit changed();
    return true;
}

void RunController::stop()
{
    setAnimation(Animation::Off);
    m_progressTimer.stop();
    m_worker.reset();
    m_running = {};
    m_counts.reset();
    m_isSettled = true;
    m_viewport.traceScroll.reset();
    ++m_revision;
    setStale(false);
    showStart();
}

Frame RunController::startFrame()
{
    const auto nothing = std::make_shared<const Program>(parse({}));
    Settings settings = m_document.loaded().settings;
    try {
        return m_startBuilder.glance(Machine(nothing, settings), newInput(), m_viewport);
    } catch (const Refusal&) {
        // Starting the run says why the presets do not fit.
        settings.memory.clear();
        settings.pointer = 0;
        return m_startBuilder.glance(Machine(nothing, settings), newInput(), m_viewport);
    }
}

void RunController::showStart()
{
    m_frame = startFrame();
    m_frame.snapshot.status = Status::Paused;
    m_viewport.tapeScroll.reset();
    emit changed();
}

void RunController::checkStale()
{
    if (!isActive())
        return showStart();
    const Program& program = m_document.program();
    setStale(program.commands != m_running.program->commands || program.hashMarks != m_running.program->hashMarks
             || program.hasErrors() || m_document.loaded().settings != m_running.settings
             || m_document.effectiveInput() != m_runningInput || m_document.input().asksAtEnd != m_asksAtEnd
             || m_document.inputProblem());
}

void RunController::setStale(bool isStale)
{
    if (std::exchange(m_isStale, isStale) == isStale)
        return;
    if (isStale) {
        m_counts.reset();
        pause();
    } else if (isActive()) {
        m_worker->change([marks = m_document.marks()](Debugger& debugger) { debugger.setMarks(marks); });
    }
    emit staleChanged();
}

void RunController::expectFrame(bool isSearch)
{
    m_isSettled = false;
    if (isSearch && !m_progressTimer.isActive()) {
        m_sinceSearch.start();
        m_progressTimer.start();
    }
}

void RunController::move(Worker::Move move, Pace pace)
{
    m_viewport.traceScroll.reset();
    m_worker->move(std::move(move), pace);
    expectFrame(pace == Pace::Search);
}

void RunController::runToGoal(std::function<Goal(const Debugger&)> goalOf)
{
    setAnimation(Animation::Off);
    move(
        [goalOf = std::move(goalOf), goal = std::optional<Goal>()](Debugger& debugger, const Monitor& monitor) mutable {
            if (!goal)
                goal = goalOf(debugger);
            return debugger.run(*goal, monitor);
        },
        Pace::Run);
}

void RunController::search(Worker::Move move)
{
    if (!isLive())
        return;
    setAnimation(Animation::Off);
    this->move(std::move(move), Pace::Search);
}

void RunController::post(Worker::Query query)
{
    if (!isActive())
        return;
    m_worker->query(std::move(query));
    expectFrame(true);
}

void RunController::resume()
{
    const bool hasEnded = m_isSettled && m_frame.snapshot.status != Status::Paused;
    if (isLive() && !hasEnded)
        return runToGoal([](const Debugger&) { return Goal(); });
    if (!restart())
        return;
    // A breakpoint on the first command is a pause too, although it is not later than the start.
    move(
        [isFirst = true](Debugger& debugger, const Monitor& monitor) mutable {
            return std::exchange(isFirst, false) && debugger.isAtBreakpoint() ? StopReason::Breakpoint
                                                                              : debugger.run({}, monitor);
        },
        Pace::Run);
}

void RunController::step()
{
    if (!isLive())
        return static_cast<void>(restart());
    setAnimation(Animation::Off);
    move([](Debugger& debugger, const Monitor& monitor) { return debugger.goTo(debugger.step() + 1, monitor); },
         Pace::Instant);
}

void RunController::stepOver()
{
    if (isLive())
        runToGoal(&Debugger::goalOfNext);
    else
        restart();
}

void RunController::stepOut()
{
    if (isLive())
        runToGoal(&Debugger::goalOfOut);
    else
        restart();
}

void RunController::runTo(Pc pc)
{
    const bool goesOn = isLive() && m_frame.snapshot.status == Status::Paused;
    if (goesOn || (restart() && pc > 0))
        runToGoal([pc](const Debugger&) { return Goal{pc}; });
}

void RunController::goTo(StepCount step)
{
    if (!isLive() && !restart())
        return;
    m_worker->cancel();
    search([step](Debugger& debugger, const Monitor& monitor) { return debugger.goTo(step, monitor); });
}

void RunController::edit(const Edit& edit)
{
    if (!isLive() && !restart())
        return;
    m_worker->edit(edit);
    m_counts.reset();
    ++m_revision;
    expectFrame(false);
}

void RunController::pause()
{
    setAnimation(Animation::Off);
    if (isActive()) {
        m_worker->cancel();
        expectFrame(false);
    }
}

void RunController::stepBack()
{
    search([](Debugger& debugger, const Monitor& monitor) {
        return debugger.goTo(debugger.step() - std::min<StepCount>(debugger.step(), 1), monitor);
    });
}

void RunController::stepBackOver()
{
    search(&Debugger::backOver);
}

void RunController::reverseContinue()
{
    search(&Debugger::reverseContinue);
}

void RunController::goToLastChange(CellIndex cell)
{
    search([cell](Debugger& debugger, const Monitor& monitor) { return debugger.goToLastChange(cell, monitor); });
}

void RunController::goToOrigin(std::uint64_t outputByte)
{
    search(
        [outputByte](Debugger& debugger, const Monitor& monitor) { return debugger.goToOrigin(outputByte, monitor); });
}

void RunController::sendInput(const std::string& bytes)
{
    if (!isLive())
        return;
    m_transcript.echo(bytes);
    m_worker->change([bytes](Debugger& debugger) { debugger.input().append(bytes); });
    expectFrame(false);
}

void RunController::endInput()
{
    if (!isLive())
        return;
    m_transcript.hasInputEnded = true;
    m_worker->change([](Debugger& debugger) { debugger.input().end(); });
    expectFrame(false);
}

void RunController::setViewport(const Viewport& viewport)
{
    if (std::exchange(m_viewport, viewport) == viewport)
        return;
    if (!isActive())
        return showStart();
    m_worker->setViewport(viewport);
    m_viewport.tapeScroll.reset();
    expectFrame(false);
}

void RunController::profile()
{
    if (!isLive())
        return;
    query<std::vector<std::uint64_t>>(&Debugger::executionCounts, this, [this](std::vector<std::uint64_t> counts) {
        if (!isLive() || counts.empty())
            return;
        m_highestCount = *std::max_element(counts.begin(), counts.end());
        m_counts = std::make_shared<const std::vector<std::uint64_t>>(std::move(counts));
    });
}

void RunController::clearProfile()
{
    m_counts.reset();
    emit changed();
}

void RunController::animate(Animation animation)
{
    const bool needsStart = !isLive() || m_frame.snapshot.status != Status::Paused;
    if (animation == Animation::Off || (animation == Animation::Backwards && !isLive()))
        return pause();
    if (animation == Animation::Forwards && needsStart && !restart())
        return;
    m_stepsOwed = needsStart ? 0 : 1;
    m_hasTicked = false;
    m_sinceTick.start();
    setAnimation(animation);
}

void RunController::setAnimation(Animation animation)
{
    if (std::exchange(m_animation, animation) == animation)
        return;
    if (animation == Animation::Off)
        m_animationTimer.stop();
    else
        m_animationTimer.start();
    emit changed();
}

void RunController::tick()
{
    m_stepsOwed =
        std::min(m_stepsOwed + static_cast<double>(m_sinceTick.restart() * m_speed) / 1000, 1 + m_speed / 5.0);
    const auto count = static_cast<StepCount>(m_stepsOwed);
    if (count == 0 || !m_isSettled
        || (m_frame.activity == Activity::WaitingForInput && m_animation == Animation::Forwards))
        return;
    m_stepsOwed -= static_cast<double>(count);
    m_hasTicked = true;
    if (m_animation == Animation::Forwards)
        move([count](Debugger& debugger,
                     const Monitor& monitor) { return debugger.run({.step = debugger.step() + count}, monitor); },
             Pace::Instant);
    else
        move([count](Debugger& debugger, const Monitor& monitor) { return walkBack(debugger, count, monitor); },
             Pace::Search);
}

void RunController::collect()
{
    // A call may be left over from a worker that is gone. It then finds nothing.
    Worker::Results results = isActive() ? m_worker->collect() : Worker::Results();
    if (!results.frame)
        return;
    m_frame = std::move(*results.frame);
    m_transcript.apply(std::exchange(m_frame.output, {}));
    m_isSettled = results.isComplete;
    if (m_isSettled)
        m_progressTimer.stop();
    if (m_isSettled && m_frame.activity == Activity::Paused && std::exchange(m_hasTicked, false)) {
        if (m_frame.reason != StopReason::BudgetSpent || (m_animation == Animation::Backwards && m_frame.step() == 0))
            setAnimation(Animation::Off);
    }
    for (const auto& answer : results.answers)
        answer();
    emit changed();
    for (const Problem& problem : results.refusals)
        emit refused(problem);
}

} // namespace tapedeck
