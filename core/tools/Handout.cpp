#include "tools/Handout.h"

#include "debug/TraceFolds.h"
#include "language/Unicode.h"
#include "tools/Csv.h"
#include "tools/translate/Literals.h"

#include <algorithm>
#include <utility>

namespace tapedeck {
namespace {

using translation::joined;

using Row = Handout::Row;

/// The cells that the pointer touches in these steps, and the other visited ones while they are few.
std::optional<CellRange> columnsFor(Debugger& debugger, StepCount first, StepCount last, const Monitor& monitor)
{
    constexpr std::int64_t few = 12;
    std::optional<CellRange> touched;
    CellRange visited;
    const auto look = [&](const Machine& machine, const Transition&) {
        const Position at = machine.registers.position;
        const CellRange wider =
            touched ? CellRange{std::min(touched->first, at), std::max(touched->last, at)} : CellRange{at, at};
        touched = wider.size() <= Handout::mostCells ? wider : touched;
        const bool isSmallTape = machine.settings.tapeEdge != TapeEdge::Grow && machine.settings.tapeSize <= few;
        visited = isSmallTape ? CellRange{0, machine.settings.tapeSize - 1} : machine.tape.visited();
    };
    if (!debugger.replay(first, last, look, monitor))
        return {};
    return visited.size() <= few || !touched ? visited : touched;
}

/// Adds to what a row has read or written, as far as a column has room.
void extendField(std::string& field, const std::string& more)
{
    constexpr std::size_t longest = 24;
    if (!field.ends_with("…"))
        field += !field.empty() && field.size() + more.size() > longest ? "…" : more;
}

constexpr std::string_view foldedLoop = "[…]";

std::string commandOf(const TraceSpan& line, const Machine& machine, std::optional<Pc> last, bool folds)
{
    if (!last)
        return {};
    const CommandInfo& command = machine.program->info(*last);
    const bool isSkipped = command.action == Action::Open && machine.registers.pc != *last + 1;
    if (line.kind == TraceSpan::Loop || (folds && isSkipped))
        return std::string(foldedLoop) + " ×" + std::to_string(line.rounds);
    if (line.kind == TraceSpan::Round)
        return line.rounds > 0 ? "…] #" + std::to_string(line.rounds) : "…]";
    return command.symbol + (line.kind == TraceSpan::Row ? " ×" + std::to_string(line.to - line.from) : "");
}

void addState(Row& row, const Machine& machine, CellRange columns)
{
    row.step = std::to_string(machine.registers.step);
    row.pointer = std::to_string(machine.pointer());
    for (Position cell = columns.first; cell <= columns.last; ++cell) {
        if (machine.tape.indexOf(cell) == machine.pointer())
            row.pointerColumn = row.cells.size();
        row.cells.push_back(machine.tape.at(cell).toString());
    }
}

void leaveBlank(std::vector<Row>& rows, Handout::Blanks blanks, bool folds)
{
    using enum Handout::Blanks;
    if (blanks == None)
        return;
    const std::size_t given = blanks == SecondHalf ? (rows.size() + 1) / 2 : 1;
    bool isAfterJump = false;
    bool isAfterFold = false;
    for (std::size_t index = given; index < rows.size(); ++index) {
        const std::string& before = rows[index - 1].command;
        isAfterJump = isAfterJump || before == "[" || before == "]" || before.starts_with("…]");
        Row& row = rows[index];
        if (row.command.starts_with(foldedLoop)) {
            row.command = foldedLoop;
            isAfterFold = true;
        }
        row.cells.assign(row.cells.size(), {});
        row.pointerColumn.reset();
        row.output.clear();
        if (blanks != Values || isAfterJump || isAfterFold)
            row.pointer.clear();
        if (isAfterJump || isAfterFold)
            row.input.clear();
        if (isAfterFold || (isAfterJump && folds))
            row.step.clear();
        if (isAfterJump)
            row.command.clear();
    }
}

/// A row's fields, each passed through `write` with whether it is the pointer's cell.
template <typename Write>
std::vector<std::string> fieldsOf(const Row& row, Write write)
{
    std::vector<std::string> fields{write(row.step, false), write(row.command, false), write(row.pointer, false)};
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        fields.push_back(write(row.cells[column], column == row.pointerColumn));
    fields.insert(fields.end(), {write(row.input, false), write(row.output, false)});
    return fields;
}

/// A row for each line. These follow each other, and the first is a single step.
std::optional<Handout> handoutOf(Debugger& debugger, const std::vector<TraceSpan>& lines, Handout::Blanks blanks,
                                 bool folds, const Monitor& monitor)
{
    const StepCount first = lines.front().to;
    const StepCount last = lines.back().to;
    const std::optional<CellRange> columns = columnsFor(debugger, first, last, monitor);
    Handout handout{
        .headings = {.step = "step", .command = "command", .pointer = "ptr", .input = "in", .output = "out"}};
    Row row;
    const auto add = [&](const Machine& machine, const Transition& transition) {
        if (transition.read)
            extendField(row.input, (row.input.empty() ? "" : " ") + std::to_string(*transition.read));
        if (transition.written)
            extendField(row.output, shownByte(*transition.written));
        const TraceSpan& line = lines[handout.rows.size()];
        if (machine.registers.step < line.to)
            return;
        row.command = commandOf(line, machine, transition.pc, folds);
        addState(row, machine, *columns);
        handout.rows.push_back(std::exchange(row, {}));
    };
    if (!columns || !debugger.replay(first, last, add, monitor))
        return {};
    const CellNames& names = debugger.marks().names;
    for (Position position = columns->first; position <= columns->last; ++position) {
        const CellIndex cell = debugger.machine().tape.indexOf(position);
        handout.headings.cells.push_back(names.contains(cell) ? names.at(cell) : '[' + std::to_string(cell) + ']');
    }
    if (blanks != Handout::Blanks::None)
        handout.counterpart = handout.rows;
    leaveBlank(handout.rows, blanks, folds);
    return handout;
}

} // namespace

std::optional<Handout> makeHandout(Debugger& debugger, StepCount first, StepCount last, Handout::Blanks blanks,
                                   const Monitor& monitor)
{
    std::vector<TraceSpan> lines{{first, first}};
    while (lines.back().to < last && lines.size() < Handout::mostRows)
        lines.push_back({lines.back().to, lines.back().to + 1});
    return handoutOf(debugger, lines, blanks, false, monitor);
}

std::optional<Handout> makeFoldedHandout(Debugger& debugger, StepCount first, StepCount last, Handout::Blanks blanks,
                                         const Monitor& monitor)
{
    TraceFolds folds;
    if (!folds.lookAt(debugger, first, std::min(last, first + Handout::mostFoldedSteps), monitor))
        return {};
    std::vector<TraceSpan> lines = folds.lines(first, {});
    if (first > 0)
        lines.insert(lines.begin(), {first, first});
    lines.resize(std::min<std::size_t>(lines.size(), Handout::mostRows));
    return handoutOf(debugger, lines, blanks, true, monitor);
}

Handout Handout::answerSheet() const
{
    Handout sheet = *this;
    if (!counterpart.empty())
        std::swap(sheet.rows, sheet.counterpart);
    return sheet;
}

std::string Handout::toText() const
{
    const auto write = [](const std::string& text, bool isPointer) {
        return isPointer ? '(' + text + ')' : text + ' ';
    };
    std::vector<std::vector<std::string>> lines{fieldsOf(headings, write)};
    for (const Row& row : rows)
        lines.push_back(fieldsOf(row, write));
    for (std::size_t column = 0; column < lines.front().size(); ++column) {
        std::size_t width = 5;
        for (const auto& line : lines)
            width = std::max(width, fromUtf8(line[column]).size());
        for (auto& line : lines)
            line[column].insert(0, width - fromUtf8(line[column]).size(), ' ');
    }
    const auto paragraph = [](const std::string& part) { return part.empty() ? part : part + "\n\n"; };
    std::string text = title + "\n\n" + paragraph(nameLabel.empty() ? "" : nameLabel + ' ' + std::string(40, '_'))
        + paragraph(instruction) + paragraph(program) + paragraph(legend);
    for (const auto& line : lines)
        text += joined(line, "|") + "|\n";
    return text;
}

std::string Handout::toCsv() const
{
    const auto write = [](const std::string& text, bool) {
        return text.empty() || Integer::parse(text) ? text : csvText(text);
    };
    std::string csv = joined(fieldsOf(headings, write), ",") + '\n';
    for (const Row& row : rows)
        csv += joined(fieldsOf(row, write), ",") + '\n';
    return csv;
}

} // namespace tapedeck
