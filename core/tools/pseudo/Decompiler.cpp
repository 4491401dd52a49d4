#include "tools/pseudo/Decompiler.h"

#include "tools/LoopFacts.h"
#include "tools/pseudo/Folder.h"

#include <map>

namespace tapedeck::pseudo {
namespace {

/// Walks through the commands once, and turns loops into blocks or products.
class Decompiler {
public:
    Decompiler(const LoadedProgram& loaded, const PointerMap& map)
        : m_program(*loaded.program)
        , m_map(map)
        , m_facts(findLoopFacts(m_program, map))
        , m_out(loaded)
    {
    }

    std::optional<std::vector<Statement>> run(const std::vector<Comment>& comments, const std::stop_token& stop) &&
    {
        m_out.statements.reserve(likelyStatements());
        auto comment = comments.begin();
        for (Pc pc = 0; pc < m_program.size(); pc = pass(pc)) {
            if (stop.stop_requested())
                return std::nullopt;
            for (; comment != comments.end() && comment->pc + Pc(comment->trails) <= pc; ++comment)
                m_out.endText();
        }
        return std::move(m_out.statements);
    }

private:
    struct Block {
        std::size_t loop;
        std::size_t header; ///< Among the statements.
        KnownCells before;
    };

    /// Enough that the list seldom has to be copied in order to grow.
    [[nodiscard]] std::size_t likelyStatements() const
    {
        std::size_t count = m_map.loops().size();
        for (Pc pc = 0; pc < m_program.size(); ++pc) {
            const Action action = m_program.info(pc).action;
            const bool goesOn = action == Action::Add && pc > 0 && m_program.info(pc - 1).action == action;
            count += action == Action::Move || goesOn ? 0 : 1;
        }
        return count;
    }

    /// Gives the next pc.
    Pc pass(Pc pc)
    {
        const Cell cell = m_map.offsetAt(pc);
        Pc end = pc + 1;
        switch (const Action action = m_program.info(pc).action) {
        case Action::Move:
            break;
        case Action::Add: {
            std::int64_t amount = m_program.info(pc).amount;
            for (; end < m_program.size() && m_program.info(end).action == Action::Add; ++end)
                amount += m_program.info(end).amount;
            m_out.add(cell, amount, end);
            break;
        }
        case Action::Write:
            m_out.write(cell, end);
            break;
        case Action::Push:
            m_out.append({.kind = Statement::Push, .cell = cell}, end);
            break;
        case Action::Read:
        case Action::Pop:
            m_out.append({.kind = action == Action::Read ? Statement::Read : Statement::Pop, .cell = cell}, end);
            m_out.known.set(cell, std::nullopt);
            break;
        case Action::Open:
            return open(pc);
        case Action::Close:
            close(pc);
            break;
        }
        return end;
    }

    Pc open(Pc pc)
    {
        constexpr std::size_t deepestRemembered = 64;
        while (m_map.loops()[m_nextLoop].open < pc)
            ++m_nextLoop;
        const LoopBalance& loop = m_map.loops()[m_nextLoop];
        const LoopFacts& facts = m_facts[m_nextLoop];
        const Cell cell = m_map.offsetAt(pc);
        if (loop.isDead)
            return loop.close + 1;
        if (loop.balance != Balance::Balanced)
            placePointer(pc);
        KnownCells before = m_blocks.size() < deepestRemembered ? m_out.known : KnownCells();
        if (const KnownCells::Value flag = flagOfElse(cell, facts); flag && loop.balance == Balance::Balanced) {
            m_out.statements.back().kind = Statement::Else;
            m_out.statements.back().bracket = pc;
            m_out.begin = pc + 1;
            m_out.known.set(cell, flag);
        } else {
            m_out.append({.kind = facts.runsOnce ? Statement::If : Statement::While, .bracket = pc, .cell = cell},
                         pc + 1);
            if (!facts.runsOnce)
                keepWhatEveryRoundKeeps(facts);
        }
        m_blocks.push_back({m_nextLoop, m_out.statements.size() - 1, std::move(before)});
        return pc + 1;
    }

    /// `ptr` is set before the first loop that needs it. It then moves at the end of a round, and to catch up before a
    /// loop that it has fallen far behind.
    void placePointer(Pc open)
    {
        constexpr std::int32_t farthest = 16;
        const Cell cell = m_map.offsetAt(open);
        if (m_out.pointer == noCell) {
            if (cell != 0)
                m_out.append({.kind = Statement::SetPointer, .cell = cell}, open);
        } else if (const std::int32_t lag = m_map.shortest(cell - m_out.pointer); std::abs(lag) > farthest) {
            m_out.append({.kind = Statement::MovePointer, .value = {lag}}, open);
        } else {
            return;
        }
        m_out.pointer = cell;
    }

    /// The cell's value, if the `if` just before clears it and this loop does too: then exactly one of them runs.
    [[nodiscard]] KnownCells::Value flagOfElse(Cell cell, const LoopFacts& facts) const
    {
        if (m_out.statements.empty() || m_out.statements.back().kind != Statement::EndIf || facts.onlyAdds)
            return std::nullopt;
        const auto flag = std::ranges::find(m_flags, cell, &KnownCells::Entry::cell);
        const bool isFlag = flag != m_flags.end() && (facts.runsOnce || facts.step == -flag->value.value_or(0));
        return isFlag ? flag->value : std::nullopt;
    }

