#pragma once

#include "language/Program.h"

namespace tapedeck {

/// In which directions a loop can take the pointer from one round to the next.
struct Drift {
    bool left : 1 = false;
    bool right : 1 = false;
};

/// The drift of every loop, at the pc of its `[`.
std::vector<Drift> findDrifts(const Program& program);

} // namespace tapedeck
