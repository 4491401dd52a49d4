#include "engine/FastCode.h"

#include "engine/EntryIndex.h"
#include "engine/Interpreter.h"
#include "engine/x64/Jit.h"

#include <bit>
#include <cassert>

namespace tapedeck {

#ifdef TAPEDECK_JIT
constexpr bool hasJit = true;
#else
constexpr bool hasJit = false;
#endif

EngineKind FastCode::fastestBuilt()
{
    return hasJit ? EngineKind::Jit : EngineKind::Ir;
}

FastCode::FastCode(const Program& program, Region region, const Settings& settings,
                   const ir::Instrumentation& instrumentation, const EngineOptions& options,
                   const std::stop_token& stop)
    : m_code(ir::optimise(program, region, settings, instrumentation, options.slack, stop))
    , m_entries(std::make_unique<EntryIndex>(region, m_code.entries))
{
    if constexpr (hasJit) {
        if (options.kind == EngineKind::Jit && !stop.stop_requested())
            m_backend = ir::makeJit(m_code, settings, options.allowAvx2, stop);
    }
    if (!m_backend && !stop.stop_requested()) {
        m_backend = ir::makeInterpreter(m_code, settings);
        m_kind = EngineKind::Ir;
    }
    m_code.ops = std::vector<ir::Op>();
    m_lap = (m_kind == EngineKind::Jit ? 1 << 22 : 1 << 18) / m_code.weight + 1;
}

FastCode::~FastCode() = default;

bool FastCode::canEnter(const Machine& machine) const
{
    const auto entry = m_entries->at(machine.registers.pc);
    return entry && meets(machine, m_code.entries[*entry]);
}

bool FastCode::meets(const Machine& machine, const ir::Entry& entry)
{
    const Position base = machine.registers.position - entry.point.offset;
    const CellRange visited = machine.tape.visited();
    return base + entry.low >= visited.first && base + entry.high <= visited.last
        && (!entry.needsZero || machine.tape.stored(machine.registers.position) == 0);
}

StepCount FastCode::run(Machine& machine, ir::Context& context, StepCount fuel, StepCount reserve) const
{
    Registers& registers = machine.registers;
    const std::uint32_t entry = m_entries->at(registers.pc).value();
    assert(m_backend && fuel > 0);
    const ir::Point start = m_code.entries[entry].point;
    const int bytes = machine.tape.format().bytes;
    context.tape = &machine.tape;
    context.origin = machine.tape.origin();
    context.base = context.origin + (registers.position - start.offset) * bytes;
    context.first = context.origin + machine.tape.visited().first * bytes;
    context.last = context.origin + machine.tape.visited().last * bytes;
    context.fuel = static_cast<std::int64_t>(fuel) + start.owed;
    context.reserve = reserve;
    context.lastStep = registers.step + fuel + reserve;

    const ir::Point end = m_code.exits[m_backend->run(context, entry)];
    registers.pc = end.pc;
    registers.position =
        ((context.base - context.origin) >> std::countr_zero(static_cast<unsigned>(bytes))) + end.offset;
    registers.step = context.stepAt(end, context.fuel);
    return fuel - context.fuel + end.owed;
}

} // namespace tapedeck
