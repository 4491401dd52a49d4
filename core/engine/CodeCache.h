#pragma once

#include "engine/FastCode.h"

#include <future>
#include <list>

namespace tapedeck {

/// One program's fast code for the sets of probes that were used last.
class CodeCache {
public:
    class Variant {
    public:
        Variant(const Probes& probes, const EngineOptions& options);
        ~Variant();

        [[nodiscard]] bool serves(const Probes& probes) const;
        /// Null while a large program is not compiled yet. Each such call stands for a step taken without fast code.
        const FastCode* codeFor(const Machine& machine);

    private:
        void startCompiling(const Machine& machine);

        ir::Instrumentation m_instrumentation;
        EngineOptions m_options;
        StepCount m_slowSteps = 0;
        std::stop_source m_stop;
        std::future<std::unique_ptr<FastCode>> m_compiling;
        std::unique_ptr<FastCode> m_code;
    };

    /// Valid until the next call.
    Variant& variantFor(const Probes& probes, const EngineOptions& options);

private:
    std::list<Variant> m_variants;
};

} // namespace tapedeck
