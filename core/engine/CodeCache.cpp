#include "engine/CodeCache.h"

#include "language/LargeArrays.h"

namespace tapedeck {
namespace {

/// What compiling a program takes: one for each row of equal commands, and a little for passing over them.
class Work {
public:
    explicit Work(const Program& program)
    {
        for (Pc pc = 0; program.size() - pc > blockLength; pc += blockLength) {
            const Command* const block = &program.commands[pc];
            std::uint8_t rows = 0;
            for (std::size_t index = 0; index < blockLength; ++index)
                rows += block[index] != block[index + 1] ? 1 : 0;
            m_before.push_back(m_before.back() + rows + blockLength / 32);
        }
        m_before.push_back(m_before.back());
    }

    [[nodiscard]] std::uint64_t between(Pc begin, Pc end) const
    {
        return end - begin < 2 * blockLength ? end - begin
                                             : m_before[end / blockLength] - m_before[begin / blockLength];
    }

private:
    static constexpr Pc blockLength = 128;

    std::vector<std::uint32_t> m_before{0}; ///< Each block.
};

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
    constexpr Pc longestStride = 1 << 12;
    const Work work(program);
    const std::uint64_t enough = m_options.backgroundSize;
    const Command* const commands = program.commands.data();
    for (Pc pc = 0; pc < program.size();) {
        const Pc begin = pc;
        do {
            const bool isWhole = commands[pc] == Command::Open && work.between(pc, program.partners[pc]) < 4 * enough;
            pc = (isWhole ? program.partners[pc] : pc) + 1;
            const Command* const last = commands + std::min(pc + longestStride, program.size());
            pc = static_cast<Pc>(findFar(commands + pc, last, isBracket) - commands);
        } while (pc < program.size() && (program.size() <= enough || work.between(begin, pc) < enough));
        m_regions.push_back({.region = {begin, pc}});
    }
    m_regions.push_back({.region = {program.size(), program.size()}}); // For a machine that has finished.
}

void CodeCache::Variant::findRegion(const Program& program, Pc pc)
{
    if (m_regions.empty())
        divide(program);
    const auto isBefore = [pc](const Compiled& compiled) { return compiled.region.end <= pc; };
    m_index = std::ranges::partition_point(m_regions.begin(), m_regions.end() - 1, isBefore) - m_regions.begin();
    m_current = m_regions[m_index].region;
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
    constexpr StepCount stepsPerBracket = 48;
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
