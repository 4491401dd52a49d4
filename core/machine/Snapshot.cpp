#include "machine/Snapshot.h"

#include <algorithm>

namespace tapedeck {

CellWindow CellWindow::of(const Tape& tape, CellRange range)
{
    CellWindow window{range.first};
    for (CellIndex index = range.first; index <= range.last; ++index)
        window.values.push_back(tape.at(index));
    return window;
}

Snapshot Snapshot::of(const Machine& machine, CellRange cells)
{
    return {machine.status(),       machine.registers, machine.pointer(), CellWindow::of(machine.tape, cells),
            machine.tape.visited(), machine.problem()};
}

CellRange usedRange(const Machine& machine)
{
    const CellRange occupied = machine.tape.occupied();
    return {std::min(occupied.first, machine.pointer()), std::max(occupied.last, machine.pointer())};
}

} // namespace tapedeck
