#include "tools/explain/LoopProgress.h"

#include "engine/LoopShape.h"

#include <bit>

namespace tapedeck {
namespace {

constexpr std::uint64_t longestCountedScan = 4096;

/// The least n from 1 with `value + n × step` divisible by `modulus`, a power of two.
std::optional<std::uint64_t> roundsWithWrapping(std::uint64_t value, std::uint64_t step, std::uint64_t modulus)
{
    const std::uint64_t divisor = std::uint64_t{1} << std::countr_zero(step | modulus);
    if (value % divisor != 0)
        return std::nullopt;
    const std::uint64_t period = modulus / divisor;
    const std::uint64_t rounds = (0 - value / divisor) * inverseOf(step / divisor) % period;
    return rounds == 0 ? period : rounds;
}

std::optional<std::uint64_t> roundsWithoutWrapping(std::int64_t value, std::int64_t step)
{
    const bool arrives = value != 0 && (value < 0) != (step < 0) && value % step == 0;
    return arrives ? std::optional<std::uint64_t>(-(value / step)) : std::nullopt;
}

void countRounds(LoopProgress& progress, const Machine& machine, const Integer& counterAtStart)
{
    const auto value = counterAtStart.toInt64();
    if (!value || *value == std::numeric_limits<std::int64_t>::min())
        return;
    progress.roundsLeft = machine.settings.wraps()
        ? roundsWithWrapping(*value, progress.idiom.step, machine.tape.format().largest + 1)
        : roundsWithoutWrapping(*value, progress.idiom.step);
    progress.missesZero = !progress.roundsLeft;
}

std::optional<std::uint64_t> roundsOfScan(const Machine& machine, CellIndex from, std::int64_t stride)
{
    for (std::uint64_t rounds = 1; rounds <= longestCountedScan; ++rounds) {
        from += stride;
        if (machine.settings.tapeEdge != TapeEdge::Wrap && !machine.tape.canReach(from))
            break;
        if (machine.tape.at(from).isZero())
            return rounds;
    }
    return std::nullopt;
}

} // namespace

LoopProgress progressInLoop(const Machine& machine, Pc open)
{
    LoopProgress progress{.idiom = recogniseLoop(*machine.program, open)};
    const LoopIdiom& idiom = progress.idiom;
    const RoundSoFar soFar = roundSoFar(*machine.program, idiom, machine.registers.pc);
    const auto cellAt = [&](int offset) {
        return machine.tape.indexOf(machine.tape.positionOf(machine.pointer() - soFar.offset + offset));
    };
    progress.counter = cellAt(0);
    progress.helper = cellAt(idiom.helper);
    for (const LoopIdiom::Target& target : idiom.targets)
        progress.targets.push_back(cellAt(target.offset));

    // On a ring that is shorter than the loop's reach, two offsets may be one cell.
    const bool mayOverlap = machine.settings.tapeEdge == TapeEdge::Wrap && idiom.reach >= machine.settings.tapeSize;
    if (machine.registers.pc == open && machine.cell().isZero())
        progress.roundsLeft = 0;
    else if (idiom.kind == LoopIdiom::Scan)
        progress.roundsLeft = roundsOfScan(machine, progress.counter, idiom.step);
    else if (mayOverlap)
        progress.idiom = {.open = idiom.open, .close = idiom.close};
    else if (idiom.isCountable)
        countRounds(progress, machine, machine.tape.at(progress.counter) - soFar.counterChange);
    return progress;
}

} // namespace tapedeck
