#include "tools/explain/WhyTree.h"

#include "debug/CellTracer.h"
#include "tools/LoopFacts.h"
#include "tools/explain/RoundEffect.h"

namespace tapedeck {
namespace {

Integer asInteger(std::uint64_t count)
{
    return static_cast<std::int64_t>(count);
}

/// Turns operands into nodes, on a copy of the run. After an interruption its results mean nothing.
class WhyResolver {
public:
    WhyResolver(const Debugger& debugger, const Monitor& monitor)
        : m_debugger(debugger)
        , m_history(debugger.history())
        , m_machine(debugger.machine())
        , m_program(*m_machine.program)
        , m_map(m_program, m_machine.settings)
        , m_facts(findLoopFacts(m_program, m_map))
        , m_monitor(monitor)
    {
    }

    [[nodiscard]] bool isInterrupted() const { return m_isInterrupted; }

    /// Passes over the lines that would only say that a value equals itself.
    WhyNode resolve(WhyNode node)
    {
        constexpr int mostMoves = 16;
        int moves = 0;
        std::optional<WhyFact> mover;
        while (node.kind >= WhyFact::SomeValue && !m_isInterrupted) {
            const WhyFact fact = node;
            if (fact.kind == WhyFact::SomePart) {
                node = ofPart(fact);
                mover = fact;
            } else if (fact.kind == WhyFact::SomeRounds) {
                node = ofRounds(fact);
            } else if (fact.kind == WhyFact::SomeEntry) {
                node = ofEntry(fact);
            } else if (mover && moves == mostMoves) {
                node = aboutLoop(WhyFact::Moved, *mover, {fact});
                node.cell = fact.cell;
            } else {
                moves += mover ? 1 : 0;
                mover.reset();
                node = ofCell(fact);
            }
        }
        node.moves = moves;
        return node;
    }

    WhyNode ofAnswer(const Why& why)
    {
        WhyNode node{{.kind = WhyFact::Sum, .value = why.value, .cell = why.question.cell}};
        node.operands = baseOf(why);
        for (const WhyPart& part : why.parts) {
            node.operands.push_back({.kind = WhyFact::SomePart,
                                     .value = part.amount,
                                     .step = part.last,
                                     .commands = {part.begin, part.end},
                                     .cell = node.cell,
                                     .count = part.rounds,
                                     .loop = part.loop.value_or(Program::noPartner),
                                     .since = why.since});
        }
        const WhyFact::Kind first = node.operands.front().kind;
        if (!why.parts.empty() && why.base.isZero() && (first == WhyFact::Start || first == WhyFact::Cleared))
            node.operands.erase(node.operands.begin());
        node.wrap = node.value;
        for (const WhyFact& operand : node.operands) {
            node.wrap = node.wrap - operand.value;
            if (operand.step >= node.step) {
                node.step = operand.step;
                node.commands = operand.commands;
            }
        }
        return node.operands.size() == 1 && node.wrap.isZero() ? WhyNode{node.operands.front()} : node;
    }

private:
    /// A loop's counter just before its `[`.
    struct Entry {
        StepCount step = 0;
        CellIndex cell = 0;
        Integer counter;
        std::uint64_t rounds = 0;
    };

    void note(StopReason reason) { m_isInterrupted = m_isInterrupted || reason == StopReason::Interrupted; }
    void goTo(StepCount step) { note(m_history.seek(m_machine, step, m_monitor)); }

    std::optional<StepCount> lastArrival(Trap trap, StepCount upTo)
    {
        const Hit hit = findLastHit(m_history, m_machine, {.traps = {std::move(trap)}}, upTo, m_monitor);
        note(hit.reason);
        return hit.reason == StopReason::Breakpoint ? std::optional(hit.step) : std::nullopt;
    }

    [[nodiscard]] WhyNode aboutLoop(WhyFact::Kind kind, const WhyFact& fact, std::vector<WhyFact> operands = {}) const
    {
        WhyNode node{fact};
        node.kind = kind;
        node.commands = {fact.loop, m_program.partners[fact.loop] + 1};
        node.operands = std::move(operands);
        return node;
    }

    std::vector<WhyFact> baseOf(const Why& why)
    {
        constexpr WhyFact::Kind kinds[] = {WhyFact::Start, WhyFact::Cleared, WhyFact::EndOfInput, WhyFact::Pop,
                                           WhyFact::Edit};
        WhyFact base{.kind = kinds[static_cast<int>(why.cause)],
                     .value = why.base,
                     .step = why.since,
                     .cell = why.question.cell};
        if (const std::optional<Pc> pc = why.causePc)
            base.commands = {*pc, (why.cause == BaseCause::Loop ? m_program.partners[*pc] : *pc) + 1};
        if (!why.inputNumber)
            return {base};
        base.kind = WhyFact::Input;
        base.count = *why.inputNumber;
        base.value = m_history.input().peek(base.count).value;
        if (!m_machine.settings.dialect.bf2)
            return {base};
        // There a `,` adds.
        goTo(why.since - 1);
        const WhyFact earlier{.kind = WhyFact::SomeValue,
                              .value = m_machine.tape.at(base.cell),
                              .step = why.since - 1,
                              .cell = base.cell};
        return earlier.value.isZero() ? std::vector{base} : std::vector{earlier, base};
    }

