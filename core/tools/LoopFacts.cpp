#include "tools/LoopFacts.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// `zeroStays` is for a change that may not happen, and leaves zero if it does.
void noteChange(LoopFacts& facts, std::int32_t cell, bool endsZero, bool zeroStays = false)
{
    if (facts.changesAny)
        return;
    const auto known = std::ranges::find(facts.changes, cell, &LoopFacts::Change::cell);
    if (known != facts.changes.end())
        known->endsZero = endsZero || (zeroStays && known->endsZero);
    else if (facts.changes.size() < LoopFacts::mostChanges)
        facts.changes.push_back({cell, endsZero});
    else
        facts.changesAny = true;
}

} // namespace

std::vector<LoopFacts> findLoopFacts(const Program& program, const PointerMap& map)
{
    struct Round {
        std::size_t index;
        std::int32_t cell;
        Pc lastOwnAddition; ///< The `[` while there is none.
        Pc lastClear = 0;
    };
    std::vector<LoopFacts> all(map.loops().size());
    std::vector<Round> open;
    ByOffset<Pc> lastWrite;
    std::size_t next = 0;
    for (Pc pc = 0; pc < program.size(); ++pc) {
        const CommandInfo& command = program.info(pc);
        const std::int32_t cell = map.offsetAt(pc);
        if (command.action == Action::Open) {
            all[next].changesAny = map.loops()[next].balance != Balance::Balanced;
            open.push_back({.index = next++, .cell = cell, .lastOwnAddition = pc});
        }
        if (open.empty() || command.action == Action::Move || command.action == Action::Open)
            continue;
        Round& round = open.back();
        LoopFacts& facts = all[round.index];
        if (command.action != Action::Close) {
            facts.onlyAdds = facts.onlyAdds && command.action == Action::Add;
            if (command.action == Action::Write || command.action == Action::Push)
                continue;
            if (command.action == Action::Add && cell == round.cell && facts.step
                && lastWrite[cell] <= round.lastOwnAddition) {
                *facts.step += command.amount;
                round.lastOwnAddition = pc;
            }
            lastWrite[cell] = pc;
            noteChange(facts, cell, false);
            continue;
        }
        const LoopBalance& loop = map.loops()[round.index];
        const std::int32_t own = round.cell;
        if (loop.balance != Balance::Balanced || lastWrite[own] > round.lastOwnAddition)
            facts.step.reset();
        facts.runsOnce = loop.balance == Balance::Balanced && round.lastClear > lastWrite[own];
        open.pop_back();
        if (open.empty())
            continue;
        LoopFacts& outer = all[open.back().index];
        outer.onlyAdds = false;
        if (own == open.back().cell)
            open.back().lastClear = pc;
        if (loop.isDead)
            continue;
        outer.changesAny = outer.changesAny || facts.changesAny;
        for (const LoopFacts::Change& change : facts.changes)
            noteChange(outer, change.cell, false, change.endsZero);
        noteChange(outer, own, true);
    }
    return all;
}

} // namespace tapedeck
