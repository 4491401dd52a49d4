#pragma once

#include "debug/LoopRounds.h"
#include "debug/Reload.h"
#include "debug/TraceFolds.h"
#include "session/Pause.h"
#include "session/RunState.h"
#include "tools/explain/Explanation.h"

namespace tapedeck {

/// What the panels have room for. Frames hold no more than this.
struct Viewport {
    int tapeCells = 16;
    int tapeRowWidth = 1; ///< The tape scrolls by so many cells.
    std::vector<CellIndex> pinnedCells;
    bool followsPointer = true;
    std::optional<CellIndex> tapeScroll; ///< The cell to show first; it applies to one frame.
    int traceRows = 12;
    int traceColumns = 6;
    std::optional<StepCount> traceScroll; ///< The step to show first; it holds until the run moves.
    bool foldsTrace = false;
    std::set<TraceSpan> openedSpans;
    bool hidesFuture = false; ///< Frames are as if the run had got no further than its present step.

    bool operator==(const Viewport&) const = default;
};

/// Output that the console does not have yet. It replaces everything from byte `begin` on.
struct OutputPiece {
    std::uint64_t begin = 0;
    std::string bytes;
};

/// The index of a cell that is counted on around a ring.
inline CellIndex indexOnTape(CellIndex counted, const Settings& settings)
{
    if (settings.tapeEdge != TapeEdge::Wrap)
        return counted;
    return (counted % settings.tapeSize + settings.tapeSize) % settings.tapeSize;
}

/// A line of the trace, with the state after its last step.
struct TraceLine {
    TraceSpan span;
    TraceRow row;
    std::uint64_t outputWritten = 0;
    std::uint64_t inputRead = 0;
};

/// A run at one moment, as a value that no other thread touches.
struct Frame {
    RunState state = RunState::Idle;
    Pause pause;       ///< Until the next move or edit.
    Settings settings; ///< With the true tape size.
    /// On a ring its cells are counted on around the ring, so their numbers may lie outside the tape.
    Snapshot snapshot;
    Integer cell; ///< The current one, which may be out of view.
    std::map<CellIndex, Integer> pinned;
    std::vector<Integer> stack; ///< Its top, topmost last.
    StepCount furthest = 0;
    bool isInPast = false;                ///< The run has been further, even if that is hidden.
    std::optional<Endless> printsForEver; ///< Such a loop is no reason to pause.
    std::vector<std::uint8_t> events;
    double seconds = 0; ///< Spent running forwards.
    OutputPiece output;
    std::optional<ReloadResult> reloaded; ///< From a reload until the next move or edit.

    std::uint64_t inputFirst = 0; ///< The number of `input[0]`.
    std::vector<std::int64_t> input;
    std::uint64_t inputSize = 0;

    // These are left empty while the program is running.
    Transition lastStep;
    std::optional<CellWindow> cellsBefore; ///< The cells in view, as they were at the pause before this one.
    std::vector<TraceLine> trace;
    std::optional<TraceLine> lineAbove;
    std::vector<StepCount> traceSteps; ///< Where the lines in view, and a page above and below, end.
    std::vector<ActiveLoop> loops;
    std::optional<Explanation> explanation;

    [[nodiscard]] StepCount step() const { return snapshot.registers.step; }
    [[nodiscard]] bool isRing() const { return settings.tapeEdge == TapeEdge::Wrap; }
    /// The index of a cell that is counted as in `snapshot`.
    [[nodiscard]] CellIndex indexOf(CellIndex counted) const { return indexOnTape(counted, settings); }
};

} // namespace tapedeck
