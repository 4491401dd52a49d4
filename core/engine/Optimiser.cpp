#include "engine/Optimiser.h"

#include "engine/Cycles.h"
#include "engine/StraightCode.h"
#include "language/LargeArrays.h"

namespace tapedeck::ir {
namespace {

/// With fewer rounds left, running a nested loop is quicker than leaving fast code for its closed form.
constexpr std::uint32_t roundsWorthLeavingFor = 48;
/// About the work of evaluating one term of a condition.
constexpr std::int64_t additionsPerTerm = 2;

/// Translates the loops that stay loops, and what is known along their jumps.
class Optimiser : private StraightCode {
public:
    using StraightCode::StraightCode;

    Code run(const std::stop_token& stop) &&
    {
        reserveLarge(m_code.ops, std::min<Pc>(m_region.size() / 2, 1 << 18));
        startRun(Access::Open);
        auto trap = m_instrumentation.traps.begin();
        while (m_at.pc < m_region.end && !stop.stop_requested()) {
            for (; trap != m_instrumentation.traps.end() && trap->pc <= m_at.pc; ++trap) {
                if (trap->pc == m_at.pc)
                    addTrap(*trap);
            }
            if (m_unpaid > m_slackLimit)
                settle();
            m_nextTrap = trap == m_instrumentation.traps.end() ? m_region.end : std::min(trap->pc, m_region.end);
            translate(m_program.info(m_at.pc));
        }
        addExiting({Kind::Leave});
        endRun();
        return std::move(m_code);
    }

private:
    using Access = Runs::Access;

    struct Loop {
        Point start; ///< At the start of the body.
        std::uint32_t open = 0;
        Runs::Start head;
        CellRange safe; ///< Before the `[`.
        std::int64_t unpaid = 0;
        bool isNested = false; ///< It has that shape, and may be run in closed form.
        bool hasShape = false;
        KnownValues known;          ///< Before the `[`.
        bool isLaterRounds = false; ///< The loop around it is its own first round.
        bool isFarLinear = false;
    };

    /// A `[` whose jump lands in the present run.
    struct Skip {
        std::uint32_t open;
        CellRange safe;
    };

    void translate(const CommandInfo& command)
    {
        switch (command.action) {
        case Action::Move:
            return addMoves(command.amount);
        case Action::Add:
            m_pending.try_emplace(m_at.offset, Change{m_at.offset}).first->second.add(command.amount);
            noteAddition(m_at.pc, m_at.offset, false);
            return moveOn(1);
        case Action::Write:
            addExiting({.kind = Kind::Output, .needsAscii = m_settings.asciiOnly, .offset = m_at.offset});
            moveOn(1);
            m_flushed = m_at;
            return;
        case Action::Open:
            return m_region.contains(m_program.partners[m_at.pc]) ? openLoop() : leaveToStepper();
        case Action::Close:
            return m_loops.empty() ? leaveToStepper() : closeLoop(std::nullopt);
        default:
            return leaveToStepper();
        }
    }

    /// A row of equal moves.
    ///
    /// A cell that is not zero has been visited. So where the row ends a loop's body, a round that is followed by
    /// another needs no guard for it, and one after the loop is enough.
    void addMoves(int direction)
    {
        const Pc most = static_cast<Pc>(std::min<std::int64_t>(m_nextTrap - m_at.pc, m_slackLimit - m_unpaid + 1));
        const Command* const row = &m_program.commands[m_at.pc];
        const auto length = static_cast<std::int32_t>(rowLength(row, row + most));
        const Pc end = m_at.pc + length;
        const bool endsBody = end < m_nextTrap && row[length] == Command::Close && !m_loops.empty()
            && length <= LoopShape::widestReach && !m_instrumentation.counts
            && !m_runs.safe().contains(m_at.offset + length * direction);
        if (endsBody)
            flush();
        const Point before = m_at;
        m_at.offset += length * direction;
        m_at.pc = end - 1;
        moveOn(length);
        if (endsBody)
            closeLoop(before);
        else
            m_runs.visit({m_at.offset, m_at.offset});
    }

    void leaveToStepper()
    {
        addExiting({Kind::Leave});
        endRun();
        moveOn(1);
        if (m_loops.empty()) // A bracket of a loop beyond the region can be reached from anywhere.
            m_runs.assume({m_at.offset, m_at.offset});
        startRun(Access::Open);
    }

    [[nodiscard]] std::uint32_t nextOp() const { return static_cast<std::uint32_t>(m_code.ops.size()); }
    void addTrap(const Trap& trap)
    {
        addExiting(
            {.kind = Kind::Trap, .offset = m_at.offset, .count = static_cast<std::uint32_t>(m_code.conditions.size())});
        m_code.conditions.push_back(trap.condition);
        m_code.passes.push_back(trap.passes);
        raiseWeight(std::ssize(trap.condition.terms) * additionsPerTerm);
    }

