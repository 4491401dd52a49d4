// How long a request to stop can go unseen: the longest processor time between two calls of an operation's monitor.
// That is the column Time. docs/history.md explains the rows.

#include "bench/Suite.h"
#include "debug/LoopRounds.h"
#include "machine/Loader.h"
#include "tools/Handout.h"
#include "tools/TapeOverTime.h"

#include <ctime>

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

using Operation = std::function<void(Debugger&, const Monitor&)>;

double processorSeconds()
{
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// In seconds. The operation is stopped after a fifth of one.
double longestWait(Debugger& debugger, const Operation& operation)
{
    const double start = processorSeconds();
    double last = start;
    double longest = 0;
    const Monitor monitor = [&](StepCount) {
        const double now = processorSeconds();
        longest = std::max(longest, now - last);
        last = now;
        return now - start < 0.2;
    };
    try {
        operation(debugger, monitor);
    } catch (const Refusal&) {
        // A search that finds nothing has taken its time too.
    }
    monitor(0);
    return longest;
}

void traceRows(Debugger& debugger, const Monitor& monitor)
{
    const auto show = [](const Machine& machine, const Transition& transition) {
        static_cast<void>(TraceRow::of(machine, transition).text());
    };
    debugger.replay(debugger.step() - 500, debugger.step(), show, monitor);
}

const std::pair<const char*, Operation> operations[] = {
    {"go to", [](Debugger& on, const Monitor& monitor) { on.goTo(on.step() - on.step() / 16, monitor); }},
    {"step 4000", [](Debugger& on, const Monitor& monitor) { on.goTo(on.step() + 4000, monitor); }},
    {"rounds", [](Debugger& on, const Monitor& monitor) { activeLoops(on, 64, monitor); }},
    {"trace", traceRows},
    {"handout", [](Debugger& on, const Monitor& monitor) { makeHandout(on, 0, on.step(), {}, monitor); }},
    {"picture", [](Debugger& on, const Monitor& monitor) { sampleTape(on, 0, on.step(), 500, 500, monitor); }},
    {"profile", [](Debugger& on, const Monitor& monitor) { on.executionCounts(monitor); }},
    {"is at breakpoint", [](Debugger& on, const Monitor& monitor) { on.isAtBreakpoint(monitor); }},
    {"continue", [](Debugger& on, const Monitor& monitor) { on.run({}, monitor); }},
    {"last change", [](Debugger& on, const Monitor& monitor) { on.goToLastChange(-1, monitor); }},
    {"back over", [](Debugger& on, const Monitor& monitor) { on.backOver(monitor); }},
    {"reverse", [](Debugger& on, const Monitor& monitor) { on.reverseContinue(monitor); }},
};

void addRun(Suite& suite, const std::string& name, const Machine& start, StepCount steps, const Marks& marks = {})
{
    // All operations share one copy of these.
    const auto given = std::make_shared<const std::pair<Machine, Marks>>(start, marks);
    const auto run = suite.fixture([=] {
        auto debugger = std::make_unique<Debugger>(given->first, StoredInput());
        debugger->goTo(steps);
        debugger->setMarks(given->second); // The second time, the new marks are also matched with the old ones.
        return debugger;
    });
    const auto add = [&](const char* label, const Operation& operation) {
        const Body body = [=](State& state) {
            Debugger& debugger = run();
            timed(state, [&] { state.SetIterationTime(longestWait(debugger, operation)); });
        };
        suite.add(name + ": " + label, body)->UseManualTime();
    };
    add("set marks", [=](Debugger& on, const Monitor&) { on.setMarks(given->second); });
    for (const auto& [label, operation] : operations)
        add(label, operation);
}

std::u16string repeated(std::u16string_view text, int count)
{
    std::u16string result;
    while (count-- > 0)
        result += text;
    return result;
}

/// As many as a sidecar may hold, spread over `commands` commands. None ever pauses.
Marks manyBreakpoints(Pc commands, const std::string& condition, std::uint64_t skip = 0)
{
    Marks marks;
    for (int id = 0; id < limits::marks; ++id)
        marks.breakpoints.push_back({id, 2 + id % commands, condition + std::to_string(1000 + id), skip});
    return marks;
}

Marks manyWatches()
{
    Marks marks;
    for (int id = 0; id < limits::marks; ++id)
        marks.watches.push_back({id, -2 - id});
    return marks;
}

void addMarks(Suite& suite)
{
    const Machine endless = load(u"+[>+<]").start();
    const Machine wide = load(u"+[" + repeated(u">+<", 4000) + u"]").start();
    const StepCount steps = 1'000'000'000;
    const std::string nested = std::string(490, '[') + "step % 2" + std::string(490, ']');
    addRun(suite, "a breakpoint that skips 10^12 hits", endless, steps, {{{.pc = 3, .skip = 1'000'000'000'000}}});
    addRun(suite, "a condition of 1,000 characters", endless, steps, {{{.pc = 3, .condition = nested + " > 999"}}});
    addRun(suite, "10,000 conditions on one command", endless, steps, manyBreakpoints(1, "cell == "));
    addRun(suite, "10,000 conditions on as many commands", wide, steps, manyBreakpoints(limits::marks, "cell == "));
    Marks named = manyBreakpoints(limits::marks, "name9999 == ");
    for (int cell = 0; cell < limits::marks; ++cell)
        named.names[cell] = "name" + std::to_string(cell);
    addRun(suite, "10,000 conditions and names", wide, steps, named);
    addRun(suite, "10,000 long conditions", wide, steps, manyBreakpoints(limits::marks, nested + " == "));
    addRun(suite, "10,000 skip counts", wide, steps, manyBreakpoints(limits::marks, "cell < ", 1'000'000'000'000));
    addRun(suite, "10,000 watches", wide, steps, manyWatches());
}

void addSizes(Suite& suite)
{
    const Settings unbounded{.cellBits = CellBits::Unbounded};
    Machine sparse = load(u"+[>+<]").start();
    sparse.setCell(16'000'000, 0);
    Machine huge = load(u"[+]", unbounded).start();
    huge.setCell(0, Integer::parse(std::string(100'000, '7')).value_or(0));
    addRun(suite, "16 million cells, nearly all zero", sparse, 100'000'000, {{{.pc = 3, .skip = 1'000'000'000'000}}});
    addRun(suite, "16 million cells of 8 bits", load(u"+[>+]").start(), 48'000'000);
    addRun(suite, "16 million unbounded cells", load(u"+[>+]", unbounded).start(), 48'000'000);
    addRun(suite, "a number of 100,000 digits", huge, 20'000);
    addRun(suite, "a program of 16 million commands", load(u"+[" + repeated(u">+<", 5'333'333) + u"]").start(),
           50'000'000);
}

} // namespace

int main(int argc, char** argv)
try {
    Suite suite(argc, argv);
    addMarks(suite);
    addSizes(suite);
    return suite.run();
} catch (const Refusal&) {
    return 2;
}
