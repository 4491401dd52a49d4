#include "engine/Engine.h"

#include "engine/CodeCache.h"
#include "engine/Shortcuts.h"
#include "engine/WatchMarks.h"

namespace tapedeck {

struct Engine::Parts {
    EngineOptions options;
    EngineKind fastestUsed = EngineKind::Step;
    CodeCache code;
    Shortcuts shortcuts;
    std::optional<WatchMarks> marks;
    std::vector<char> output = std::vector<char>(1 << 16);
};

/// One call of `advance`.
class Engine::Run {
public:
    Run(Parts& parts, Machine& machine, Io io, Budget budget, const Probes& probes)
        : m_parts(parts)
        , m_machine(machine)
        , m_registers(machine.registers)
        , m_io(io)
        , m_probes(probes)
        , m_end(m_registers.step + std::min(budget.steps, machine.settings.stepLimit() - m_registers.step))
        , m_sliceEnd(m_registers.step + std::min(budget.slice, m_end - m_registers.step))
        , m_isSliced(budget.slice != Budget::unlimited)
        , m_isAccelerated(parts.options.kind != EngineKind::Step && m_end - m_registers.step > fewSteps)
    {
    }

    StopReason go()
    {
        CodeCache::Variant* variant = m_isAccelerated ? &m_parts.code.variantFor(m_probes, m_parts.options) : nullptr;
        do {
            if (variant) {
                variant->prepare(m_machine, 0);
                m_code = variant->ready();
            }
            std::uint32_t turns = 0;
            const auto reason = takeTurns(turns);
            if (variant)
                variant->prepare(m_machine, turns);
            if (reason)
                return *reason;
        } while (!m_isSliced);
        return reasonOfStatus(m_machine);
    }

private:
    /// So few steps are not worth compiling for.
    static constexpr StepCount fewSteps = 8;
    /// A turn is one step, one shortcut or one stay in fast code. This many take a few milliseconds at most.
    static constexpr std::uint32_t turnsAtOnce = 1 << 16;

    std::optional<StopReason> takeTurns(std::uint32_t& turns)
    {
        const Pc size = m_machine.program->size();
        for (; m_registers.step < m_sliceEnd && m_registers.pc != size; ++turns) {
            if (turns == turnsAtOnce)
                return std::nullopt;
            if (!runFastCode() && !runShortcut()) {
                if (const auto reason = step())
                    return reason;
            }
            if (!m_probes.traps.empty() && isTrapped(m_machine, m_probes))
                return StopReason::Breakpoint;
        }
        return reasonOfStatus(m_machine);
    }

    bool runFastCode()
    {
        if (!m_code || m_end - m_registers.step <= m_code->slack() || !m_code->canEnter(m_machine))
            return false;
        const StepCount before = m_registers.step;
        char* const buffer = m_parts.output.data();
        m_context.output = buffer;
        m_context.outputEnd =
            buffer + std::min<std::uint64_t>(m_parts.output.size(), m_probes.outputByte - m_registers.outputWritten);
        m_context.closings = m_probes.closings;
        if (!m_probes.watched.empty()) {
            if (!m_parts.marks)
                m_parts.marks.emplace(m_machine.settings.cellBits);
            m_context.watchMarks = m_parts.marks->update(m_machine.tape, m_probes.watched);
        }

        m_code->run(m_machine, m_context,
                    std::min({m_end - before - m_code->slack(), m_sliceEnd - before, StepCount{1} << 60}));

        m_parts.fastestUsed = std::max(m_parts.fastestUsed, m_code->kind());
        if (const std::size_t written = m_context.output - buffer) {
            m_registers.outputWritten += written;
            m_io.output.write({buffer, written});
        }
        return m_registers.step != before;
    }

    bool runShortcut()
    {
        const Command command = m_machine.program->commands[m_registers.pc];
        return (command == Command::Open || command == Command::Close) && m_isAccelerated
            && m_parts.shortcuts.run(m_machine, m_probes, m_end - m_registers.step);
    }

    std::optional<StopReason> step()
    {
        const Pc pc = m_registers.pc;
        const Action action = m_machine.program->info(pc).action;
        if (action == Action::Write && m_registers.outputWritten == m_probes.outputByte)
            return StopReason::OutputReached;
        if (action == Action::Close && m_probes.closings)
            ++m_probes.closings[pc];
        if (m_probes.watched.empty() || action == Action::Move || !m_probes.watches(m_machine.pointer()))
            return execute();
        const Integer before = m_machine.cell();
        const auto reason = execute();
        return m_machine.cell() != before ? StopReason::Watch : reason;
    }

    std::optional<StopReason> execute()
    {
        if (executeCommand(m_machine, m_io))
            return std::nullopt;
        return m_machine.fault ? StopReason::Fault : StopReason::NeedsInput;
    }

    Parts& m_parts;
    Machine& m_machine;
    Registers& m_registers;
    Io m_io;
    const Probes& m_probes;
    const StepCount m_end;
    const StepCount m_sliceEnd;
    const bool m_isSliced;
    const bool m_isAccelerated;
    const FastCode* m_code = nullptr;
    ir::Context m_context{};
};

Engine::Engine(const EngineOptions& options)
    : m_parts(std::make_unique<Parts>())
{
    m_parts->options = options;
}

Engine::Engine(Engine&&) noexcept = default;
Engine& Engine::operator=(Engine&&) noexcept = default;
Engine::~Engine() = default;

StopReason Engine::advance(Machine& machine, Io io, Budget budget, const Probes& probes)
{
    if (machine.status() != Status::Paused)
        return reasonOfStatus(machine);
    const bool isProbed =
        !probes.traps.empty() || !probes.watched.empty() || probes.closings || probes.outputByte != Probes().outputByte;
    if (m_parts->options.kind == EngineKind::Step && !isProbed)
        return tapedeck::advance(machine, io, std::min(budget.steps, budget.slice));
    return Run(*m_parts, machine, io, budget, probes).go();
}

EngineKind Engine::fastestUsed() const
{
    return m_parts->fastestUsed;
}

bool isTrapped(const Machine& machine, const Probes& probes)
{
    const Registers& registers = machine.registers;
    for (auto trap = Probes::firstTrapFrom(probes.traps, registers.pc);
         trap != probes.traps.end() && trap->pc == registers.pc; ++trap) {
        if (trap->condition.holds(machine.tape, registers.position, registers.step))
            return true;
    }
    return false;
}

} // namespace tapedeck
