#include "language/Passages.h"

#include <algorithm>

namespace tapedeck {

Pc firstCommandFrom(const Program& program, Offset offset)
{
    return static_cast<Pc>(std::ranges::lower_bound(program.offsets, offset) - program.offsets.begin());
}

PassageSum sumOf(const Program& program, TextRange range)
{
    const Pc begin = firstCommandFrom(program, range.begin);
    PassageSum sum{.commands = firstCommandFrom(program, range.end) - begin};
    std::vector<std::int64_t> movesAtOpen;
    for (Pc pc = begin; pc < begin + sum.commands; ++pc) {
        const CommandInfo& command = program.info(pc);
        if (command.action == Action::Move) {
            sum.move += command.amount;
        } else if (command.action == Action::Open) {
            movesAtOpen.push_back(sum.move);
        } else if (command.action == Action::Close && !movesAtOpen.empty()) {
            sum.drifts = sum.drifts || movesAtOpen.back() != sum.move;
            movesAtOpen.pop_back();
        }
    }
    return sum;
}

std::vector<CommandRow> rowsIn(const Program& program, TextRange range, Pc shortest)
{
    const auto continuesRow = [&](Pc pc) {
        if (pc == 0 || pc >= program.size() || program.commands[pc] != program.commands[pc - 1])
            return false;
        return program.offsets[pc] == program.offsets[pc - 1] + 1
            || program.source.text({program.rangeOf(pc - 1).end, program.offsets[pc]}).find_first_not_of(u" \t")
            == std::u16string_view::npos;
    };
    std::vector<CommandRow> rows;
    Pc pc = firstCommandFrom(program, range.begin);
    while (continuesRow(pc))
        --pc;
    while (pc < program.size() && program.offsets[pc] < range.end) {
        const Pc first = pc++;
        while (continuesRow(pc))
            ++pc;
        if (pc - first >= shortest)
            rows.push_back({{program.offsets[first], program.rangeOf(pc - 1).end}, pc - first});
    }
    return rows;
}

std::optional<Pc> loopLeftOpen(const Program& program, TextRange range)
{
    const Pc begin = firstCommandFrom(program, range.begin);
    std::int64_t closed = 0;
    for (Pc pc = firstCommandFrom(program, range.end); pc-- > begin;) {
        if (program.commands[pc] == Command::Close)
            ++closed;
        else if (program.commands[pc] == Command::Open && closed-- == 0)
            return pc;
    }
    return std::nullopt;
}

} // namespace tapedeck
