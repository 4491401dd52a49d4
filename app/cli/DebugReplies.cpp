#include "DebugReplies.h"

#include "Messages.h"

#include "debug/OutputText.h"
#include "files/SnapshotJson.h"
#include "language/Unicode.h"
#include "wording/EndlessText.h"

namespace tapedeck::cli {
namespace {

std::string stateOf(const Session& session, const Pause& pause)
{
    constexpr const char* causes[] = {"Paused", "Breakpoint", "Watch", "Output break", "Paused", "Interrupted"};
    const Machine& machine = session.machine();
    const Program& program = *machine.program;
    const Pc pc = machine.registers.pc;
    std::string text = causes[static_cast<int>(pause.cause)];
    if (machine.status() != Status::Paused)
        text = machine.isFinished() ? "Finished" : "Stopped";
    text += " at step " + std::to_string(machine.registers.step);
    if (!machine.isFinished())
        text += ", before " + placeText(program, pc);
    else if (!program.hashMarks.empty() && program.hashMarks.back() == pc)
        text += ", at the final #";
    if (const auto problem = machine.problem())
        text += ": " + wordingOf(*problem);
    if (pause.proof)
        text += ". " + EndlessText::of(*pause.proof, session.marks().all().names, Reader::CommandLine).toStdString();
    text += '\n';
    if (!machine.isFinished())
        text += excerpt(program.source, program.rangeOf(pc));
    const std::string row = TraceRow::of(machine, {}).text();
    return text + "    " + row.substr(row.find('[')) + "   ptr " + std::to_string(machine.pointer())
        + ", bytes written: " + std::to_string(machine.registers.outputWritten) + '\n';
}

} // namespace

std::string jsonMember(const std::string& key, const std::string& value)
{
    return ",\"" + key + "\":" + value;
}

Reply textReply(const std::string& text)
{
    return {.text = text, .json = jsonMember("text", jsonString(text))};
}

Reply newMarkReply(const std::string& kind, int id, const std::string& rest)
{
    return {.text = kind + ' ' + std::to_string(id) + rest + '\n', .json = jsonMember("id", std::to_string(id))};
}

Reply listReply(const Session& session)
{
    Marks marks = session.marks().all();
    std::string text;
    const auto addLine = [&](const auto& mark, const std::string& command) {
        text += std::to_string(mark.id) + "  " + command + (mark.enabled ? "\n" : "  (disabled)\n");
    };
    std::ranges::stable_sort(marks.breakpoints, {}, &Breakpoint::id);
    for (const Breakpoint& mark : marks.breakpoints) {
        std::string command = "break " + placeText(*session.loaded().program, mark.pc);
        if (mark.skip > 0)
            command += " skip " + std::to_string(mark.skip);
        if (!mark.condition.empty())
            command += " if " + printable(mark.condition);
        addLine(mark, command);
    }
    for (const Watch& mark : marks.watches)
        addLine(mark, "watch " + std::to_string(mark.cell));
    for (const OutputBreak& mark : marks.outputBreaks)
        addLine(mark, "break-output " + escapeOutputText(mark.bytes));
    for (const auto& [index, name] : marks.names)
        text += "cell " + std::to_string(index) + " is " + name + '\n';
    return textReply(text.empty() ? "There are no breakpoints, watches or names.\n" : text);
}

Reply outputReply(const std::string& output)
{
    return {.text = output.empty() || output.ends_with('\n') ? output : output + '\n',
            .json = jsonMember("output", '"' + QByteArray::fromStdString(output).toHex().toStdString() + '"')};
}

Reply screenReply(const Screen& screen)
{
    std::string text;
    std::string rows;
    for (const std::string& row : screen.lines()) {
        text += row + '\n';
        rows += (rows.empty() ? "" : ",") + jsonString(row);
    }
    const std::string cursor = std::to_string(screen.cursor.row + 1) + ',' + std::to_string(screen.cursor.column + 1);
    return {.text = text, .json = jsonMember("screen", '[' + rows + ']') + jsonMember("cursor", '[' + cursor + ']')};
}

Reply valueReply(const Integer& value)
{
    return {.text = value.toString() + '\n', .json = jsonMember("value", value.toString())};
}

Reply dumpReply(CellIndex first, const std::vector<Integer>& values, const Settings& settings)
{
    constexpr std::size_t digitsByBits[] = {2, 2, 4, 8, 2};
    std::size_t digits = digitsByBits[static_cast<int>(settings.cellBits)];
    std::string numbers;
    for (const Integer& value : values) {
        digits = std::max(digits, value.toString(16).size());
        numbers.append(numbers.empty() ? "" : ",") += value.toString();
    }
    const auto indexAt = [&](std::size_t at) {
        return std::to_string(indexOnTape(first + static_cast<CellIndex>(at), settings));
    };
    const auto padded = [](const std::string& text, std::size_t width, char fill) {
        return std::string(width - std::min(width, text.size()), fill) + text;
    };
    const std::size_t perRow = digits <= 2 ? 16 : 8;
    const std::size_t indexWidth = std::max({std::size_t{4}, indexAt(0).size(), indexAt(values.size()).size()});
    const char fill = settings.cellBits == CellBits::Unbounded ? ' ' : '0';
    std::string text;
    for (std::size_t row = 0; row < values.size(); row += perRow) {
        text += padded(indexAt(row), indexWidth, ' ') + ':';
        std::string characters;
        for (const Integer& value : std::span(values).subspan(row, std::min(perRow, values.size() - row))) {
            text += ' ' + padded(value.toString(16), digits, fill);
            characters += value >= ' ' && value <= '~' ? static_cast<char>(value.lowBits()) : '.';
        }
        text.append((perRow - characters.size()) * (digits + 1), ' ').append("  |").append(characters) += "|\n";
    }
    return {.text = text, .json = jsonMember("values", '[' + numbers + ']')};
}

std::string placeText(const Program& program, Pc pc)
{
    const Place place = program.placeOf(pc);
    return std::to_string(place.line) + ':' + std::to_string(place.column);
}

std::string wordingIn(const std::string& path, const Program& program, const Problem& problem)
{
    const auto place = problem.range ? std::optional(program.source.placeOf(problem.range->begin)) : std::nullopt;
    return fileAndPlace(path, place) + ": " + wordingOf(problem);
}

void refuseErrorsIn(const std::string& path, const Program& program)
{
    for (const Problem& problem : program.problems) {
        if (!problem.isWarning())
            throw usageError(wordingIn(path, program, problem));
    }
}

void writeJsonReply(OutputSink& sink, const Session& session, const Reply& reply)
{
    constexpr std::string_view causes[] = {"", "breakpoint", "watch", "output", "endless", ""};
    const std::string_view cause = causes[static_cast<int>(session.frame().pause.cause)];
    std::string more;
    if (!reply.error.empty())
        more += jsonMember("error", jsonString(reply.error));
    if (const auto problem = session.machine().problem())
        more += jsonMember("message", jsonString(wordingOf(*problem)));
    if (reply.kind == Reply::Moved && !cause.empty())
        more += jsonMember("cause", jsonString(cause));
    writeSnapshot(sink, session.machine(), more + reply.json);
}

std::string readableReply(const Session& session, const Reply& reply, std::string_view line)
{
    if (!reply.error.empty()) {
        std::u16string typed = fromUtf8(line);
        std::ranges::replace(typed, u'\r', u' ');
        return "error: " + printable(reply.error) + '\n'
            + (reply.mistake ? excerpt(SourceText(typed), *reply.mistake) : "");
    }
    if (reply.kind == Reply::Moved)
        return stateOf(session, session.frame().pause);
    return reply.kind == Reply::State ? reply.text + stateOf(session, {}) : reply.text;
}

} // namespace tapedeck::cli
