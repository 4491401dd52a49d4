#pragma once

#include <filesystem>
#include <string>
#include <vector>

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

struct Cost {
    double wall = 0; ///< In seconds.
    double cpu = 0;
    double megabytes = 0; ///< Resident at the peak.
};

std::string contentOf(const std::filesystem::path& path);

/// Runs `command` with the program's path as its last argument, and checks its status and output.
/// Blanks separate its words, unless they are in double quotes. `addressSpace` is a cap in bytes, or 0 for none.
Cost runProcess(const std::string& command, const Workload& workload, std::uint64_t addressSpace = 0);

/// The seconds of processor time that this thread has had.
double threadTime();

double median(std::vector<double> values);
Cost median(const std::vector<Cost>& costs);
double geometricMean(const std::vector<double>& values);

std::string fixed(double value, int decimals);
void printHeader(const std::vector<std::string>& titles);
void printRow(const std::vector<std::string>& cells);

} // namespace tapedeck::bench
