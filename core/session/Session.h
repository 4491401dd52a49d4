#pragma once

#include "debug/Why.h"
#include "machine/Loader.h"
#include "session/Counts.h"
#include "session/MarkBook.h"
#include "session/Transcript.h"
#include "session/Worker.h"

namespace tapedeck {

class PseudoCode;
struct WhyLine;

/// What a program is given to read.
struct InputSetup {
    std::optional<InputData> data; ///< Nothing for the input that the program carries.
    bool asksAtEnd = false;
    std::optional<Problem> problem; ///< Why what the user typed is no input; a run is then refused.
};

/// One program being debugged, with its marks, its run and its jobs. A face turns keys, lines or messages into these
/// requests and shows what comes back. All functions are for one thread.
class Session {
public:
    /// After `options.wake`, the face has to call `collect`. Work in the foreground needs neither.
    explicit Session(WorkOptions options);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    virtual ~Session() = default;

    [[nodiscard]] const LoadedProgram& loaded() const { return m_loaded; }
    /// `breakpoints` are the present ones, on the commands of the new text.
    void setProgram(LoadedProgram loaded, std::vector<Breakpoint> breakpoints = {});
    /// Takes a new program, moves the breakpoints to its commands, and keeps as much of the live run as still holds,
    /// with its input. Throws a Refusal if the program cannot run.
    void reload(LoadedProgram loaded);
    [[nodiscard]] const InputData& input() const;
    [[nodiscard]] const std::optional<Problem>& inputProblem() const { return m_input.problem; }
    void setInput(InputSetup input);
    [[nodiscard]] MarkBook& marks() { return m_marks; }
    [[nodiscard]] const MarkBook& marks() const { return m_marks; }

    [[nodiscard]] RunState state() const { return m_frame.state; }
    [[nodiscard]] bool isActive() const { return state() != RunState::Idle; }
    [[nodiscard]] bool isStale() const { return m_textState != TextState::Current && !isReloading(); }
    /// Requests then wait for their turn.
    [[nodiscard]] bool isReloading() const { return m_textState == TextState::Reloading; }
    /// Whether there is a run, and its pc counts the program's commands.
    [[nodiscard]] bool isLive() const { return isActive() && m_textState == TextState::Current; }
    [[nodiscard]] bool canGoOn() const { return isLive() && state() != RunState::Ended; }
    /// Whether the frame reflects every request.
    [[nodiscard]] bool isSettled() const { return m_isSettled; }
    /// The step that a search or the profile has reached, once it has taken a noticeable time.
    [[nodiscard]] std::optional<StepCount> progress() const { return m_progress; }
    /// Differs whenever the steps so far may have: after a start, an edit or a reload.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    [[nodiscard]] const Frame& frame() const { return m_frame; }
    /// What a run that began now would start with.
    [[nodiscard]] Frame startFrame();
    [[nodiscard]] const Transcript& transcript() const { return m_transcript; }
    /// The command to mark in the text.
    [[nodiscard]] std::optional<Pc> nextCommand() const;
    [[nodiscard]] const Viewport& viewport() const { return m_viewport; }
    void setViewport(const Viewport& viewport);

    // For a face that works in the foreground, and has a run. What is interrupted gives nothing, or false.
    void proceed() { m_worker->proceed(); }
    [[nodiscard]] const Machine& machine() const;
    [[nodiscard]] std::optional<Why> why(CellIndex cell) const;
    [[nodiscard]] std::optional<std::vector<WhyLine>> outline(const Why& why) const;
    [[nodiscard]] std::vector<ActiveLoop> loops(std::size_t most) const;
    [[nodiscard]] bool copyOutput(OutputSink& sink) const;

    // These read an expression as a user types it, at the present step or else on a run that began now. They throw a
    // Refusal at once, also if the expression needs the state of a run that is moving on another thread.
    [[nodiscard]] Integer evaluate(std::string_view text) const;
    /// `cell`, a name and `[INDEX]` stand for that cell, and any other expression for an index.
    [[nodiscard]] CellIndex cellIndex(std::string_view text) const;
    /// One that a cell can hold. Where cells wrap, a negative value counts down from the largest.
    [[nodiscard]] Integer valueFor(std::string_view text) const;
    void setCell(CellIndex cell, std::string_view text) { edit({.index = cell, .value = valueFor(text)}); }
    /// A name alone stands for its cell's index.
    void setPointer(std::string_view text);

    // Each of these starts a run if there is none. A step then pauses before the first command.
    void resume();
    void step();
    void stepOver() { runToGoal(&Debugger::goalOfNext); }
    void stepOut() { runToGoal(&Debugger::goalOfOut); }
    void run(const Goal& goal);
    void runTo(Pc pc);
    void goTo(StepCount step);
    void edit(const Edit& edit);

