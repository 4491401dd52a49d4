#include "engine/Branch.h"

#include <algorithm>
#include <set>

namespace tapedeck::ir {

std::optional<Branch> Branch::of(const Program& program, Pc open, const Settings& settings, const KnownValues& known,
                                 std::int32_t base)
{
    constexpr Pc longestBranch = 1 << 12;
    constexpr std::int64_t mostSteps = 1 << 12;
    const Pc close = program.partners[open];
    if (close - open > longestBranch)
        return std::nullopt;

    const std::int64_t mask = CellFormat::of(settings.cellBits).largest;
    std::map<std::int32_t, std::int64_t> deltas;
    std::set<std::int32_t> unknown;
    std::optional<LoopShape> emptying;
    CellRange reach;
    std::int64_t cost = 1;
    std::int32_t offset = 0;
    const auto visit = [&](CellRange cells) { reach.include({offset + cells.first, offset + cells.last}); };
    for (Pc pc = open + 1; pc < close; ++pc, ++cost) {
        const CommandInfo& command = program.info(pc);
        if (command.action == Action::Move) {
            offset += command.amount;
            visit({});
            continue;
        }
        if (command.action == Action::Add) {
            deltas[offset] += command.amount;
            continue;
        }
        auto inner = command.action == Action::Open ? LoopShape::of(program, pc, settings) : std::nullopt;
        if (!inner || inner->kind != LoopShape::Linear || inner->isFar() || unknown.contains(offset))
            return std::nullopt;
        pc = program.partners[pc];
        const Stretch& body = inner->body.front();
        if (offset == 0) {
            for (const Change& change : body.changes)
                unknown.insert(change.offset);
            visit(body.reach);
            emptying = std::move(inner);
            continue;
        }
        const auto counter = known.find(base + offset);
        if (counter == known.end())
            return std::nullopt;
        const auto value = static_cast<std::uint64_t>(counter->second + deltas[offset]);
        const auto rounds = static_cast<std::int64_t>((value * inner->multiplier) & mask);
        for (const Change& change : body.changes)
            deltas[offset + change.offset] += rounds * change.delta;
        visit(rounds == 0 ? CellRange() : body.reach);
        cost += rounds * body.cost;
    }
    if (!emptying || offset != 0 || deltas.contains(0) || cost > mostSteps
        || std::max(-reach.first, reach.last) > LoopShape::widestReach)
        return std::nullopt;

    Branch branch{{.reach = reach, .cost = static_cast<std::int32_t>(cost)}, std::move(*emptying)};
    branch.emptying.body.front().reach = {};
    for (const auto& [cell, delta] : deltas)
        branch.once.changes.push_back({cell, delta});
    return branch;
}

} // namespace tapedeck::ir
