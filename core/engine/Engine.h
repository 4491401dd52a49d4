#pragma once

#include "engine/EngineOptions.h"
#include "engine/Probes.h"
#include "machine/Stepper.h"

namespace tapedeck {

struct Budget {
    static constexpr StepCount unlimited = std::numeric_limits<StepCount>::max();

    StepCount steps = unlimited; ///< Never exceeded, and met exactly unless something else stops the run.
    /// If limited, the engine also returns at a convenient place after about this many steps or after about two
    /// milliseconds, whichever comes first. That is how a caller gets to look at a pause request. A loop that is
    /// computed at once counts for the little work that it is, however many steps it stands for.
    StepCount slice = unlimited;
};

/// Advances machines of one program and one set of settings as fast as it can, always to the plain stepper's state.
///
/// Fast code runs wherever it can be exact. Near the end of the budget, at a fault, at a cell never visited before and
/// at a probe it hands over to the stepper, and takes over again at the next loop boundary.
class Engine {
public:
    explicit Engine(const EngineOptions& options = {});
    Engine(Engine&&) noexcept;
    Engine& operator=(Engine&&) noexcept;
    ~Engine();

    /// A trap or a watch stops the run only after at least one step. If both apply, the reason is `Watch`.
    StopReason advance(Machine& machine, Io io, Budget budget = {}, const Probes& probes = {});

    /// The fastest engine that has run so far.
    [[nodiscard]] EngineKind fastestUsed() const;

private:
    class Run;
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

/// Whether one of the traps applies to the machine as it stands.
bool isTrapped(const Machine& machine, const Probes& probes);

} // namespace tapedeck
