#include "bench/Suite.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

namespace tapedeck::bench {
namespace {

/// Of an even number of values, the 50th is the upper of the middle two.
template <int percent>
double percentile(const std::vector<double>& values)
{
    std::vector<double> sorted = values;
    std::sort(sorted.begin(), sorted.end());
    return sorted[std::min(sorted.size() * percent / 100, sorted.size() - 1)];
}

} // namespace

void timed(State& state, const std::function<void()>& work)
{
    while (state.KeepRunning())
        work();
}

/// Prints the results as usual, and keeps them for the figures.
class Suite::Reporter : public benchmark::ConsoleReporter {
public:
    explicit Reporter(Suite& suite)
        : ConsoleReporter(OO_None)
        , m_suite(suite)
    {
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        ConsoleReporter::ReportRuns(runs);
        for (const Run& run : runs) {
            if (m_suite.m_hasFailed || (run.run_type == Run::RT_Aggregate && run.aggregate_name != "mean"))
                continue;
            const std::string& name = run.run_name.function_name;
            m_suite.m_results[{name, "cpu"}].push_back(run.GetAdjustedCPUTime());
            m_suite.m_results[{name, "wall"}].push_back(run.GetAdjustedRealTime());
            for (const auto& [measure, counter] : run.counters)
                m_suite.m_results[{name, measure}].push_back(counter);
        }
    }

private:
    Suite& m_suite;
};

Suite::Suite(int& argc, char** argv, CpuTime cpuTime)
    : m_cpuTime(cpuTime)
{
    benchmark::Initialize(&argc, argv);
}

benchmark::internal::Benchmark* Suite::add(const std::string& name, const Body& body)
{
    auto* added = benchmark::RegisterBenchmark(name.c_str(), [this, body](State& state) {
        try {
            body(state);
        } catch (const std::exception& error) {
            m_hasFailed = true;
            state.SkipWithError(error.what());
        }
    });
    if (m_cpuTime == CpuTime::OfProcess)
        added->MeasureProcessCPUTime();
    return added->Iterations(1)->Unit(benchmark::kMillisecond);
}

void Suite::addSampled(const std::string& name, int count, const Body& body)
{
    add(name, body)
        ->Repetitions(count)
        ->ReportAggregatesOnly()
        ->ComputeStatistics("p99", percentile<99>)
        ->ComputeStatistics("worst", percentile<100>);
}

void Suite::addInTurn(const std::vector<Contender>& contenders, int rounds)
{
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t turn = 0; turn < contenders.size(); ++turn) {
            const Contender& contender = contenders[(round + turn) % contenders.size()];
            add(contender.name, contender.body);
        }
    }
}

void Suite::addFigure(const std::string& name, const std::function<double()>& value)
{
    m_figures.emplace_back(name, value);
}

double Suite::median(const std::string& name, const std::string& measure) const
{
    const auto found = m_results.find({name, measure});
    return found == m_results.end() ? NAN : percentile<50>(found->second);
}

double Suite::best(const std::string& name, const std::string& measure) const
{
    const auto found = m_results.find({name, measure});
    return found == m_results.end() ? NAN : percentile<0>(found->second);
}

int Suite::run()
{
    Reporter reporter(*this);
    const std::size_t count = benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::Shutdown();
    if (count == 0 || m_hasFailed) {
        std::fputs("A benchmark failed, or none ran.\n", stderr);
        return 1;
    }
    for (const auto& [name, figure] : m_figures) {
        if (const double value = figure(); !std::isnan(value))
            std::printf("%10.3f  %s\n", value, name.c_str());
    }
    return 0;
}

} // namespace tapedeck::bench
