#pragma once

#include "debug/Debugger.h"
#include "debug/EndlessWatch.h"

#include <set>

namespace tapedeck {

/// Why a move has ended where it has. One that arrived, or met the end of the run, has no cause.
struct Pause {
    enum class Cause { None, Breakpoint, Watch, Output, Endless, Interrupted };

    Cause cause = Cause::None;
    int mark = 0; ///< The id of the breakpoint, watch or output break; 0 for a `#`.
    std::optional<Endless> proof;

    /// For a move that has just given `reason`.
    static Pause after(StopReason reason, const Debugger& debugger);
};

/// Decides when a forward run pauses for an endless loop: once, and only where nothing else would ever be seen of it.
///
/// A proof says that the same commands repeat for ever. One period of them is stepped on a copy, which shows all the
/// commands that the run will still arrive at and, unless it moves along the tape, all the cells that will change. A
/// mark elsewhere can never stop it. A breakpoint among them may, whatever its condition is.
class EndlessPause {
public:
    /// Between the slices of a run. Gives the proof if it is time to pause. An edit needs a new EndlessPause.
    std::optional<Endless> check(Debugger& debugger, const Goal& goal);
    /// The proof, if the run is known to be in a loop that prints for ever at this step.
    [[nodiscard]] std::optional<Endless> printing(StepCount step) const;

private:
    void stepOnePeriod(Debugger& debugger, const Endless& proof);
    [[nodiscard]] bool couldBeStopped(const Debugger& debugger, const Endless& proof) const;

    EndlessWatch m_watch;
    std::vector<bool> m_isRepeated; ///< By pc, once there is a proof.
    std::set<CellIndex> m_changedCells;
    bool m_hasPaused = false;
};

} // namespace tapedeck
