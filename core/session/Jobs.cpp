#include "session/Jobs.h"

#include <algorithm>
#include <utility>

namespace tapedeck {

std::optional<Problem> problemIn(const std::function<void()>& action)
{
    try {
        action();
        return std::nullopt;
    } catch (const Refusal& refusal) {
        return refusal.problem();
    } catch (const std::bad_alloc&) {
        return Problem{ProblemKind::OutOfMemory};
    }
}

Monitor Progress::monitor(std::function<bool()> mayGoOn, std::function<void()> wake)
{
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds interval(150);
    return [this, mayGoOn = std::move(mayGoOn), wake = std::move(wake),
            due = std::make_shared<Clock::time_point>(Clock::now() + interval)](StepCount step) {
        if (Clock::now() >= *due) {
            *due = Clock::now() + interval;
            m_step = std::max<StepCount>(step, 1);
            wake();
        }
        return mayGoOn();
    };
}

std::optional<StepCount> Progress::step() const
{
    const StepCount step = m_step;
    return step > 0 ? std::optional(step) : std::nullopt;
}

Job& Job::operator=(Job&& other) noexcept
{
    cancel();
    m_state = std::move(other.m_state);
    return *this;
}

std::optional<StepCount> Job::progress() const
{
    const std::shared_ptr<State> state = m_state.lock();
    return state ? state->progress.step() : std::nullopt;
}

void Job::cancel()
{
    if (const std::shared_ptr<State> state = m_state.lock()) {
        state->stop.request_stop();
        state->deliver = state->onProgress = nullptr;
    }
    m_state.reset();
}

Job Jobs::launch(Work work, std::function<void()> deliver, std::function<void()> onProgress)
{
    Job job;
    job.m_state = m_running.emplace_back(std::make_shared<Job::State>());
    m_running.back()->deliver = std::move(deliver);
    m_running.back()->onProgress = std::move(onProgress);

    const std::lock_guard lock(m_mutex);
    m_waiting.emplace_back(m_running.back().get(), std::move(work));
    if (m_waiting.size() > m_idleThreads) {
        ++m_idleThreads;
        m_threads.emplace_back([this](const std::stop_token& end) { serve(end); });
    }
    m_wakeUp.notify_one();
    return job;
}

void Jobs::serve(const std::stop_token& end)
{
    std::unique_lock lock(m_mutex);
    while (m_wakeUp.wait(lock, end, [this] { return !m_waiting.empty(); })) {
        Job::State& state = *m_waiting.front().first;
        Work work = std::move(m_waiting.front().second);
        m_waiting.pop_front();
        --m_idleThreads;
        lock.unlock();

        const std::stop_token stop = state.stop.get_token();
        work({stop, state.progress.monitor([stop] { return !stop.stop_requested(); }, m_wake)});
        work = nullptr;
        state.isDone = true;
        m_wake();

        lock.lock();
        ++m_idleThreads;
    }
}

void Jobs::collect()
{
    // Over a copy, since the use of a result may start or cancel jobs.
    for (std::list all = m_running; !all.empty();) {
        std::shared_ptr<Job::State> state = std::move(all.front());
        all.pop_front();
        std::function<void()> tell = state->onProgress;
        if (state->isDone) {
            tell = std::move(state->deliver);
            m_running.remove(state);
        }
        state.reset();
        if (tell)
            tell();
    }
}

} // namespace tapedeck
