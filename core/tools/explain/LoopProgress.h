#pragma once

#include "machine/Machine.h"
#include "tools/explain/LoopIdiom.h"

namespace tapedeck {

/// A loop, and how far a machine has come in it.
struct LoopProgress {
    LoopIdiom idiom;
    CellIndex counter = 0; ///< The cells of the idiom, by index.
    CellIndex helper = 0;
    std::vector<CellIndex> targets;
    std::optional<std::uint64_t> roundsLeft; ///< With the current round; at the `[`, all of them.
    bool missesZero = false;                 ///< The counter changes, but no round can leave it at 0.

    bool operator==(const LoopProgress&) const = default;
};

/// `open` is the `[` at the machine's pc, or that of the innermost loop around it.
LoopProgress progressInLoop(const Machine& machine, Pc open);

} // namespace tapedeck