    WhyNode ofCell(const WhyFact& fact)
    {
        const std::optional<Why> why = explainValue(m_debugger, {fact.cell, fact.step}, m_monitor);
        m_isInterrupted = m_isInterrupted || !why;
        return why ? ofAnswer(*why) : WhyNode();
    }

    [[nodiscard]] WhyNode ofPart(const WhyFact& part) const
    {
        WhyFact row = part;
        row.kind = WhyFact::Row;
        const Integer each = std::int64_t{m_program.info(part.commands.begin).amount} * part.commands.size();
        if (part.count == 1 || each * asInteger(part.count) != part.value || !stepOfCounter(part.loop))
            return {row};
        WhyFact rounds = part;
        rounds.kind = WhyFact::SomeRounds;
        rounds.value = asInteger(part.count);
        if (each == 1)
            return {rounds};
        row.value = each;
        row.count = 1;
        return aboutLoop(WhyFact::Product, part, {rounds, row});
    }

    /// What each round adds to the counter, if this is a counted loop.
    [[nodiscard]] std::optional<std::int64_t> stepOfCounter(Pc open) const
    {
        if (open == Program::noPartner || m_map.loopAt(open).balance != Balance::Balanced)
            return std::nullopt;
        std::optional<std::int64_t> step = m_facts[m_map.indexOfLoop(open)].step;
        // A counter that is copied and put back changes in inner loops too.
        if (const auto effect = step ? std::nullopt : effectOfRound(m_program, open))
            step = effect->stepOf(0);
        return step == 0 ? std::nullopt : step;
    }

    /// The entry whose round is under way at that step, with its rounds up to and with that one.
    Entry entryAt(Pc open, StepCount step)
    {
        Entry entry{.step = lastArrival({open}, step - 1).value_or(0)};
        goTo(entry.step);
        entry.cell = m_machine.pointer();
        entry.counter = m_machine.cell();
        std::vector<std::uint64_t> closings(m_program.size());
        note(m_history.play(m_machine, step, {.closings = closings.data()}, m_monitor));
        entry.rounds = closings[m_program.partners[open]] + 1;
        return entry;
    }

    static WhyFact roundsOf(const Entry& entry, const WhyFact& rounds, StepCount last)
    {
        return {.kind = WhyFact::SomeEntry,
                .value = asInteger(entry.rounds),
                .step = last,
                .cell = entry.cell,
                .count = entry.rounds,
                .loop = rounds.loop,
                .since = entry.step};
    }

    [[nodiscard]] bool isEdited(StepCount after, StepCount upTo) const
    {
        const auto edit = m_history.edits().upper_bound(after);
        return edit != m_history.edits().end() && edit->first <= upTo;
    }

    /// The step of the first entry, if all the rounds come from entries that are just like the last.
    std::optional<StepCount> firstOfEqualEntries(const WhyFact& rounds, const Entry& last)
    {
        constexpr std::uint64_t mostCompared = 1 << 16;
        const std::uint64_t wanted = rounds.count / last.rounds;
        if (rounds.count % last.rounds != 0 || wanted > mostCompared || isEdited(rounds.since, rounds.step))
            return std::nullopt;
        const Probes probes{.traps = {trapOnCell(rounds.loop, last.cell)}};
        std::optional<StepCount> first;
        std::uint64_t entries = 0;
        goTo(rounds.since);
        for (bool isAtEntry = isTrapped(m_machine, probes); entries <= wanted && !m_isInterrupted;) {
            if (isAtEntry) {
                if (m_machine.cell() != last.counter)
                    return std::nullopt;
                first = first.value_or(m_machine.registers.step);
                ++entries;
            }
            if (m_machine.registers.step >= last.step)
                break;
            note(m_history.play(m_machine, last.step, probes, m_monitor));
            isAtEntry = true;
        }
        return entries == wanted ? first : std::nullopt;
    }

