#pragma once

#include "engine/KnownValues.h"
#include "engine/Optimiser.h"
#include "engine/Runs.h"

namespace tapedeck::ir {

/// The part of the optimiser that needs no jump: additions, linear loops and branches, and the steps that they cost.
///
/// Within a run, additions are collected per cell and *flushed* only before an operation that may look at them.
class StraightCode {
public:
    StraightCode(const Program& program, Region region, const Settings& settings,
                 const Instrumentation& instrumentation, std::int64_t slackLimit)
        : m_program(program)
        , m_region(region)
        , m_settings(settings)
        , m_instrumentation(instrumentation)
        , m_slackLimit(slackLimit)
        , m_mask(settings.wraps() ? CellFormat::of(settings.cellBits).largest : -1)
        , m_mostRounds(CellFormat::of(settings.cellBits).largest)
        , m_drifts(findDrifts(program, region))
        , m_at{region.begin}
    {
    }

protected:
    void noteAddition(Pc pc, std::int32_t offset, bool isPerRound);
    /// Moves on by one command, or past the loop that opens here, at a constant cost.
    void moveOn(std::int64_t cost, bool wholeLoop = false);
    void addUnpaidSteps(std::int64_t steps);
    void raiseWeight(std::int64_t work) { m_code.weight = std::max(m_code.weight, work); }
    [[nodiscard]] std::int32_t tallyFor(Pc close) const;
    /// Whether no loop may be rewritten in a way that loses how often its commands ran.
    [[nodiscard]] bool keepsCounts() const { return m_instrumentation.counts || m_instrumentation.countsAdditions; }
    [[nodiscard]] bool hasTrap(Pc open) const;
    [[nodiscard]] Drift driftOf(Pc open) const { return m_drifts[open - m_region.begin]; }
    std::size_t addExiting(Op op);
    void settle();
    void flush();
    [[nodiscard]] std::optional<std::int64_t> knownValue() const;
    /// Only where nothing can leave between its two parts: no watch, no range to keep, and no need of the reserve.
    bool replaceBranch();
    void replaceLinear(const LoopShape& shape);
    void addLinear(const LoopShape& shape);

    const Program& m_program;
    const Region m_region;
    const Settings& m_settings;
    const Instrumentation& m_instrumentation;
    const std::int64_t m_slackLimit;
    const std::int64_t m_mask;
    const std::int64_t m_mostRounds; ///< Of a linear loop.
    const std::vector<Drift> m_drifts;

    Code m_code;
    Runs m_runs{m_code};
    Point m_at;
    Point m_flushed;           ///< The state that the cells in memory belong to.
    std::int64_t m_unpaid = 0; ///< The most steps by which a run that is here can have overdrawn its fuel.

    std::map<std::int32_t, Change> m_pending;
    std::vector<Op> m_uncounted;             ///< A Count for each row among the pending changes.
    KnownValues m_known;                     ///< Values in memory, pending changes aside.
    std::optional<std::size_t> m_lastLinear; ///< A Linear in the run that nothing has followed yet.

private:
    void addCounts();
    /// For the linear loop that opens here.
    void addCountsOfRounds();
    /// The checks that a change needs before any cell is touched. `loop` is the linear loop that repeats it, if any.
    void check(const Change& change, std::int32_t base, const LoopShape* loop);
    [[nodiscard]] bool needsReserve(const Stretch& body) const;
    void addTargets(std::size_t loop, const Stretch& body);
    /// Turns a linear loop with a known counter into plain additions.
    bool foldLinear(const LoopShape& shape);
};

} // namespace tapedeck::ir
