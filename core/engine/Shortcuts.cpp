#include "engine/Shortcuts.h"

#include "engine/Scan.h"

namespace tapedeck {
namespace {

/// A scan is the one shortcut whose work grows with its steps, so it takes only about this many at once.
constexpr StepCount longestScan = 1 << 18;

struct Rounds {
    std::uint64_t count = 0;
    StepCount costEach = 0;
};

/// Whether the stretch stays on visited cells and away from watched ones.
bool isHarmless(const Stretch& stretch, const Machine& machine, const Probes& probes)
{
    const Position here = machine.registers.position;
    const CellRange visited = machine.tape.visited();
    return visited.contains(here + stretch.reach.first) && visited.contains(here + stretch.reach.last)
        && std::none_of(stretch.changes.begin(), stretch.changes.end(), [&](const Change& change) {
               return probes.stopsAtWatches() && probes.watches(machine.tape.indexOf(here + change.offset));
           });
}

template <typename Cell>
std::int64_t distanceToZero(Machine& machine, int stride, std::int64_t mostRounds)
{
    Cell* start = reinterpret_cast<Cell*>(machine.tape.origin()) + machine.registers.position;
    return findZero(start, stride, ScanLanes::of(16, sizeof(Cell), stride), mostRounds) - start;
}

Rounds runScan(const LoopShape& shape, Machine& machine, StepCount budget)
{
    const unsigned bytes = machine.tape.format().bytes;
    const StepCount cost = shape.body.front().cost;
    const auto mostRounds = static_cast<std::int64_t>(std::min(budget, longestScan) / cost);
    constexpr std::array searches{distanceToZero<std::uint8_t>, distanceToZero<std::uint16_t>,
                                  distanceToZero<std::uint32_t>, distanceToZero<std::int64_t>};
    const std::int64_t distance = searches[std::countr_zero(bytes)](machine, shape.stride, mostRounds);
    const bool leavesVisited = !machine.tape.visited().contains(machine.registers.position + distance);
    const auto count = std::min<std::uint64_t>(distance / shape.stride - (leavesVisited ? 1 : 0), budget / cost);
    machine.registers.position += static_cast<std::int64_t>(count) * shape.stride;
    return {count, cost};
}

Rounds runLinear(const LoopShape& shape, Machine& machine, const Probes& probes, StepCount budget)
{
    const Stretch& body = shape.body.front();
    if (!isHarmless(body, machine, probes))
        return {};
    Tape& tape = machine.tape;
    const Position here = machine.registers.position;
    const std::uint64_t mask = machine.settings.wraps() ? tape.format().largest : ~std::uint64_t{0};
    // Without wrapping, a counter that moves away from zero gives a huge count, which the cell's range then cuts.
    std::uint64_t count = (static_cast<std::uint64_t>(tape.stored(here)) * shape.multiplier) & mask;
    count = std::min<std::uint64_t>(count, budget / body.cost);
    if (!machine.settings.wraps()) {
        for (const Change& change : body.changes)
            count = std::min(count, roundsInRange(tape.stored(here + change.offset), change, tape.format()));
    }
    for (const Change& change : body.changes) {
        const Position cell = here + change.offset;
        tape.store(cell, static_cast<std::int64_t>((tape.stored(cell) + count * change.delta) & mask));
    }
    return {count, static_cast<StepCount>(body.cost)};
}

// A round is an affine map on the cells, and so is each inner loop's count. If the counts are equal in two rounds in
// a row, the difference that a round makes does not affect them; so every later round makes that same difference.
Rounds runNested(const LoopShape& shape, Machine& machine, const Probes& probes, StepCount budget)
{
    Tape& tape = machine.tape;
    const Position first = machine.registers.position + shape.reach.first;
    const std::uint64_t mask = tape.format().largest;
    const std::uint64_t left =
        (static_cast<std::uint64_t>(tape.stored(machine.registers.position)) * shape.multiplier) & mask;

    std::vector<std::uint64_t> once(shape.reach.size());
    for (Position cell = 0; cell < shape.reach.size(); ++cell)
        once[cell] = tape.stored(first + cell);
    const auto repetitions = shape.playRound(once, mask);
    if (auto twice = once; shape.playRound(twice, mask) != repetitions)
        return {};

    StepCount cost = 0;
    for (std::size_t part = 0; part < shape.body.size(); ++part) {
        if (repetitions[part] > 0 && !isHarmless(shape.body[part], machine, probes))
            return {};
        cost += repetitions[part] * shape.body[part].cost;
    }
    const std::uint64_t count = std::min(left, budget / cost);
    for (Position cell = 0; cell < shape.reach.size(); ++cell) {
        const std::uint64_t before = tape.stored(first + cell);
        tape.store(first + cell, static_cast<std::int64_t>((before + count * (once[cell] - before)) & mask));
    }
    return {count, cost};
}

/// For so many rounds of a loop that holds no other.
void countAdditions(const Machine& machine, const Probes& probes, Pc open, std::uint64_t rounds)
{
    const Program& program = *machine.program;
    Position position = machine.registers.position;
    for (Pc pc = open + 1; pc < program.partners[open]; ++pc) {
        if (program.info(pc).action == Action::Move)
            position += program.info(pc).amount;
        else if (probes.watches(machine.tape.indexOf(position)))
            probes.additions[pc] += rounds;
    }
}

} // namespace

std::uint64_t roundsInRange(std::int64_t value, const Change& change, const CellFormat& format)
{
    if (value == Tape::largeMark || value + change.highest > format.largest || value + change.lowest < format.smallest)
        return 0;
    if (change.delta == 0)
        return std::numeric_limits<std::uint64_t>::max();
    const std::uint64_t room = change.delta > 0 ? static_cast<std::uint64_t>(format.largest) - (value + change.highest)
                                                : static_cast<std::uint64_t>(value + change.lowest) - format.smallest;
    return room / std::abs(change.delta) + 1;
}

const std::optional<LoopShape>& Shortcuts::shapeOf(const Machine& machine, Pc open)
{
    Slot& slot = m_recent[open % m_recent.size()];
    if (slot.open != open)
        slot = {open, LoopShape::of(*machine.program, open, machine.settings)};
    return slot.shape;
}

StepCount Shortcuts::run(Machine& machine, const Probes& probes, StepCount budget)
{
    Registers& registers = machine.registers;
    if (machine.tape.stored(registers.position) == 0)
        return 0;
    // On a cell that is not zero, both brackets do the same: one step, to the start of the body.
    const Pc open = std::min(registers.pc, machine.program->partners[registers.pc]);
    const Pc close = machine.program->partners[open];
    const auto& shape = shapeOf(machine, open);
    if (!shape || Probes::hasTrapInLoop(probes.traps, open, close)
        || ((probes.closings || probes.additions) && shape->kind == LoopShape::Nested))
        return 0;

    const auto runInPlace = shape->kind == LoopShape::Linear ? runLinear : runNested;
    const Rounds rounds =
        shape->kind == LoopShape::Scan ? runScan(*shape, machine, budget) : runInPlace(*shape, machine, probes, budget);
    if (rounds.count == 0)
        return 0;
    if (probes.closings)
        probes.closings[close] += rounds.count - (registers.pc == open ? 1 : 0);
    if (probes.additions)
        countAdditions(machine, probes, open, rounds.count);
    registers.step += rounds.count * rounds.costEach;
    registers.pc = close;
    return shape->kind == LoopShape::Scan ? rounds.count * rounds.costEach : close - open;
}

} // namespace tapedeck
