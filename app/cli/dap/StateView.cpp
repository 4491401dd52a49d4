#include "dap/StateView.h"

#include "debug/Condition.h"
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
    for (const ActiveLoop& loop : activeLoops(m_session.debugger(), mostLoops))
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

QJsonObject StateView::variables(const JsonNode& arguments) const
{
    const std::int64_t scope = arguments["variablesReference"].integer(MachineScope, StackScope);
    QJsonArray list;
    if (arguments["filter"].text({}) == (scope == MachineScope ? "indexed" : "named"))
        return {{"variables", list}};

    std::vector<std::string> names{"ptr", "cell", "step"};
    for (const auto& [cell, name] : m_session.marks().all().names)
        names.push_back(name);
    const CellRange cells = cellsInUse();
    const std::int64_t size = std::array{std::ssize(names), cells.size(), machine().registers.stackDepth}[scope - 1];
    const std::int64_t asked = countIn(arguments["count"]);
    std::int64_t first = countIn(arguments["start"]);
    if (scope == TapeScope && first == 0 && asked == 0 && size > mostVariables)
        first =
            std::clamp<std::int64_t>(machine().pointer() - cells.first - mostVariables / 2, 0, size - mostVariables);
    const std::int64_t end = std::min(size, first + (asked == 0 ? mostVariables : std::min(asked, mostVariables)));
    auto named = m_session.marks().all().names.begin();
    std::advance(named, scope == MachineScope ? std::clamp<std::int64_t>(first - 3, 0, size - 3) : 0);
    for (std::int64_t index = first; index < end; ++index) {
        if (scope == TapeScope) {
            list.append(cellVariable(cells.first + index));
        } else if (scope == StackScope) {
            list.append(variable(QString::number(index), machine().stack.value(index).toString()));
        } else {
            const QString name = QString::fromStdString(names[index]);
            list.append(
                variable(name, (index < 3 ? evaluate(name) : machine().tape.at(named++->first)).toString(), name));
        }
    }
    return {{"variables", list}};
}

Integer StateView::evaluate(const QString& expression) const
{
    const Expression parsed = parseCondition(expression.toStdString(), m_session.marks().all().names);
    if (parsed.terms.empty())
        throw Refusal(ProblemKind::ExpectedValue);
    return parsed.value(machine().tape, machine().registers.position, machine().registers.step);
}

std::optional<CellIndex> StateView::cellFor(const JsonNode& arguments) const
{
    const QString name = arguments["name"].text().trimmed();
    if (arguments["variablesReference"].value() == StackScope)
        return std::nullopt;
    if (name == "cell")
        return machine().pointer();
    if (const auto match = QRegularExpression(R"(^\[(.*)\]( \S+)?$)").match(name); match.hasMatch())
        return evaluate(match.captured(1)).toInt64();
    return cellNamed(m_session.marks().all().names, name.toStdString());
}

QJsonObject StateView::setVariable(const JsonNode& arguments) const
{
    const QString text = arguments["value"].text().trimmed();
    const std::optional<Integer> number = Integer::parse(text.toStdString());
    const Integer value = number ? *number : evaluate(text);
    if (const auto cell = cellFor(arguments)) {
        m_session.edit({*cell, value});
    } else if (arguments["name"].text() == "ptr") {
        const auto index = value.toInt64();
        if (!index)
            throw Refusal(ProblemKind::PointerOffTape, {value.toString(), std::to_string(machine().settings.tapeSize)});
        m_session.edit({*index});
    } else {
        throw Refusal(ProblemKind::Message, {"Only cells and ptr can be set"});
    }
    return {{"value", QString::fromStdString(value.toString())}};
}

QJsonObject StateView::watchInfo(const JsonNode& arguments) const
{
    const std::optional<CellIndex> cell = cellFor(arguments);
    if (!cell || !machine().tape.canReach(*cell))
        return {{"dataId", QJsonValue::Null}, {"description", "Only a cell of the tape can be watched"}};
    return {{"dataId", QString::number(*cell)},
            {"description", "cell " + cellLabel(*cell, m_session.marks().all().names)},
            {"accessTypes", QJsonArray{"write"}},
            {"canPersist", true}};
}

} // namespace tapedeck::cli::dap
