#include "engine/CodeCache.h"

#include "language/LargeArrays.h"

#include <bit>

namespace tapedeck {

CodeCache::Variant::Variant(const Probes& probes, const EngineOptions& options)
    : m_instrumentation{probes.traps, probes.stopsAtWatches(), probes.closings != nullptr, probes.additions != nullptr}
    , m_options(options)
    , m_regionBits(std::min<int>(std::bit_width(options.backgroundSize) + 2, 31))
{
}

CodeCache::Variant::~Variant()
{
    m_stop.request_stop();
}

bool CodeCache::Variant::serves(const Probes& probes) const
{
    return m_instrumentation.traps == probes.traps && m_instrumentation.watches == probes.stopsAtWatches()
        && m_instrumentation.counts == (probes.closings != nullptr)
        && m_instrumentation.countsAdditions == (probes.additions != nullptr);
}

Region CodeCache::Variant::regionOf(const Program& program, std::size_t index) const
{
    const std::size_t overlap = m_options.backgroundSize;
    const std::size_t begin = index << m_regionBits;
    const std::size_t end = (index + 1) << m_regionBits;
    return {static_cast<Pc>(begin - std::min(begin, overlap)),
            static_cast<Pc>(std::min<std::size_t>(end + overlap, program.size()))};
}

const FastCode* CodeCache::Variant::prepare(const Machine& machine, std::size_t index, StepCount slowSteps)
{
    const Program& program = *machine.program;
    m_regions.resize((program.size() >> m_regionBits) + 1);
    Compiled& compiled = m_regions[index];
    const Region region = regionOf(program, index);
    compiled.slowSteps += slowSteps;
    if (program.size() <= m_options.backgroundSize)
        compiled.code = std::make_unique<FastCode>(program, region, machine.settings, m_instrumentation, m_options);
    else if (m_compiling.valid() && m_compiling.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
        m_regions[m_compilingIndex].code = m_compiling.get();
    else if (!m_compiling.valid() && !compiled.wasStarted && isWorthCompiling(program, index))
        startCompiling(machine, index);
    return compiled.code.get();
}

// Compiling once the stepper has spent as much as it costs wastes at most half the time, however the run goes on.
bool CodeCache::Variant::isWorthCompiling(const Program& program, std::size_t index)
{
    constexpr StepCount commandsPerStep = 8;
    constexpr StepCount stepsPerBracket = 64;
    Compiled& compiled = m_regions[index];
    const Region region = regionOf(program, index);
    if (compiled.slowSteps <= region.size() / commandsPerStep)
        return false;
    if (compiled.price == 0) {
        const Command* const end = program.commands.data() + region.end;
        compiled.price = region.size() / commandsPerStep + 1;
        for (const Command* at = &program.commands[region.begin]; (at = findFar(at, end, isBracket)) != end; ++at)
            compiled.price += stepsPerBracket;
    }
    return compiled.slowSteps > compiled.price;
}

bool CodeCache::Variant::awaitCode(const Machine& machine) const
{
    if (!m_compiling.valid() || m_compilingIndex != machine.registers.pc >> m_regionBits)
        return false;
    m_compiling.wait_for(std::chrono::milliseconds(1));
    return true;
}

// Without the memory or the thread for it, the stepper carries on.
void CodeCache::Variant::startCompiling(const Machine& machine, std::size_t index)
{
    const auto compile = [this, index, program = machine.program, settings = machine.settings] {
        try {
            return std::make_unique<FastCode>(*program, regionOf(*program, index), settings, m_instrumentation,
                                              m_options, m_stop.get_token());
        } catch (const std::bad_alloc&) {
            return std::unique_ptr<FastCode>();
        }
    };
    try {
        m_compiling = std::async(std::launch::async, compile);
        m_compilingIndex = index;
        m_regions[index].wasStarted = true;
    } catch (const std::system_error&) {
        m_regions[index].slowSteps = 0;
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
