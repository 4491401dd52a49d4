// What why, reload, the endless proof, the preview and hints cost, in processor time. docs/performance.md explains the
// rows. Each argument is a program, with 16-bit cells if it is written PROGRAM:16, and any NAME.in beside it as input.

#include "bench/Suite.h"
#include "debug/EndlessWatch.h"
#include "debug/Reload.h"
#include "debug/Why.h"
#include "files/ProgramFile.h"
#include "tools/Hints.h"
#include "tools/Preview.h"
#include "tools/explain/WhyTree.h"

#include <QFileInfo>

#include <cmath>
#include <cstdio>
#include <random>

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

struct Run {
    std::string name;
    Machine start;
    InputData input;
    StepCount steps;
    std::vector<CellIndex> cells; ///< To ask why about.
};

/// The watch is timed by itself, since a difference of two runs would drown in their noise. Pausing the library's
/// timer would cost more than a look does.
void timeWatchedRun(State& state, const Run& run)
{
    using Clock = std::chrono::steady_clock;
    Debugger debugger(run.start, StoredInput(run.input));
    EndlessWatch watch;
    std::chrono::duration<double, std::milli> watching{};
    const Monitor monitor = [&](StepCount) {
        const Clock::time_point before = Clock::now();
        watch.isCaught(debugger.machine());
        watching += Clock::now() - before;
        return true;
    };
    timed(state, [&] { debugger.run({.step = run.steps}, monitor); });
    state.counters["watch_ms"] = watching.count();
    state.counters["steps"] = static_cast<double>(debugger.step());
}

void timeWhy(State& state, Debugger& debugger, CellIndex cell)
{
    Why why;
    timed(state, [&] { why = explainValue(debugger, {cell, debugger.step()}).value_or(why); });
    state.counters["covered"] = 1 - static_cast<double>(why.since) / static_cast<double>(debugger.step());
}

void addRun(Suite& suite, const Run& run)
{
    const auto ended = suite.fixture([=] {
        auto debugger = std::make_unique<Debugger>(run.start, StoredInput(run.input));
        debugger->run({.step = run.steps}, [](StepCount) { return true; });
        return debugger;
    });
    const std::string whole = run.name + ": run";
    const std::string reload = run.name + ": reload";
    suite.add(whole, [=](State& state) { timeWatchedRun(state, run); });
    suite.add(reload, [=](State& state) {
        Debugger& debugger = ended();
        Debugger fresh(run.start, StoredInput(run.input));
        timed(state, [&] { catchUp(fresh, RunOutline(debugger)); });
    });
    std::vector<std::string> whys;
    for (const CellIndex cell : run.cells) {
        whys.push_back(run.name + ": why cell " + std::to_string(cell));
        suite.add(whys.back(), [=](State& state) { timeWhy(state, ended(), cell); });
        suite.add(whys.back() + ", a tree's first two levels", [=](State& state) {
            const Debugger& debugger = ended();
            timed(state, [&] {
                whyChildren(debugger, whyRoot(debugger, WhyQuestion{cell, debugger.step()}).value_or(WhyNode()));
            });
        });
    }

    suite.addFigure(run.name + ": endless watch, % of the run",
                    [=, &suite] { return 100 * suite.median(whole, "watch_ms") / suite.median(whole); });
    suite.addFigure(reload + " / run", [=, &suite] { return suite.median(reload) / suite.median(whole); });
    suite.addFigure(run.name + ": why / the steps covered, at worst, where those are a tenth or more", [=, &suite] {
        double worst = NAN;
        for (const std::string& why : whys) {
            if (const double covered = suite.median(why, "covered"); covered > 0.1)
                worst = std::fmax(worst, suite.median(why) / (covered * suite.median(whole)));
        }
        return worst;
    });
}

