#pragma once

#include "engine/EngineOptions.h"
#include "engine/Optimiser.h"
#include "machine/Machine.h"

namespace tapedeck {

class EntryIndex;

/// A region of a program, compiled for one machine and one set of probes, and the way into and out of it.
class FastCode {
public:
    /// Unusable if `stop` was requested meanwhile.
    FastCode(const Program& program, Region region, const Settings& settings,
             const ir::Instrumentation& instrumentation, const EngineOptions& options,
             const std::stop_token& stop = {});
    FastCode(const FastCode&) = delete;
    FastCode& operator=(const FastCode&) = delete;
    ~FastCode();

    /// `Ir` in a build without the JIT.
    static EngineKind fastestBuilt();

    [[nodiscard]] EngineKind kind() const { return m_kind; }
    [[nodiscard]] StepCount slack() const { return m_code.slack; }

    /// Whether the machine is at an entry, in a state that the code there takes for granted. Its pc must be in the
    /// region.
    [[nodiscard]] bool canEnter(const Machine& machine) const;

    /// Fuel that lasts about a millisecond at most.
    [[nodiscard]] StepCount lap() const { return m_lap; }

    /// Runs at most `fuel + reserve + slack()` steps, and returns the fuel that it used. The caller has filled in the
    /// context's output, marks and counters.
    StepCount run(Machine& machine, ir::Context& context, StepCount fuel, StepCount reserve) const;

private:
    static bool meets(const Machine& machine, const ir::Entry& entry);

    ir::Code m_code;
    std::unique_ptr<const EntryIndex> m_entries;
    std::unique_ptr<ir::Backend> m_backend;
    EngineKind m_kind = EngineKind::Jit;
    StepCount m_lap = 0;
};

} // namespace tapedeck
