#include "tools/explain/LoopIdiom.h"

#include "tools/explain/RoundEffect.h"

#include <algorithm>

namespace tapedeck {
namespace {

bool allFactorsAre(const LoopIdiom& loop, std::int64_t factor)
{
    return std::all_of(loop.targets.begin(), loop.targets.end(),
                       [factor](const LoopIdiom::Target& target) { return target.factor == factor; });
}

LoopIdiom::Kind kindOfFlatLoop(LoopIdiom& loop, const RoundEffect& effect)
{
    for (const auto& [offset, sum] : effect.cells) {
        if (offset != 0 && sum.constant != 0)
            loop.targets.push_back({offset, sum.constant});
    }
    if (loop.targets.empty() && (loop.step == -1 || loop.step == 1))
        return LoopIdiom::Clear;
    if (loop.step != -1)
        return LoopIdiom::Counted;
    if (allFactorsAre(loop, 1))
        return LoopIdiom::Move;
    return allFactorsAre(loop, -1) ? LoopIdiom::Subtract : LoopIdiom::Multiply;
}

/// What a round adds to a cell, given that the cells which every round leaves empty are empty before it too.
CellSum gainOf(const RoundEffect& effect, int offset)
{
    CellSum gain = effect.at(offset);
    --gain.factors[offset];
    std::erase_if(gain.factors,
                  [&](const auto& term) { return term.second == 0 || effect.at(term.first) == CellSum{}; });
    return gain;
}

LoopIdiom::Kind kindOfNestedCountdown(LoopIdiom& loop, const RoundEffect& effect)
{
    std::vector<LoopIdiom::Target> targets;
    std::optional<int> factorCell;
    for (const auto& [offset, sum] : effect.cells) {
        const CellSum gain = gainOf(effect, offset);
        if (offset == 0 || gain == CellSum{})
            continue;
        if (!factorCell && !gain.factors.empty())
            factorCell = gain.factors.begin()->first;
        if (!factorCell || gain != CellSum{.factors = {{*factorCell, 1}}})
            return LoopIdiom::Counted;
        targets.push_back({offset, 1});
    }
    if (!factorCell || gainOf(effect, *factorCell) != CellSum{})
        return LoopIdiom::Counted;
    loop.targets = std::move(targets);
    loop.helper = *factorCell;
    return LoopIdiom::Product;
}

LoopIdiom::Kind kindOf(LoopIdiom& loop, const RoundEffect& effect, const Program& program)
{
    if (effect.shift != 0) {
        loop.step = effect.shift;
        return effect.cells.empty() && !effect.hasSideEffects ? LoopIdiom::Scan : LoopIdiom::Other;
    }
    if (effect.at(0) == CellSum{})
        return LoopIdiom::Once;
    const auto step = effect.stepOf(0);
    if (!step)
        return program.commands[loop.close - 1] == Command::Input ? LoopIdiom::Reading : LoopIdiom::Other;
    if (*step == 0)
        return LoopIdiom::Endless;
    loop.step = *step;
    loop.isCountable = effect.counterIsOnlyAddedTo;
    if (effect.hasSideEffects)
        return LoopIdiom::Counted;
    if (!effect.hasInnerLoops)
        return kindOfFlatLoop(loop, effect);
    return loop.step == -1 ? kindOfNestedCountdown(loop, effect) : LoopIdiom::Counted;
}

LoopIdiom recogniseAlone(const Program& program, Pc open)
{
    LoopIdiom loop{.open = open, .close = program.partners[open]};
    if (const auto effect = effectOfRound(program, open)) {
        loop.kind = kindOf(loop, *effect, program);
        if (!effect->cells.empty())
            loop.reach = std::max(effect->cells.rbegin()->first, 0) - std::min(effect->cells.begin()->first, 0);
    }
    return loop;
}

struct Neighbour {
    LoopIdiom loop;
    int distance; ///< From the earlier loop's counter to the later one's.
};

/// The loop that only moves of the pointer separate from `bracket`, after it (1) or before it (-1).
std::optional<Neighbour> neighbourOf(const Program& program, Pc bracket, int direction)
{
    int distance = 0;
    Pc pc = bracket + direction;
    for (Pc left = longestExplainedLoop; left > 0 && pc < program.size() && program.info(pc).action == Action::Move;
         --left, pc += direction)
        distance += program.info(pc).amount;
    const Command wanted = direction > 0 ? Command::Open : Command::Close;
    if (pc >= program.size() || program.commands[pc] != wanted || program.partners[pc] == Program::noPartner)
        return std::nullopt;
    return Neighbour{recogniseAlone(program, std::min(pc, program.partners[pc])), distance};
}

bool formCopy(const LoopIdiom& first, const LoopIdiom& second, int distance)
{
    return first.kind == LoopIdiom::Move && second.kind == LoopIdiom::Move && first.targets.size() > 1
        && std::count(first.targets.begin(), first.targets.end(), LoopIdiom::Target{distance, 1}) == 1
        && second.targets == std::vector<LoopIdiom::Target>{{-distance, 1}};
}

} // namespace

LoopIdiom recogniseLoop(const Program& program, Pc open)
{
    LoopIdiom loop = recogniseAlone(program, open);
    if (loop.kind != LoopIdiom::Move)
        return loop;
    if (const auto next = neighbourOf(program, loop.close, 1); next && formCopy(loop, next->loop, next->distance)) {
        loop.kind = LoopIdiom::Copy;
        loop.helper = next->distance;
    } else if (const auto last = neighbourOf(program, open, -1); last && formCopy(last->loop, loop, last->distance)) {
        loop.kind = LoopIdiom::Restore;
    }
    return loop;
}

std::optional<Pc> nearbyLoop(const Program& program, Pc pc)
{
    if (isBracket(program.commands[pc]))
        return program.partners[pc] == Program::noPartner ? std::nullopt
                                                          : std::optional(std::min(pc, program.partners[pc]));
    for (const int direction : {1, -1}) {
        Pc at = pc;
        for (Pc left = longestExplainedLoop; left > 0 && at < program.size(); --left, at += direction) {
            const Pc partner = program.partners[at];
            if (partner == Program::noPartner)
                continue;
            if ((partner < at) == (direction > 0))
                return std::min(at, partner);
            at = partner;
        }
    }
    return std::nullopt;
}

RoundSoFar roundSoFar(const Program& program, const LoopIdiom& loop, Pc pc)
{
    RoundSoFar soFar;
    for (Pc at = loop.open + 1; at < pc && loop.kind != LoopIdiom::Other; ++at) {
        const CommandInfo& command = program.info(at);
        if (command.action == Action::Move)
            soFar.offset += command.amount;
        else if (soFar.offset == 0)
            soFar.counterChange += command.amount;
    }
    return soFar;
}

} // namespace tapedeck
