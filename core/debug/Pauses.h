#pragma once

#include "debug/Breakpoints.h"
#include "debug/History.h"

namespace tapedeck {

/// Turns breakpoints, watches and `#` marks into probes, and keeps the skip counts.
///
/// Hits are counted from the start of the run, however the user has moved. A breakpoint therefore pauses at the same
/// steps forwards and backwards.
class Pauses {
public:
    /// Throws a Refusal for a bad condition.
    void set(const Marks& marks, const Program& program);
    /// Forgets the hits from `step` on.
    void forgetFrom(StepCount step);

    /// Counts the hits up to and with `step`. False if the monitor interrupted that; what was counted is kept.
    bool countUpTo(StepCount step, History& history, Machine& scratch, const Monitor& monitor);

    /// These probes also stop at hits that are skipped. Going forwards, show each stop to `pausesAt`.
    [[nodiscard]] const Probes& probes() const { return m_probes; }
    /// The same, but the engines count the skipped hits themselves. Valid until the next `set`.
    [[nodiscard]] Probes countingProbes();
    /// All earlier steps must have been counted, or run through with either of these.
    bool pausesAt(const Machine& machine);
    /// Probes that stop only at the pauses among the counted steps.
    [[nodiscard]] Probes countedProbes() const;

private:
    struct Counter {
        Trap trap;
        std::uint64_t skip = 0;
        SkipCount skips{skip};
        std::optional<StepCount> firstPause;

        [[nodiscard]] bool isArmed() const { return skip == 0 || firstPause; }
        [[nodiscard]] Trap countingTrap() { return {trap.pc, trap.condition, &skips}; }
        [[nodiscard]] Trap armedTrap() const;
        bool pausesAt(const Machine& machine);
    };

    std::vector<Counter> m_counters; ///< Sorted by pc.
    Probes m_probes;
};

} // namespace tapedeck
