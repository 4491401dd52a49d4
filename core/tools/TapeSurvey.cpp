#include "tools/TapeSurvey.h"

#include "machine/Snapshot.h"
#include "tools/PointerMap.h"

#include <algorithm>

namespace tapedeck {

int usualStride(const Program& program)
{
    return PointerMap(program, {}).stride();
}

std::optional<CellIndex> findOnTape(const Machine& machine, const std::vector<Integer>& values, CellIndex cell,
                                    const Monitor& monitor)
{
    const CellRange used = usedRange(machine);
    const CellIndex start = used.contains(cell) ? cell + 1 - used.first : 0;
    for (CellIndex tried = 0; tried < used.size(); ++tried) {
        if (tried % 4096 == 0 && monitor && !monitor(machine.registers.step))
            break;
        const CellIndex first = used.first + (start + tried) % used.size();
        CellIndex at = first;
        if (std::ranges::all_of(
                values, [&](const Integer& value) { return at <= used.last && machine.tape.at(at++) == value; }))
            return first;
    }
    return std::nullopt;
}

} // namespace tapedeck
