#include "debug/Why.h"

#include "debug/CellTracer.h"

#include <cassert>

namespace tapedeck {
namespace {

/// One question, answered on a copy of the run.
class WhySearch {
public:
    WhySearch(const Debugger& debugger, WhyQuestion question, const Monitor& monitor)
        : m_history(debugger.history())
        , m_machine(debugger.machine())
        , m_program(*m_machine.program)
        , m_monitor(monitor)
        , m_why{question}
    {
    }

    std::optional<Why> answer()
    {
        WhyQuestion& question = m_why.question;
        question.step = std::min(question.step, m_history.furthest());
        if (!goTo(question.step))
            return std::nullopt;
        m_why.value = m_machine.tape.at(question.cell);
        findLastEdit();
        const bool isDone = (!isVisited() || (findEndOfStores() && traceBack())) && readBase() && collectParts();
        return isDone ? std::optional(std::move(m_why)) : std::nullopt;
    }

private:
    /// The steps after `begin`, up to and with `end`.
    struct Stretch {
        StepCount begin;
        StepCount end;
    };

    bool goTo(StepCount step) { return m_history.seek(m_machine, step, m_monitor) != StopReason::Interrupted; }

    [[nodiscard]] bool isVisited() const
    {
        return m_machine.tape.visited().contains(m_machine.tape.positionOf(m_why.question.cell));
    }

    void findLastEdit()
    {
        for (const auto& [step, edit] : m_history.edits()) {
            if (step <= m_why.question.step && edit.value && edit.index == m_why.question.cell) {
                m_why.cause = BaseCause::Edit;
                m_why.since = step;
            }
        }
    }

    bool findEndOfStores()
    {
        if (m_machine.settings.endOfInput != EndOfInput::Unchanged || m_machine.registers.readsPastEnd == 0)
            return true;
        m_endOfStores = 0;
        for (StepCount after = m_why.question.step; after - m_endOfStores > 1;) {
            const StepCount middle = m_endOfStores + (after - m_endOfStores) / 2;
            if (!goTo(middle))
                return false;
            (m_machine.registers.readsPastEnd == 0 ? m_endOfStores : after) = middle;
        }
        return true;
    }

    /// As in a search backwards, stretches begin at checkpoints and widen with the distance.
    [[nodiscard]] StepCount beginOfStretchTo(StepCount end) const
    {
        const StepCount width = (m_why.question.step - end) / 4 + 1;
        StepCount begin = std::max(m_history.checkpointUpTo(end - std::min(end, width)), m_why.since);
        if (const auto later = m_history.edits().lower_bound(end); later != m_history.edits().begin())
            begin = std::max(begin, std::prev(later)->first);
        return m_endOfStores < end ? std::max(begin, m_endOfStores) : begin;
    }

    /// Tallies stretches from the latest to the earliest, until one holds an event.
    bool traceBack()
    {
        CellTracer tracer(m_history, m_machine, m_why.question.cell, m_monitor);
        std::vector<Stretch> stretches;
        for (StepCount traced = m_why.question.step; traced > m_why.since;) {
            if (stretches.empty())
                stretches.push_back({beginOfStretchTo(traced), traced});
            const auto [begin, end] = stretches.back();
            stretches.pop_back();
            if (!goTo(begin))
                return false;
            const bool isFirstVisit = !isVisited();
            const auto trace = tracer.traceTo(end, begin < m_endOfStores);
            if (!trace)
                return false;
            if (trace->event) {
                m_why.since = *trace->event;
                m_hasEvent = true;
                stretches.clear();
            }
            if (!trace->isComplete) {
                // Where events are many, the last is likely to be near the end.
                const StepCount split = end - (end - m_why.since) / 8 - 1;
                stretches = {{m_why.since, split}, {split, end}};
                continue;
            }
            for (const auto& [pc, tally] : trace->tallies)
                m_tallies.try_emplace(pc, CommandTally{0, tally.last, tally.isExact}).first->second.count +=
                    tally.count;
            traced = isFirstVisit ? 0 : begin;
        }
        return true;
    }

