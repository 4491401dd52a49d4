#pragma once

#include "session/FrameBuilder.h"
#include "session/Jobs.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <future>
#include <thread>

namespace tapedeck {

/// Where a session's work is done.
struct WorkOptions {
    /// Called on another thread when there is something to collect.
    std::function<void()> wake;
    /// With this there is no other thread, and frames are brief. A request is met before it returns, except that a move
    /// is only begun: while the state is `Running`, the face calls `proceed`. False from this monitor pauses.
    Monitor foreground;
    /// In the foreground, gets the program's output when it is first written. Also called often with none.
    std::function<void(std::string_view)> print = [](std::string_view) {};
    Jobs* jobs = nullptr; ///< The pool for replays, if the face asks for any.
    HistoryOptions history;
    bool reloadsEdits = false; ///< A paused run follows an edit of its commands, and does not go stale.
};

/// The thread that owns one run's debugger. Requests go in and are met in order; frames come out, the next one only
/// after the last has been collected. All public functions are for one other thread.
class Worker {
public:
    using Move = std::function<StopReason(Debugger&, const Monitor&)>;
    using GoalFinder = std::function<Goal(const Debugger&)>;
    using Copy = std::shared_future<std::shared_ptr<Debugger>>;

    struct Results {
        std::optional<Frame> frame;
        bool isComplete = false; ///< The frame reflects every request so far.
        bool isReloaded = false; ///< It reflects every reload.
        std::vector<Problem> refusals;
    };

    Worker(const Machine& start, StoredInput input, const Viewport& viewport, FrameBuilder builder,
           WorkOptions options);
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker();

    // These replace the move that is under way or waits for input.
    /// Goes to its end in one piece, unless it is cancelled.
    void search(Move move);
    /// Goes forwards in slices, with frames and other requests in between.
    void run(GoalFinder findGoal, bool mayPauseAtOnce = false);

    /// In the foreground: a search, or one slice of a run.
    void proceed();
    /// Ends the moves that were asked for so far.
    void cancel();
    /// The run as it is after the requests so far, for a job. It arrives even if the worker is ended.
    Copy copy();
    void change(std::function<void(Debugger&)> change);
    void edit(const Edit& edit);
    /// Goes to `step`, forgets the later steps and the input that is unread there, and opens the input again.
    void cutInput(StepCount step);
    /// Replaces the run by one from `start`, taken as far as the old one still holds. With `fromLastMove` the old one
    /// is that of before the reloads since the last move or edit, so it does not matter whether those were cancelled.
    void reload(const Machine& start, const Marks& marks, bool fromLastMove);
    void setViewport(const Viewport& viewport);

    Results collect();
    [[nodiscard]] std::optional<StepCount> progress() const { return m_progress.step(); }
    /// Only in the foreground, or to read it while there is nothing to do.
    [[nodiscard]] Debugger& debugger() { return *m_debugger; }

private:
    using Clock = std::chrono::steady_clock;
    using Request = std::function<void()>;

    void post(Request request);
    void work();
    void attempt(const std::function<void()>& action);
    void enter(RunChange change) { m_state = stateAfter(change, m_state); }
    void beginMove(Move move, std::optional<Goal> goal);
    void wakeMove();
    void continueMove();
    void endMove();
    void applyEdit(const Edit& edit);
    void forgetReload();
    void printNewOutput();
    void publish();
    [[nodiscard]] Monitor monitorForMove();
    [[nodiscard]] bool isRunning() const { return m_state == RunState::Running; }

    std::uint64_t m_lastReload = 0; ///< Its number among the requests. The other thread's own.

    // Shared.
    std::mutex m_mutex;
    std::condition_variable m_wakeUp;
    std::deque<Request> m_requests;
    Results m_results;
    std::uint64_t m_shown = 0; ///< The last request that `m_results.frame` reflects.
    std::atomic<std::uint64_t> m_posted = 0;
    std::atomic<std::uint64_t> m_cancelled = 0; ///< Up to this request.
    Progress m_progress;
    std::atomic<bool> m_isEnding = false;

    // The worker's own.
    std::unique_ptr<Debugger> m_debugger;
    std::optional<RunOutline> m_beforeReload;
    std::optional<ReloadResult> m_reloaded;
    EndlessPause m_endless;
    FrameBuilder m_builder;
    Viewport m_viewport;
    Move m_move;
    std::optional<Goal> m_goal; ///< If the move is a run.
    StepCount m_moveStart = 0;
    RunState m_state = RunState::Idle;
    Pause m_pause;
    std::uint64_t m_printed = 0;
    std::uint64_t m_done = 0;
    bool m_isFrameDue = true;
    Clock::duration m_runningTime{};
    WorkOptions m_options;
    std::thread m_thread;
};

} // namespace tapedeck
