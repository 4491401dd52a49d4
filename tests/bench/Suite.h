#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <map>
#include <memory>

namespace tapedeck::bench {

using benchmark::State;

/// Prepares what it needs, and then calls `timed` once. An exception fails the benchmark.
using Body = std::function<void(State&)>;

void timed(State& state, const std::function<void()>& work);

/// Benchmarks that Google Benchmark runs in the order in which they are added, and figures that relate their results.
class Suite {
public:
    enum class CpuTime { OfProcess, OfThread };
    struct Contender {
        std::string name;
        Body body;
    };

    /// Takes the `--benchmark_…` options out of the arguments.
    Suite(int& argc, char** argv, CpuTime cpuTime = CpuTime::OfProcess);

    /// It runs once.
    benchmark::internal::Benchmark* add(const std::string& name, const Body& body);
    /// It runs `count` times, and reports the mean, the median, the 99th percentile and the worst.
    void addSampled(const std::string& name, int count, const Body& body);
    /// They take turns, so that a change in the computer's load hits them all alike.
    void addInTurn(const std::vector<Contender>& contenders, int rounds);
    /// Printed at the end, unless it is NaN.
    void addFigure(const std::string& name, const std::function<double()>& value);

    /// Gives a function that returns the object in the pointer that `make` returns. That is made when it is first asked
    /// for, and lasts until another fixture is.
    template <typename Make>
    auto fixture(const Make& make)
    {
        return [ this, make, id = ++m_fixtureCount ]() -> auto&
        {
            if (m_fixtureId != id) {
                m_fixtureId = 0;
                m_fixture.reset();
                m_fixture = make();
                m_fixtureId = id;
            }
            return *static_cast<typename decltype(make())::element_type*>(m_fixture.get());
        };
    }

    /// A `measure` is "cpu" or "wall", in milliseconds, or a counter. A sampled benchmark gives its mean, and one that
    /// has not run gives NaN.
    [[nodiscard]] double median(const std::string& name, const std::string& measure = "cpu") const;
    [[nodiscard]] double best(const std::string& name, const std::string& measure = "cpu") const;

    /// Gives the program's exit status.
    int run();

private:
    class Reporter;

    CpuTime m_cpuTime;
    std::map<std::pair<std::string, std::string>, std::vector<double>> m_results;
    std::vector<std::pair<std::string, std::function<double()>>> m_figures;
    std::shared_ptr<void> m_fixture;
    int m_fixtureId = 0;
    int m_fixtureCount = 0;
    bool m_hasFailed = false;
};

} // namespace tapedeck::bench
