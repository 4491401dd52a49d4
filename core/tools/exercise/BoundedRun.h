#pragma once

#include "engine/Engine.h"

#include <chrono>
#include <stop_token>

namespace tapedeck {

/// When to give up a run that could go on.
struct StopCondition {
    using Clock = std::chrono::steady_clock;

    std::stop_token stop;
    Clock::time_point deadline = Clock::time_point::max();

    [[nodiscard]] bool isOver() const { return stop.stop_requested() || Clock::now() >= deadline; }
};

using Patience [[deprecated("Use StopCondition")]] = StopCondition;

/// Advances until something stops the machine or it is at step `target`. The reason is `Interrupted` if `until` is
/// over.
StopReason runBounded(Engine& engine, Machine& machine, Io io, const StopCondition& until, const Probes& probes = {},
                      StepCount target = Budget::unlimited);

} // namespace tapedeck
