#pragma once

#include "engine/FastCode.h"

#include <future>
#include <list>

namespace tapedeck {

/// One program's fast code for the sets of probes that were used last.
///
/// A large program is compiled on another thread, one region at a time and only where it spends its steps. A region
/// ends inside a loop only if that loop is the work of several regions.
class CodeCache {
public:
    class Variant {
    public:
        Variant(const Probes& probes, const EngineOptions& options);
        ~Variant();

        [[nodiscard]] bool serves(const Probes& probes) const;
        /// The code around the machine's pc; null if there is none yet. `slowSteps` were taken since the last call.
        const FastCode* codeFor(const Machine& machine, StepCount slowSteps)
        {
            if (!m_current.contains(machine.registers.pc))
                findRegion(*machine.program, machine.registers.pc);
            const FastCode* const code = m_regions[m_index].code.get();
            return code ? code : prepare(machine, slowSteps);
        }
        /// Waits a millisecond at most for the code around the machine's pc. False if it is not being compiled.
        [[nodiscard]] bool awaitCode(const Machine& machine) const;

    private:
        struct Compiled {
            Region region;
            std::unique_ptr<FastCode> code;
            StepCount slowSteps = 0;
            StepCount price = 0; ///< The slow steps that take as long as compiling; 0 until that is asked.
            bool wasStarted = false;
        };

        void divide(const Program& program);
        void findRegion(const Program& program, Pc pc);
        const FastCode* prepare(const Machine& machine, StepCount slowSteps);
        [[nodiscard]] bool isWorthCompiling(const Program& program, std::size_t index);
        void startCompiling(const Machine& machine, std::size_t index);

        ir::Instrumentation m_instrumentation;
        EngineOptions m_options;
        std::vector<Compiled> m_regions;
        std::size_t m_index = 0; ///< Of the region that was asked for last, which is `m_current`.
        Region m_current;
        std::stop_source m_stop;
        std::future<std::unique_ptr<FastCode>> m_compiling;
        std::size_t m_compilingIndex = 0;
    };

    /// Valid until the next call.
    Variant& variantFor(const Probes& probes, const EngineOptions& options);

private:
    std::list<Variant> m_variants;
};

} // namespace tapedeck
