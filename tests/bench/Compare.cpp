#include "Benchmarks.h"
#include "Measure.h"

#include <iostream>

namespace tapedeck::bench {
namespace {

/// The commands take turns, so that a change in the computer's load hits them all alike.
std::vector<Cost> alternate(const std::vector<std::string>& commands, const Workload& workload, int rounds)
{
    std::vector<std::vector<Cost>> runs(commands.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t turn = 0; turn < commands.size(); ++turn) {
            const std::size_t command = (turn + round) % commands.size();
            runs[command].push_back(runProcess(commands[command], workload));
        }
    }
    std::vector<Cost> costs(commands.size());
    for (std::size_t command = 0; command < commands.size(); ++command)
        costs[command] = median(runs[command]);
    return costs;
}

} // namespace

void compareCommands(const std::vector<std::string>& commands, const std::vector<std::string>& programs, int rounds)
{
    for (std::size_t command = 0; command < commands.size(); ++command)
        std::cout << command + 1 << ". `" << commands[command] << "`\n";
    printHeader({"program", "command", "wall s", "CPU s", "peak MB", "wall ratio", "CPU ratio"});
    std::vector<std::vector<double>> wallRatios(commands.size());
    std::vector<std::vector<double>> cpuRatios(commands.size());
    for (const std::string& program : programs) {
        const Workload workload(program);
        const std::vector<Cost> costs = alternate(commands, workload, rounds);
        for (std::size_t command = 0; command < commands.size(); ++command) {
            const Cost& cost = costs[command];
            printRow({workload.name(), std::to_string(command + 1), fixed(cost.wall, 3), fixed(cost.cpu, 3),
                      fixed(cost.megabytes, 1), fixed(wallRatios[command].emplace_back(cost.wall / costs[0].wall), 2),
                      fixed(cpuRatios[command].emplace_back(cost.cpu / costs[0].cpu), 2)});
        }
    }
    for (std::size_t command = 1; command < commands.size(); ++command) {
        printRow({"geometric mean", std::to_string(command + 1), "", "", "",
                  fixed(geometricMean(wallRatios[command]), 2), fixed(geometricMean(cpuRatios[command]), 2)});
    }
}

} // namespace tapedeck::bench
