#include "dap/ClientMarks.h"

#include "debug/NameIndex.h"
#include "language/Unicode.h"
#include "machine/Options.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <set>
#include <utility>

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
        throw Refusal(ProblemKind::Message,
                      {"A hit count is N or >= N to pause from the Nth hit on, or > N; not '"
                       + quotable(hitCondition.toStdString()) + "'"});
    }
    const StepCount hits = stepNumber("A hit count", match.captured(2).toStdString());
    return match.captured(1) == ">" ? hits : std::max<StepCount>(hits, 1) - 1;
}

} // namespace

bool ClientMarks::isLaunched(const QString& path) const
{
    return m_launch && keyOf(m_launch->path) == keyOf(path);
}

Breakpoint ClientMarks::read(const JsonNode& request, const Launch& launch) const
{
    const Program& program = *launch.loaded.program;
    const auto pc = program.commandFrom(m_places.offsetFrom(program.source, request["line"], request["column"]));
    if (!pc)
        throw Refusal(ProblemKind::Message, {"There is no command at or after this place"});
    return {.pc = *pc,
            .condition = request["condition"].text({}).trimmed().toStdString(),
            .skip = skipFor(request["hitCondition"].text({})),
            .enabled = !launch.ignoresMarks};
}

QJsonObject ClientMarks::verified(int id, const Launch& launch, Pc pc) const
{
    QJsonObject answer = m_places.of(*launch.loaded.program, pc);
    answer["id"] = id;
    answer["verified"] = true;
    answer["source"] = m_places.source(launch.path);
    return answer;
}

void ClientMarks::resolve(const QString& path, std::vector<Asked>& list, const std::vector<Asked>& replaced)
{
    const bool isLive = isLaunched(path);
    Launch guess;
    const auto unusable = refusalOf([&] {
        if (!m_launch)
            guess = Launch::read(JsonNode::ofMessage({{"program", path}}), m_places);
        else if (!isLive)
            throw Refusal(ProblemKind::Message, {"This file is not the program that is being debugged"});
    });
    const Launch& launch = isLive ? *m_launch : guess;
    Marks marks = isLive ? m_session.marks().all() : guess.marks;
    std::set<int> gone;
    for (const Asked& asked : replaced)
        gone.insert(asked.mark);
    std::erase_if(marks.breakpoints, [&](const Breakpoint& breakpoint) { return gone.contains(breakpoint.id); });

    const NameIndex names(marks.names);
    for (Asked& asked : list) {
        const auto add = [&] {
            Breakpoint breakpoint = read(asked.request.value(), launch);
            static_cast<void>(names.parseCondition(breakpoint.condition));
            breakpoint.id = asked.mark = isLive ? m_session.marks().newId() : 0;
            asked.answer = verified(asked.id, launch, breakpoint.pc);
            marks.breakpoints.push_back(std::move(breakpoint));
        };
        if (const auto reason = unusable ? unusable : refusalOf(add))
            asked.answer = {{"id", asked.id}, {"verified", false}, {"reason", "failed"}, {"message", *reason}};
    }
    if (isLive)
        m_session.marks().set(std::move(marks));
}

QJsonObject ClientMarks::setBreakpoints(const JsonNode& arguments)
{
    const QString path = m_places.pathFrom(arguments["source"]["path"]);
    std::vector<Asked> list;
    for (const JsonNode& request : arguments["breakpoints"].items())
        list.push_back({++m_lastId, request});
    if (!arguments["breakpoints"].exists()) {
        for (const JsonNode& line : arguments["lines"].items())
            list.push_back({++m_lastId, JsonNode::ofMessage({{"line", line.value()}})});
    }
    std::vector<Asked>& kept = m_breakpoints[keyOf(path)];
    resolve(path, list, kept);
    kept = std::move(list);
    QJsonArray answers;
    for (const Asked& asked : kept)
        answers.append(asked.answer);
    return {{"breakpoints", answers}};
}

QJsonObject ClientMarks::setWatches(const JsonNode& arguments)
{
    Marks marks = m_session.marks().all();
    std::erase_if(marks.watches, [this](const Watch& watch) { return std::ranges::count(m_watches, watch.id) > 0; });
    std::vector<int> ids;
    QJsonArray answers;
    for (const JsonNode& request : arguments["breakpoints"].items()) {
        const auto reason = refusalOf([&] {
            if (!request["condition"].text({}).isEmpty() || !request["hitCondition"].text({}).isEmpty()
                || request["accessType"].text("write") != "write")
                throw Refusal(ProblemKind::Message,
                              {"A data breakpoint pauses at every change of its cell, and takes no condition"});
            const CellIndex cell =
                numberInRange("dataId", request["dataId"].text().toStdString(), -limits::tapeCells, limits::tapeCells);
            ids.push_back(m_session.marks().newId());
            marks.watches.push_back({ids.back(), cell, !m_launch || !m_launch->ignoresMarks});
        });
        answers.append(reason ? QJsonObject{{"verified", false}, {"reason", "failed"}, {"message", *reason}}
                              : QJsonObject{{"verified", true}, {"id", ++m_lastId}});
    }
    m_watches = std::move(ids);
    m_session.marks().set(std::move(marks));
    return {{"breakpoints", answers}};
}

void ClientMarks::attach(const Launch& launch)
{
    m_launch = &launch;
    m_session.marks().change([&](Marks& marks) {
        marks.names = launch.marks.names;
        for (Watch& watch : marks.watches)
            watch.enabled = !launch.ignoresMarks;
    });
    for (auto& [path, list] : m_breakpoints) {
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
        // The event has no room for a condition, and the client would send the breakpoint back without it.
        if (!breakpoint.condition.empty() || breakpoint.skip > 0)
            continue;
        const int id = ++m_lastId;
        const QJsonObject answer = verified(id, *m_launch, breakpoint.pc);
        m_breakpoints[keyOf(m_launch->path)].push_back({id, std::nullopt, breakpoint.id, answer});
        m_connection.tell("breakpoint", {{"reason", "new"}, {"breakpoint", answer}});
    }
    for (const Watch& watch : stored.watches)
        marks.watches.push_back({0, watch.cell, watch.enabled});
    for (const OutputBreak& outputBreak : stored.outputBreaks)
        marks.outputBreaks.emplace_back(outputBreak).id = 0;
    book.set(std::move(marks));
}

QJsonArray ClientMarks::breakpointsHere() const
{
    QJsonArray ids;
    const auto list = m_breakpoints.find(keyOf(m_launch->path));
    if (list == m_breakpoints.end())
        return ids;
    const Pc pc = m_session.debugger().machine().registers.pc;
    for (const Breakpoint& breakpoint : m_session.marks().all().breakpoints) {
        const auto asked =
            breakpoint.pc == pc ? std::ranges::find(list->second, breakpoint.id, &Asked::mark) : list->second.end();
        if (asked != list->second.end())
            ids.append(asked->id);
    }
    return ids;
}

} // namespace tapedeck::cli::dap