    void startRun(Access access)
    {
        if (access == Access::Open || access == Access::OpenOnZero)
            m_known.clear();
        if (access == Access::OpenOnZero)
            m_known[m_at.offset] = 0;
        m_runs.start(m_at, access);
        m_flushed = m_at;
    }

    void endRun()
    {
        flush();
        if (!m_loops.empty() && m_loops.back().start.pc == m_runs.startPc()) {
            m_runs.end(driftOf(m_runs.startPc() - 1));
            m_loops.back().head = m_runs.lastStart();
        } else if (m_skip) {
            // Skipping a loop does not move the pointer, so that path often needs fewer guards than the other.
            const CellRange needed = m_runs.safe();
            const std::uint32_t start =
                m_runs.end({.left = m_skip->safe.first > needed.first, .right = needed.last > m_skip->safe.last});
            m_code.ops[m_skip->open].jump = start;
            m_skip.reset();
        } else {
            m_runs.end();
        }
    }

    void openLoop()
    {
        const Pc open = m_lastOpen = m_at.pc;
        if (driftOf(open).left || driftOf(open).right)
            m_lastDrifting = open;
        if (knownValue() == 0)
            return moveOn(1, true);
        std::optional<LoopShape> shape;
        if (!hasTrap(open))
            shape = LoopShape::of(m_program, open, m_settings);
        if (shape && shape->kind == LoopShape::Linear)
            return shape->isFar() ? addFarLinear(*shape) : replaceLinear(*shape);
        if (shape && shape->kind == LoopShape::Scan)
            return addScan(*shape);
        if (replaceBranch())
            return;

        startLoop(open, {.isNested = shape && !keepsCounts(), .hasShape = shape.has_value()});
    }

    /// Its targets may lie beyond the tape's margin, so it stands in an `if`, behind a guard.
    void addFarLinear(const LoopShape& shape)
    {
        const Pc open = m_at.pc;
        startLoop(open, {.isFarLinear = true});
        m_runs.visit({m_at.offset + shape.reach.first, m_at.offset + shape.reach.last});
        m_flushed = m_at = {open, m_at.offset, m_at.owed - 1};
        replaceLinear(shape);
        m_at.pc = m_program.partners[open];
        endLoop(true, std::nullopt, 0);
    }

    void startLoop(Pc open, Loop loop)
    {
        // What is unpaid here counts as unpaid in every round, and would force a Settle into each.
        if (m_unpaid > m_slackLimit / 2)
            settle();
        endRun();
        m_code.ops.push_back({.kind = Kind::Open, .offset = m_at.offset});
        m_at.pc = open;
        moveOn(1);
        loop.start = m_at;
        loop.open = nextOp() - 1;
        loop.safe = m_runs.safe();
        loop.unpaid = m_unpaid;
        loop.known = knownNear(m_known, m_at.offset);
        const Access access = loop.isLaterRounds ? Access::Internal : Access::Open;
        const bool runsOnce = loop.isFarLinear || driftOf(open).runsOnce;
        m_loops.push_back(std::move(loop));
        if (runsOnce)
            return startRun(Access::FromBefore);
        m_runs.allowFor(driftOf(open), m_at.offset);
        startRun(access);
    }

    /// `unguarded` is the start of the moves that end the body, if no guard covers them.
    void closeLoop(std::optional<Point> unguarded)
    {
        const Pc close = m_at.pc;
        const Pc open = m_program.partners[close];
        if (m_loops.back().isNested && knownValue() != 0)
            addLaterRounds(*LoopShape::of(m_program, open, m_settings));
        const bool fallsThrough = knownValue() == 0 || driftOf(open).runsOnce;
        if (!fallsThrough && isWorthPeeling(open))
            return peelFirstRound(open);
        if (!fallsThrough && mayHaveCycles(open))
            addCycles(open);
        const bool hasFirstRound = m_loops.back().isLaterRounds;
        endLoop(fallsThrough, unguarded, 1);
        if (hasFirstRound) {
            m_at.pc = close;
            endLoop(true, std::nullopt, 0);
        }
    }

    /// Code that branches by copying cells has no paths that repeat, so an inner loop must move the pointer, if any.
    [[nodiscard]] bool mayHaveCycles(Pc open) const
    {
        const Loop& loop = m_loops.back();
        return !loop.hasShape && !keepsCounts() && !hasTrap(open) && (m_lastOpen == open || m_lastDrifting > open);
    }

    /// Whether the body is one run, in which linear loops count at cells that each round leaves known for the next.
    [[nodiscard]] bool isWorthPeeling(Pc open) const
    {
        constexpr std::ptrdiff_t fewestSaved = 3;
        const Loop& loop = m_loops.back();
        if (loop.isLaterRounds || loop.hasShape || m_runs.startPc() != loop.start.pc || keepsCounts() || hasTrap(open))
            return false;
        const auto countsAtKnownCell = [&](const Op& op) {
            return op.kind == Kind::Linear && m_known.contains(op.offset + m_at.offset - loop.start.offset);
        };
        return std::ranges::count_if(m_runs.ops(), countsAtKnownCell) >= fewestSaved;
    }

