#include "engine/LoopShape.h"

#include "language/LargeArrays.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// The cost of a round times the most rounds that are taken at once fits a machine word.
constexpr Pc longestBody = 1 << 21;
/// That one stretch changes. It bounds the work of looking one up.
constexpr std::size_t mostChanges = 2 * LoopShape::widestReach + 1;
constexpr std::uint64_t dearestRound = 1 << 30;

/// Reads moves and additions from `pc` on, and leaves `pc` and `offset` at the first command of another kind, or where
/// it has changed too many cells.
Stretch readStretch(const Program& program, Pc& pc, std::int32_t& offset)
{
    Stretch stretch{.reach = {offset, offset}};
    while (stretch.changes.size() <= mostChanges) {
        const CommandInfo& command = program.info(pc);
        if (command.action != Action::Move && command.action != Action::Add)
            break;
        const auto length =
            static_cast<std::int32_t>(rowLength(&program.commands[pc], program.commands.data() + program.size()));
        if (command.action == Action::Move)
            offset += length * command.amount;
        else
            changeAt(stretch.changes, offset).add(length * command.amount);
        stretch.reach.include({offset, offset});
        stretch.cost += length;
        pc += length;
    }
    return stretch;
}

/// Solves `counter + rounds × delta = 0` for `rounds / counter`; 0 if that does not work for every counter.
std::int64_t multiplierFor(std::int64_t delta, const Settings& settings)
{
    if (!settings.wraps())
        return std::abs(delta) == 1 ? -delta : 0;
    if (delta % 2 == 0)
        return 0;
    return static_cast<std::int64_t>(inverseOf(-delta) & CellFormat::of(settings.cellBits).largest);
}

/// Whether the inner loops repeat equally often in rounds two and three, tried on arbitrary cells. This only saves
/// futile attempts: exactness rests on the same check at run time.
bool repeatsEvenly(const LoopShape& shape, std::uint64_t mask)
{
    std::vector<std::uint64_t> cells(shape.reach.size());
    std::uint64_t noise = 1;
    for (int trial = 0; trial < 2; ++trial) {
        for (std::uint64_t& cell : cells) {
            noise = noise * 6364136223846793005U + 1442695040888963407U;
            cell = (noise >> 32) & mask;
        }
        shape.playRound(cells, mask);
        const auto second = shape.playRound(cells, mask);
        if (second != shape.playRound(cells, mask))
            return false;
    }
    return true;
}

std::optional<Stretch> readInnerLoop(const Program& program, Pc& pc, std::int32_t counter, const Settings& settings)
{
    std::int32_t offset = counter;
    Stretch loop = readStretch(program, ++pc, offset);
    loop.repeats = true;
    loop.counter = counter;
    loop.multiplier = multiplierFor(deltaAt(loop.changes, counter), settings);
    ++loop.cost;
    if (program.commands[pc++] != Command::Close || offset != counter || loop.multiplier == 0
        || deltaAt(loop.changes, 0) != 0)
        return std::nullopt;
    return loop;
}

} // namespace

void Change::add(int amount)
{
    delta += amount;
    lowest = static_cast<std::int32_t>(std::min<std::int64_t>(lowest, delta));
    highest = static_cast<std::int32_t>(std::max<std::int64_t>(highest, delta));
}

Change& changeAt(std::vector<Change>& changes, std::int32_t offset)
{
    const auto known = std::ranges::find(changes.rbegin(), changes.rend(), offset, &Change::offset);
    return known != changes.rend() ? *known : changes.emplace_back(Change{offset});
}

std::int64_t deltaAt(const std::vector<Change>& changes, std::int32_t offset)
{
    const auto change = std::ranges::find(changes, offset, &Change::offset);
    return change == changes.end() ? 0 : change->delta;
}

std::optional<LoopShape> LoopShape::of(const Program& program, Pc open, const Settings& settings)
{
    const Pc close = program.partners[open];
    if (close - open > longestBody)
        return std::nullopt;

    LoopShape shape;
    Pc pc = open + 1;
    std::int64_t delta = 0;
    while (true) {
        Stretch& stretch = shape.body.emplace_back(readStretch(program, pc, shape.stride));
        ++stretch.cost; // the bracket that follows it
        delta += deltaAt(stretch.changes, 0);
        if (pc == close)
            break;
        if (program.commands[pc] != Command::Open || !settings.wraps())
            return std::nullopt;
        auto inner = readInnerLoop(program, pc, shape.stride, settings);
        if (!inner)
            return std::nullopt;
        shape.body.push_back(std::move(*inner));
        shape.kind = Nested;
    }
    for (const Stretch& stretch : shape.body)
        shape.reach.include(stretch.reach);
    if (shape.isFar() && (shape.kind == Nested || shape.stride != 0))
        return std::nullopt;

    if (shape.stride != 0) {
        const bool onlyMoves = shape.kind == Linear && static_cast<Pc>(std::abs(shape.stride)) == close - open - 1;
        shape.kind = Scan;
        return onlyMoves ? std::optional(std::move(shape)) : std::nullopt;
    }
    shape.multiplier = multiplierFor(delta, settings);
    if (shape.multiplier == 0
        || (shape.kind == Nested && !repeatsEvenly(shape, CellFormat::of(settings.cellBits).largest)))
        return std::nullopt;
    return shape;
}

std::optional<LoopShape> LoopShape::asLinear(const std::map<std::int32_t, std::int64_t>& known, std::int32_t base,
                                             std::uint64_t mask) const
{
    std::vector<std::uint64_t> before(reach.size());
    for (const Stretch& stretch : body) {
        const auto counter = known.find(base + stretch.counter);
        if (stretch.repeats && counter == known.end())
            return std::nullopt;
        if (stretch.repeats)
            before[stretch.counter - reach.first] = counter->second;
    }
    std::vector<std::uint64_t> after = before;
    const auto repetitions = playRound(after, mask);
    const auto deltaOf = [&](std::int32_t offset) {
        return static_cast<std::int64_t>((after[offset - reach.first] - before[offset - reach.first]) & mask);
    };

    Stretch round;
    for (std::size_t part = 0; part < body.size(); ++part) {
        const Stretch& stretch = body[part];
        if ((stretch.repeats && deltaOf(stretch.counter) != 0)
            || round.cost + repetitions[part] * stretch.cost > dearestRound)
            return std::nullopt;
        if (repetitions[part] == 0)
            continue;
        round.cost += static_cast<std::int32_t>(repetitions[part]) * stretch.cost;
        round.reach.include(stretch.reach);
        for (const Change& change : stretch.changes)
            changeAt(round.changes, change.offset).delta = deltaOf(change.offset);
    }
    return LoopShape{.kind = Linear, .body = {round}, .reach = round.reach, .multiplier = multiplier};
}

std::vector<std::uint64_t> LoopShape::playRound(std::vector<std::uint64_t>& cells, std::uint64_t mask) const
{
    std::vector<std::uint64_t> repetitions;
    repetitions.reserve(body.size());
    for (const Stretch& stretch : body) {
        const std::uint64_t times =
            stretch.repeats ? (cells[stretch.counter - reach.first] * stretch.multiplier) & mask : 1;
        for (const Change& change : stretch.changes) {
            std::uint64_t& cell = cells[change.offset - reach.first];
            cell = (cell + times * change.delta) & mask;
        }
        repetitions.push_back(times);
    }
    return repetitions;
}

} // namespace tapedeck
