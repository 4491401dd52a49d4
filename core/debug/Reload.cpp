#include "debug/Reload.h"

#include <cassert>

// While two runs are at matching commands they do the same, since they have the same machine, input and edits. So the
// old run need not be replayed: the new one runs alone, at full speed, with a trap wherever the two can part.
//
// There are only two such places. Going on to the next command keeps a match, except on arriving at the first
// difference. A jump keeps it, except at a bracket whose old and new targets do not match, and then only if it is
// taken.

namespace tapedeck {
namespace {

/// Stops a run of the new program on each matched bracket that is about to jump to another place than it used to.
Probes trapsOnStrayJumps(const Program& fresh, const Program& old)
{
    using Kind = Expression::Kind;
    const CommandMatch oldOf(fresh, old);
    Probes probes;
    for (Pc pc = 0; pc < fresh.size(); ++pc) {
        const Pc partner = fresh.partners[pc];
        const auto oldPc = partner == Program::noPartner ? std::nullopt : oldOf(pc);
        if (!oldPc || oldOf(partner + 1) == old.partners[*oldPc] + 1)
            continue;
        const Kind jumps = partner > pc ? Kind::Equal : Kind::NotEqual;
        probes.addTrap({pc, {{{Kind::Cell}, {Kind::Number, 0}, {jumps}}}});
    }
    return probes;
}

} // namespace

CommandMatch::CommandMatch(const Program& from, const Program& to)
    : m_fromSize(from.size())
    , m_toSize(to.size())
{
    const Pc shorter = std::min(m_fromSize, m_toSize);
    while (m_start < shorter && from.commands[m_start] == to.commands[m_start])
        ++m_start;
    while (m_start + m_end < shorter && from.commands[m_fromSize - m_end - 1] == to.commands[m_toSize - m_end - 1])
        ++m_end;
}

std::optional<Pc> CommandMatch::operator()(Pc pc) const
{
    if (pc < m_start)
        return pc;
    return pc >= m_fromSize - m_end ? std::optional(m_toSize - (m_fromSize - pc)) : std::nullopt;
}

std::optional<Pc> CommandMatch::firstDifference() const
{
    return m_start == m_fromSize && m_start == m_toSize ? std::nullopt : std::optional(m_start);
}

RunOutline::RunOutline(const Debugger& debugger)
    : program(debugger.machine().program)
    , settings(debugger.machine().settings)
    , step(debugger.step())
    , isAtFault(debugger.machine().fault)
    , edits(debugger.history().edits())
{
}

ReloadResult catchUp(Debugger& fresh, const RunOutline& old, const Monitor& monitor)
{
    const Machine& machine = fresh.machine();
    if (machine.settings != old.settings)
        return {old.step, 0};
    const std::optional<Pc> difference = CommandMatch(*machine.program, *old.program).firstDifference();
    Probes probes = trapsOnStrayJumps(*machine.program, *old.program);
    if (difference)
        probes.addTrap({*difference});

    bool haveParted = false;
    for (auto edit = old.edits.begin();;) {
        for (; edit != old.edits.end() && edit->first == fresh.step(); ++edit)
            fresh.edit(edit->second);
        haveParted = haveParted || machine.registers.pc == difference;
        if (haveParted || fresh.step() == old.step)
            break;
        assert(machine.status() == Status::Paused && "the old run went on from here");
        haveParted = isTrapped(machine, probes);
        const StepCount end = edit == old.edits.end() ? old.step : std::min(old.step, edit->first);
        if (fresh.play(haveParted ? fresh.step() + 1 : end, probes, monitor) == StopReason::Interrupted)
            return {old.step, fresh.step(), true};
    }
    if (old.isAtFault && !haveParted)
        fresh.goTo(old.step + 1);
    return {old.step, fresh.step()};
}

} // namespace tapedeck
