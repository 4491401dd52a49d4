#include "Benchmarks.h"
#include "Measure.h"

#include "engine/Engine.h"
#include "machine/Loader.h"

#include <cstring>

namespace tapedeck::bench {
namespace {

struct Obstacle {
    std::string title;
    std::string text;
    Settings settings;
    Probes probes;
    std::int64_t filledCells = 0; ///< From cell 1 on, so many are not zero.
};

std::string repeated(const std::string& text, int times)
{
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}

Expression longCondition()
{
    using Kind = Expression::Kind;
    Expression condition{{{Kind::Step}}};
    for (int term = 0; term < 300; ++term)
        condition.terms.insert(condition.terms.end(), {{Kind::Number, 1}, {Kind::Remainder}});
    return condition;
}

std::vector<Obstacle> obstacles()
{
    return {
        {"`+[]`", "+[]"},
        {"`+[+.-]`", "+[+.-]"},
        {"`+[,+]`", "+[,+]"},
        {"`+[>+]`", "+[>+]"},
        {"`+[>+]`, unbounded cells", "+[>+]", {.cellBits = CellBits::Unbounded}},
        {"`+[>[-]+]` on a ring of 3", "+[>[-]+]", {.tapeEdge = TapeEdge::Wrap, .tapeSize = 3}},
        {"`+[>-[-]<]`, 32 bits", "+[>-[-]<]", {.cellBits = CellBits::ThirtyTwo}},
        {"scans over 2^28 cells", ">[[>]<[<]>]", {.tapeSize = 1 << 29}, {}, 1 << 28},
        {"scans by 9 over 2^28 cells",
         ">[[>>>>>>>>>]<<<<<<<<<[<<<<<<<<<]>>>>>>>>>]",
         {.tapeSize = 1 << 29},
         {},
         1 << 28},
        {"a skipped loop with 1,000 targets", "+[>[-" + repeated(">+", 1000) + repeated("<", 1000) + "]<]"},
        {"`+[]` with a condition of 600 terms", "+[]", {}, {.traps = {{2, longCondition()}}}},
        {"a loop of 60,000 commands", "+[" + repeated(">+[>+<-[>]]<", 5000) + "]"},
    };
}

/// The most processor time that one advance takes, among those of a quarter of a second.
double longestAdvance(const Obstacle& obstacle, EngineKind kind)
{
    Machine machine = load(std::u16string(obstacle.text.begin(), obstacle.text.end()), obstacle.settings).start();
    if (obstacle.filledCells > 0) {
        machine.tape.reset({-16, obstacle.filledCells + 16});
        std::memset(machine.tape.origin() + 1, 1, obstacle.filledCells);
    }
    StoredInput input;
    NullSink output;
    Engine engine({kind});
    double longest = 0;
    for (double total = 0; total < 0.25 && machine.status() == Status::Paused;) {
        const double start = threadTime();
        engine.advance(machine, {input, output}, {.slice = StepCount{1} << 40}, obstacle.probes);
        const double seconds = threadTime() - start;
        longest = std::max(longest, seconds);
        total += seconds;
    }
    return longest;
}

} // namespace

void measurePauses()
{
    printHeader({"longest advance, CPU ms", "step", "ir", "jit"});
    for (const Obstacle& obstacle : obstacles()) {
        std::vector<std::string> row{obstacle.title};
        for (const EngineKind kind : {EngineKind::Step, EngineKind::Ir, EngineKind::Jit})
            row.push_back(fixed(longestAdvance(obstacle, kind) * 1000, 1));
        printRow(row);
    }
}

} // namespace tapedeck::bench
