#include "dap/ClientMarks.h"

#include "debug/NameIndex.h"
#include "language/Unicode.h"
#include "machine/Options.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace tapedeck::cli::dap {
namespace {

QString keyOf(const QString& path)
{
    const QString real = QFileInfo(path).canonicalFilePath();
    return real.isEmpty() ? path : real;
}

std::uint64_t skipFor(const QString& hitCondition)
{
    if (hitCondition.trimmed().isEmpty())
        return 0;
    const auto match = QRegularExpression(R"(^\s*(>=?)?\s*([0-9]+)\s*$)").match(hitCondition);
    if (!match.hasMatch()) {
        throw usageError("A hit count is N or >= N to pause from the Nth hit on, or > N; not '"
                         + quotable(hitCondition.toStdString()) + "'");
    }
    const StepCount hits = stepNumber("A hit count", match.captured(2).toStdString());
    return match.captured(1) == ">" ? hits : std::max<StepCount>(hits, 1) - 1;
}

/// Whether a `breakpoint` event can tell all about it. The client would send any other back without its condition.
bool isPlain(const Breakpoint& breakpoint)
{
    return breakpoint.enabled && breakpoint.condition.empty() && breakpoint.skip == 0;
}

/// It has the place that was asked for: without a line, Neovim rejects all its breakpoints and Helix moves this one.
QJsonObject refusedBreakpoint(int id, const JsonNode& request, const QString& reason)
{
    QJsonObject answer{{"id", id}, {"verified", false}, {"reason", "failed"}, {"message", reason}};
    for (const QString key : {"line", "column"}) {
        if (request.value()[key].isDouble())
            answer[key] = request.value()[key];
    }
    return answer;
}

} // namespace

bool ClientMarks::isLaunched(const QString& path) const
{
    return m_launch && keyOf(m_launch->path) == keyOf(path);
}

// Neovim and Helix keep only the line of a breakpoint that they were told of, and send that back. So a line stands for
// the sidecar's breakpoints on it, unless the client shows that it can name a column there.
std::vector<Pc> ClientMarks::commandsFor(const JsonNode& request, const Launch& launch, bool mayMeanStored) const
{
    const Program& program = *launch.loaded.program;
    const Offset offset = m_places.offsetFrom(program.source, request["line"], request["column"]);
    const std::optional<Pc> first = program.commandFrom(offset);
    if (!first)
        throw usageError("There is no command at or after this place");
    std::vector<Pc> commands;
    if (mayMeanStored) {
        const Offset lineEnd = program.source.line(program.source.placeOf(offset).line).end;
        for (const Breakpoint& stored : launch.marks.breakpoints) {
            if (isPlain(stored) && stored.pc >= *first && program.offsets[stored.pc] < lineEnd)
                commands.push_back(stored.pc);
        }
    }
    if (commands.empty())
        return {*first};
    std::ranges::sort(commands);
    return commands;
}

QJsonObject ClientMarks::verified(int id, const Launch& launch, Pc pc) const
{
    QJsonObject answer = m_places.of(*launch.loaded.program, pc);
    answer["id"] = id;
    answer["verified"] = true;
    answer["source"] = m_places.source(launch.path);
    return answer;
}

void ClientMarks::resolve(const QString& path, std::vector<Asked>& list, std::optional<QString> obstacle)
{
    const bool isLive = isLaunched(path);
    Launch guess;
    if (!m_launch)
        obstacle = refusalOf([&] { guess = Launch::read(JsonNode::ofMessage({{"program", path}}), m_places); });
    else if (!isLive)
        obstacle = "This file is not the program that is being debugged";
    const Launch& launch = isLive ? *m_launch : guess;
    Marks marks = isLive ? m_session.marks().all() : guess.marks;
    std::erase_if(marks.breakpoints, [this](const Breakpoint& mark) { return m_shown.contains(mark.id); });
    std::set<qint64> linesWithColumns;
    for (const Asked& asked : list) {
        if (asked.request.value()["column"].isDouble())
            linesWithColumns.insert(asked.request.value()["line"].toInteger());
    }

    const NameIndex names(marks.names);
    for (Asked& asked : list) {
        const JsonNode& request = asked.request;
        const auto add = [&] {
            const std::vector<Pc> commands =
                commandsFor(request, launch, !linesWithColumns.contains(request["line"].value().toInteger()));
            const std::string condition = request["condition"].text({}).trimmed().toStdString();
            const std::uint64_t skip = skipFor(request["hitCondition"].text({}));
            static_cast<void>(names.parseCondition(condition));
            for (const Pc pc : commands)
                marks.breakpoints.push_back({.id = asked.id, .pc = pc, .condition = condition, .skip = skip});
            asked.answer = verified(asked.id, launch, commands.front());
        };
        if (const auto reason = obstacle ? obstacle : refusalOf(add))
            asked.answer = refusedBreakpoint(asked.id, request, *reason);
        m_shown.insert(asked.id);
    }
    if (isLive)
        m_session.marks().set(std::move(marks));
}

