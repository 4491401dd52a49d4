#include "session/Session.h"
#include "support/Refusals.h"

#include <QTest>

#include <random>

using namespace tapedeck;

namespace {

struct Pool {
    std::atomic<bool> hasNews = false;
    Jobs pool{[this] { hasNews = true; }};
};

/// A face without a window, which ThreadSanitizer can follow.
class Face : private Pool, public Session {
public:
    explicit Face(const std::u16string& code, bool reloadsEdits = false)
        : Session({.wake = [this] { hasNews = true; }, .jobs = &pool, .reloadsEdits = reloadsEdits})
    {
        setProgram(load(code));
        setInput({.asksAtEnd = true});
    }
    ~Face() override
    {
        stop();
        waitUntil([this] { return jobs().areDone(); });
    }

    void waitUntil(const std::function<bool()>& isDone)
    {
        while (!isDone()) {
            if (hasNews.exchange(false)) {
                pool.collect();
                collect();
            } else {
                std::this_thread::sleep_for(std::chrono::milliseconds(1));
            }
        }
    }
    void settle()
    {
        waitUntil([this] { return isSettled() && state() != RunState::Running; });
    }

    std::vector<Problem> refusals;

private:
    void refused(const Problem& problem) override { refusals.push_back(problem); }
};

} // namespace

class SessionTest : public QObject {
    Q_OBJECT

private slots:
    void goesThroughEveryState()
    {
        Face face(u",+.");
        QCOMPARE(face.state(), RunState::Idle);
        face.resume();
        face.settle();
        QCOMPARE(face.state(), RunState::AwaitingInput);
        face.sendInput("a");
        face.settle();
        QCOMPARE(face.transcript().output, "b");
        QCOMPARE(face.state(), RunState::Ended);
        face.stepBack();
        face.settle();
        QCOMPARE(face.state(), RunState::Paused);
    }

    void aRefusalLeavesTheRunUsable()
    {
        Face face(u"++");
        face.edit({0, 256});
        face.settle();
        face.goTo(2);
        face.settle();
        QCOMPARE(face.refusals.size(), 1);
        QCOMPARE(face.frame().snapshot.cells[0], 2);
    }

    void anEditKeepsTheRunAndItsTypedInput()
    {
        Face face(u",.+.,", true);
        face.resume();
        face.sendInput("a");
        face.settle();
        QCOMPARE(face.state(), RunState::AwaitingInput);
        face.setProgram(load(u",.++."), {{.id = 1, .pc = 4}});
        QVERIFY(face.isReloading() && !face.isLive() && !face.isStale());
        face.settle();
        QCOMPARE(face.frame().reloaded, (ReloadResult{4, 3}));
        QCOMPARE(face.transcript().output, "a");
        face.resume();
        face.settle();
        QCOMPARE(face.frame().pause.cause, Pause::Cause::Breakpoint);
        QVERIFY(!face.frame().reloaded);
        face.resume();
        face.settle();
        QCOMPARE(face.transcript().output, "ac");
    }

    void otherInputTakesThePlaceOfWhatIsUnread()
    {
        for (int attempt = 0; attempt < 50; ++attempt) {
            Face face(u",[.,]");
            face.resume();
            face.settle();
            face.sendInput("abc");
            face.endInput();
            face.settle();
            QVERIFY(!face.canCutInput());
            face.goTo(3);
            face.settle();
            QVERIFY(face.canCutInput());
            face.cutInput();
            std::this_thread::sleep_for(std::chrono::milliseconds(attempt % 2));
            face.sendInput("xy");
            face.resume();
            face.settle();
            QCOMPARE(face.state(), RunState::AwaitingInput);
            QCOMPARE(face.transcript().output, "axy");
            QCOMPARE(face.transcript().streamFrom(0), "aaxyxy");
        }
    }

    void aRunWaitsForItsBracketsToPair()
    {
        Face face(u"+++>++", true);
        face.goTo(5);
        face.settle();
        face.setProgram(load(u"+++[>++"));
        face.settle();
        QVERIFY(face.isStale());
        face.setProgram(load(u"+++[-]>++"));
        face.step();
        face.settle();
        QVERIFY(face.isLive());
        QCOMPARE(face.frame().step(), 4);
    }

