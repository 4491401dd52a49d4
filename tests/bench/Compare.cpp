#include "Benchmarks.h"
#include "Workload.h"

namespace tapedeck::bench {

void addComparison(Suite& suite, const std::vector<std::string>& commands, const std::vector<std::string>& programs,
                   int rounds)
{
    std::vector<std::string> names;
    for (const std::string& program : programs) {
        const Workload workload(program);
        names.push_back(workload.name());
        std::vector<Suite::Contender> contenders;
        contenders.reserve(commands.size());
        for (const std::string& command : commands) {
            contenders.push_back({benchmarkName(workload.name(), command),
                                  [=](State& state) { timeProcess(state, command, workload); }});
        }
        suite.addInTurn(contenders, rounds);
    }
    for (const char* measure : {"wall", childCpu}) {
        for (std::size_t command = 1; command < commands.size(); ++command)
            addRatios(suite, names, commands[command], commands[0], measure);
    }
}

} // namespace tapedeck::bench