QJsonObject ClientMarks::setBreakpoints(const JsonNode& arguments, const std::optional<QString>& obstacle)
{
    const QString path = m_places.pathFrom(arguments["source"]["path"]);
    std::vector<Asked> list;
    for (const JsonNode& request : arguments["breakpoints"].items())
        list.push_back({m_session.marks().newId(), request});
    if (!arguments["breakpoints"].exists()) {
        for (const JsonNode& line : arguments["lines"].items())
            list.push_back({m_session.marks().newId(), JsonNode::ofMessage({{"line", line.value()}})});
    }
    resolve(path, list, obstacle);
    QJsonArray answers;
    for (const Asked& asked : list)
        answers.append(asked.answer);
    if (!m_launch)
        m_early[keyOf(path)] = std::move(list);
    return {{"breakpoints", answers}};
}

QJsonObject ClientMarks::setWatches(const JsonNode& arguments)
{
    Marks marks = m_session.marks().all();
    std::erase_if(marks.watches, [this](const Watch& watch) { return m_shown.contains(watch.id); });
    QJsonArray answers;
    for (const JsonNode& request : arguments["breakpoints"].items()) {
        const int id = m_session.marks().newId();
        const auto reason = refusalOf([&] {
            if (!request["condition"].text({}).isEmpty() || !request["hitCondition"].text({}).isEmpty()
                || request["accessType"].text("write") != "write")
                throw usageError("A data breakpoint pauses at every change of its cell, and takes no condition");
            const CellIndex cell =
                numberInRange("dataId", request["dataId"].text().toStdString(), -limits::tapeCells, limits::tapeCells);
            marks.watches.push_back({.id = id, .cell = cell});
        });
        answers.append(reason ? refusedBreakpoint(id, request, *reason) : QJsonObject{{"id", id}, {"verified", true}});
        m_shown.insert(id);
    }
    m_session.marks().set(std::move(marks));
    return {{"breakpoints", answers}};
}

void ClientMarks::attach(const Launch& launch)
{
    m_launch = &launch;
    m_session.marks().change([&](Marks& marks) { marks.names = launch.marks.names; });
    for (auto& [path, list] : m_early) {
        const std::vector<Asked> before = list;
        resolve(path, list, {});
        for (std::size_t index = 0; index < list.size(); ++index) {
            if (list[index].answer != before[index].answer)
                m_connection.tell("breakpoint", {{"reason", "changed"}, {"breakpoint", list[index].answer}});
        }
    }
}

void ClientMarks::addStored(const Marks& stored)
{
    MarkBook& book = m_session.marks();
    Marks marks = book.all();
    for (Breakpoint breakpoint : stored.breakpoints) {
        if (!breakpoint.enabled || book.breakpointAt(breakpoint.pc))
            continue;
        breakpoint.id = book.newId();
        marks.breakpoints.push_back(breakpoint);
        if (!isPlain(breakpoint))
            continue;
        m_shown.insert(breakpoint.id);
        m_connection.tell("breakpoint",
                          {{"reason", "new"}, {"breakpoint", verified(breakpoint.id, *m_launch, breakpoint.pc)}});
    }
    for (const Watch& watch : stored.watches)
        marks.watches.push_back({0, watch.cell, watch.enabled});
    for (const OutputBreak& outputBreak : stored.outputBreaks)
        marks.outputBreaks.emplace_back(outputBreak).id = 0;
    book.set(std::move(marks));
}

} // namespace tapedeck::cli::dap
