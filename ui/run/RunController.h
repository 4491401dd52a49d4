#pragma once

#include "document/Document.h"
#include "run/Transcript.h"
#include "run/Worker.h"

#include <QElapsedTimer>
#include <QPointer>
#include <QTimer>

namespace tapedeck {

/// A document's run as the GUI thread sees it: turns what the user asks for into requests, and holds the latest frame.
///
/// A run is *stale* once the commands, the machine or the input are no longer those that it began with. It can then
/// still be looked at, and the next forward action starts a new one.
class RunController : public QObject {
    Q_OBJECT
public:
    enum class Animation { Off, Forwards, Backwards };
    using Counts = std::shared_ptr<const std::vector<std::uint64_t>>;

    explicit RunController(Document& document);

    [[nodiscard]] const Frame& frame() const { return m_frame; }
    /// What a run that began now would start with.
    [[nodiscard]] Frame startFrame();
    [[nodiscard]] const Transcript& transcript() const { return m_transcript; }
    [[nodiscard]] bool isActive() const { return m_worker != nullptr; }
    [[nodiscard]] bool isStale() const { return m_isStale; }
    /// Whether there is a run, and its pc counts the document's commands.
    [[nodiscard]] bool isLive() const { return isActive() && !m_isStale; }
    /// Whether the frame reflects every request.
    [[nodiscard]] bool isSettled() const { return m_isSettled; }
    /// Whether there is something for Pause to end.
    [[nodiscard]] bool isMoving() const;
    /// The step that a search has reached, once it has taken a noticeable time.
    [[nodiscard]] std::optional<StepCount> searchProgress() const;
    [[nodiscard]] Animation animation() const { return m_animation; }
    /// The command to mark in the text.
    [[nodiscard]] std::optional<Pc> nextCommand() const;
    /// Differs whenever the steps so far may have: after a start or an edit.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    // Each of these starts a run if there is none. A step then pauses before the first command.
    void resume();
    void step();
    void stepOver();
    void stepOut();
    void runTo(Pc pc);
    void goTo(StepCount step);
    void animate(Animation animation);
    void edit(const Edit& edit);
    /// Pauses at step 0. False, with a refusal, if the program cannot run.
    bool restart();

    void pause();
    void stop();
    void stepBack();
    void stepBackOver();
    void reverseContinue();
    void goToLastChange(CellIndex cell);
    void goToOrigin(std::uint64_t outputByte);

    void sendInput(const std::string& bytes);
    void endInput();
    void setSpeed(int stepsPerSecond) { m_speed = std::clamp(stepsPerSecond, 1, 1000); }
    [[nodiscard]] const Viewport& viewport() const { return m_viewport; }
    void setViewport(const Viewport& viewport);

    /// Calls `work` on the worker's thread, then `use` with its result here, if `context` and the run still exist.
    /// Pause cancels it through the monitor, and an empty result is not passed on.
    template <typename Result>
    void query(std::function<std::optional<Result>(Debugger&, const Monitor&)> work, QObject* context,
               std::function<void(Result)> use)
    {
        post([work = std::move(work), guard = QPointer(context), use = std::move(use)](Debugger& debugger,
                                                                                       const Monitor& monitor) {
            return [result = work(debugger, monitor), guard, use]() mutable {
                if (guard && result)
                    use(std::move(*result));
            };
        });
    }

    /// Each command's execution count at the last `profile`; null if there is none.
    [[nodiscard]] const Counts& counts() const { return m_counts; }
    [[nodiscard]] std::uint64_t highestCount() const { return m_highestCount; }
    void profile();
    void clearProfile();

signals:
    void changed();
    void staleChanged();
    void refused(const tapedeck::Problem& problem);

private:
    [[nodiscard]] StoredInput newInput() const;
    void move(Worker::Move move, Worker::Pace pace);
    void runToGoal(std::function<Goal(const Debugger&)> goalOf);
    void search(Worker::Move move);
    void post(Worker::Query query);
    void expectFrame(bool isSearch);
    void collect();
    void tick();
    void setAnimation(Animation animation);
    void setStale(bool isStale);
    void checkStale();
    void showStart();

    Document& m_document;
    Frame m_frame;
    Transcript m_transcript;
    Viewport m_viewport;
    FrameBuilder m_startBuilder;
    Counts m_counts;
    std::uint64_t m_highestCount = 0;
    LoadedProgram m_running;
    InputData m_runningInput;
    bool m_asksAtEnd = false;
    bool m_isStale = false;
    bool m_isSettled = true;
    std::uint64_t m_revision = 0;
    Animation m_animation = Animation::Off;
    int m_speed = 1;
    double m_stepsOwed = 0;
    bool m_hasTicked = false; ///< The next settled frame is the answer to a tick.
    QElapsedTimer m_sinceTick;
    QTimer m_animationTimer;
    QElapsedTimer m_sinceSearch;
    QTimer m_progressTimer;
    std::unique_ptr<Worker> m_worker;
};

} // namespace tapedeck
