#include "engine/Drift.h"

namespace tapedeck {

std::vector<Drift> findDrifts(const Program& program)
{
    struct Loop {
        std::int64_t moved = 0; ///< By its own commands, those of inner loops aside.
        Drift inner;
    };
    std::vector<Drift> drifts(program.size());
    std::vector<Loop> open(1);
    for (Pc pc = 0; pc < program.size(); ++pc) {
        const CommandInfo& command = program.info(pc);
        if (command.action == Action::Move) {
            open.back().moved += command.amount;
        } else if (command.action == Action::Open) {
            open.emplace_back();
        } else if (command.action == Action::Close) {
            const Drift drift{open.back().inner.left || open.back().moved < 0,
                              open.back().inner.right || open.back().moved > 0};
            drifts[program.partners[pc]] = drift;
            open.pop_back();
            open.back().inner = {open.back().inner.left || drift.left, open.back().inner.right || drift.right};
        }
    }
    return drifts;
}

} // namespace tapedeck