void addFile(Suite& suite, QString path)
{
    Settings settings;
    if (path.endsWith(":16")) {
        settings.cellBits = CellBits::Sixteen;
        path.chop(3);
    }
    const QString inputPath = path.left(path.lastIndexOf('.')) + ".in";
    const InputData input{QFileInfo::exists(inputPath) ? readInputFile(inputPath, "raw").bytes : ""};
    const Machine start = load(readProgram(path).text.toStdU16String(), settings).start();
    const std::string name = QFileInfo(path).fileName().toStdString();
    addRun(suite, {name, start, input, Budget::unlimited, {0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144}});
}

std::u16string randomProgram(std::mt19937& random)
{
    std::u16string text;
    int depth = 0;
    for (auto left = 5 + random() % 36; left > 0; --left) {
        const char16_t command = u"+-<>[].+"[random() % 8];
        if (command == ']' && depth == 0)
            continue;
        depth += int(command == '[') - int(command == ']');
        text += command;
    }
    return text.append(depth, u']');
}

/// Of 5,000 random programs, with 20 looks at each.
void countCatches(State& state)
{
    constexpr StepCount never = 10'000'000;
    std::mt19937 random(1);
    int unfinished = 0;
    int caught = 0;
    int falseClaims = 0;
    for (int program = 0; program < 5000; ++program) {
        Machine machine = load(randomProgram(random)).start();
        StoredInput input;
        NullSink output;
        Engine engine;
        EndlessWatch watch(std::chrono::microseconds(0));
        for (StepCount step = 0; step < never && !machine.isFinished(); step += never / 20) {
            watch.isCaught(machine);
            engine.advance(machine, {input, output}, {never / 20});
        }
        unfinished += machine.isFinished() ? 0 : 1;
        (machine.isFinished() ? falseClaims : caught) += watch.proof() ? 1 : 0;
    }
    state.SetLabel(QString("%1 do not finish, %2 are caught, %3 false claims")
                       .arg(unfinished)
                       .arg(caught)
                       .arg(falseClaims)
                       .toStdString());
}

void addEditing(Suite& suite, const std::string& name, const std::u16string& piece)
{
    std::u16string text = u"+[";
    while (text.size() < 10'000)
        text += piece;
    const LoadedProgram loaded = load(text + u"]");
    const PreviewRequest request{.loaded = loaded, .caret = loaded.program->size() / 2};
    suite.add("10 kB, " + name + ": preview", [=](State& state) { timed(state, [&] { previewAt(request); }); });
    suite.add("10 kB, " + name + ": hints", [=](State& state) { timed(state, [&] { findHints(loaded); }); });
}

void addBuiltIn(Suite& suite)
{
    constexpr StepCount steps = 10'000'000'000;
    const Machine nested = load(u"-[>-[>-[-->+<+[>>+<<-]>>[<<+>>-]<<]<-]<-]").start();
    const Machine closed = load(u"-[->+<]", {.cellBits = CellBits::ThirtyTwo}).start();
    const Machine scanning = load(u">>+>+>+>+[[>]<[<]<+>>]").start();
    addRun(suite, {"a sum in nested loops", nested, {}, steps, {0, 3}});
    addRun(suite, {"a loop that is computed at once", closed, {}, steps, {0, 1}});
    addRun(suite, {"a sum beside a scan", scanning, {}, steps / 5, {0}});
    addEditing(suite, "a command on each line", u">\n+\n<\n");
    addEditing(suite, "lines with loops", u">+++[>++<-]< add some more\n");
    addEditing(suite, "one line", u">+");
    suite.add("random programs", [](State& state) { timed(state, [&] { countCatches(state); }); });
}

} // namespace

int main(int argc, char** argv)
try {
    Suite suite(argc, argv);
    for (int argument = 1; argument < argc; ++argument)
        addFile(suite, QString::fromLocal8Bit(argv[argument]));
    if (argc == 1)
        addBuiltIn(suite);
    return suite.run();
} catch (const Refusal&) {
    std::fputs("A program cannot be run; 'tapedeck-cli check' says why.\n", stderr);
    return 2;
}
