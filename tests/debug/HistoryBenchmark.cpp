// What going backwards costs, in processor time. docs/history.md explains the rows.
//
//   history-benchmark PROGRAM   times, on a program that ends without input
//   history-benchmark           memory and times, on built-in programs that are hard on history

#include "bench/Suite.h"
#include "debug/LoopRounds.h"
#include "files/ProgramFile.h"

#include <cstdio>
#include <ctime>
#include <random>
#include <sys/resource.h>

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

using Start = std::shared_ptr<const Machine>;
/// A fixture: a debugger whose run has ended.
using Ended = std::function<Debugger&()>;

/// As a user interface has one.
bool carryOn(StepCount)
{
    return true;
}

Ended endedRun(Suite& suite, const Start& start)
{
    return suite.fixture([=] {
        auto debugger = std::make_unique<Debugger>(*start, StoredInput());
        debugger->run();
        return debugger;
    });
}

using Move = std::function<void(Debugger&)>;

/// `first` is not timed. The counter is for the whole process, so far.
void addMoves(Suite& suite, const std::string& name, int count, const Ended& ended, const Move& first, const Move& move)
{
    suite.addSampled(name, count, [=, isFirst = true](State& state) mutable {
        Debugger& debugger = ended();
        if (isFirst)
            first(debugger);
        isFirst = false;
        timed(state, [&] { move(debugger); });
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        state.counters["process_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
        state.counters["history_MiB"] = static_cast<double>(debugger.history().bytesInUse()) / limits::mebibyte;
    });
}

void addJumpsAndSteps(Suite& suite, const std::string& name, const Ended& ended, int jumps)
{
    const Move toAThird = [](Debugger& on) { on.goTo(on.history().furthest() / 3); };
    const Move jump = [random = std::mt19937_64(1)](Debugger& on) mutable {
        on.goTo(random() % on.history().furthest(), carryOn);
    };
    const Move back = [](Debugger& on) { on.goTo(on.step() - std::min<StepCount>(on.step(), 1), carryOn); };
    addMoves(
        suite, name + "go to a random step", jumps, ended, [](Debugger&) {}, jump);
    addMoves(suite, name + "step back, held down", 25 * jumps, ended, toAThird, back);
    addMoves(suite, name + "the same, with the rounds of the loops", 5 * jumps / 2, ended, toAThird, [=](Debugger& on) {
        back(on);
        activeLoops(on, 64, carryOn);
    });
}

/// Other load slows a processor down too, so the two are timed in turn and the best of each counts.
void compareWithPlainRun(Suite& suite, const std::string& name, const Start& start, const Body& body)
{
    const Body plainRun = [=](State& state) {
        Machine machine = *start;
        StoredInput input;
        NullSink output;
        timed(state, [&] { Engine().advance(machine, {input, output}); });
    };
    const std::string plain = name + ": a plain run";
    suite.addInTurn({{plain, plainRun}, {name, body}}, 3);
    suite.addFigure(name + " / a plain run", [=, &suite] { return suite.best(name) / suite.best(plain); });
}

void timeReverse(State& state, Debugger& debugger)
{
    timed(state, [&] {
        debugger.goTo(Budget::unlimited);
        while (debugger.step() > 0)
            debugger.reverseContinue(carryOn);
    });
}

void addSearches(Suite& suite, const std::string& name, const Start& start, const Ended& ended, const Marks& marks)
{
    compareWithPlainRun(suite, name + ", continue", start, [=](State& state) {
        Debugger& debugger = ended();
        debugger.setMarks(marks);
        timed(state, [&] {
            debugger.goTo(0);
            while (debugger.run({}, carryOn) != StopReason::Finished && !debugger.machine().problem())
                state.counters["pauses"] += 1;
        });
    });
    compareWithPlainRun(suite, name + ", reverse-continue", start, [=](State& state) {
        ended().setMarks(marks);
        timeReverse(state, ended());
    });
}

/// The first cell that is in use in the middle of the run, and then keeps its value for a hundredth of it.
CellIndex quietCell(Debugger& debugger)
{
    const StepCount length = debugger.history().furthest();
    for (CellIndex cell = 0;; ++cell) {
        debugger.goTo(length / 2);
        const Tape& tape = debugger.machine().tape;
        if (cell < tape.visited().last && tape.at(cell).isZero())
            continue;
        debugger.setMarks({.watches = {{.cell = cell}}});
        if (debugger.run({.step = length / 2 + length / 100}) != StopReason::Watch)
            return cell;
    }
}

/// A condition that holds at that command about once in each quarter of the run.
std::string rareCondition(Debugger& debugger, Pc pc)
{
    std::string condition;
    debugger.setMarks({});
    for (int eighth = 1; eighth < 8; eighth += 2) {
        debugger.goTo(debugger.history().furthest() / 8 * eighth);
        debugger.run({pc});
        condition += (condition.empty() ? "step == " : " || step == ") + std::to_string(debugger.step());
    }
    return "[ptr + 1] < 256 && (" + condition + ")";
}

/// Each round starts a new run, since the hits are counted only once.
void addSkipping(Suite& suite, const Start& start, const Breakpoint& breakpoint)
{
    const auto runSkipping = [=] {
        auto debugger = std::make_unique<Debugger>(*start, StoredInput());
        debugger->setMarks({{breakpoint}});
        debugger->run({}, carryOn);
        return debugger;
    };
    const std::string name = "skipping all but 4 hits of the hottest command";
    compareWithPlainRun(suite, name + ", continue", start, [=](State& state) { timed(state, runSkipping); });
    const Ended paused = suite.fixture(runSkipping);
    compareWithPlainRun(suite, name + ", reverse-continue", start, [=](State& state) { timeReverse(state, paused()); });
}

/// Where pauses are close together, what counts is the time that each takes.
void addBusyWatch(Suite& suite, const Ended& ended)
{
    const Move watch = [](Debugger& on) {
        on.goTo(on.history().furthest() / 2);
        on.setMarks({.watches = {{.cell = on.machine().pointer()}}});
    };
    addMoves(suite, "watch on the current cell, continue", 500, ended, watch,
             [](Debugger& on) { on.run({}, carryOn); });
    addMoves(suite, "watch on the current cell, reverse-continue", 500, ended, watch,
             [](Debugger& on) { on.reverseContinue(carryOn); });
}

/// A text of one byte is the hardest, since any `.` could complete it.
void addOutputBreaks(Suite& suite, const std::string& name, const Start& start, const Ended& ended)
{
    const std::string_view output = ended().history().output().bytes();
    std::string passage(output.substr(output.size() / 2, 8));
    passage.resize(10, '\xFE');
    addSearches(suite, name + "an output break of one byte", start, ended, {.outputBreaks = {{1, "\xFE"}}});
    addSearches(suite, name + "three output breaks that nearly match", start, ended,
                {.outputBreaks = {{1, passage}, {2, passage.substr(3)}, {3, passage.substr(6)}}});
}

void addProgram(Suite& suite, const Machine& machine)
{
    const auto start = std::make_shared<const Machine>(machine);
    const Ended ended = endedRun(suite, start);
    Debugger& debugger = ended();
    benchmark::AddCustomContext("steps", std::to_string(debugger.step()));
    const auto counts = debugger.executionCounts().value_or(std::vector<std::uint64_t>());
    const auto hottest = static_cast<Pc>(std::max_element(counts.begin(), counts.end()) - counts.begin());
    const CellIndex quiet = quietCell(debugger);
    const Breakpoint rare{.pc = hottest, .condition = rareCondition(debugger, hottest)};

    compareWithPlainRun(suite, "a run with history", start,
                        [=](State& state) { timed(state, [&] { Debugger(*start, StoredInput()).run({}, carryOn); }); });
    addJumpsAndSteps(suite, "", ended, 200);
    suite.addFigure("a plain run / going to a random step", [&suite] {
        return suite.best("a run with history: a plain run") / suite.median("go to a random step");
    });
    addBusyWatch(suite, ended);
    addSearches(suite, "watch on cell " + std::to_string(quiet), start, ended, {.watches = {{.cell = quiet}}});
    addSearches(suite, "rare condition on the hottest command", start, ended, {{rare}});
    addOutputBreaks(suite, "", start, ended);
    compareWithPlainRun(suite, "execution counts", start, [=](State& state) {
        ended().goTo(Budget::unlimited);
        timed(state, [&] { ended().executionCounts(carryOn); });
    });
    addSkipping(suite, start, {.pc = hottest, .skip = counts[hottest] - 4});
}

/// The run is stopped after so many seconds of processor time.
void addStress(Suite& suite, const std::string& name, const std::function<Machine()>& start, int seconds,
               int jumps = 200)
{
    const auto peak = std::make_shared<std::int64_t>(0);
    const Ended ended = suite.fixture([=] {
        auto debugger = std::make_unique<Debugger>(start(), StoredInput());
        const std::clock_t end = std::clock() + seconds * CLOCKS_PER_SEC;
        const auto note = [&] { *peak = std::max(*peak, debugger->history().bytesInUse()); };
        debugger->run({}, [&](StepCount) {
            note();
            return std::clock() < end;
        });
        note();
        return debugger;
    });
    suite.add(name + ": run", [=](State& state) {
        timed(state, [&] { state.counters["steps"] = static_cast<double>(ended().step()); });
        state.counters["largest_history_MiB"] = static_cast<double>(*peak) / limits::mebibyte;
    });
    addJumpsAndSteps(suite, name + ": ", ended, jumps);
}

/// Goes round and round a ring of random cells and changes each, so that no two pages are ever alike.
Machine churn(std::u16string text)
{
    constexpr std::int64_t cells = 16'000'000;
    Machine machine = load(std::move(text), {.tapeEdge = TapeEdge::Wrap, .tapeSize = cells}).start();
    std::mt19937 random(1);
    for (CellIndex index = 1; index < cells; ++index)
        machine.setCell(index, static_cast<std::uint8_t>(random()));
    return machine;
}

void addFlood(Suite& suite, const std::string& name, const Machine& machine)
{
    const auto start = std::make_shared<const Machine>(machine);
    const Ended ended = endedRun(suite, start);
    addSearches(suite, name + ": no marks", start, ended, {});
    addOutputBreaks(suite, name + ": ", start, ended);
}

void addBuiltIn(Suite& suite)
{
    Machine flood = load(u"+[>+++++++[>+++++++[>+.<-]<-]>>[-]<<<]", {.maxSteps = 1'000'000'000}).start();
    addFlood(suite, "a byte of output in every eight steps", flood);
    flood.setCell(16'000'000, 1);
    addFlood(suite, "the same with 16 million cells", flood);
    const Settings wide{.cellBits = CellBits::ThirtyTwo};
    addStress(
        suite, "32-bit loops that are computed at once", [=] { return load(u"+[>-[->+++<]>[-]<<]", wide).start(); }, 5);
    addStress(
        suite, "endless output", [] { return load(u"+[>+.<]").start(); }, 60);
    addStress(
        suite, "a tape that grows to its limit", [] { return load(u"+[>+]").start(); }, 10);
    addStress(
        suite, "16 million cells that keep changing", [] { return churn(u"+[[>+]+]"); }, 20, 80);
    addStress(
        suite, "the same, each by an amount of its own", [] { return churn(u"+[[[-<+++>]>]+]"); }, 20, 20);
}

} // namespace

int main(int argc, char** argv)
try {
    Suite suite(argc, argv);
    if (argc > 1)
        addProgram(suite, load(readProgram(argv[1]).text.toStdU16String()).start());
    else
        addBuiltIn(suite);
    return suite.run();
} catch (const Refusal&) {
    std::fputs("The program cannot be run; 'tapedeck-cli check' says why.\n", stderr);
    return 2;
}
