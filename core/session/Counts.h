#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

/// A node of the tree of a program's loops. The nodes are listed in the order of the text.
struct LoopNode {
    Pc open = 0;
    std::uint32_t depth = 0;
    std::uint32_t end = 0; ///< The index of the first node after those inside it.
    std::uint64_t rounds = 0;
    std::uint64_t steps = 0;
    std::uint64_t ownSteps = 0; ///< Without those of the loops inside it.
};

/// For a program without errors. With no counts, the figures are 0.
std::vector<LoopNode> loopTree(const Program& program, const std::vector<std::uint64_t>& byCommand = {});

/// How often each command has been executed.
struct ExecutionCounts {
    std::vector<std::uint64_t> byCommand;
    std::uint64_t highest = 0;
    bool isForCoverage = false; ///< They were asked for to see what never ran, not what ran most.
    StepCount step = 0;         ///< Up to which they go.
    std::vector<LoopNode> loops;

    /// Up to the present, by a replay. Nothing if it is interrupted or there are no commands.
    static std::optional<ExecutionCounts> of(Debugger& debugger, const Monitor& monitor);
};

} // namespace tapedeck