    /// Pauses at step 0. False, with a refusal, if the program cannot run.
    bool restart();
    /// Runs on from a restart. A breakpoint on the first command is a pause too, although it is not later.
    void runFromStart();
    void pause();
    void stop();

    // By statement of the pseudo-code, which must be that of the present commands.
    void stepStatement(const std::shared_ptr<const PseudoCode>& code, bool passesOverBlocks);
    void stepStatementBack(const std::shared_ptr<const PseudoCode>& code);

    void stepBack();
    void stepBackOver() { search(&Debugger::backOver); }
    void reverseContinue() { search(&Debugger::reverseContinue); }
    void goToLastChange(CellIndex cell);
    void goToOrigin(std::uint64_t byte);
    /// One beat of an animation: so many steps, or up to the first pause.
    void walk(StepCount count, bool isForwards);

    void sendInput(const std::string& bytes, bool isEchoed = true);
    void endInput();
    /// Whether the run has gone back to a step from which it could read other input.
    [[nodiscard]] bool canCutInput() const;
    /// Forgets the later steps and all input that is unread at this one, so that what is sent next takes its place.
    void cutInput();

    [[nodiscard]] Jobs& jobs() const { return *m_options.jobs; }
    /// A job that works on its own copy of the run, or of a stopped one whose transcript is not whole.
    template <typename Value>
    [[nodiscard]] Job replay(std::function<std::optional<Value>(Debugger&, const Monitor&)> work,
                             std::function<void(JobResult<Value>)> use, const std::function<void()>& onProgress = {})
    {
        assert(m_worker || m_stopped);
        const auto workOnCopy = [copy = (m_worker ? m_worker : m_stopped)->copy(),
                                 work = std::move(work)](const JobControl& control) {
            Debugger* debugger = awaitCopy(copy, control.stop);
            return debugger ? work(*debugger, control.monitor) : std::nullopt;
        };
        return jobs().start<Value>(workOnCopy, std::move(use), onProgress);
    }

    /// Those of the last `profile`; null if there are none.
    [[nodiscard]] const std::shared_ptr<const ExecutionCounts>& counts() const { return m_counts; }
    void profile(bool isForCoverage = false);
    void clearProfile();

    /// Takes in what the other threads have made, and tells of it.
    void collect();

protected:
    virtual void frameArrived() { }
    /// Also when the run becomes stale, or no longer is.
    virtual void runStateChanged() { }
    virtual void marksChanged() { }
    virtual void progressChanged() { }
    virtual void profileChanged() { }
    virtual void refused(const Problem& problem) { throw Refusal(problem); }
    /// Another move takes over.
    virtual void endAnimation() { }

private:
    static Debugger* awaitCopy(const Worker::Copy& copy, const std::stop_token& stop);
    [[nodiscard]] bool takesRequests() const { return isActive() && !isStale(); }
    [[nodiscard]] StoredInput newInput() const;
    /// Whether the machine may be read on this thread.
    [[nodiscard]] bool isAtRest() const;
    [[nodiscard]] Integer valueOf(const Expression& expression) const;
    [[nodiscard]] CellIndex onTape(const Integer& number) const;
    /// For a request, which the frame then no longer reflects.
    Worker& ask();
    void enter(TextChange change) { m_textState = stateAfter(change, m_textState); }
    void change(std::function<void(Debugger&)> change);
    void runToGoal(Worker::GoalFinder findGoal);
    void search(Worker::Move move);
    void dropRun();
    void compareWithRun();
    void reloadRun(bool fromLastMove);
    void sendMarks();
    void show(Frame frame, bool endsReload = false);

    WorkOptions m_options;
    LoadedProgram m_loaded = load({});
    InputSetup m_input;
    MarkBook m_marks;
    std::pair<LoadedProgram, InputSetup> m_begunWith;
    TextState m_textState = TextState::Current;
    bool m_isSettled = true;
    std::uint64_t m_revision = 0;

    Frame m_frame;
    Transcript m_transcript;
    Viewport m_viewport;
    FrameBuilder m_startBuilder;
    std::optional<StepCount> m_progress;
    std::shared_ptr<const ExecutionCounts> m_counts;

    Job m_profileJob;
    std::unique_ptr<Worker> m_worker;
    std::unique_ptr<Worker> m_stopped; ///< Kept while only a replay can give its whole output.
};

/// A machine with these settings and no commands, to try values on. Throws a Refusal if the presets do not fit.
Machine emptyMachine(const Settings& settings);

} // namespace tapedeck