    bool readBase()
    {
        const StepCount before = m_why.since - (m_hasEvent ? 1 : 0);
        m_history.rewind(m_machine, before);
        if (!goTo(before))
            return false;
        if (m_hasEvent)
            readEvent();
        if (!goTo(m_why.since))
            return false;
        m_why.base = m_machine.tape.at(m_why.question.cell);
        return true;
    }

    void readEvent()
    {
        const Registers& registers = m_machine.registers;
        const Action action = m_program.info(registers.pc).action;
        m_why.causePc = std::min(registers.pc, m_program.partners[registers.pc]);
        m_why.cause = action == Action::Pop ? BaseCause::Pop : BaseCause::Loop;
        if (action != Action::Read)
            return;
        m_why.cause = BaseCause::Input;
        if (m_history.input().peek(registers.inputRead).kind == Input::Value)
            m_why.inputNumber = registers.inputRead;
    }

    [[nodiscard]] WhyPart rowAround(Pc pc) const
    {
        WhyPart part{pc, pc};
        while (part.begin > 0 && m_program.commands[part.begin - 1] == m_program.commands[pc])
            --part.begin;
        while (part.end < m_program.size() && m_program.commands[part.end] == m_program.commands[pc])
            ++part.end;
        return part;
    }

    bool collectParts()
    {
        std::vector<Pc> loops;
        Pc passed = 0;
        for (auto entry = m_tallies.begin(); entry != m_tallies.end();) {
            WhyPart part = rowAround(entry->first);
            for (; passed < part.begin; ++passed) {
                if (m_program.commands[passed] == Command::Open)
                    loops.push_back(passed);
                else if (m_program.commands[passed] == Command::Close)
                    loops.pop_back();
            }
            part.loop = loops.empty() ? std::nullopt : std::optional(loops.back());
            CommandTally row;
            for (; entry != m_tallies.end() && entry->first < part.end; ++entry) {
                const CommandTally& tally = entry->second;
                if (tally.last > row.last)
                    row = {row.count, tally.last, tally.isExact};
                row.count += tally.count;
            }
            if (!complete(part, row))
                return false;
            m_why.parts.push_back(std::move(part));
        }
        return true;
    }

    bool complete(WhyPart& part, const CommandTally& row)
    {
        const int each = m_program.info(part.begin).amount;
        const auto count = static_cast<std::int64_t>(row.count);
        for (int unit = 0; unit < std::abs(each); ++unit)
            part.amount = each > 0 ? part.amount + count : part.amount - count;
        part.rounds = (row.count - 1) / (part.end - part.begin) + 1;
        part.last = row.last;
        if (row.isExact)
            return true;
        const Probes afterRow{.traps = {trapOnCell(part.end, m_why.question.cell)}};
        const Hit hit = findLastHit(m_history, m_machine, afterRow, row.last, m_monitor);
        part.last = hit.step;
        return hit.reason != StopReason::Interrupted;
    }

    History m_history;
    Machine m_machine;
    const Program& m_program;
    const Monitor& m_monitor;
    Why m_why;
    bool m_hasEvent = false;
    StepCount m_endOfStores = Budget::unlimited; ///< From this step on, a `,` leaves its cell alone.
    std::map<Pc, CommandTally> m_tallies;
};

} // namespace

Integer Why::sum() const
{
    Integer total = base;
    for (const WhyPart& part : parts)
        total = total + part.amount;
    return total;
}

std::optional<Why> explainValue(const Debugger& debugger, WhyQuestion question, const Monitor& monitor)
{
    return WhySearch(debugger, question, monitor).answer();
}

std::optional<WhyQuestion> sourceOfOutput(const Debugger& debugger, std::uint64_t byte, const Monitor& monitor)
{
    Debugger copy(debugger);
    if (copy.goToOrigin(byte, monitor) == StopReason::Interrupted)
        return std::nullopt;
    return WhyQuestion{copy.machine().pointer(), copy.step()};
}

} // namespace tapedeck