    /// Takes the `]` for the `[` of a second copy of the loop, which knows what a round leaves behind. Compiled
    /// programs clear their temporary cells before each use, and in later rounds that is then free.
    void peelFirstRound(Pc open)
    {
        m_runs.visit({m_at.offset, m_at.offset});
        startLoop(open, {.isLaterRounds = true});
    }

    /// `steps` is what the `]` costs.
    void endLoop(bool fallsThrough, std::optional<Point> unguarded, int steps)
    {
        const Pc close = m_at.pc;
        endRun();
        Loop loop = std::move(m_loops.back());
        m_loops.pop_back();

        const Point exit = unguarded.value_or(m_at);
        m_runs.visit({m_at.offset, m_at.offset});
        moveOn(steps);
        const std::int32_t moved = m_at.offset - loop.start.offset;
        const std::int32_t cost = m_at.owed - loop.start.owed;
        const CellRange safe{m_runs.safe().first - moved, m_runs.safe().last - moved};
        const Op end{.kind = fallsThrough ? Kind::EndIf : Kind::Close,
                     .offset = loop.start.offset,
                     .cost = cost,
                     .move = moved,
                     .jump = loop.head.opFor(safe),
                     .tally = loop.isFarLinear ? none : tallyFor(close),
                     .exit = m_runs.exitAt({exit.pc, exit.offset - moved, exit.owed - cost})};
        m_code.ops.push_back(end);
        if (unguarded) {
            const bool goesLeft = m_at.offset < unguarded->offset;
            m_code.ops.push_back({.kind = Kind::Guard,
                                  .low = goesLeft ? end.offset : none,
                                  .high = goesLeft ? none : end.offset,
                                  .exit = end.exit});
        }

        // The code after the loop is reached from the `[` or from here, and knows what both know.
        m_skip = {loop.open, loop.safe};
        m_runs.assume({std::max(loop.safe.first, safe.first), std::min(loop.safe.last, safe.last)});
        m_known = knownToBoth(std::move(loop.known), m_known, moved);
        m_at = {m_at.pc, loop.start.offset, loop.start.owed};
        m_known[m_at.offset] = 0;
        m_unpaid = fallsThrough ? std::max(m_unpaid, loop.unpaid) : loop.unpaid;
        startRun(loop.isLaterRounds || (m_known.size() > 1 && !loop.isNested) ? Access::Internal : Access::OpenOnZero);
    }

    void addCycles(Pc open)
    {
        for (Cycle& cycle : findCycles(m_program, open, m_settings)) {
            flush();
            for (const Change& change : cycle.changes)
                m_known.erase(m_at.offset + change.offset);
            cycle.mindsWatches = m_instrumentation.watches;
            m_runs.add({.kind = Kind::Cycle,
                        .offset = m_at.offset,
                        .count = static_cast<std::uint32_t>(m_code.cycles.size())});
            m_code.cycles.push_back(std::move(cycle));
        }
    }

    /// At the `]` of a nested loop: the rounds after the first are linear, or else may be worth a shortcut.
    void addLaterRounds(const LoopShape& shape)
    {
        flush();
        if (const auto linear = shape.asLinear(m_known, m_at.offset, m_mask))
            return addLinear(*linear);
        addExiting(
            {.kind = Kind::Steady, .offset = m_at.offset, .value = shape.multiplier, .count = roundsWorthLeavingFor});
    }

    void addScan(const LoopShape& shape)
    {
        flush();
        const std::int32_t cost = shape.body.front().cost;
        m_runs.add({.kind = Kind::Scan,
                    .offset = m_at.offset,
                    .cost = cost,
                    .move = shape.stride,
                    .tally = tallyFor(m_program.partners[m_at.pc]),
                    .exit = m_runs.exitAt({m_at.pc + 1, m_at.offset - shape.stride, m_at.owed + 1 - cost})});
        addUnpaidSteps(scanCredit(shape.stride));
        endRun();
        m_runs.allowFor(driftOf(m_at.pc), m_at.offset);
        moveOn(1, true);
        startRun(Access::OpenOnZero);
    }

    std::vector<Loop> m_loops;
    std::optional<Skip> m_skip;
    Pc m_lastOpen = 0;
    Pc m_lastDrifting = 0; ///< The last `[` of a loop that can move the pointer.
    Pc m_nextTrap = 0;     ///< Or the end of the region.
};

} // namespace

Code optimise(const Program& program, Region region, const Settings& settings, const Instrumentation& instrumentation,
              std::int64_t slackLimit, const std::stop_token& stop)
{
    return Optimiser(program, region, settings, instrumentation, slackLimit).run(stop);
}

} // namespace tapedeck::ir
