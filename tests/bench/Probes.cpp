#include "Benchmarks.h"
#include "Workload.h"

#include "engine/Engine.h"
#include "machine/Loader.h"

namespace tapedeck::bench {
namespace {

constexpr StepCount slice = 1 << 22;

struct Variant {
    const char* name;
    Probes probes;
    Budget budget{.slice = slice};
    bool countsLoops = false;
};

/// Runs to the end, passing every stop, and gives the output.
std::string runThrough(Machine& machine, StoredInput& input, const Probes& probes, Budget budget = {})
{
    StringSink output;
    for (Engine engine; machine.status() == Status::Paused;)
        engine.advance(machine, {input, output}, budget, probes);
    return std::move(output.bytes);
}

void timeRun(State& state, const LoadedProgram& loaded, const Workload& workload, Variant variant)
{
    Machine machine = loaded.start();
    StoredInput input(InputData{contentOf(workload.input)});
    std::vector<std::uint64_t> closings(loaded.program->size());
    if (variant.countsLoops)
        variant.probes.closings = closings.data();
    std::string output;
    timed(state, [&] { output = runThrough(machine, input, variant.probes, variant.budget); });
    workload.check(output, "the engine");
}

/// Where a breakpoint hurts the most.
struct Places {
    Pc busiest = 0;   ///< The `]` that is executed most often.
    Pc unreached = 0; ///< The `]` nearest to it that never is; failing that, the last command.
};

Places findPlaces(const LoadedProgram& loaded, const Workload& workload)
{
    const Program& program = *loaded.program;
    std::vector<std::uint64_t> closings(program.size());
    Machine machine = loaded.start();
    StoredInput input(InputData{contentOf(workload.input)});
    runThrough(machine, input, {.closings = closings.data()});
    Places places{static_cast<Pc>(std::ranges::max_element(closings) - closings.begin()), program.size() - 1};
    const auto distance = [&](Pc pc) { return std::max(pc, places.busiest) - std::min(pc, places.busiest); };
    for (Pc pc = 0; pc < program.size(); ++pc) {
        if (program.commands[pc] == Command::Close && closings[pc] == 0 && distance(pc) < distance(places.unreached))
            places.unreached = pc;
    }
    return places;
}

/// The first is the baseline.
std::vector<Variant> variantsFor(const Places& places)
{
    using Kind = Expression::Kind;
    const Expression cellIs200AtMinus9{{{Kind::Cell},
                                        {Kind::Number, 200},
                                        {Kind::Equal},
                                        {Kind::Pointer},
                                        {Kind::Number, -9},
                                        {Kind::Equal},
                                        {Kind::And}}};
    return {{.name = "plain", .budget = {}},
            {.name = "in slices"},
            {.name = "unreached breakpoint", .probes = {.traps = {{places.unreached}}}},
            {.name = "watch", .probes = {.watched = {-9}}},
            {.name = "condition", .probes = {.traps = {{places.busiest, cellIs200AtMinus9}}}},
            {.name = "counting loops", .countsLoops = true}};
}

} // namespace

void addProbes(Suite& suite, const std::vector<std::string>& programs, int rounds)
{
    std::vector<std::string> names;
    for (const std::string& path : programs) {
        const Workload workload(path);
        names.push_back(workload.name());
        const std::string text = contentOf(workload.program);
        const LoadedProgram loaded = load(std::u16string(text.begin(), text.end()));
        std::vector<Suite::Contender> contenders;
        for (const Variant& variant : variantsFor(findPlaces(loaded, workload))) {
            contenders.push_back({benchmarkName(workload.name(), variant.name),
                                  [=](State& state) { timeRun(state, loaded, workload, variant); }});
        }
        suite.addInTurn(contenders, rounds);
    }
    const std::vector<Variant> variants = variantsFor({});
    for (std::size_t variant = 1; variant < variants.size(); ++variant)
        addRatios(suite, names, variants[variant].name, variants[0].name, "cpu");
}

} // namespace tapedeck::bench