    void quickEditsLandWhereTheLastAloneWould()
    {
        const std::u16string loop = u"-[>-[>-[>+[-]<-]<-]<-]";
        const std::u16string texts[] = {loop + u".", u">" + loop, loop + u"[", loop + u"++", u"", loop + u"+"};
        Face face(loop + u"+", true);
        face.goTo(1'000'000);
        face.edit({7, 9});
        face.settle();
        std::mt19937 random(3);
        for (int burst = 0; burst < 20; ++burst) {
            for (int edit = 0; edit < 5; ++edit) {
                face.setProgram(load(texts[random() % std::size(texts)]));
                face.collect();
            }
            face.setProgram(load(loop + u"++"));
            face.settle();
            QVERIFY(face.isLive());
            QCOMPARE(face.frame().reloaded, (ReloadResult{1'000'000, 1'000'000}));
            QCOMPARE(face.frame().snapshot.cells[7], 9);
        }
    }

    void anotherMachineMakesTheRunStale()
    {
        Face face(u"+++", true);
        face.goTo(2);
        face.settle();
        face.setProgram(load(u"++++", profileNamed("classic")));
        QVERIFY(face.isStale() && !face.isReloading());
    }

    void aPauseNamesItsMark()
    {
        Face face(u"+>+.+");
        face.marks().add(Breakpoint{.pc = 1, .condition = "cell == 7"});
        face.marks().add(Watch{.cell = 5});
        const std::pair<Pause::Cause, int> pauses[] = {
            {Pause::Cause::Breakpoint, face.marks().add(Breakpoint{.pc = 1})},
            {Pause::Cause::Watch, face.marks().add(Watch{.cell = 1})},
            {Pause::Cause::Output, face.marks().add(OutputBreak{.bytes = "\1"})}};
        for (const auto& [cause, mark] : pauses) {
            face.resume();
            face.settle();
            QCOMPARE(face.frame().pause.cause, cause);
            QCOMPARE(face.frame().pause.mark, mark);
        }
        face.stepBack();
        face.settle();
        QCOMPARE(face.frame().pause.cause, Pause::Cause::None);
    }

    void pausesOnceInAnEndlessRun()
    {
        Face face(u"+++[>++<]");
        face.resume();
        face.settle();
        QCOMPARE(face.state(), RunState::Paused);
        QCOMPARE(face.frame().pause.proof.value_or(Endless()).open, 3);
        QVERIFY(face.nextCommand() > 3);
        const StepCount paused = face.frame().step();
        face.goTo(0);
        face.settle();
        face.resume();
        face.waitUntil([&] { return face.frame().step() > paused + 100'000'000 || face.frame().pause.proof; });
        QCOMPARE(face.state(), RunState::Running);
    }

    void leavesAPrintingLoopAlone()
    {
        Face face(u"+[.]");
        face.resume();
        face.waitUntil([&] { return face.frame().step() > 2'000'000 || face.frame().pause.proof; });
        QCOMPARE(face.state(), RunState::Running);
    }

    void anEndlessLoopPausesOnceItsBreakpointIsGone()
    {
        Face face(u"+[>+<]");
        const int id = face.marks().add(Breakpoint{.pc = 3, .condition = "step == 0"});
        face.resume();
        face.waitUntil([&] { return face.frame().step() > 2'000'000 || face.frame().pause.proof; });
        QCOMPARE(face.state(), RunState::Running);
        face.marks().remove(id);
        face.settle();
        QCOMPARE(face.frame().pause.cause, Pause::Cause::Endless);
    }

    void readsCellsAndValuesBeforeAndDuringARun()
    {
        Face face(u">>+[.]");
        face.marks().nameCell(4, "sum");
        QCOMPARE(face.cellIndex("sum"), 4);
        QCOMPARE(face.cellIndex("[ptr - 0x10]"), -16);
        COMPARE_REFUSAL(std::ignore = face.cellIndex("99999999"), ProblemKind::CellOffTape, {"99999999", "16777216"});
        COMPARE_REFUSAL(face.setCell(0, "256"), ProblemKind::ValueOutsideCell, {"256", "255"});
        QVERIFY(!face.isActive());
        face.setCell(4, "-1");
        face.goTo(3);
        face.settle();
        QCOMPARE(face.cellIndex("cell"), 2);
        QCOMPARE(face.evaluate("sum + cell"), 256);
        face.setPointer("sum");
        face.settle();
        QCOMPARE(face.frame().snapshot.pointer, 4);
        face.resume();
        COMPARE_REFUSAL(std::ignore = face.evaluate("cell"), ProblemKind::NotPaused);
        face.setCell(face.cellIndex("sum"), "0");
        face.settle();
        QCOMPARE(face.state(), RunState::Ended);
    }

