#include "session/Session.h"

#include "tools/explain/WhyTree.h"
#include "tools/pseudo/PseudoCode.h"

#include <algorithm>
#include <utility>

namespace tapedeck {

namespace {

/// Back by `count` steps, or to the nearest pause among them.
StopReason walkBack(Debugger& debugger, StepCount count, const Monitor& monitor)
{
    const StepCount from = debugger.step();
    const StepCount target = from - std::min(from, count);
    if (from > 1) {
        // Running through the steps tells whether any of them is a pause, which a search would look for beyond them.
        StopReason reason = debugger.goTo(target - std::min<StepCount>(target, 1), monitor);
        if (reason != StopReason::Interrupted)
            reason = debugger.run({.step = from - 1}, monitor);
        if (reason != StopReason::Interrupted && reason != StopReason::BudgetSpent
            && debugger.goTo(from, monitor) != StopReason::Interrupted)
            return debugger.reverseContinue(monitor);
    }
    return debugger.goTo(target, monitor);
}

} // namespace

Session::Session(WorkOptions options)
    : m_options(std::move(options))
    , m_marks([this] {
        sendMarks();
        marksChanged();
    })
{
    if (m_options.foreground)
        m_options.wake = [this] { collect(); };
}

void Session::setProgram(LoadedProgram loaded, std::vector<Breakpoint> breakpoints)
{
    m_loaded = std::move(loaded);
    const bool haveMoved = m_marks.follow(std::move(breakpoints));
    compareWithRun();
    if (haveMoved)
        marksChanged();
}

const InputData& Session::input() const
{
    static const InputData none;
    const std::optional<InputData>& data = m_input.data ? m_input.data : m_loaded.program->input;
    return data ? *data : none;
}

void Session::setInput(InputSetup input)
{
    m_input = std::move(input);
    compareWithRun();
}

StoredInput Session::newInput() const
{
    using Afterwards = StoredInput::Afterwards;
    return StoredInput(input(), m_loaded.settings.newline, m_input.asksAtEnd ? Afterwards::Wait : Afterwards::End);
}

void Session::compareWithRun()
{
    if (!isActive())
        return show(startFrame());
    const auto& [begun, begunInput] = m_begunWith;
    const Program& program = *m_loaded.program;
    const bool isEdited = program.commands != begun.program->commands || program.hashMarks != begun.program->hashMarks;
    const bool isUnfit = program.hasErrors() || m_loaded.settings != begun.settings || input() != begunInput.data
        || m_input.asksAtEnd != begunInput.asksAtEnd || m_input.problem;
    const bool isWaiting = state() == RunState::Paused || state() == RunState::AwaitingInput || m_frame.reloaded;
    bool followsEdits = m_textState != TextState::Stale;
    if (m_textState == TextState::Current)
        followsEdits = m_options.reloadsEdits && isWaiting;
    if (followsEdits && !isUnfit && (isEdited || m_textState == TextState::SuspendedInReload))
        return reloadRun(true);
    if (isStale() == (isEdited || isUnfit))
        return;
    if (isStale()) {
        enter(TextChange::Restore);
    } else {
        enter(followsEdits ? TextChange::Suspend : TextChange::Outdate);
        clearProfile();
        endAnimation();
        ask().cancel();
    }
    sendMarks();
    runStateChanged();
}

void Session::reload(LoadedProgram loaded)
{
    assert(isLive());
    static_cast<void>(loaded.start());
    const CommandMatch match(*m_loaded.program, *loaded.program);
    std::vector<Breakpoint> kept;
    for (Breakpoint breakpoint : m_marks.all().breakpoints) {
        if (const std::optional<Pc> pc = match(breakpoint.pc)) {
            breakpoint.pc = *pc;
            kept.push_back(std::move(breakpoint));
        }
    }
    m_loaded = std::move(loaded);
    m_marks.follow(std::move(kept));
    reloadRun(false);
    marksChanged();
}

void Session::reloadRun(bool fromLastMove)
{
    endAnimation();
    clearProfile();
    if (fromLastMove)
        m_worker->cancel();
    m_begunWith.first = m_loaded;
    enter(TextChange::Reload);
    m_viewport.traceScroll.reset();
    ++m_revision;
    ask().reload(m_loaded.start(), m_marks.all(), fromLastMove);
    runStateChanged();
}

void Session::sendMarks()
{
    change([marks = m_marks.all()](Debugger& debugger) { debugger.setMarks(marks); });
}

std::optional<Pc> Session::nextCommand() const
{
    const bool isMarked = isLive() && state() != RunState::Running && m_frame.snapshot.status != Status::Finished;
    return isMarked ? std::optional(m_frame.snapshot.registers.pc) : std::nullopt;
}

Frame Session::startFrame()
{
    Settings settings = m_loaded.settings;
    // Starting the run says why the presets do not fit.
    if (problemIn([&] { emptyMachine(settings); })) {
        settings.memory.clear();
        settings.pointer = 0;
    }
    Frame frame = m_startBuilder.buildBrief(emptyMachine(settings), newInput(), m_viewport);
    frame.snapshot.status = Status::Paused;
    m_viewport.tapeScroll.reset();
    return frame;
}

void Session::show(Frame frame, bool endsReload)
{
    assert((frame.state == RunState::Idle) == !m_worker);
    const RunState before = state();
    m_frame = std::move(frame);
    if (endsReload)
        enter(TextChange::CatchUp);
    if (endsReload || state() != before)
        runStateChanged();
    frameArrived();
}

void Session::setViewport(const Viewport& viewport)
{
    if (m_viewport == viewport)
        return;
    m_viewport = viewport;
    if (!isActive())
        return show(startFrame());
    m_viewport.tapeScroll.reset();
    ask().setViewport(viewport);
}

bool Session::restart()
{
    std::optional<Machine> start;
    std::optional<Problem> problem = problemIn([&] { start = m_loaded.start(); });
    if (!problem)
        problem = m_input.problem;
    if (problem) {
        refused(*problem);
        return false;
    }
    dropRun();
    m_worker = std::make_unique<Worker>(*start, newInput(), m_viewport, m_startBuilder, m_options);
    m_begunWith = {m_loaded, {input(), m_input.asksAtEnd}};
    m_transcript.clear();
    m_stopped.reset();
    Frame frame = FrameBuilder(m_startBuilder).buildBrief(*start, newInput(), m_viewport);
    frame.state = RunState::Paused;
    show(std::move(frame));
    sendMarks();
    return true;
}

void Session::dropRun()
{
    endAnimation();
    clearProfile();
    m_worker.reset();
    m_begunWith = {};
    m_isSettled = true;
    m_textState = TextState::Current;
    m_viewport.traceScroll.reset();
    ++m_revision;
    m_startBuilder = FrameBuilder(m_frame.snapshot.cells.first);
    show(startFrame());
    collect();
}

void Session::stop()
{
    if (!isActive())
        return;
    m_worker->cancel();
    if (m_transcript.begin > 0)
        m_stopped = std::move(m_worker);
    dropRun();
}

void Session::pause()
{
    m_profileJob.cancel();
    endAnimation();
    if (isActive())
        ask().cancel();
}

Worker& Session::ask()
{
    assert(m_worker);
    m_isSettled = false;
    return *m_worker;
}

void Session::change(std::function<void(Debugger&)> change)
{
    if (takesRequests())
        ask().change(std::move(change));
}

void Session::search(Worker::Move move)
{
    endAnimation();
    if (!takesRequests())
        return;
    m_viewport.traceScroll.reset();
    ask().search(std::move(move));
}

void Session::runToGoal(Worker::GoalFinder findGoal)
{
    if (!takesRequests())
        return static_cast<void>(restart());
    endAnimation();
    m_viewport.traceScroll.reset();
    ask().run(std::move(findGoal));
}

void Session::run(const Goal& goal)
{
    runToGoal([goal](const Debugger&) { return goal; });
}

void Session::runFromStart()
{
    ask().run([](const Debugger&) { return Goal(); }, true);
}

void Session::resume()
{
    if (canGoOn() || (takesRequests() && !m_isSettled))
        run({});
    else if (restart())
        runFromStart();
}

void Session::step()
{
    if (takesRequests())
        search([](Debugger& debugger, const Monitor& monitor) { return debugger.goTo(debugger.step() + 1, monitor); });
    else
        restart();
}

void Session::runTo(Pc pc)
{
    if (canGoOn() || isReloading() || (restart() && pc > 0))
        run({pc});
}

void Session::goTo(StepCount step)
{
    if (!takesRequests() && !restart())
        return;
    if (!isReloading())
        m_worker->cancel();
    search([step](Debugger& debugger, const Monitor& monitor) { return debugger.goTo(step, monitor); });
}

void Session::edit(const Edit& edit)
{
    if (!takesRequests() && !restart())
        return;
    clearProfile();
    ++m_revision;
    ask().edit(edit);
}

void Session::stepStatement(const std::shared_ptr<const PseudoCode>& code, bool passesOverBlocks)
{
    assert(code->loaded().program == m_loaded.program);
    runToGoal([=](const Debugger& debugger) {
        return passesOverBlocks ? code->goalOfStepOver(debugger.machine()) : code->goalOfStep(debugger.machine());
    });
}

void Session::stepStatementBack(const std::shared_ptr<const PseudoCode>& code)
{
    assert(code->loaded().program == m_loaded.program);
    search([code](Debugger& debugger, const Monitor& monitor) { return code->stepBack(debugger, monitor); });
}

void Session::stepBack()
{
    search([](Debugger& debugger, const Monitor& monitor) {
        return debugger.goTo(debugger.step() - std::min<StepCount>(debugger.step(), 1), monitor);
    });
}

void Session::goToLastChange(CellIndex cell)
{
    search([cell](Debugger& debugger, const Monitor& monitor) { return debugger.goToLastChange(cell, monitor); });
}

void Session::goToOrigin(std::uint64_t byte)
{
    search([byte](Debugger& debugger, const Monitor& monitor) { return debugger.goToOrigin(byte, monitor); });
}

void Session::walk(StepCount count, bool isForwards)
{
    assert(takesRequests());
    m_viewport.traceScroll.reset();
    ask().search([=](Debugger& debugger, const Monitor& monitor) {
        return isForwards ? debugger.run({.step = debugger.step() + count}, monitor)
                          : walkBack(debugger, count, monitor);
    });
}

void Session::sendInput(const std::string& bytes, bool isEchoed)
{
    if (isEchoed)
        m_transcript.echo(bytes, {m_frame.furthest, m_frame.inputSize});
    change([bytes](Debugger& debugger) { debugger.input().append(bytes); });
}

void Session::endInput()
{
    m_transcript.hasInputEnded = true;
    change([](Debugger& debugger) { debugger.input().end(); });
}

bool Session::canCutInput() const
{
    constexpr std::uint64_t mostKept = 1 << 22;
    const Registers& registers = m_frame.snapshot.registers;
    return isLive() && state() == RunState::Paused && m_frame.isInPast && registers.readsPastEnd == 0
        && registers.inputRead <= mostKept;
}

void Session::cutInput()
{
    assert(canCutInput());
    endAnimation();
    clearProfile();
    ++m_revision;
    m_transcript.cut(m_frame.snapshot.registers);
    // What is sent next may come before the next frame.
    m_frame.isInPast = false;
    m_frame.furthest = m_frame.step();
    m_frame.inputSize = m_frame.snapshot.registers.inputRead;
    m_worker->cancel();
    ask().cutInput(m_frame.step());
}

bool Session::isAtRest() const
{
    return isLive() && (m_options.foreground || (m_isSettled && state() != RunState::Running));
}

const Machine& Session::machine() const
{
    assert(isAtRest());
    return m_worker->debugger().machine();
}

std::optional<Why> Session::why(CellIndex cell) const
{
    assert(m_options.foreground);
    return explainValue(m_worker->debugger(), {.cell = cell, .step = m_frame.step()}, m_options.foreground);
}

std::optional<std::vector<WhyLine>> Session::outline(const Why& why) const
{
    assert(m_options.foreground);
    return whyOutline(m_worker->debugger(), why, m_options.foreground);
}

std::vector<ActiveLoop> Session::loops(std::size_t most) const
{
    assert(m_options.foreground);
    return activeLoops(m_worker->debugger(), most);
}

bool Session::copyOutput(OutputSink& sink) const
{
    assert(m_options.foreground);
    return m_worker->debugger().copyOutput(sink, m_options.foreground);
}

Debugger* Session::awaitCopy(const Worker::Copy& copy, const std::stop_token& stop)
{
    while (copy.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
        if (stop.stop_requested())
            return nullptr;
    }
    return copy.get().get();
}

void Session::profile(bool isForCoverage)
{
    if (!isLive())
        return;
    const auto finish = [this, isForCoverage](JobResult<ExecutionCounts> result) {
        collect();
        if (result.problem)
            refused(*result.problem);
        if (!result.value)
            return;
        result.value->isForCoverage = isForCoverage;
        m_counts = std::make_shared<const ExecutionCounts>(std::move(*result.value));
        profileChanged();
    };
    m_profileJob = replay<ExecutionCounts>(&ExecutionCounts::of, finish, [this] { collect(); });
}

void Session::clearProfile()
{
    m_profileJob.cancel();
    if (std::exchange(m_counts, nullptr))
        profileChanged();
}

void Session::collect()
{
    // A call may be left over from a worker that is gone. It then finds nothing.
    Worker::Results results = m_worker ? m_worker->collect() : Worker::Results();
    if (results.frame) {
        m_transcript.apply(std::exchange(results.frame->output, {}));
        m_isSettled = results.isComplete;
        show(std::move(*results.frame), isReloading() && results.isReloaded);
    }
    std::optional<StepCount> progress = m_profileJob.progress();
    if (m_worker && m_worker->progress())
        progress = m_worker->progress();
    if (std::exchange(m_progress, progress) != progress)
        progressChanged();
    for (const Problem& problem : results.refusals)
        refused(problem);
}

} // namespace tapedeck
