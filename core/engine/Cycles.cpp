#include "engine/Cycles.h"

#include "language/LargeArrays.h"

#include <algorithm>

namespace tapedeck::ir {
namespace {

constexpr Pc longestCycleBody = 1 << 21;
/// Of equal commands, in one search. It keeps compiling linear.
constexpr std::int64_t mostRowsFollowed = 1 << 13;
constexpr std::size_t mostCycles = 2;
constexpr std::size_t mostBrackets = 12;
constexpr int mostForks = 128;

/// Follows the paths through one round of a loop, taking each bracket both ways.
class PathSearch {
public:
    PathSearch(const Program& program, Pc open, const Settings& settings)
        : m_program(program)
        , m_open(open)
        , m_close(program.partners[open])
        , m_format(CellFormat::of(settings.cellBits))
        , m_wraps(settings.wraps())
    {
    }

    std::vector<Cycle> run() &&
    {
        follow({.tests = {{0, 0, false}}, .cost = 1}, m_open + 1, 0);
        std::ranges::stable_sort(m_found, {}, &Cycle::cost);
        m_found.resize(std::min(m_found.size(), mostCycles));
        return std::move(m_found);
    }

private:
    [[nodiscard]] std::int64_t wrapped(std::int64_t value) const { return m_wraps ? value & m_format.largest : value; }

    /// Until a path is complete, its `tests` are all its brackets, as tests of the cells at the start of the round.
    // NOLINTNEXTLINE(misc-no-recursion): it is at most `mostBrackets` deep
    void follow(Cycle path, Pc pc, std::int32_t offset)
    {
        for (; pc != m_close; ++pc) {
            const CommandInfo& command = m_program.info(pc);
            const bool isRow = command.action == Action::Move || command.action == Action::Add;
            const auto length =
                static_cast<std::int32_t>(isRow ? rowLength(&m_program.commands[pc], &m_program.commands[m_close]) : 1);
            path.cost += length;
            pc += length - 1;
            m_rowsLeft -= 1 + length / 32;
            if (m_rowsLeft < 0)
                return;
            if (command.action == Action::Move) {
                offset += length * command.amount;
                path.reach.include({offset, offset});
            } else if (command.action == Action::Add) {
                changeAt(path.changes, offset).add(length * command.amount);
            } else if (m_program.partners[pc] == Program::noPartner) {
                return;
            } else {
                break;
            }
        }
        if (pc == m_close)
            return offset == 0 ? finish(std::move(path)) : void();

        const Pc partner = m_program.partners[pc];
        for (const bool isZero : {true, false}) {
            const Cycle::Test test{offset, wrapped(-deltaAt(path.changes, offset)), isZero};
            const bool repeats = !isZero && partner < pc; // A branch runs once at most.
            if (repeats || path.tests.size() > mostBrackets || !isPossible(path, test) || ++m_forks > mostForks)
                continue;
            Cycle longer = path;
            longer.tests.push_back(test);
            follow(std::move(longer), (isZero ? std::max(pc, partner) : pc) + 1, offset);
        }
    }

    [[nodiscard]] bool isInRange(std::int64_t value) const
    {
        return value >= m_format.smallest && value <= m_format.largest;
    }

    [[nodiscard]] bool isPossible(const Cycle& path, Cycle::Test test) const
    {
        const auto contradicts = [&](const Cycle::Test& earlier) {
            if (earlier.offset != test.offset)
                return false;
            return earlier.value == test.value ? earlier.isEqual != test.isEqual : earlier.isEqual && test.isEqual;
        };
        return (!test.isEqual || isInRange(test.value)) && std::ranges::none_of(path.tests, contradicts);
    }

    /// A path repeats if each cell that it tests either stays as it is, or counts towards the value that it must not
    /// be.
    void finish(Cycle path)
    {
        std::vector<Cycle::Test> fixed;
        for (const Cycle::Test& test : path.tests) {
            const std::int64_t delta = deltaAt(path.changes, test.offset);
            if (delta != 0 && test.isEqual)
                return;
            const Cycle::Limit limit{test.offset, test.value, static_cast<std::int32_t>(delta)};
            if (delta != 0 && std::ranges::count(path.limits, limit) == 0)
                path.limits.push_back(limit);
            if (delta == 0 && isInRange(test.value) && std::ranges::count(fixed, test) == 0)
                fixed.push_back(test);
        }
        path.tests = std::move(fixed);
        if (deltaAt(path.changes, 0) != 0)
            m_found.push_back(std::move(path));
    }

    const Program& m_program;
    const Pc m_open;
    const Pc m_close;
    const CellFormat m_format;
    const bool m_wraps;
    std::int64_t m_rowsLeft = std::min(8 * std::int64_t{m_close - m_open}, mostRowsFollowed);
    int m_forks = 0;
    std::vector<Cycle> m_found;
};

} // namespace

std::vector<Cycle> findCycles(const Program& program, Pc open, const Settings& settings)
{
    if (program.partners[open] - open > longestCycleBody)
        return {};
    return PathSearch(program, open, settings).run();
}

} // namespace tapedeck::ir