    void aLoopThatALaterEditEndsIsNotEndless()
    {
        Face face(u"+[]", true);
        face.goTo(1'000'000);
        face.settle();
        face.edit({0, 0});
        face.settle();
        face.goTo(0);
        face.resume();
        face.settle();
        QCOMPARE(face.state(), RunState::Ended);
    }

    void conditionsFollowARenamedCell()
    {
        Face face(u"+");
        face.marks().nameCell(1, "a");
        face.marks().add(Breakpoint{.pc = 0, .condition = "a == 'a' || a>1"});
        face.marks().nameCell(1, "sum");
        QCOMPARE(face.marks().breakpointAt(0)->condition, "sum == 'a' || sum>1");
        face.marks().nameCell(1, "");
        QCOMPARE(face.marks().breakpointAt(0)->condition, "[1] == 'a' || [1]>1");
    }

    void neitherAMoveNorAnotherJobCancelsAJob()
    {
        Face face(u"+[>+<]");
        face.goTo(1000);
        std::atomic<bool> mayEnd = false;
        std::optional<StepCount> seen;
        const Job job = face.replay<StepCount>(
            [&](Debugger& copy, const Monitor& monitor) {
                mayEnd.wait(false);
                return monitor(0) ? std::optional(copy.step()) : std::nullopt;
            },
            [&](const JobResult<StepCount>& result) { seen = result.value; });
        face.settle();
        face.goTo(10);
        face.profile();
        face.waitUntil([&] { return face.counts() != nullptr; });
        mayEnd = true;
        mayEnd.notify_one();
        face.waitUntil([&] { return !job.isRunning(); });
        QCOMPARE(seen, 1000);
        QCOMPARE(face.counts()->byCommand[2], 2);
    }

    void neitherPauseNorStopNorARestartCancelsAJob()
    {
        Face face(u"+[>+<]");
        std::atomic<bool> mayEnd = false;
        int finished = 0;
        std::vector<Job> jobs;
        for (int round = 0; round < 20; ++round) {
            face.restart();
            jobs.push_back(face.replay<bool>(
                [&](Debugger&, const Monitor& monitor) {
                    mayEnd.wait(false);
                    return monitor(0);
                },
                [&](const JobResult<bool>& result) { finished += result.value.value_or(false) ? 1 : 0; }));
        }
        face.pause();
        face.stop();
        mayEnd = true;
        mayEnd.notify_all();
        face.waitUntil([&] { return face.jobs().areDone(); });
        QCOMPARE(finished, 20);
    }

    void survivesAStormOfRequests()
    {
        Face face(u"+[>+.<]");
        std::mt19937 random(7);
        const std::function<void()> requests[] = {
            [&] { face.resume(); },
            [&] { face.pause(); },
            [&] { face.goTo(random() % 100'000); },
            [&] { face.setViewport({.tapeCells = static_cast<int>(random() % 30)}); },
            [&] { face.profile(); },
            [&] { face.collect(); }};
        for (int request = 0; request < 400; ++request)
            requests[random() % std::size(requests)]();
        face.setViewport({});
        face.goTo(2 + 5 * 77);
        face.settle();
        QCOMPARE(face.frame().snapshot.cells[1], 77);
    }

    void aFloodStaysBoundedAndWhole()
    {
        Face face(u"+[>+.<]");
        const auto written = [&] { return face.frame().snapshot.registers.outputWritten; };
        face.resume();
        face.waitUntil([&] { return written() >= limits::consoleBytes + 2 * limits::mebibyte; });
        face.pause();
        face.settle();
        const Transcript& transcript = face.transcript();
        QCOMPARE(transcript.end(), written());
        QVERIFY(std::ssize(transcript.output) >= limits::consoleBytes);
        QVERIFY(std::ssize(transcript.output) <= limits::consoleBytes + limits::mebibyte);
        for (std::size_t index = 0; index < transcript.output.size(); index += 4099)
            QCOMPARE(transcript.output[index], static_cast<char>(transcript.begin + index + 1));
    }
};

QTEST_GUILESS_MAIN(SessionTest)
#include "SessionTest.moc"
