#pragma once

#include "debug/Endless.h"
#include "tools/exercise/BoundedRun.h"

namespace tapedeck {

struct ProvedRun {
    StopReason reason;
    std::optional<Endless> endless; ///< Only if the run has stopped at the step limit.
};

/// `runBounded` to the end, with the same reason, step, pc and output. A run that is shown to be endless
/// skips most of its way to the step limit, and its tape is then that of an earlier round.
ProvedRun runOrProveEndless(Engine& engine, Machine& machine, Io io, const StopCondition& until, const Probes& probes);

} // namespace tapedeck
