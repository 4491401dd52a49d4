#include "engine/CodeCache.h"

namespace tapedeck {

CodeCache::Variant::Variant(const Probes& probes, const EngineOptions& options)
    : m_instrumentation{probes.traps, !probes.watched.empty(), probes.closings != nullptr}
    , m_options(options)
{
}

CodeCache::Variant::~Variant()
{
    m_stop.request_stop();
}

bool CodeCache::Variant::serves(const Probes& probes) const
{
    return m_instrumentation.traps == probes.traps && m_instrumentation.watches != probes.watched.empty()
        && m_instrumentation.counts == (probes.closings != nullptr);
}

const FastCode* CodeCache::Variant::codeFor(const Machine& machine)
{
    constexpr StepCount stepsBetweenLooks = 256;
    if (m_code)
        return m_code.get();
    if (machine.program->size() <= m_options.backgroundSize)
        m_code = std::make_unique<FastCode>(*machine.program, machine.settings, m_instrumentation, m_options);
    else if (++m_slowSteps == machine.program->size() + 1)
        startCompiling(machine);
    else if (m_slowSteps % stepsBetweenLooks == 0 && m_compiling.valid()
             && m_compiling.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
        m_code = m_compiling.get();
    return m_code.get();
}

// Without the memory or the thread for it, the stepper carries on.
void CodeCache::Variant::startCompiling(const Machine& machine)
{
    const auto compile = [this, program = machine.program, settings = machine.settings] {
        try {
            return std::make_unique<FastCode>(*program, settings, m_instrumentation, m_options, m_stop.get_token());
        } catch (const std::bad_alloc&) {
            return std::unique_ptr<FastCode>();
        }
    };
    try {
        m_compiling = std::async(std::launch::async, compile);
    } catch (const std::system_error&) {
        m_slowSteps = 0;
    }
}

CodeCache::Variant& CodeCache::variantFor(const Probes& probes, const EngineOptions& options)
{
    constexpr std::size_t kept = 3;
    const auto found = std::find_if(m_variants.begin(), m_variants.end(),
                                    [&](const Variant& variant) { return variant.serves(probes); });
    if (found != m_variants.end())
        m_variants.splice(m_variants.begin(), m_variants, found);
    else
        m_variants.emplace_front(probes, options);
    if (m_variants.size() > kept)
        m_variants.pop_back();
    return m_variants.front();
}

} // namespace tapedeck
