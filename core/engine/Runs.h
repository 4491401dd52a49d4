#pragma once

#include "engine/Drift.h"
#include "engine/Ir.h"

namespace tapedeck::ir {

/// Puts code together a *run* at a time: the operations from one jump or jump target to the next.
///
/// It tracks which cells are known to be visited. All the cells that a run is sure to visit are checked by one Guard at
/// its start, unless earlier checks cover them.
class Runs {
public:
    enum class Access {
        FromBefore, ///< Only the run before it leads here.
        Open,       ///< Jumps and the stepper can come here too.
        OpenOnZero, ///< Likewise, but only while the cell is zero.
        Internal,   ///< Jumps can come here, but not the stepper.
    };

    explicit Runs(Code& code)
        : m_code(code)
    {
    }

    void start(Point point, Access access);
    [[nodiscard]] Pc startPc() const { return m_start.point.pc; }
    /// Appends the run to the code. If it begins a loop's body, a side towards which that loop has no `drift` is
    /// checked only before the first round. Returns the operation at which later rounds start.
    std::uint32_t end(Drift drift = {true, true});
    /// Of the run that ended last, if it can be jumped to: the operation for a jump that knows `safe` to be visited.
    struct Start {
        std::uint32_t guarded = 0;
        std::uint32_t unguarded = 0;
        CellRange needed;

        [[nodiscard]] std::uint32_t opFor(CellRange safe) const
        {
            return safe.first <= needed.first && safe.last >= needed.last ? unguarded : guarded;
        }
    };
    [[nodiscard]] Start lastStart() const { return m_lastStart; }

    /// Returns the operation's index in the run.
    std::size_t add(const Op& op);
    Op& operator[](std::size_t index) { return m_ops[index]; }
    [[nodiscard]] const std::vector<Op>& ops() const { return m_ops; }
    std::uint32_t exitAt(Point point);

    /// Offsets that are visited once the run's Guard has passed.
    [[nodiscard]] CellRange safe() const { return m_safe; }
    /// Between runs: replaces what is known.
    void assume(CellRange safe) { m_safe = safe; }
    /// Between runs: keeps what stays true while the pointer, now at `offset`, drifts.
    void allowFor(Drift drift, std::int32_t offset);
    /// Within a run: it is sure to visit these.
    void visit(CellRange cells) { m_safe.include(cells); }

private:
    void addGuard(bool forLow, bool forHigh);

    Code& m_code;
    CellRange m_safe;
    Entry m_start;
    Access m_access = Access::Open;
    std::vector<Op> m_ops;
    Start m_lastStart;
};

} // namespace tapedeck::ir
