#include "debug/RepeatFinder.h"

#include "machine/Stepper.h"

#include <bit>

namespace tapedeck {
namespace {

constexpr int allBits = 64;

struct EndedInput : InputSource {
    Input read(std::uint64_t) override { return {Input::End}; }
};

bool stepWithoutInput(Machine& machine)
{
    EndedInput input;
    NullSink output;
    return !machine.isFinished() && executeCommand(machine, {input, output});
}

} // namespace

RepeatFinder::RepeatFinder(const Machine& machine)
    : m_machine(machine)
    , m_hasGivenUp(machine.fault)
{
    setAnchor();
}

void RepeatFinder::setAnchor()
{
    m_anchor = m_machine.registers;
    m_cells.assign(1, {m_anchor.position, m_machine.tape.stored(m_anchor.position)});
    m_firstOffset = m_offset = 0;
    m_lastMismatch = 0;
    m_popped.clear();
    m_rounds = {};
    m_stepsPerAnchor *= 2;
}

std::optional<Endless> RepeatFinder::search(StepCount effort)
{
    for (m_work = 0; m_work < effort && !m_hasGivenUp; ++m_work) {
        m_hasGivenUp = !step();
        if (!m_hasGivenUp && m_machine.registers.pc == m_anchor.pc && repeats())
            return describe();
        if (m_machine.registers.step - m_anchor.step >= m_stepsPerAnchor)
            setAnchor();
    }
    return std::nullopt;
}

bool RepeatFinder::step()
{
    constexpr std::size_t mostCells = 1 << 20;
    const Registers& registers = m_machine.registers;
    const auto isLarge = [&] { return m_machine.tape.stored(registers.position) == Tape::largeMark; };
    if (m_machine.isFinished() || isLarge() || m_cells.size() > mostCells)
        return false;
    const CommandInfo& command = m_machine.program->info(registers.pc);
    // Only a read that has met the end shows that no more input will come.
    if (command.action == Action::Read && registers.readsPastEnd == 0)
        return false;
    if (command.action != Action::Move)
        note(command.action);
    if (!stepWithoutInput(m_machine))
        return false;
    if (command.action == Action::Move)
        follow(command.amount);
    return !isLarge();
}

void RepeatFinder::note(Action action)
{
    const Registers& registers = m_machine.registers;
    const std::int64_t value = m_machine.tape.stored(registers.position);
    Cell& cell = cellAt(m_offset);
    cell.isWritten = cell.isWritten || action == Action::Add || action == Action::Pop
        || (action == Action::Read && m_machine.settings.endOfInput != EndOfInput::Unchanged);
    if (action == Action::Open || action == Action::Close)
        cell.zeroBits = std::max(cell.zeroBits, std::countr_zero(static_cast<std::uint64_t>(value)));
    else if (action != Action::Add && (action != Action::Write || m_machine.settings.asciiOnly))
        cell.zeroBits = allBits;

    if (action == Action::Pop && registers.stackDepth > 0
        && registers.stackDepth == m_anchor.stackDepth - std::ssize(m_popped))
        m_popped.push_back(m_machine.stack.value(registers.stackDepth - 1));
    if (action != Action::Close || registers.pc < m_rounds.close)
        return;
    if (registers.pc > m_rounds.close)
        m_rounds = {.close = registers.pc, .offset = m_offset, .value = value};
    ++m_rounds.count;
    m_rounds.keepsCell = m_rounds.keepsCell && m_offset == m_rounds.offset;
    m_rounds.keepsValue = m_rounds.keepsValue && value == m_rounds.value;
}

void RepeatFinder::follow(int distance)
{
    m_offset += distance;
    const std::int64_t count = std::ssize(m_cells);
    const bool isLeft = m_offset < m_firstOffset;
    if (!isLeft && m_offset < m_firstOffset + count)
        return;
    const Position position = m_machine.registers.position;
    if (m_machine.settings.tapeEdge == TapeEdge::Wrap && count == m_machine.settings.tapeSize) {
        m_offset += isLeft ? count : -count;
    } else if (isLeft) {
        m_cells.push_front({position, m_machine.tape.stored(position)});
        --m_firstOffset;
    } else {
        m_cells.push_back({position, m_machine.tape.stored(position)});
    }
}

bool RepeatFinder::repeats()
{
    if (m_machine.registers.stackDepth != m_anchor.stackDepth)
        return false;
    // A shift must be at the edge of what was ever visited, on a tape that has no end.
    const CellRange visited = m_machine.tape.visited();
    const bool isAtEdge =
        m_offset > 0 ? m_cells.back().position == visited.last : m_cells.front().position == visited.first;
    if (m_offset != 0 && (m_machine.settings.tapeEdge != TapeEdge::Grow || !isAtEdge))
        return false;
    for (std::size_t tried = 0; tried < m_cells.size(); ++tried, ++m_work) {
        if (!recurs(m_cells[m_lastMismatch]))
            return false;
        m_lastMismatch = (m_lastMismatch + 1) % m_cells.size();
    }
    for (std::int64_t depth = 0; depth < std::ssize(m_popped); ++depth, ++m_work) {
        if (m_machine.stack.value(m_anchor.stackDepth - 1 - depth) != m_popped[depth])
            return false;
    }
    return true;
}

bool RepeatFinder::recurs(const Cell& cell) const
{
    const Position position = cell.position + m_offset;
    const std::int64_t now = m_machine.tape.visited().contains(position) ? m_machine.tape.stored(position) : 0;
    if (now == cell.before)
        return true;
    const Settings& settings = m_machine.settings;
    const bool canOverflow = !settings.wraps() && settings.cellBits != CellBits::Unbounded;
    const std::uint64_t difference = static_cast<std::uint64_t>(now) - static_cast<std::uint64_t>(cell.before);
    return m_offset == 0 && !canOverflow && cell.zeroBits < std::countr_zero(difference);
}

Endless RepeatFinder::describe()
{
    const Registers& registers = m_machine.registers;
    const Cell& tested = cellAt(m_rounds.offset);
    const Pc open = m_machine.program->partners[m_rounds.close];
    Endless endless{.open = open,
                    .place = m_machine.program->placeOf(open),
                    .since = m_anchor.step,
                    .period = registers.step - m_anchor.step,
                    .shift = m_offset,
                    .prints = registers.outputWritten != m_anchor.outputWritten,
                    .cell = m_machine.tape.indexOf(tested.position),
                    .value = m_rounds.value};
    const std::int64_t gain = m_machine.tape.stored(tested.position) - tested.before;
    if (registers.readsPastEnd != m_anchor.readsPastEnd)
        endless.remedy = remedy(endless.period);

    if (endless.remedy) {
        endless.cause = Endless::InputEnded;
    } else if (m_offset != 0) {
        endless.cause = Endless::Walks;
    } else if (m_rounds.keepsCell && m_rounds.keepsValue && gain == 0) {
        endless.cause = tested.isWritten ? Endless::Restored : Endless::Untouched;
    } else if (m_rounds.count == 1) {
        const std::int64_t values = m_machine.tape.format().largest + 1;
        const bool isShorterAround = m_machine.settings.wraps() && std::abs(gain) > values / 2;
        endless.cause = Endless::SkipsZero;
        endless.stride = gain;
        if (isShorterAround)
            endless.stride += gain > 0 ? -values : values;
    }
    if (registers.readsPastEnd != m_anchor.readsPastEnd && endless.cause != Endless::Untouched)
        endless.cause = Endless::InputEnded;
    return endless;
}

std::optional<EndOfInput> RepeatFinder::remedy(StepCount period) const
{
    for (const EndOfInput setting : {EndOfInput::Zero, EndOfInput::MinusOne, EndOfInput::Unchanged}) {
        Machine trial = m_machine;
        trial.settings.endOfInput = setting;
        for (StepCount left = std::min<StepCount>(3 * period, 1 << 16); left > 0 && stepWithoutInput(trial); --left) {
            if (trial.registers.pc > m_rounds.close)
                return setting;
        }
    }
    return std::nullopt;
}

} // namespace tapedeck
