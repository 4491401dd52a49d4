#pragma once

#include "language/Program.h"

namespace tapedeck {

/// The commands from `begin` up to `end`, which need not pair their brackets.
struct Region {
    Pc begin = 0;
    Pc end = 0;

    [[nodiscard]] Pc size() const { return end - begin; }
    [[nodiscard]] bool contains(Pc pc) const { return pc >= begin && pc < end; }
};

/// In which directions a loop can take the pointer from one round to the next, and whether there is a next.
struct Drift {
    bool left : 1 = false;
    bool right : 1 = false;
    bool runsOnce : 1 = false; ///< Its body ends on a cell that an inner loop has just left zero.
};

/// The drift of every loop that lies within the region, at the place of its `[` in the region.
std::vector<Drift> findDrifts(const Program& program, Region region);

} // namespace tapedeck
