#pragma once

#include "bench/Suite.h"

#include <filesystem>

namespace tapedeck::bench {

/// A program, with its input and output in files beside it.
struct Workload {
    explicit Workload(std::filesystem::path path);

    [[nodiscard]] std::string name() const { return program.stem(); }
    /// Throws unless `output` is what the program should print.
    void check(const std::string& output, const std::string& runner) const;

    std::filesystem::path program;
    std::filesystem::path input;
    std::string expected;
};

std::string contentOf(const std::filesystem::path& path);

/// The counters of `timeProcess`. The column CPU is only that of the benchmark's own process.
constexpr const char* childCpu = "cpu_ms";
constexpr const char* childPeak = "peak_MB";

/// Runs `command` with the program's path as its last argument, and checks its status and output.
/// Blanks separate its words, unless they are in double quotes. `addressSpace` is a cap in bytes, or 0 for none.
void timeProcess(State& state, const std::string& command, const Workload& workload, std::uint64_t addressSpace = 0);

std::string benchmarkName(const std::string& program, const std::string& variant);

/// Adds the ratio of a variant's median to the baseline's for each program, and their geometric mean.
void addRatios(Suite& suite, const std::vector<std::string>& programs, const std::string& variant,
               const std::string& baseline, const std::string& measure);

} // namespace tapedeck::bench