    void keepWhatEveryRoundKeeps(const LoopFacts& facts)
    {
        if (facts.changesAny) {
            m_out.known = KnownCells();
            return;
        }
        for (const LoopFacts::Change& change : facts.changes) {
            if (!change.endsZero || m_out.known[change.cell] != 0)
                m_out.known.set(change.cell, std::nullopt);
        }
    }

    void close(Pc pc)
    {
        Block block = std::move(m_blocks.back());
        m_blocks.pop_back();
        const LoopBalance& loop = m_map.loops()[block.loop];
        const LoopFacts& facts = m_facts[block.loop];
        const Cell own = m_map.offsetAt(loop.open);
        if (auto additions = loop.balance == Balance::Balanced ? countedAdditions(block.header) : std::nullopt) {
            m_out.begin = m_out.statements[block.header].begin;
            m_out.statements.resize(block.header);
            m_out.known = std::move(block.before);
            return m_out.multiply(own, std::move(*additions), pc + 1);
        }
        Statement::Kind& kind = m_out.statements[block.header].kind;
        if (kind == Statement::While && m_out.known[m_map.offsetAt(pc)] == 0)
            kind = Statement::If;
        const Statement::Kind ending = kind == Statement::While ? Statement::EndWhile : Statement::EndIf;
        m_flags.clear();
        for (const KnownCells::Entry& entry : block.before.entries()) {
            if (kind == Statement::If && loop.balance == Balance::Balanced && entry.value.value_or(0) != 0
                && m_out.known[entry.cell] == 0)
                m_flags.push_back(entry);
        }
        const Cell pointer = m_out.statements[block.header].pointer;
        if (const std::int32_t shift = m_map.shortest(std::int64_t{loop.shift} + pointer - m_out.pointer); shift != 0)
            m_out.append({.kind = Statement::MovePointer, .value = {shift}}, pc);
        m_out.pointer = pointer;
        m_out.append({.kind = ending, .bracket = pc, .close = pc, .cell = m_map.offsetAt(pc)}, pc + 1);

        KnownCells after = facts.changesAny ? KnownCells() : std::move(block.before);
        for (const LoopFacts::Change& change : facts.changes) {
            if (after[change.cell] != m_out.known[change.cell])
                after.set(change.cell, std::nullopt);
        }
        after.set(own, 0);
        m_out.known = std::move(after);
    }

    /// If the block only counts its cell by one and adds to others what does not change: those additions, for each unit
    /// that the counter holds.
    [[nodiscard]] std::optional<std::vector<Addition>> countedAdditions(std::size_t header) const
    {
        const auto body = std::span(m_out.statements).subspan(header + 1);
        const auto isStore = [](const Statement& statement) { return statement.kind == Statement::Store; };
        if (m_out.statements[header].kind != Statement::While || !std::ranges::all_of(body, isStore))
            return std::nullopt;
        std::vector<Addition> additions;
        std::map<Cell, std::size_t> places;
        for (const Statement& store : body) {
            Sum amount = store.value;
            if (!amount.removePlain(store.cell) || !amount.isWithin(largestFactor, 1))
                return std::nullopt;
            const auto [place, isNew] = places.emplace(store.cell, additions.size());
            if (isNew)
                additions.push_back({store.cell});
            additions[place->second].amount.add(amount);
            if (additions[place->second].amount.terms.size() > 3)
                return std::nullopt;
        }
        const auto counter = places.find(m_out.statements[header].cell);
        const std::int64_t step = counter == places.end() ? 0 : additions[counter->second].amount.value().value_or(0);
        if (std::abs(step) != 1)
            return std::nullopt;
        additions.erase(additions.begin() + static_cast<std::ptrdiff_t>(counter->second));
        for (Addition& addition : additions) {
            const auto changes = [&](const Term& term) { return places.contains(term.cell); };
            if (std::ranges::any_of(addition.amount.terms, changes) || !addition.amount.isWithin(largestFactor, 1))
                return std::nullopt;
            // Counting up takes minus the counter's value in rounds, as cells wrap or are signed.
            Sum perUnit;
            perUnit.add(addition.amount, -step);
            addition.amount = std::move(perUnit);
        }
        return additions;
    }

    const Program& m_program;
    const PointerMap& m_map;
    const std::vector<LoopFacts> m_facts;
    Folder m_out;
    std::vector<Block> m_blocks;
    std::vector<KnownCells::Entry> m_flags; ///< The cells that the latest `if` clears, with what they held before it.
    std::size_t m_nextLoop = 0;
};

} // namespace

std::optional<std::vector<Statement>> decompile(const LoadedProgram& loaded, const PointerMap& map,
                                                const std::vector<Comment>& comments, const std::stop_token& stop)
{
    return Decompiler(loaded, map).run(comments, stop);
}

} // namespace tapedeck::pseudo
