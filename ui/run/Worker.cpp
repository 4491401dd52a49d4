#include "run/Worker.h"

#include <utility>

namespace tapedeck {

Worker::Worker(const Machine& start, StoredInput input, const Viewport& viewport, std::function<void()> onResults)
    : m_debugger(start, std::move(input))
    , m_viewport(viewport)
    , m_onResults(std::move(onResults))
    , m_thread([this] { work(); })
{
}

Worker::~Worker()
{
    m_isEnding = true;
    cancel();
    m_thread.join();
}

void Worker::post(Request request)
{
    const std::lock_guard lock(m_mutex);
    m_requests.push_back(std::move(request));
    ++m_posted;
    m_wakeUp.notify_one();
}

void Worker::move(Move move, Pace pace)
{
    post([this, move = std::move(move), pace](std::uint64_t) {
        m_move = move;
        m_pace = pace;
        m_viewport.traceScroll.reset();
        pursue();
    });
}

void Worker::cancel()
{
    m_cancelled = m_posted.load();
    post([this](std::uint64_t) {
        if (std::exchange(m_move, nullptr))
            m_reason = StopReason::Interrupted;
    });
}

void Worker::query(Query query)
{
    post([this, query = std::move(query)](std::uint64_t number) {
        auto answer = query(m_debugger, cancellable(number));
        const std::lock_guard lock(m_mutex);
        if (answer)
            m_results.answers.push_back(std::move(answer));
    });
}

void Worker::change(std::function<void(Debugger&)> change)
{
    post([this, change = std::move(change)](std::uint64_t) {
        change(m_debugger);
        if (m_move && m_reason == StopReason::NeedsInput)
            pursue();
    });
}

void Worker::edit(const Edit& edit)
{
    change([this, edit](Debugger& debugger) {
        debugger.edit(edit);
        m_builder.forgetOutputFrom(debugger.machine().registers.outputWritten);
        m_reason = m_move ? m_reason : StopReason::BudgetSpent;
    });
}

void Worker::setViewport(const Viewport& viewport)
{
    post([this, viewport](std::uint64_t) {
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
    return std::exchange(m_results, {});
}

Monitor Worker::cancellable(std::uint64_t number)
{
    return [this, number](StepCount step) {
        m_progress.store(step, std::memory_order_relaxed);
        return m_cancelled < number && !m_isEnding;
    };
}

void Worker::work()
{
    while (!m_isEnding) {
        std::unique_lock lock(m_mutex);
        m_wakeUp.wait(lock,
                      [this] { return !m_requests.empty() || isRunning() || (m_isFrameDue && !m_results.frame); });
        const std::deque<Request> requests = std::exchange(m_requests, {});
        const bool mayPublish = !m_results.frame;
        lock.unlock();

        for (const Request& request : requests)
            attempt([&] { request(++m_done); });
        m_isFrameDue = m_isFrameDue || !requests.empty() || isRunning();
        if (requests.empty() && isRunning())
            attempt([this] { pursue(); });
        if (mayPublish && m_isFrameDue)
            attempt([this] { publish(); });
    }
}

void Worker::attempt(const std::function<void()>& action)
{
    std::optional<Problem> problem;
    try {
        action();
    } catch (const Refusal& refusal) {
        problem = refusal.problem();
    } catch (const std::bad_alloc&) {
        problem = Problem{ProblemKind::OutOfMemory};
    }
    if (!problem)
        return;
    m_move = nullptr;
    const std::lock_guard lock(m_mutex);
    m_results.refusals.push_back(*problem);
}

void Worker::pursue()
{
    const Clock::time_point start = Clock::now();
    const Clock::time_point frameTime = start + std::chrono::milliseconds(30);
    const Monitor untilFrame = [&](StepCount) { return m_posted == m_done && Clock::now() < frameTime; };
    m_reason = m_move(
        m_debugger,
        m_pace == Pace::Run          ? untilFrame
            : m_pace == Pace::Search ? cancellable(m_done)
                                     : [this](StepCount) { return !m_isEnding; });
    if (m_pace == Pace::Run)
        m_runningTime += Clock::now() - start;
    if (!isRunning() && m_reason != StopReason::NeedsInput)
        m_move = nullptr;
}

void Worker::publish()
{
    m_isFrameDue = false;
    // With few checkpoints a replay can be long. A frame that is already outdated is then sent without its trace.
    const Clock::time_point patience = Clock::now() + std::chrono::milliseconds(20);
    const Monitor monitor = [&](StepCount) { return m_posted == m_done || Clock::now() < patience; };
    Frame frame = m_builder.build(m_debugger, m_viewport, isRunning(), monitor);
    m_viewport.tapeScroll.reset();
    frame.activity = isRunning() ? Activity::Running : m_move ? Activity::WaitingForInput : Activity::Paused;
    frame.reason = m_reason;
    frame.seconds = std::chrono::duration<double>(m_runningTime).count();
    {
        const std::lock_guard lock(m_mutex);
        m_results.frame = std::move(frame);
        m_shown = m_done;
    }
    m_onResults();
}

} // namespace tapedeck
