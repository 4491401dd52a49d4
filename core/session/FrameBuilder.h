#pragma once

#include "session/Frame.h"

namespace tapedeck {

/// Makes one run's frames. It remembers what the last one showed, so that the views move as little as they can.
class FrameBuilder {
public:
    /// The tape begins with `firstCell` until the pointer leaves the view.
    explicit FrameBuilder(CellIndex firstCell = 0)
        : m_firstCell(firstCell)
    {
    }

    /// The parts that need no history.
    Frame buildBrief(const Machine& machine, const StoredInput& input, const Viewport& viewport);
    /// The monitor may cut short the parts that take a replay.
    Frame build(Debugger& debugger, const Viewport& viewport, bool isRunning, const Monitor& monitor);

    /// The later steps have been dropped, and with them the output from this byte on.
    void forgetFuture(std::uint64_t byte);

private:
    OutputPiece newOutput(const OutputLog& log, bool isRunning);
    std::vector<TraceSpan> linesAround(StepCount step, Debugger& debugger, const Viewport& viewport,
                                       const Monitor& monitor);
    void addTrace(Frame& frame, Debugger& debugger, const Viewport& viewport, const Monitor& monitor);

    CellIndex m_firstCell;
    std::optional<std::pair<StepCount, Position>> m_followed;
    TraceFolds m_folds;
    std::optional<StepCount> m_pause;
    std::optional<StepCount> m_pauseBefore;
    int m_cellCount = 0;
    CellIndex m_firstColumn = 0;
    std::uint64_t m_outputSent = 0;
    bool m_hasSkippedOutput = false;
};

} // namespace tapedeck
