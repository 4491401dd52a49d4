#include "dap/StateView.h"

#include "wording/ValueText.h"

#include <QRegularExpression>

namespace tapedeck::cli::dap {
namespace {

constexpr std::int64_t anyCount = std::numeric_limits<std::int32_t>::max();
constexpr std::size_t mostLoops = 1000;
/// In one answer. A client that asks for no page gets those around the pointer.
constexpr std::int64_t mostVariables = 10'000;

std::int64_t countIn(const JsonNode& node)
{
    return node.exists() ? node.integer(0, anyCount) : 0;
}

QJsonObject variable(const QString& name, const std::string& value, const QString& expression = {})
{
    QJsonObject keys{{"name", name}, {"value", QString::fromStdString(value)}, {"variablesReference", 0}};
    if (!expression.isEmpty())
        keys["evaluateName"] = expression;
    return keys;
}

} // namespace

QJsonObject StateView::stackTrace(const JsonNode& arguments) const
{
    const Program& program = *machine().program;
    const Pc pc = machine().registers.pc;
    const QString next = machine().isFinished() ? "the end" : QString::fromStdString(program.symbols(pc, pc + 1));
    std::vector<std::pair<Pc, QString>> places{{pc, next + " at step " + QString::number(machine().registers.step)}};
    for (const ActiveLoop& loop : m_session.loops(mostLoops))
        places.emplace_back(loop.open,
                            QString(loop.isExact ? "loop, round %1" : "loop, round %1 or later").arg(loop.round));

    const std::int64_t first = countIn(arguments["startFrame"]);
    const std::int64_t levels = countIn(arguments["levels"]);
    QJsonArray frames;
    for (std::int64_t index = first; index < std::ssize(places) && (levels == 0 || index < first + levels); ++index) {
        QJsonObject frame = m_places.of(program, places[index].first);
        frame["id"] = qint64{index + 1};
        frame["name"] = places[index].second;
        frame["source"] = m_places.source(m_path);
        frames.append(frame);
    }
    return {{"stackFrames", frames}, {"totalFrames", qint64{std::ssize(places)}}};
}

CellRange StateView::cellsInUse() const
{
    const CellRange visited = machine().tape.visited();
    const Settings& settings = machine().settings;
    const bool crossesSeam = settings.tapeEdge == TapeEdge::Wrap && visited.first < 0;
    return crossesSeam ? CellRange{0, settings.tapeSize - 1} : visited;
}

QJsonObject StateView::scopes() const
{
    const auto scope = [](const QString& name, Scope reference, const QString& countKey, qint64 count) {
        return QJsonObject{{"name", name}, {"variablesReference", reference}, {countKey, count}, {"expensive", false}};
    };
    QJsonArray list{scope("Machine", MachineScope, "namedVariables", 3 + std::ssize(m_session.marks().all().names)),
                    scope("Tape", TapeScope, "indexedVariables", cellsInUse().size())};
    if (machine().registers.stackDepth > 0)
        list.append(scope("Stack", StackScope, "indexedVariables", machine().registers.stackDepth));
    return {{"scopes", list}};
}

QJsonObject StateView::cellVariable(CellIndex cell) const
{
    const CellNames& names = m_session.marks().all().names;
    const QString index = QString("[%1]").arg(cell);
    return variable(names.contains(cell) ? index + ' ' + QString::fromStdString(names.at(cell)) : index,
                    machine().tape.at(cell).toString(), index);
}

QJsonArray StateView::machineVariables() const
{
    QJsonArray list;
    for (const char* name : {"ptr", "cell", "step"})
        list.append(variable(name, m_session.evaluate(name).toString(), name));
    for (const auto& [cell, name] : m_session.marks().all().names)
        list.append(variable(name.c_str(), machine().tape.at(cell).toString(), name.c_str()));
    return list;
}

QJsonObject StateView::variables(const JsonNode& arguments) const
{
    const std::int64_t scope = arguments["variablesReference"].integer(MachineScope, StackScope);
    QJsonArray list;
    if (arguments["filter"].text({}) == (scope == MachineScope ? "indexed" : "named"))
        return {{"variables", list}};

    const QJsonArray named = scope == MachineScope ? machineVariables() : QJsonArray();
    const CellRange cells = cellsInUse();
    const std::int64_t sizes[] = {named.size(), cells.size(), machine().registers.stackDepth};
    const std::int64_t size = sizes[scope - MachineScope];
    const std::int64_t asked = countIn(arguments["count"]);
    std::int64_t first = countIn(arguments["start"]);
    if (scope == TapeScope && first == 0 && asked == 0 && size > mostVariables)
        first =
            std::clamp<std::int64_t>(machine().pointer() - cells.first - mostVariables / 2, 0, size - mostVariables);
    const std::int64_t end = std::min(size, first + (asked == 0 ? mostVariables : std::min(asked, mostVariables)));
    for (std::int64_t index = first; index < end; ++index) {
        if (scope == TapeScope)
            list.append(cellVariable(cells.first + index));
        else if (scope == StackScope)
            list.append(variable(QString::number(index), machine().stack.value(index).toString()));
        else
            list.append(named[index]);
    }
    return {{"variables", list}};
}

CellIndex StateView::cellFor(const JsonNode& arguments) const
{
    QString name = arguments["name"].text().trimmed();
    if (arguments["variablesReference"].value() == StackScope || name == "ptr" || name == "step")
        throw usageError("This is no cell of the tape");
    // In the tape's scope, a cell's name follows its index.
    return m_session.cellIndex(name.remove(QRegularExpression(R"((?<=\]) [^\s\]]+$)")).toStdString());
}

QJsonObject StateView::setVariable(const JsonNode& arguments) const
{
    const std::string text = arguments["value"].text().trimmed().toStdString();
    if (arguments["name"].text() == "ptr") {
        m_session.setPointer(text);
        return {{"value", QString::number(machine().pointer())}};
    }
    const CellIndex cell = cellFor(arguments);
    m_session.setCell(cell, text);
    return {{"value", cellVariable(cell).value("value")}};
}

QJsonObject StateView::watchInfo(const JsonNode& arguments) const
{
    CellIndex cell = 0;
    if (const auto reason = refusalOf([&] { cell = cellFor(arguments); }))
        return {{"dataId", QJsonValue::Null}, {"description", *reason}};
    return {{"dataId", QString::number(cell)},
            {"description", "cell " + cellLabel(cell, m_session.marks().all().names)},
            {"accessTypes", QJsonArray{"write"}},
            {"canPersist", true}};
}

} // namespace tapedeck::cli::dap
