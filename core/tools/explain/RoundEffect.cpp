#include "tools/explain/RoundEffect.h"

#include <cstdlib>

namespace tapedeck {
namespace {

constexpr std::size_t mostFactors = 8;
constexpr std::int64_t largestFactor = std::int64_t{1} << 30;

void addMultiple(CellSum& sum, const CellSum& other, std::int64_t factor)
{
    sum.constant += other.constant * factor;
    bool isSmall = std::abs(sum.constant) < largestFactor;
    for (const auto& [offset, otherFactor] : other.factors) {
        const std::int64_t total = sum.factors[offset] += otherFactor * factor;
        isSmall = isSmall && std::abs(total) < largestFactor;
        if (total == 0)
            sum.factors.erase(offset);
    }
    if (!sum.isKnown || !other.isKnown || !isSmall || sum.factors.size() > mostFactors)
        sum = {.isKnown = false};
}

class RoundReader {
public:
    explicit RoundReader(const Program& program)
        : m_program(program)
    {
    }

    std::optional<RoundEffect> read(Pc open)
    {
        for (Pc pc = open + 1; pc < m_program.partners[open]; ++pc) {
            if (m_program.commands[pc] != Command::Open)
                readCommand(m_program.info(pc));
            else if (readInnerLoop(pc))
                pc = m_program.partners[pc];
            else
                return std::nullopt;
        }
        return m_effect;
    }

private:
    CellSum& cell(int offset) { return m_effect.cells.try_emplace(offset, m_effect.at(offset)).first->second; }

    CellSum& rewritten(int offset)
    {
        m_effect.counterIsOnlyAddedTo = m_effect.counterIsOnlyAddedTo && offset != 0;
        return cell(offset);
    }

    void readCommand(const CommandInfo& command)
    {
        if (command.action == Action::Move)
            m_effect.shift += command.amount;
        else if (command.action == Action::Add)
            addMultiple(cell(m_effect.shift), {.constant = 1}, command.amount);
        else
            m_effect.hasSideEffects = true;
        if (command.action == Action::Read || command.action == Action::Pop)
            rewritten(m_effect.shift) = {.isKnown = false};
    }

    /// False if the pointer's place after the loop is unknown.
    bool readInnerLoop(Pc open)
    {
        m_effect.hasInnerLoops = true;
        std::map<int, std::int64_t> changes;
        std::vector<int> starts;
        bool isLinear = true;
        int offset = m_effect.shift;
        for (Pc pc = open + 1; pc < m_program.partners[open]; ++pc) {
            const CommandInfo& command = m_program.info(pc);
            isLinear = isLinear && (command.action == Action::Move || command.action == Action::Add);
            if (command.action == Action::Move) {
                offset += command.amount;
            } else if (command.action == Action::Open) {
                starts.push_back(offset);
            } else if (command.action == Action::Close) {
                if (starts.back() != offset)
                    return false;
                starts.pop_back();
            } else {
                m_effect.hasSideEffects = m_effect.hasSideEffects || command.action != Action::Add;
                if (command.action != Action::Write && command.action != Action::Push)
                    changes[offset] += command.amount;
            }
        }
        apply(changes, isLinear && changes[m_effect.shift] == -1);
        return offset == m_effect.shift;
    }

    void apply(const std::map<int, std::int64_t>& changes, bool isCountdown)
    {
        const CellSum rounds = isCountdown ? m_effect.at(m_effect.shift) : CellSum{.isKnown = false};
        for (const auto& [offset, change] : changes)
            addMultiple(rewritten(offset), rounds, change);
        rewritten(m_effect.shift) = {};
    }

    const Program& m_program;
    RoundEffect m_effect;
};

} // namespace

CellSum RoundEffect::at(int offset) const
{
    const auto found = cells.find(offset);
    return found != cells.end() ? found->second : CellSum{.factors = {{offset, 1}}};
}

std::optional<std::int64_t> RoundEffect::stepOf(int offset) const
{
    const CellSum sum = at(offset);
    return sum == CellSum{sum.constant, {{offset, 1}}} ? std::optional(sum.constant) : std::nullopt;
}

std::optional<RoundEffect> effectOfRound(const Program& program, Pc open)
{
    if (program.partners[open] - open > longestExplainedLoop)
        return std::nullopt;
    return RoundReader(program).read(open);
}

} // namespace tapedeck
