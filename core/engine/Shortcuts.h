#pragma once

#include "engine/LoopShape.h"
#include "engine/Probes.h"
#include "machine/Machine.h"

namespace tapedeck {

/// The rounds that `change` can be applied to `value` without leaving the format's range.
std::uint64_t roundsInRange(std::int64_t value, const Change& change, const CellFormat& format);

/// Runs many rounds of a loop at once where fast code cannot run all of it: when the budget ends inside it, or the
/// tape or a cell's range does.
class Shortcuts {
public:
    /// With pc on a bracket, runs as many whole rounds as are safe, fit `budget` and pass no probe, and leaves pc on
    /// the loop's `]`. Returns the work that it did, in steps of plain stepping; 0 if it ran no round.
    StepCount run(Machine& machine, const Probes& probes, StepCount budget);

private:
    const std::optional<LoopShape>& shapeOf(const Machine& machine, Pc open);

    struct Slot {
        Pc open = Program::noPartner;
        std::optional<LoopShape> shape;
    };
    std::vector<Slot> m_recent{1021};
};

} // namespace tapedeck
