#pragma once

#include "debug/History.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <list>
#include <thread>

namespace tapedeck {

/// Calls `action`, and gives the reason if it is refused or memory runs out.
std::optional<Problem> problemIn(const std::function<void()>& action);

/// How far long work has got. It stays silent for work that ends before a user would wonder.
class Progress {
public:
    /// For the working thread. The monitor goes on while `mayGoOn` says so, and calls `wake` when there is news.
    Monitor monitor(std::function<bool()> mayGoOn, std::function<void()> wake);
    void end() { m_step = 0; }

    [[nodiscard]] std::optional<StepCount> step() const;

private:
    std::atomic<StepCount> m_step = 0;
};

/// What work needs in order to be cancelled and to report its progress. Either part is enough for the first.
struct JobControl {
    std::stop_token stop;
    Monitor monitor;
};

/// With neither a value nor a problem, the work found nothing.
template <typename Value>
struct JobResult {
    std::optional<Value> value;
    std::optional<Problem> problem;
};

/// Whoever holds this owns a job. Dropping it, or assigning another, cancels the job, and no result arrives. Nothing
/// else cancels a job.
class Job {
public:
    Job() = default;
    Job(Job&&) = default;
    Job& operator=(Job&& other) noexcept;
    ~Job() { cancel(); }

    [[nodiscard]] bool isRunning() const { return !m_state.expired(); }
    [[nodiscard]] std::optional<StepCount> progress() const;
    void cancel();

private:
    friend class Jobs;
    struct State {
        std::stop_source stop;
        Progress progress;
        std::function<void()> deliver;
        std::function<void()> onProgress;
        std::atomic<bool> isDone = false;
    };
    std::weak_ptr<State> m_state;
};

/// The pool for whatever can take longer than a frame. It gains a thread when all are busy, so no job waits for
/// another, and nobody waits for a cancelled job before the pool itself ends.
class Jobs {
public:
    /// `wake` is called on a job's thread when there is something to collect.
    explicit Jobs(std::function<void()> wake)
        : m_wake(std::move(wake))
    {
    }

    /// `work` must share nothing with other threads. `collect` calls `use`, and before that `onProgress`.
    template <typename Value>
    [[nodiscard]] Job start(std::function<std::optional<Value>(const JobControl&)> work,
                            std::function<void(JobResult<Value>)> use, const std::function<void()>& onProgress = {})
    {
        const auto result = std::make_shared<JobResult<Value>>();
        return launch(
            [result, work = std::move(work)](const JobControl& control) {
                result->problem = problemIn([&] { result->value = work(control); });
            },
            [result, use = std::move(use)] { use(std::move(*result)); }, onProgress);
    }

    void collect();
    [[nodiscard]] bool areDone() const { return m_running.empty(); }

private:
    using Work = std::function<void(const JobControl&)>;
    Job launch(Work work, std::function<void()> deliver, std::function<void()> onProgress);
    void serve(const std::stop_token& end);

    std::function<void()> m_wake;
    std::list<std::shared_ptr<Job::State>> m_running;

    std::mutex m_mutex;
    std::condition_variable_any m_wakeUp;
    std::deque<std::pair<Job::State*, Work>> m_waiting;
    std::size_t m_idleThreads = 0;
    std::vector<std::jthread> m_threads;
};

} // namespace tapedeck
