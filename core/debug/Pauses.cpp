#include "debug/Pauses.h"

#include "debug/NameIndex.h"

#include <algorithm>

namespace tapedeck {

bool Pauses::Counter::pausesAt(const Machine& machine)
{
    const Registers& registers = machine.registers;
    const bool isHit =
        registers.pc == trap.pc && trap.condition.holds(machine.tape, registers.position, registers.step);
    if (!isArmed()) {
        if (isHit && !skips.allow(registers.step))
            firstPause = registers.step;
        skips.uncounted = std::max(skips.uncounted, registers.step + 1);
    }
    return isHit && isArmed() && registers.step >= firstPause.value_or(0);
}

Trap Pauses::Counter::armedTrap() const
{
    using Kind = Expression::Kind;
    Trap armed = trap;
    auto& terms = armed.condition.terms;
    const auto step = static_cast<std::int64_t>(firstPause.value_or(0));
    terms.insert(terms.end(), {{Kind::Step}, {Kind::Number, step}, {Kind::GreaterOrEqual}});
    if (!trap.condition.terms.empty())
        terms.push_back({Kind::And});
    return armed;
}

void Pauses::set(const Marks& marks, const Program& program)
{
    const NameIndex names(marks.names);
    const auto isEarlier = [](const Counter& left, const Counter& right) { return left.trap.pc < right.trap.pc; };
    std::vector<Counter> counters;
    for (const Breakpoint& breakpoint : marks.breakpoints) {
        Counter counter{{breakpoint.pc, names.parseCondition(breakpoint.condition)}, breakpoint.skip};
        if (!breakpoint.enabled || breakpoint.pc >= program.size())
            continue;
        const auto [first, last] = std::equal_range(m_counters.begin(), m_counters.end(), counter, isEarlier);
        const auto isSame = [&](const Counter& old) { return old.skip == counter.skip && old.trap == counter.trap; };
        if (const auto same = counter.skip > 0 ? std::find_if(first, last, isSame) : last; same != last)
            counter = *same;
        counters.push_back(std::move(counter));
    }
    for (const Pc pc : program.hashMarks)
        counters.push_back({{pc}});
    std::stable_sort(counters.begin(), counters.end(), isEarlier);

    m_counters = std::move(counters);
    m_probes = {};
    for (const Counter& counter : m_counters)
        m_probes.addTrap(counter.trap);
    for (const Watch& watch : marks.watches) {
        if (watch.enabled)
            m_probes.watched.push_back(watch.cell);
    }
}

void Pauses::forgetFrom(StepCount step)
{
    for (Counter& counter : m_counters) {
        if (counter.skips.uncounted > step)
            counter = {counter.trap, counter.skip};
    }
}

bool Pauses::countUpTo(StepCount step, History& history, Machine& scratch, const Monitor& monitor)
{
    for (Counter& counter : m_counters) {
        if (counter.isArmed() || counter.skips.uncounted > step)
            continue;
        if (history.seek(scratch, counter.skips.uncounted, monitor) == StopReason::Interrupted)
            return false;
        counter.pausesAt(scratch);
        const Probes probes{.traps = {counter.countingTrap()}};
        while (!counter.isArmed() && counter.skips.uncounted <= step) {
            const StopReason reason = history.play(scratch, step, probes, monitor);
            counter.pausesAt(scratch);
            if (reason == StopReason::Interrupted)
                return false;
        }
    }
    return true;
}

bool Pauses::pausesAt(const Machine& machine)
{
    bool pauses = false;
    for (Counter& counter : m_counters)
        pauses = counter.pausesAt(machine) || pauses;
    return pauses;
}

Probes Pauses::countingProbes()
{
    Probes probes = m_probes;
    for (std::size_t index = 0; index < m_counters.size(); ++index) {
        Counter& counter = m_counters[index];
        if (!counter.isArmed())
            probes.traps[index] = counter.countingTrap();
        else if (counter.skip > 0)
            probes.traps[index] = counter.armedTrap();
    }
    return probes;
}

Probes Pauses::countedProbes() const
{
    Probes probes{.watched = m_probes.watched};
    for (const Counter& counter : m_counters) {
        if (counter.isArmed())
            probes.addTrap(counter.skip > 0 ? counter.armedTrap() : counter.trap);
    }
    return probes;
}

} // namespace tapedeck
