#include "tools/Hints.h"

#include "language/Prose.h"
#include "language/Unicode.h"
#include "tools/PointerMap.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// What a walk through the text knows of each cell. The walk takes each loop once, so its cells are the machine's only
/// between two loops that drift.
class CellFacts {
public:
    explicit CellFacts(const Settings& settings)
        : m_cells({.isKnown = settings.memory.empty()})
    {
    }

    void moveTo(std::int32_t offset) { m_offset = offset; }

    /// `drifts` tells of the loop which the command closes, if it does.
    void pass(Pc pc, const CommandInfo& command, bool drifts)
    {
        if (command.action == Action::Add || command.action == Action::Read || command.action == Action::Pop) {
            cell().isKnown = command.action == Action::Add && isKnown();
            cell().value += command.amount;
            cell().lastWrite = pc;
        } else if (command.action == Action::Open) {
            m_loops.push_back(pc);
        } else if (command.action == Action::Close && m_loops.size() > 1) {
            m_loops.pop_back();
            if (drifts)
                m_lastDrift = pc;
            cell() = {.lastWrite = cell().lastWrite, .loop = m_loops.back(), .since = pc, .isKnown = true};
        }
    }

    [[nodiscard]] bool isZero() { return isKnown() && cell().value == 0; }
    [[nodiscard]] Pc lastWrite() { return cell().lastWrite; }

private:
    struct Cell {
        Pc lastWrite = 0;
        Pc loop = Program::noPartner; ///< The value holds only directly within this loop.
        Pc since = 0;
        int value = 0;
        bool isKnown = false;
    };

    Cell& cell() { return m_cells[m_offset]; }
    bool isKnown() { return cell().isKnown && cell().loop == m_loops.back() && cell().since >= m_lastDrift; }

    ByOffset<Cell> m_cells;
    std::vector<Pc> m_loops{Program::noPartner};
    std::int32_t m_offset = 0;
    Pc m_lastDrift = 0;
};

/// By pc: whether a loop opens there that may be entered, comes back to its cell and holds no command that writes to
/// it.
std::vector<bool> loopsThatCannotEnd(const Program& program, const Settings& settings)
{
    const PointerMap map(program, settings);
    std::vector<bool> cannotEnd(program.size());
    CellFacts facts(settings);
    for (Pc pc = 0; pc < program.size(); ++pc) {
        const Pc partner = program.partners[pc];
        const bool drifts = partner < pc && map.loopAt(partner).balance != Balance::Balanced;
        facts.moveTo(map.offsetAt(std::min(pc, partner)));
        if (partner < pc)
            cannotEnd[partner] = !drifts && facts.lastWrite() <= partner;
        if (partner > pc && partner != Program::noPartner && facts.isZero())
            pc = partner;
        else
            facts.pass(pc, program.info(pc), drifts);
    }
    return cannotEnd;
}

bool holdsWords(const Program& program, Pc open)
{
    for (Pc pc = open; pc < program.partners[open]; ++pc) {
        if (std::ranges::any_of(program.source.text({program.rangeOf(pc).end, program.offsets[pc + 1]}), isLetter))
            return true;
    }
    return false;
}

/// Careful authors and compilers write `[-]` before they use a cell, whatever it is known to hold.
bool isPrecaution(const Program& program, Pc open)
{
    return program.symbols(open, open + 3) == "[-]";
}

bool cancelsNext(const Program& program, Pc pc)
{
    if (pc + 1 == program.size() || program.offsets[pc + 1] != program.offsets[pc] + 1)
        return false;
    const std::array pair{program.info(pc).symbol, program.info(pc + 1).symbol};
    const std::string_view symbols(pair.data(), pair.size());
    return symbols == "+-" || symbols == "-+" || symbols == "<>" || symbols == "><";
}

Hint proseHint(const Program& program, Pc pc)
{
    const TextRange range = program.rangeOf(pc);
    const std::u16string_view text = program.source.text();
    const bool partsWords = range.end < text.size() && !isBlank(text[range.end]) && text[range.end] != '.';
    return {HintKind::Prose, pc, range, HintFix{range, partsWords ? u" " : u""}};
}

} // namespace

std::string_view hintName(HintKind kind)
{
    constexpr std::string_view names[] = {"prose", "endless", "dead", "cancel"};
    return names[static_cast<std::size_t>(kind)];
}

HintList listHints(const LoadedProgram& loaded, std::size_t mostOfKind)
{
    const Program& program = *loaded.program;
    const std::vector<bool> cannotEnd = loopsThatCannotEnd(program, loaded.settings);
    HintList list;
    std::map<HintKind, std::size_t> counts;
    const auto add = [&](Hint hint) {
        if (++counts[hint.kind] <= mostOfKind)
            list.hints.push_back(std::move(hint));
        else
            ++list.unlisted[hint.kind];
    };
    auto deadLoop = program.deadLoops.begin();
    for (Pc pc = 0; pc < program.size(); ++pc) {
        if (deadLoop != program.deadLoops.end() && *deadLoop == pc) {
            // The author has probably left out a move, so deleting the loop would hide the mistake and not mend it.
            if (program.partners[pc] > pc + 1 && !holdsWords(program, pc) && !isPrecaution(program, pc))
                add({.kind = HintKind::Dead, .pc = pc, .range = program.rangeOf(pc)});
            pc = program.partners[*deadLoop++];
        } else if (cannotEnd[pc]) {
            add({.kind = HintKind::Endless, .pc = pc, .range = program.rangeOf(pc)});
        } else if (readsAsProse(program, pc)) {
            add(proseHint(program, pc));
        } else if (cancelsNext(program, pc)) {
            const TextRange pair{program.offsets[pc], program.offsets[pc] + 2};
            add({.kind = HintKind::Cancel, .pc = pc++, .range = pair, .fix = HintFix{pair}});
        }
    }
    return list;
}

std::vector<Hint> findHints(const LoadedProgram& loaded, std::size_t mostOfKind)
{
    return listHints(loaded, mostOfKind).hints;
}

} // namespace tapedeck
