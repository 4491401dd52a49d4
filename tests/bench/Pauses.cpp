#include "Benchmarks.h"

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

struct HeldUpRun {
    Machine machine;
    Engine engine;
    StoredInput input;
    NullSink output;

    HeldUpRun(const Obstacle& obstacle, EngineKind kind)
        : machine(load(std::u16string(obstacle.text.begin(), obstacle.text.end()), obstacle.settings).start())
        , engine({kind})
    {
        if (obstacle.filledCells > 0) {
            machine.tape.reset({-16, obstacle.filledCells + 16});
            std::memset(machine.tape.origin() + 1, 1, obstacle.filledCells);
        }
    }
};

} // namespace

void addPauses(Suite& suite)
{
    const std::pair<EngineKind, const char*> engines[] = {
        {EngineKind::Step, ": step"}, {EngineKind::Ir, ": ir"}, {EngineKind::Jit, ": jit"}};
    for (const Obstacle& obstacle : obstacles()) {
        for (const auto& engine : engines) {
            const auto fixture = suite.fixture([=] { return std::make_unique<HeldUpRun>(obstacle, engine.first); });
            suite.addSampled(obstacle.title + engine.second, 250, [=](State& state) {
                HeldUpRun& run = fixture();
                const Budget budget{.slice = StepCount{1} << 40};
                timed(state, [&] {
                    run.engine.advance(run.machine, {run.input, run.output}, budget, obstacle.probes);
                });
            });
        }
    }
}

} // namespace tapedeck::bench