    WhyNode ofRounds(const WhyFact& rounds)
    {
        constexpr std::size_t mostEntries = 6;
        if (!stepOfCounter(rounds.loop))
            return aboutLoop(WhyFact::Rounds, rounds);
        Entry entry = entryAt(rounds.loop, rounds.step);
        if (entry.rounds > rounds.count || m_isInterrupted)
            return aboutLoop(WhyFact::Rounds, rounds);
        if (entry.rounds == rounds.count)
            return {roundsOf(entry, rounds, rounds.step)};
        const Pc outer = m_map.loopAt(rounds.loop).parent;
        if (const auto first = outer == Program::noPartner ? std::nullopt : firstOfEqualEntries(rounds, entry)) {
            WhyFact entries = rounds;
            entries.count = rounds.count / entry.rounds;
            entries.value = asInteger(entries.count);
            entries.loop = outer;
            entries.step = entry.step;
            entry.step = *first;
            if (entry.rounds == 1)
                return {entries};
            return aboutLoop(WhyFact::Entries, rounds, {entries, roundsOf(entry, rounds, *first)});
        }
        std::vector<WhyFact> operands;
        WhyFact rest = rounds;
        while (entry.rounds <= rest.count && !m_isInterrupted) {
            operands.push_back(roundsOf(entry, rounds, rest.step));
            rest.count -= entry.rounds;
            if (rest.count == 0)
                break;
            const auto closing = lastArrival(trapOnCell(m_program.partners[rounds.loop], entry.cell), entry.step);
            rest.step = closing.value_or(rest.step);
            rest.kind = closing ? rest.kind : WhyFact::Rounds;
            if (!closing || operands.size() == mostEntries)
                break;
            entry = entryAt(rounds.loop, rest.step);
        }
        rest.value = asInteger(rest.count);
        if (rest.count > 0)
            operands.push_back(aboutLoop(rest.kind, rest));
        std::ranges::reverse(operands);
        return aboutLoop(WhyFact::RoundSum, rounds, std::move(operands));
    }

    WhyNode ofEntry(const WhyFact& rounds)
    {
        goTo(rounds.since);
        const WhyFact counter{
            .kind = WhyFact::SomeValue, .value = m_machine.cell(), .step = rounds.since, .cell = rounds.cell};
        const std::int64_t step = isEdited(rounds.since, rounds.step) ? 0 : stepOfCounter(rounds.loop).value_or(0);
        const auto leaf = [&](WhyFact::Kind kind, const Integer& value) {
            WhyFact fact = aboutLoop(kind, rounds);
            fact.value = value;
            return fact;
        };
        if (step == -1 && counter.value == rounds.value)
            return {counter};
        if (step == -1 && counter.value > rounds.value)
            return aboutLoop(WhyFact::RoundSum, rounds,
                             {counter, leaf(WhyFact::RoundsLeft, rounds.value - counter.value)});
        if (step < -1 && counter.value == rounds.value * -step)
            return aboutLoop(WhyFact::Quotient, rounds, {counter, leaf(WhyFact::Step, -step)});
        const Integer values = m_machine.settings.wraps() ? m_machine.tape.format().largest + 1 : 0;
        if (step != 1 || counter.value + rounds.value != values)
            return aboutLoop(WhyFact::Rounds, rounds);
        WhyNode node = aboutLoop(WhyFact::CountUp, rounds, {counter});
        node.wrap = values;
        return node;
    }

    const Debugger& m_debugger;
    History m_history;
    Machine m_machine;
    const Program& m_program;
    const PointerMap m_map;
    const std::vector<LoopFacts> m_facts;
    const Monitor& m_monitor;
    bool m_isInterrupted = false;
};

} // namespace

std::optional<WhyNode> whyRoot(const Debugger& debugger, WhyQuestion question, const Monitor& monitor)
{
    const std::optional<Why> why = explainValue(debugger, question, monitor);
    return why ? whyRoot(debugger, *why, monitor) : std::nullopt;
}

std::optional<WhyNode> whyRoot(const Debugger& debugger, const Why& why, const Monitor& monitor)
{
    WhyResolver resolver(debugger, monitor);
    WhyNode node = resolver.resolve(resolver.ofAnswer(why));
    return resolver.isInterrupted() ? std::nullopt : std::optional(std::move(node));
}

std::optional<std::vector<WhyNode>> whyChildren(const Debugger& debugger, const WhyNode& node, const Monitor& monitor)
{
    WhyResolver resolver(debugger, monitor);
    std::vector<WhyNode> children;
    for (const WhyFact& operand : node.operands) {
        children.push_back(resolver.resolve({operand}));
        if (resolver.isInterrupted())
            return std::nullopt;
    }
    return children;
}

std::optional<std::vector<WhyLine>> whyOutline(const Debugger& debugger, const Why& why, const Monitor& monitor)
{
    constexpr int levels = 4;
    constexpr std::size_t mostLines = 40;
    std::optional<WhyNode> root = whyRoot(debugger, why, monitor);
    if (!root)
        return std::nullopt;
    std::vector<WhyLine> lines{{std::move(*root)}};
    for (int depth = 0; depth < levels; ++depth) {
        for (std::size_t at = 0; at < lines.size(); ++at) {
            const WhyNode& node = lines[at].node;
            if (lines[at].depth != depth || !node.canOpen()
                || (depth > 0 && lines.size() + node.operands.size() > mostLines))
                continue;
            auto children = whyChildren(debugger, node, monitor);
            if (!children)
                return std::nullopt;
            for (WhyNode& child : *children)
                lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(++at), {std::move(child), depth + 1});
        }
    }
    return lines;
}

} // namespace tapedeck
