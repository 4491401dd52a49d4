#include "session/Worker.h"

#include <utility>

namespace tapedeck {

Worker::Worker(const Machine& start, StoredInput input, const Viewport& viewport, FrameBuilder builder,
               WorkOptions options)
    : m_debugger(std::make_unique<Debugger>(start, std::move(input), options.history))
    , m_builder(std::move(builder))
    , m_viewport(viewport)
    , m_options(std::move(options))
{
    enter(RunChange::Start);
    endMove();
    if (!m_options.foreground)
        m_thread = std::thread([this] { work(); });
}

Worker::~Worker()
{
    if (m_options.foreground)
        return;
    m_isEnding = true;
    cancel();
    m_thread.join();
}

void Worker::post(Request request)
{
    if (m_options.foreground) {
        attempt(request);
        printNewOutput();
        return publish();
    }
    const std::lock_guard lock(m_mutex);
    m_requests.push_back(std::move(request));
    ++m_posted;
    m_wakeUp.notify_one();
}

void Worker::search(Move move)
{
    post([this, move = std::move(move)] { beginMove(move, std::nullopt); });
}

void Worker::run(GoalFinder findGoal, bool mayPauseAtOnce)
{
    post([this, findGoal = std::move(findGoal), mayPauseAtOnce] {
        const Goal goal = findGoal(*m_debugger);
        const bool pauses = mayPauseAtOnce && m_debugger->isAtBreakpoint();
        const auto slice = [goal, pauses](Debugger& debugger, const Monitor& monitor) {
            return pauses ? StopReason::Breakpoint : debugger.run(goal, monitor);
        };
        beginMove(slice, goal);
    });
}

void Worker::proceed()
{
    assert(m_options.foreground && isRunning());
    post([this] { continueMove(); });
}

void Worker::cancel()
{
    m_cancelled = m_posted.load();
    post([this] {
        if (m_move)
            m_pause = {.cause = Pause::Cause::Interrupted};
        endMove();
    });
}

Worker::Copy Worker::copy()
{
    using Task = std::packaged_task<std::shared_ptr<Debugger>()>;
    const auto task = std::make_shared<Task>([this] { return std::make_shared<Debugger>(*m_debugger); });
    Copy copy = task->get_future();
    post([task] { (*task)(); });
    return copy;
}

void Worker::change(std::function<void(Debugger&)> change)
{
    post([this, change = std::move(change)] {
        change(*m_debugger);
        const std::uint64_t read = m_debugger->machine().registers.inputRead;
        if (m_state == RunState::AwaitingInput && m_debugger->input().peek(read).kind != Input::NotYet)
            wakeMove();
    });
}

void Worker::edit(const Edit& edit)
{
    change([this, edit](Debugger&) { applyEdit(edit); });
}

void Worker::cutInput(StepCount step)
{
    post([this, step] {
        endMove();
        m_debugger->goTo(step);
        const Machine& machine = m_debugger->machine();
        assert(machine.registers.readsPastEnd == 0 && "a replay must meet the end of input where the run did");
        InputData read; // As numbers, since their line ends have been converted already.
        while (read.size() < machine.registers.inputRead)
            read.numbers.push_back(m_debugger->input().peek(read.size()).value);
        // An edit that changes nothing drops the future, and marks the step on the timeline.
        applyEdit({.index = machine.pointer()});
        m_debugger->input() = StoredInput(std::move(read), machine.settings.newline, StoredInput::Afterwards::Wait);
    });
}

void Worker::applyEdit(const Edit& edit)
{
    m_debugger->edit(edit);
    forgetReload();
    m_endless = {};
    m_printed = m_debugger->machine().registers.outputWritten;
    m_builder.forgetFuture(m_printed);
    if (m_move)
        return;
    // The edit may have taken a fault away.
    m_pause = {};
    enter(RunChange::Move);
    endMove();
}

void Worker::reload(const Machine& start, const Marks& marks, bool fromLastMove)
{
    post([this, start, marks, fromLastMove] {
        if (!m_beforeReload || !fromLastMove)
            m_beforeReload.emplace(*m_debugger);
        m_debugger = std::make_unique<Debugger>(start, m_debugger->input(), m_options.history);
        m_debugger->setMarks(marks);
        m_endless = {};
        m_viewport.traceScroll.reset();
        m_goal.reset();
        m_printed = std::numeric_limits<std::uint64_t>::max(); // Catching up writes nothing new.
        m_move = [this, old = *m_beforeReload](Debugger& debugger, const Monitor& monitor) {
            m_reloaded = catchUp(debugger, old, monitor);
            return m_reloaded->wasInterrupted ? StopReason::Interrupted : reasonOfStatus(debugger.machine());
        };
        continueMove();
        m_printed = m_debugger->machine().registers.outputWritten;
        m_builder.forgetFuture(m_printed);
    });
    m_lastReload = m_posted;
}

void Worker::forgetReload()
{
    m_beforeReload.reset();
    m_reloaded.reset();
}

void Worker::setViewport(const Viewport& viewport)
{
    post([this, viewport] {
        const auto scroll = viewport.tapeScroll ? viewport.tapeScroll : m_viewport.tapeScroll;
        m_viewport = viewport;
        m_viewport.tapeScroll = scroll;
    });
}

Worker::Results Worker::collect()
{
    const std::lock_guard lock(m_mutex);
    m_wakeUp.notify_one();
    if (!m_results.frame)
        return {};
    m_results.isComplete = m_shown == m_posted;
    m_results.isReloaded = m_shown >= m_lastReload;
    return std::exchange(m_results, {});
}

void Worker::printNewOutput()
{
    const OutputLog& log = m_debugger->history().output();
    m_options.print(log.bytes().substr(std::clamp(m_printed, log.begin(), log.end()) - log.begin()));
    m_printed = std::max(m_printed, log.end());
}

Monitor Worker::monitorForMove()
{
    if (!m_goal && !m_options.foreground)
        return m_progress.monitor([this] { return m_cancelled < m_done && !m_isEnding; }, m_options.wake);
    return [this, sliceEnd = Clock::now() + std::chrono::milliseconds(30)](StepCount step) {
        if (m_options.foreground) {
            printNewOutput();
            if (!m_options.foreground(step))
                m_pause = {.cause = Pause::Cause::Interrupted};
        }
        // Most moves are short, and need not pay for a look.
        constexpr StepCount shortMove = 1 << 13;
        if (m_goal && m_debugger->step() - m_moveStart > shortMove) {
            if (const std::optional<Endless> proof = m_endless.check(*m_debugger, *m_goal))
                m_pause = {.cause = Pause::Cause::Endless, .proof = proof};
        }
        const bool yields = m_goal && (m_posted != m_done || Clock::now() >= sliceEnd);
        return m_pause.cause == Pause::Cause::None && !yields;
    };
}

void Worker::work()
{
    for (bool isLastTurn = false; !isLastTurn;) {
        std::unique_lock lock(m_mutex);
        m_wakeUp.wait(lock,
                      [this] { return !m_requests.empty() || isRunning() || (m_isFrameDue && !m_results.frame); });
        isLastTurn = m_isEnding; // So a job still gets the copy that it has asked for.
        const std::deque<Request> requests = std::exchange(m_requests, {});
        const bool mayPublish = !m_results.frame;
        lock.unlock();

        for (const Request& request : requests) {
            ++m_done;
            attempt(request);
        }
        m_isFrameDue = m_isFrameDue || !requests.empty() || isRunning();
        if (requests.empty() && isRunning())
            attempt([this] { continueMove(); });
        if (mayPublish && m_isFrameDue && !isLastTurn)
            attempt([this] { publish(); });
    }
}

void Worker::attempt(const std::function<void()>& action)
{
    const std::optional<Problem> problem = problemIn(action);
    if (!problem)
        return;
    endMove();
    const std::lock_guard lock(m_mutex);
    m_results.refusals.push_back(*problem);
}

void Worker::beginMove(Move move, std::optional<Goal> goal)
{
    m_move = std::move(move);
    m_goal = goal;
    m_moveStart = m_debugger->step();
    forgetReload();
    m_viewport.traceScroll.reset();
    wakeMove();
}

void Worker::wakeMove()
{
    if (m_options.foreground)
        enter(RunChange::Move);
    else
        continueMove();
}

void Worker::continueMove()
{
    assert(m_move);
    const Clock::time_point start = Clock::now();
    enter(RunChange::Move);
    m_pause = {};
    const StopReason reason = m_move(*m_debugger, monitorForMove());
    m_progress.end();
    if (m_goal)
        m_runningTime += Clock::now() - start;

    if (reason == StopReason::NeedsInput)
        return enter(RunChange::AwaitInput);
    // A run's monitor sets a cause unless it only ends the slice.
    if (reason != StopReason::Interrupted || !m_goal)
        m_pause = Pause::after(reason, *m_debugger);
    else if (m_pause.cause == Pause::Cause::None)
        return;
    endMove();
}

void Worker::endMove()
{
    m_move = nullptr;
    m_progress.end();
    if (m_state == RunState::Running || m_state == RunState::AwaitingInput)
        enter(m_debugger->machine().status() == Status::Paused ? RunChange::Pause : RunChange::End);
}

void Worker::publish()
{
    m_isFrameDue = false;
    // With few checkpoints a replay can be long. A frame that is already outdated is then sent without its trace.
    const Clock::time_point deadline = Clock::now() + std::chrono::milliseconds(20);
    const Monitor monitor = [&](StepCount) { return m_posted == m_done || Clock::now() < deadline; };
    Frame frame = m_options.foreground ? m_builder.buildBrief(m_debugger->machine(), m_debugger->input(), m_viewport)
                                       : m_builder.build(*m_debugger, m_viewport, isRunning(), monitor);
    m_viewport.tapeScroll.reset();
    frame.state = m_state;
    frame.pause = m_pause;
    frame.printsForEver = m_endless.printing(frame.step());
    frame.reloaded = m_reloaded;
    frame.seconds = std::chrono::duration<double>(m_runningTime).count();
    {
        const std::lock_guard lock(m_mutex);
        m_results.frame = std::move(frame);
        m_shown = m_done;
    }
    m_options.wake();
}

} // namespace tapedeck
