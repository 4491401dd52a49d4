#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

struct ActiveLoop {
    Pc open;
    std::uint64_t round; ///< From 1.
    bool isExact;        ///< Otherwise the loop began too long ago, and `round` is a lower bound.

    bool operator==(const ActiveLoop&) const = default;
};

/// At most `most` loops around the next command, innermost first. The rounds come from a replay of the last few
/// thousand steps, and are lower bounds if the monitor interrupts it.
std::vector<ActiveLoop> activeLoops(Debugger& debugger, std::size_t most, const Monitor& monitor = {});

} // namespace tapedeck
