#include "tools/TapeOverTime.h"

#include <algorithm>
#include <limits>

namespace tapedeck {

std::optional<TapeOverTime> sampleTape(Debugger& debugger, StepCount first, StepCount last, int rows, int columns,
                                       const Monitor& monitor)
{
    const Machine* end = debugger.inspect(last, monitor);
    if (!end)
        return {};
    const bool isWholeRing =
        end->settings.tapeEdge == TapeEdge::Wrap && end->tape.visited().size() >= end->settings.tapeSize;
    const CellRange cells = isWholeRing ? CellRange{0, end->settings.tapeSize - 1} : end->tape.visited();
    TapeOverTime picture{.firstCell = cells.first, .stride = (cells.size() + columns - 1) / columns};

    const StepCount span = last - first;
    const StepCount gaps = std::min<StepCount>(span, std::max(rows, 2) - 1);
    for (StepCount row = 0; row <= gaps; ++row) {
        const StepCount step = gaps == 0 ? first : first + span / gaps * row + span % gaps * row / gaps;
        const Machine* machine = !monitor || monitor(step) ? debugger.inspect(step, monitor) : nullptr;
        if (!machine)
            return {};
        picture.rows.push_back({step, isWholeRing ? machine->pointer() : machine->registers.position, {}});
        for (Position cell = cells.first; cell <= cells.last; cell += picture.stride) {
            constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
            const Integer value = machine->tape.at(cell);
            picture.rows.back().values.push_back(value.toInt64().value_or(value < 0 ? -largest : largest));
        }
    }
    return picture;
}

} // namespace tapedeck
