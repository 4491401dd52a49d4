#include "engine/Engine.h"

#include "engine/CodeCache.h"
#include "engine/Periods.h"
#include "engine/Shortcuts.h"
#include "engine/Slice.h"
#include "engine/WatchMarks.h"
#include "language/LargeArrays.h"

#include <cassert>
#include <map>
#include <utility>

namespace tapedeck {

struct Engine::Parts {
    EngineOptions options;
    EngineKind fastestUsed = EngineKind::Step;
    CodeCache code;
    Shortcuts shortcuts;
    Periods periods{static_cast<StepCount>(std::clamp<std::int64_t>(options.slack, 1, 1 << 30))};
    std::map<Pc, Pc> longRows; ///< For the end of each, the first command that is known to be in it.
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
        , m_slice(budget.slice)
        , m_isProbed(!probes.traps.empty() || !probes.watched.empty() || probes.closings
                     || probes.outputByte != Probes().outputByte)
        , m_isAccelerated(parts.options.kind != EngineKind::Step && m_end - m_registers.step > fewSteps)
    {
    }

    StopReason go()
    {
        if (m_isAccelerated)
            m_variant = &m_parts.code.variantFor(m_probes, m_parts.options);
        while (m_registers.step < m_end && !m_machine.isFinished() && !m_slice.isOver()) {
            if (const auto reason = takeTurn())
                return *reason;
            if (!m_probes.traps.empty() && stopsAtTrap())
                return StopReason::Breakpoint;
        }
        return reasonOfStatus(m_machine);
    }

private:
    /// So few steps are not worth compiling for.
    static constexpr StepCount fewSteps = 8;
    /// A stay in fast code that is shorter than this takes longer than plain stepping would.
    static constexpr StepCount shortStay = 16;
    static constexpr StepCount longestBurst = 1 << 11;
    static constexpr StepCount longestRow = 1 << 20;
    /// So many moves of a row take as long as one step of a burst.
    static constexpr StepCount movesPerStep = 32;
    /// One turn outside fast code takes as long as this many steps of a burst.
    static constexpr StepCount stepsPerTurn = 8;
    /// With more steps to go, waiting for code that is being compiled costs less than stepping meanwhile.
    static constexpr StepCount worthWaitingFor = 1 << 24;

    [[nodiscard]] StepCount stepsLeft() const { return m_end - m_registers.step; }

    bool stopsAtTrap()
    {
        bool stops = false;
        for (auto trap = Probes::firstTrapFrom(m_probes.traps, m_registers.pc);
             trap != m_probes.traps.end() && trap->pc == m_registers.pc; ++trap) {
            if (trap->condition.holds(m_machine.tape, m_registers.position, m_registers.step))
                stops = !(trap->passes && stepsLeft() > 0 && trap->passes->allow(m_registers.step)) || stops;
        }
        return stops;
    }

    /// One stay in fast code, one shortcut, one burst of plain steps or one step.
    std::optional<StopReason> takeTurn()
    {
        if (!m_isAccelerated)
            return m_isProbed ? step() : burst(longestBurst);
        m_code = m_variant->codeFor(m_machine, std::exchange(m_slowSteps, stepsPerTurn));
        if (!m_code && stepsLeft() > worthWaitingFor && m_variant->awaitCode(m_machine))
            m_slice.readClock();
        if (runPeriods() || runFastCode() || runShortcut() || runMoves())
            return std::nullopt;
        const StepCount steps = std::exchange(m_burst, 0);
        m_slowSteps += steps;
        return steps > 0 ? burst(steps) : step();
    }

    bool runPeriods()
    {
        if (m_parts.periods.fuelLeft() > 0)
            return false;
        const bool needsEachStep = !m_probes.watched.empty() || m_probes.closings;
        const StepCount before = m_registers.step;
        const StepCount budget = needsEachStep ? 0 : stepsLeft() - 1;
        const StepCount work = m_parts.periods.search(m_machine, m_probes.traps, budget);
        if (work == 0) // The turn goes on, so the slice must not end here.
            return false;
        assertHandOver(before);
        m_slice.spend(work);
        return true;
    }

    bool runFastCode()
    {
        if (!m_code || stepsLeft() - 1 <= m_code->slack() || !m_code->canEnter(m_machine))
            return false;
        const StepCount before = m_registers.step;
        const StepCount allowed = stepsLeft() - 1 - m_code->slack(); // The last step is the stepper's.
        const StepCount lap = m_slice.isLimited() ? m_slice.portion(m_code->lap()) : allowed;
        const StepCount fuel = std::min({allowed - allowed / 2, lap, m_parts.periods.fuelLeft()});
        prepareContext();
        const StepCount used = m_code->run(m_machine, m_context, fuel, allowed - fuel);
        m_slice.spend(used, m_code->lap());
        m_parts.periods.spend(used);
        assertHandOver(before);
        deliverOutput();
        m_parts.fastestUsed = std::max(m_parts.fastestUsed, m_code->kind());
        noteStay(m_registers.step - before);
        return m_registers.step != before;
    }

    /// The stepper takes over within the budget, at a command and on a visited cell. Only it may find a fault.
    void assertHandOver([[maybe_unused]] StepCount before) const
    {
        assert(m_registers.step >= before && m_registers.step <= m_end);
        assert(m_registers.pc <= m_machine.program->size() && !m_machine.fault);
        assert(m_machine.tape.visited().contains(m_registers.position));
        assert(m_context.output <= m_context.outputEnd);
    }

