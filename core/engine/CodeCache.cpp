#include "engine/CodeCache.h"

#include "language/LargeArrays.h"

namespace tapedeck {
namespace {

constexpr Pc blockLength = 128;

/// What compiling these commands takes: one for each row of equal ones, and a little for passing over them.
Pc workOfBlock(const Command* block)
{
    std::uint8_t rows = 0;
    for (std::size_t index = 0; index < blockLength; ++index)
        rows += block[index] != block[index + 1] ? 1 : 0;
    return rows + blockLength / 16;
}

} // namespace

CodeCache::Variant::Variant(const Probes& probes, const EngineOptions& options)
    : m_instrumentation{probes.traps, probes.stopsAtWatches(), probes.closings != nullptr, probes.additions != nullptr}
    , m_options(options)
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

void CodeCache::Variant::divide(const Program& program)
{
    constexpr std::size_t piecesInRegion = 8;
    const Pc mostWork = m_options.backgroundSize / 4;
    std::vector<Pc> cuts{0};
    for (Pc pc = 0; pc < program.size(); cuts.push_back(pc)) {
        for (Pc work = 0; work <= mostWork && pc < program.size();) {
            const bool isBlock = mostWork >= blockLength && program.size() - pc > blockLength;
            work += isBlock ? workOfBlock(&program.commands[pc]) : 1;
            pc += isBlock ? blockLength : 1;
        }
    }
    for (std::size_t piece = 0; piece + 1 < cuts.size(); piece += piecesInRegion) {
        const Pc end = cuts[std::min(piece + piecesInRegion + 1, cuts.size() - 1)];
        m_regions.push_back({.begin = cuts[piece], .region = {cuts[piece == 0 ? 0 : piece - 1], end}});
    }
}

void CodeCache::Variant::findRegion(const Program& program, Pc pc)
{
    if (m_regions.empty())
        divide(program);
    const auto next = std::ranges::upper_bound(m_regions, pc, {}, &Compiled::begin);
    m_index = next - m_regions.begin() - 1;
    m_current = {m_regions[m_index].begin, next == m_regions.end() ? program.size() : next->begin};
}

const FastCode* CodeCache::Variant::prepare(const Machine& machine, StepCount slowSteps)
{
    const Program& program = *machine.program;
    Compiled& compiled = m_regions[m_index];
    const Region region = compiled.region;
    compiled.slowSteps += slowSteps;
    if (program.size() <= m_options.backgroundSize)
        compiled.code = std::make_unique<FastCode>(program, region, machine.settings, m_instrumentation, m_options);
    else if (m_compiling.valid() && m_compiling.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
        m_regions[m_compilingIndex].code = m_compiling.get();
    else if (!m_compiling.valid() && !compiled.wasStarted && isWorthCompiling(program, m_index))
        startCompiling(machine, m_index);
    return compiled.code.get();
}

// Compiling once the stepper has spent about half of what it costs wastes little, however the run goes on.
bool CodeCache::Variant::isWorthCompiling(const Program& program, std::size_t index)
{
    constexpr StepCount commandsPerStep = 24;
    constexpr StepCount stepsPerBracket = 24;
    Compiled& compiled = m_regions[index];
    const Region region = compiled.region;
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
    if (!m_compiling.valid() || m_compilingIndex != m_index || !m_current.contains(machine.registers.pc))
        return false;
    m_compiling.wait_for(std::chrono::milliseconds(1));
    return true;
}

// Without the memory or the thread for it, the stepper carries on.
void CodeCache::Variant::startCompiling(const Machine& machine, std::size_t index)
{
    const auto compile = [this, region = m_regions[index].region, program = machine.program,
                          settings = machine.settings] {
        try {
            return std::make_unique<FastCode>(*program, region, settings, m_instrumentation, m_options,
                                              m_stop.get_token());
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
