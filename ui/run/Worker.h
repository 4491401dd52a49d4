#pragma once

#include "run/FrameBuilder.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <thread>

namespace tapedeck {

/// The thread that owns one run's debugger. Requests go in and are met in order; frames come out, the next one only
/// after the last has been collected. All public functions are for one other thread.
class Worker {
public:
    using Move = std::function<StopReason(Debugger&, const Monitor&)>;
    /// Gives what is to be called on the collecting thread.
    using Query = std::function<std::function<void()>(Debugger&, const Monitor&)>;

    enum class Pace {
        Instant, ///< Never cancelled, so every key press counts.
        Search,  ///< Runs to its end unless it is cancelled.
        Run,     ///< Called again and again, with frames and other requests in between.
    };

    struct Results {
        std::optional<Frame> frame;
        bool isComplete = false; ///< The frame reflects every request so far.
        std::vector<std::function<void()>> answers;
        std::vector<Problem> refusals;
    };

    /// `onResults` is called on the worker's thread when there is something to collect.
    Worker(const Machine& start, StoredInput input, const Viewport& viewport, std::function<void()> onResults);
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker();

    /// Replaces the move that is under way or waits for input.
    void move(Move move, Pace pace);
    /// Ends the run, and the searches and queries asked for so far.
    void cancel();
    void query(Query query);
    void change(std::function<void(Debugger&)> change);
    void edit(const Edit& edit);
    void setViewport(const Viewport& viewport);

    Results collect();
    /// The step that the present search or query has reached.
    [[nodiscard]] StepCount progress() const { return m_progress; }

private:
    using Clock = std::chrono::steady_clock;
    using Request = std::function<void(std::uint64_t number)>;

    void post(Request request);
    void work();
    void attempt(const std::function<void()>& action);
    void pursue();
    void publish();
    [[nodiscard]] Monitor cancellable(std::uint64_t number);
    [[nodiscard]] bool isRunning() const
    {
        return m_move && m_pace == Pace::Run && m_reason == StopReason::Interrupted;
    }

    // Shared.
    std::mutex m_mutex;
    std::condition_variable m_wakeUp;
    std::deque<Request> m_requests;
    Results m_results;
    std::uint64_t m_shown = 0; ///< The last request that `m_results.frame` reflects.
    std::atomic<std::uint64_t> m_posted = 0;
    std::atomic<std::uint64_t> m_cancelled = 0; ///< Up to this request.
    std::atomic<StepCount> m_progress = 0;
    std::atomic<bool> m_isEnding = false;

    // The worker's own.
    Debugger m_debugger;
    FrameBuilder m_builder;
    Viewport m_viewport;
    Move m_move;
    Pace m_pace = Pace::Instant;
    StopReason m_reason = StopReason::BudgetSpent;
    std::uint64_t m_done = 0;
    bool m_isFrameDue = true;
    Clock::duration m_runningTime{};
    std::function<void()> m_onResults;
    std::thread m_thread;
};

} // namespace tapedeck
