#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

/// Pairs the commands of two programs by their longest common start, and then by the longest common end of the rest.
class CommandMatch {
public:
    CommandMatch(const Program& from, const Program& to);

    /// The command of the second program that matches this one of the first. The two ends match.
    [[nodiscard]] std::optional<Pc> operator()(Pc pc) const;
    /// Where the programs first differ; nothing if they have the same commands.
    [[nodiscard]] std::optional<Pc> firstDifference() const;

private:
    Pc m_fromSize;
    Pc m_toSize;
    Pc m_start = 0;
    Pc m_end = 0;
};

/// All that a reload needs to know of the old run, apart from its input.
struct RunOutline {
    explicit RunOutline(const Debugger& debugger);

    std::shared_ptr<const Program> program;
    Settings settings;
    StepCount step;
    bool isAtFault;
    std::multimap<StepCount, Edit> edits;
};

/// Where a reload has put the run.
struct ReloadResult {
    StepCount from = 0;
    StepCount step = 0;
    bool wasInterrupted = false; ///< Then it is earlier than it had to be.

    bool operator==(const ReloadResult&) const = default;
};

/// Takes a new run from step 0 to the first step at which its next command does not match the old run's, or else to the
/// old run's step, and makes the old edits on the way. It must have the old run's input. On another machine nothing
/// holds, and it stays at step 0.
ReloadResult catchUp(Debugger& fresh, const RunOutline& old, const Monitor& monitor = {});

} // namespace tapedeck
