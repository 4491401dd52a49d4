#pragma once

#include "engine/Expression.h"
#include "language/Program.h"

#include <algorithm>

namespace tapedeck {

/// Lets a run pass a trap's first hits without stopping. A step is counted once, however often it is run through.
struct SkipCount {
    std::uint64_t left = 0;
    StepCount uncounted = 0; ///< The first step that has not been looked at.

    bool allow(StepCount step)
    {
        if (step < uncounted)
            return true;
        if (left == 0)
            return false;
        --left;
        uncounted = step + 1;
        return true;
    }
};

using Passes [[deprecated("Use SkipCount")]] = SkipCount;

/// Stops a run that arrives at `pc` while the condition holds.
struct Trap {
    Pc pc;
    Expression condition;
    /// If set, it must outlive the advance and have looked at its first step. A hit at the last step of the budget
    /// stops regardless, and is not counted.
    SkipCount* passes = nullptr;

    bool operator==(const Trap&) const = default;
};

/// What an engine looks out for while it runs.
struct Probes {
    std::vector<Trap> traps;        ///< Sorted by pc; use `addTrap`.
    std::vector<CellIndex> watched; ///< Stops after a step that changes one of these.
    /// Stops before the `.` that would write the byte with this number.
    std::uint64_t outputByte = std::numeric_limits<std::uint64_t>::max();
    /// If set, an array indexed by pc in which every executed `]` is counted.
    std::uint64_t* closings = nullptr;
    /// If set, watches stop nothing. Each command that adds to a watched cell is instead counted in this array, at the
    /// pc of some command in its row of equal ones.
    std::uint64_t* additions = nullptr;

    [[nodiscard]] bool stopsAtWatches() const { return !watched.empty() && !additions; }

    void addTrap(Trap trap)
    {
        const auto place = firstTrapFrom(traps, trap.pc + 1);
        traps.insert(place, std::move(trap));
    }

    [[nodiscard]] bool watches(CellIndex index) const
    {
        return std::find(watched.begin(), watched.end(), index) != watched.end();
    }

    static std::vector<Trap>::const_iterator firstTrapFrom(const std::vector<Trap>& traps, Pc pc)
    {
        return std::partition_point(traps.begin(), traps.end(), [pc](const Trap& trap) { return trap.pc < pc; });
    }

    /// Whether a trap lies in the loop from `open` to `close`, which holds its `]` but not its `[`.
    static bool hasTrapInLoop(const std::vector<Trap>& traps, Pc open, Pc close)
    {
        const auto trap = firstTrapFrom(traps, open + 1);
        return trap != traps.end() && trap->pc <= close;
    }
};

} // namespace tapedeck