    /// Where fast code keeps handing back, as on a growing tape or a tiny ring, it is tried less and less often.
    void noteStay(StepCount stay)
    {
        m_shortStays = stay < shortStay ? m_shortStays + 1 : 0;
        m_burst = m_isProbed || m_shortStays < 8 ? 0 : std::min(m_shortStays * shortStay, longestBurst);
    }

    void prepareContext()
    {
        m_context.output = m_parts.output.data();
        m_context.outputEnd = m_context.output
            + std::min<std::uint64_t>(m_parts.output.size(), m_probes.outputByte - m_registers.outputWritten);
        m_context.closings = m_probes.closings;
        m_context.additions = m_probes.additions;
        if (m_probes.watched.empty())
            return;
        if (!m_parts.marks)
            m_parts.marks.emplace(m_machine.settings.cellBits);
        m_context.watchMarks = m_parts.marks->update(m_machine.tape, m_probes.watched);
    }

    void deliverOutput()
    {
        if (const std::size_t written = m_context.output - m_parts.output.data()) {
            m_registers.outputWritten += written;
            m_io.output.write({m_parts.output.data(), written});
        }
    }

    bool runShortcut()
    {
        const Command command = m_machine.program->commands[m_registers.pc];
        if (command != Command::Open && command != Command::Close)
            return false;
        const StepCount before = m_registers.step;
        const StepCount work = m_parts.shortcuts.run(m_machine, m_probes, stepsLeft());
        assertHandOver(before);
        m_slice.spend(work);
        if (work > 0 || !m_code)
            noteStay(m_registers.step - before);
        return work > 0;
    }

    /// Takes a row of equal moves at once, as far as it meets no edge of the tape and passes no trap.
    bool runMoves()
    {
        const Program& program = *m_machine.program;
        const Pc pc = m_registers.pc;
        const CommandInfo& command = program.info(pc);
        if (command.action != Action::Move)
            return false;
        const auto trap = Probes::firstTrapFrom(m_probes.traps, pc + 1);
        const Pc end = trap == m_probes.traps.end() ? program.size() : std::min(trap->pc, program.size());
        const StepCount room = m_machine.tape.roomFrom(m_registers.position, command.amount);
        const StepCount most = std::min({room, stepsLeft(), StepCount{end - pc}, m_slice.portion(longestRow)});
        if (most == 0)
            return false;
        const Pc length = movesFrom(pc, static_cast<Pc>(most));
        m_registers.position = m_machine.tape.visit(m_registers.position + Position{length} * command.amount).value();
        m_slowSteps += length / movesPerStep;
        m_registers.pc += length;
        m_registers.step += length;
        m_slice.spend(length);
        return true;
    }

    /// The length of the row at `pc`, up to `most`. Compiled programs cross the same very long ones again and again.
    Pc movesFrom(Pc pc, Pc most)
    {
        constexpr Pc longRow = 1 << 12;
        const Command* const row = &m_machine.program->commands[pc];
        if (const Pc length = rowLength(row, row + std::min(most, longRow)); length < longRow)
            return length;
        auto known = m_parts.longRows.upper_bound(pc);
        if (known == m_parts.longRows.end() || known->second > pc) {
            const Pc end = pc + rowLength(row, row + (m_machine.program->size() - pc));
            known = m_parts.longRows.insert_or_assign(end, pc).first;
        }
        return std::min(known->first - pc, most);
    }

    std::optional<StopReason> burst(StepCount most)
    {
        const StepCount steps = std::min(stepsLeft(), m_slice.portion(most));
        const StopReason reason = tapedeck::advance(m_machine, m_io, steps);
        m_slice.spend(steps);
        return reason == StopReason::BudgetSpent ? std::nullopt : std::optional(reason);
    }

    /// Whether the `.` at pc is about to write the byte that is looked for, and not to fault.
    [[nodiscard]] bool reachesOutput() const
    {
        return m_registers.outputWritten == m_probes.outputByte
            && (!m_machine.settings.asciiOnly || (m_machine.cell() >= 0 && m_machine.cell() <= 127));
    }

    std::optional<StopReason> step()
    {
        const Pc pc = m_registers.pc;
        const Action action = m_machine.program->info(pc).action;
        if (action == Action::Write && reachesOutput())
            return StopReason::OutputReached;
        m_slice.spend(1);
        if (action == Action::Close && m_probes.closings)
            ++m_probes.closings[pc];
        if (m_probes.watched.empty() || action == Action::Move || !m_probes.watches(m_machine.pointer()))
            return execute();
        const Integer before = m_machine.cell();
        const auto reason = execute();
        if (!m_probes.additions)
            return m_machine.cell() != before ? StopReason::Watch : reason;
        m_probes.additions[pc] += action == Action::Add && !reason ? 1 : 0;
        return reason;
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
    Slice m_slice;
    const bool m_isProbed;
    const bool m_isAccelerated;
    StepCount m_shortStays = 0; ///< In a row.
    StepCount m_burst = 0;      ///< Plain steps to take before fast code is tried again.
    StepCount m_slowSteps = 1;  ///< Since the code was last asked for.
    CodeCache::Variant* m_variant = nullptr;
    const FastCode* m_code = nullptr;
    ir::Context m_context{};
};

Engine::Engine(const EngineOptions& options)
    : m_parts(new Parts{options})
{
}

Engine::Engine(Engine&&) noexcept = default;
Engine& Engine::operator=(Engine&&) noexcept = default;
Engine::~Engine() = default;

StopReason Engine::advance(Machine& machine, Io io, Budget budget, const Probes& probes)
{
    if (machine.status() != Status::Paused)
        return reasonOfStatus(machine);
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
