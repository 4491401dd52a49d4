#include "engine/Periods.h"

#include "engine/Shortcuts.h"

namespace tapedeck {
namespace {

/// What the steps since some state have done to the cells near it.
class Trail {
public:
    explicit Trail(Machine& machine)
        : m_machine(machine)
        , m_start(machine.registers)
        , m_format(machine.tape.format())
        , m_wraps(machine.settings.wraps())
    {
    }

    /// False, and no step, where the stepper is needed or the trail would spread too far.
    bool step()
    {
        Registers& registers = m_machine.registers;
        const CommandInfo& command = m_machine.program->info(registers.pc);
        const std::int64_t value = m_machine.tape.stored(registers.position);
        if (value == Tape::largeMark || m_cells.size() > mostCells)
            return false;
        if (command.action == Action::Move) {
            if (!m_machine.tape.visited().contains(registers.position + command.amount))
                return false;
            registers.position += command.amount;
        } else if (command.action == Action::Add) {
            const std::int64_t sum = m_wraps ? (value + command.amount) & m_format.largest : value + command.amount;
            if (sum < m_format.smallest || sum > m_format.largest)
                return false;
            here().change.add(command.amount);
            m_machine.tape.store(registers.position, sum);
        } else if (command.action == Action::Open || command.action == Action::Close) {
            Cell& cell = here();
            cell.lowestTested = std::min(cell.lowestTested, value);
            cell.highestTested = std::max(cell.highestTested, value);
            if ((value == 0) == (command.action == Action::Open))
                registers.pc = m_machine.program->partners[registers.pc];
        } else {
            return false;
        }
        ++registers.pc;
        ++registers.step;
        return true;
    }

    /// Repeats the trail within the budget if it is a period, and that saves at least `worthwhile` steps.
    bool repeat(StepCount budget, StepCount worthwhile)
    {
        Registers& registers = m_machine.registers;
        if (registers.pc != m_start.pc || registers.position != m_start.position)
            return false;
        std::uint64_t count = endless;
        for (const Cell& cell : m_cells)
            count = std::min(count, repetitionsFor(cell));
        if (count == endless) // An endless loop should be seen running, and not at the step limit.
            return false;
        for (const Cell& cell : m_cells) {
            if (!m_wraps)
                count = std::min(count, roundsInRange(m_machine.tape.stored(cell.position), cell.change, m_format));
        }
        const StepCount cost = registers.step - m_start.step;
        count = std::min<std::uint64_t>(count, budget / cost);
        if (count * cost < worthwhile)
            return false;
        for (const Cell& cell : m_cells) {
            const std::uint64_t sum = m_machine.tape.stored(cell.position) + count * cell.change.delta;
            m_machine.tape.store(cell.position, static_cast<std::int64_t>(m_wraps ? sum & m_format.largest : sum));
        }
        registers.step += count * cost;
        return true;
    }

private:
    static constexpr std::size_t mostCells = 64;
    static constexpr std::uint64_t endless = std::numeric_limits<std::uint64_t>::max();

    struct Cell {
        Position position;
        Change change;
        std::int64_t lowestTested = std::numeric_limits<std::int64_t>::max();
        std::int64_t highestTested = std::numeric_limits<std::int64_t>::min();
    };

    Cell& here()
    {
        const Position position = m_machine.registers.position;
        const auto found = std::ranges::find(m_cells, position, &Cell::position);
        return found != m_cells.end() ? *found : m_cells.emplace_back(Cell{position});
    }

    /// How many more periods find the cell as this one did, zero or not.
    [[nodiscard]] std::uint64_t repetitionsFor(const Cell& cell) const
    {
        const std::int64_t delta = cell.change.delta;
        if (cell.lowestTested > cell.highestTested || (m_wraps ? delta & m_format.largest : delta) == 0)
            return endless;
        if (cell.lowestTested <= 0 && cell.highestTested >= 0)
            return 0;
        if (delta < 0)
            return cell.lowestTested > 0 ? (cell.lowestTested - 1) / -delta : endless;
        if (m_wraps)
            return (m_format.largest - cell.highestTested) / delta;
        return cell.highestTested < 0 ? (-1 - cell.highestTested) / delta : endless;
    }

    Machine& m_machine;
    const Registers m_start;
    const CellFormat m_format;
    const bool m_wraps;
    std::vector<Cell> m_cells;
};

} // namespace

StepCount Periods::search(Machine& machine, const std::vector<Trap>& traps, StepCount budget)
{
    constexpr StepCount fewestSteps = 1 << 10;
    constexpr StepCount fuelPerStep = 1 << 14;
    const StepCount most = std::min({budget, fewestSteps + m_wait / fuelPerStep, 16 * fewestSteps});
    Trail trail(machine);
    StepCount steps = 0;
    bool isFound = false;
    while (!isFound && steps < most && !machine.isFinished() && trail.step()) {
        ++steps;
        const auto trap = Probes::firstTrapFrom(traps, machine.registers.pc);
        if (trap != traps.end() && trap->pc == machine.registers.pc)
            break;
        isFound = trail.repeat(budget - steps, 4 * m_shortestWait);
    }
    m_wait = std::clamp(isFound ? m_wait / 16 : m_wait * 2, m_shortestWait, m_shortestWait << 16);
    m_fuelLeft = m_wait;
    return steps;
}

} // namespace tapedeck
