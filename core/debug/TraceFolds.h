#pragma once

#include "debug/Debugger.h"

#include <set>

namespace tapedeck {

/// The steps after `from` up to `to`, as one line of the trace.
struct TraceSpan {
    enum Kind : std::uint8_t { Loop, Round, Row, Step };
    StepCount from = 0;
    StepCount to = 0;
    Kind kind = Step;
    Pc pc = 0;                ///< The loop's `[`, or the row's first command.
    std::uint64_t rounds = 0; ///< How many a loop had, or which one this is; 0 if that is not known.

    auto operator<=>(const TraceSpan&) const = default; // NOLINT(modernize-use-nullptr): Clang 14 sees its hidden 0
};

/// Finds the loops, rounds and rows of equal commands near a step, by a replay of the steps around it. What reaches
/// beyond those cannot be folded.
class TraceFolds {
public:
    static constexpr StepCount reach = 1 << 15;

    /// False if the monitor interrupts it.
    bool lookAround(Debugger& debugger, StepCount step, const Monitor& monitor);
    /// Just the steps from `first` to `last`.
    bool lookAt(Debugger& debugger, StepCount first, StepCount last, const Monitor& monitor);
    /// All lines within reach. The spans that are `opened`, and those around step `present`, give their parts instead.
    [[nodiscard]] std::vector<TraceSpan> lines(StepCount present, const std::set<TraceSpan>& opened) const;

private:
    bool extendTo(Debugger& debugger, StepCount last, const Monitor& monitor);
    void findSpans(const Program& program);

    StepCount m_first = 0;
    std::vector<Pc> m_pcs;          ///< The next command at each step from `m_first` on.
    std::vector<TraceSpan> m_spans; ///< By their start, the outermost first.
};

} // namespace tapedeck
