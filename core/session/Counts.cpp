#include "session/Counts.h"

#include <algorithm>

namespace tapedeck {

std::vector<LoopNode> loopTree(const Program& program, const std::vector<std::uint64_t>& byCommand)
{
    std::vector<LoopNode> loops;
    std::vector<std::size_t> around;
    for (Pc pc = 0; pc < program.size(); ++pc) {
        if (program.commands[pc] == Command::Open) {
            loops.push_back({.open = pc, .depth = static_cast<std::uint32_t>(around.size())});
            around.push_back(loops.size() - 1);
        }
        if (around.empty())
            continue;
        LoopNode& loop = loops[around.back()];
        const std::uint64_t count = byCommand.empty() ? 0 : byCommand[pc];
        loop.ownSteps += count;
        loop.steps += count;
        if (program.commands[pc] != Command::Close)
            continue;
        loop.rounds = count;
        loop.end = static_cast<std::uint32_t>(loops.size());
        around.pop_back();
        if (!around.empty())
            loops[around.back()].steps += loop.steps;
    }
    return loops;
}

std::optional<ExecutionCounts> ExecutionCounts::of(Debugger& debugger, const Monitor& monitor)
{
    std::optional<std::vector<std::uint64_t>> byCommand = debugger.executionCounts(monitor);
    if (!byCommand || byCommand->empty())
        return std::nullopt;
    ExecutionCounts counts{.highest = std::ranges::max(*byCommand), .step = debugger.step()};
    counts.loops = loopTree(*debugger.machine().program, *byCommand);
    counts.byCommand = std::move(*byCommand);
    return counts;
}

} // namespace tapedeck
