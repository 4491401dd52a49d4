#include "Benchmarks.h"
#include "Measure.h"

#include "engine/Engine.h"
#include "machine/Loader.h"

namespace tapedeck::bench {
namespace {

constexpr StepCount slice = 1 << 22;

struct Variant {
    Probes probes;
    Budget budget{.slice = slice};
    std::vector<double> seconds;
};

/// Runs to the end, passing every stop, and gives the processor time that it took.
double timeRun(const LoadedProgram& loaded, const Workload& workload, const Variant& variant)
{
    Machine machine = loaded.start();
    StoredInput input(InputData{contentOf(workload.input)});
    StringSink output;
    const double start = threadTime();
    for (Engine engine; machine.status() == Status::Paused;)
        engine.advance(machine, {input, output}, variant.budget, variant.probes);
    const double seconds = threadTime() - start;
    workload.check(output.bytes, "the engine");
    return seconds;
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
    timeRun(loaded, workload, {{.closings = closings.data()}});
    Places places{static_cast<Pc>(std::ranges::max_element(closings) - closings.begin()), program.size() - 1};
    const auto distance = [&](Pc pc) { return std::max(pc, places.busiest) - std::min(pc, places.busiest); };
    for (Pc pc = 0; pc < program.size(); ++pc) {
        if (program.commands[pc] == Command::Close && closings[pc] == 0 && distance(pc) < distance(places.unreached))
            places.unreached = pc;
    }
    return places;
}

} // namespace

void measureProbes(const std::vector<std::string>& programs, int rounds)
{
    using Kind = Expression::Kind;
    const Expression cellIs200AtMinus9{{{Kind::Cell},
                                        {Kind::Number, 200},
                                        {Kind::Equal},
                                        {Kind::Pointer},
                                        {Kind::Number, -9},
                                        {Kind::Equal},
                                        {Kind::And}}};
    printHeader(
        {"program", "plain, CPU s", "in slices", "unreached breakpoint", "watch", "condition", "counting loops"});
    std::vector<std::vector<double>> ratios(5);
    for (const std::string& path : programs) {
        const Workload workload(path);
        const std::string text = contentOf(workload.program);
        const LoadedProgram loaded = load(std::u16string(text.begin(), text.end()));
        const Places places = findPlaces(loaded, workload);
        std::vector<std::uint64_t> closings(loaded.program->size());
        std::vector<Variant> variants{{.budget = {}},
                                      {},
                                      {{.traps = {{places.unreached}}}},
                                      {{.watched = {-9}}},
                                      {{.traps = {{places.busiest, cellIs200AtMinus9}}}},
                                      {{.closings = closings.data()}}};
        for (int round = 0; round < rounds; ++round) {
            for (Variant& variant : variants)
                variant.seconds.push_back(timeRun(loaded, workload, variant));
        }
        const double plain = median(variants[0].seconds);
        std::vector<std::string> row{workload.name(), fixed(plain, 3)};
        for (std::size_t column = 0; column < ratios.size(); ++column)
            row.push_back(fixed(ratios[column].emplace_back(median(variants[column + 1].seconds) / plain), 2));
        printRow(row);
    }
    std::vector<std::string> means{"geometric mean", ""};
    for (const std::vector<double>& column : ratios)
        means.push_back(fixed(geometricMean(column), 2));
    printRow(means);
}

} // namespace tapedeck::bench
