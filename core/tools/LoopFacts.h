#pragma once

#include "tools/PointerMap.h"

namespace tapedeck {

/// What a round of a balanced loop does, whatever the cells hold. Cells go by `PointerMap::offsetAt`.
struct LoopFacts {
    struct Change {
        std::int32_t cell;
        bool endsZero;
    };
    static constexpr std::size_t mostChanges = 32;

    std::vector<Change> changes; ///< The cells that it may change, unless it `changesAny`.
    bool changesAny = false;     ///< They are too many to list, or the loop is not balanced.
    bool runsOnce = false;       ///< The last thing that it does to its own cell is to clear it.
    bool onlyAdds = true;        ///< It holds nothing but moves and additions.
    /// What a round adds to the loop's own cell, if nothing else happens to that.
    std::optional<std::int32_t> step = 0;
};

/// For each of the map's loops, in linear time. The program must be free of errors.
std::vector<LoopFacts> findLoopFacts(const Program& program, const PointerMap& map);

} // namespace tapedeck
