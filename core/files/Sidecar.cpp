#include "files/Sidecar.h"

#include "debug/NameIndex.h"
#include "files/Bytes.h"
#include "files/MachineJson.h"
#include "language/Limits.h"
#include "language/Unicode.h"
#include "tools/exercise/Exercise.h"

#include <set>

namespace tapedeck {
namespace {

constexpr JsonFormat sidecarFormat{"tapedeck-setup", 2};
constexpr Pc contextLength = 16;
constexpr std::int64_t anyCount = std::numeric_limits<std::int64_t>::max();

AnchoredBreakpoint readBreakpoint(const JsonNode& node, const NameIndex& names)
{
    const std::string condition = node["condition"].text({}).toStdString();
    node["condition"].blameFor([&] { static_cast<void>(names.parseCondition(condition)); });
    const auto optional = [&](const char* key, std::int64_t largest) {
        return node[key].exists() ? node[key].integer(0, largest) : 0;
    };
    const Breakpoint breakpoint{.pc = static_cast<Pc>(optional("pc", limits::programBytes)),
                                .condition = condition,
                                .skip = static_cast<std::uint64_t>(optional("skip", anyCount)),
                                .enabled = node["enabled"].flag(true)};
    return {breakpoint,
            {node["line"].integer(1, anyCount), node["column"].integer(1, anyCount)},
            node["before"].text({}).right(contextLength).toStdString(),
            node["from"].text({}).left(contextLength).toStdString()};
}

QJsonObject breakpointToJson(const AnchoredBreakpoint& anchored)
{
    const Breakpoint& breakpoint = anchored.breakpoint;
    QJsonObject object{{"line", qint64(anchored.place.line)},
                       {"column", qint64(anchored.place.column)},
                       {"pc", qint64(breakpoint.pc)},
                       {"before", QString::fromStdString(anchored.before)},
                       {"from", QString::fromStdString(anchored.from)}};
    if (!breakpoint.condition.empty())
        object["condition"] = QString::fromStdString(breakpoint.condition);
    if (breakpoint.skip > 0)
        object["skip"] = qint64(breakpoint.skip);
    if (!breakpoint.enabled)
        object["enabled"] = false;
    return object;
}

/// In the order of `CellRegion::Format`.
const QStringList regionFormats{"numbers", "characters", "hex"};

CellRegion::Format readRegionFormat(const JsonNode& node)
{
    const QString name = node.text("numbers");
    const qsizetype index = regionFormats.indexOf(name);
    if (index < 0) {
        node.refuse({ProblemKind::UnknownChoice,
                     {"show", quotable(name.toStdString()), regionFormats.join(", ").toStdString()}});
    }
    return static_cast<CellRegion::Format>(index);
}

QJsonObject regionToJson(const CellRegion& region)
{
    return {{"first", qint64(region.first)},
            {"count", qint64(region.count)},
            {"name", QString::fromStdString(region.name)},
            {"show", regionFormats.at(static_cast<qsizetype>(region.format))}};
}

CellRegion regionFromJson(const JsonNode& node)
{
    node.allowOnly({"first", "count", "name", "show"});
    return {node["first"].integer(-limits::tapeCells, limits::tapeCells), node["count"].integer(1, limits::tapeCells),
            node["name"].text({}).toStdString(), readRegionFormat(node["show"])};
}

/// The id is not stored.
QJsonObject outputBreakToJson(const OutputBreak& outputBreak)
{
    QJsonObject object = inputToJson({.bytes = outputBreak.bytes});
    object["enabled"] = outputBreak.enabled;
    return object;
}

OutputBreak outputBreakFromJson(const JsonNode& node)
{
    node.allowOnly({"text", "hex", "enabled"});
    OutputBreak outputBreak{.bytes = inputFromJson(node).bytes, .enabled = node["enabled"].flag(true)};
    if (outputBreak.bytes.empty())
        node[node["hex"].exists() ? "hex" : "text"].refuse({ProblemKind::NeedsContent});
    return outputBreak;
}

std::vector<JsonNode> marksIn(const JsonNode& node)
{
    node.allowAtMost(limits::marks, node.value().toArray().size());
    return node.items();
}

/// An empty list is left out.
template <typename Item, typename ToJson>
void addList(QJsonObject& object, const QString& key, const std::vector<Item>& items, ToJson toJson)
{
    QJsonArray list;
    for (const Item& item : items)
        list.append(toJson(item));
    if (!list.isEmpty())
        object[key] = list;
}

/// Looks for the command between the same neighbours: first where it was, then anywhere near, as long as only one
/// command fits. An edit often touches one side, so each side is also tried alone.
std::optional<Pc> relocate(const AnchoredBreakpoint& anchored, const Program& program, std::string_view symbols,
                           std::size_t reach)
{
    const auto fitsAt = [&](std::size_t pc) {
        return pc < symbols.size() && symbols.substr(0, pc).ends_with(anchored.before)
            && symbols.substr(pc).starts_with(anchored.from);
    };
    const auto offset = program.source.offsetOf(anchored.place);
    const auto atPlace = offset ? program.commandAt(*offset) : std::nullopt;
    if (anchored.from.empty()
        || (atPlace == anchored.breakpoint.pc && symbols[*atPlace] == anchored.from[0] && fitsAt(*atPlace)))
        return atPlace;
    const bool wasNearStart = anchored.before.size() < contextLength;
    if (fitsAt(anchored.breakpoint.pc) && !(wasNearStart && atPlace && fitsAt(*atPlace)))
        return anchored.breakpoint.pc;
    if (atPlace && fitsAt(*atPlace))
        return atPlace;

    const std::size_t start = std::min<std::size_t>(
        anchored.breakpoint.pc - std::min<std::size_t>(anchored.breakpoint.pc, reach), symbols.size());
    const std::string_view near = symbols.substr(start, 2 * reach);
    constexpr std::pair<std::size_t, std::size_t> widths[] = {{16, 16}, {8, 8}, {16, 1}, {0, 16},
                                                              {3, 4},   {6, 1}, {0, 7}};
    for (const auto& [left, right] : widths) {
        const std::string lead =
            anchored.before.substr(anchored.before.size() - std::min(left, anchored.before.size()));
        const std::string pattern = lead + anchored.from.substr(0, right);
        const std::size_t found = near.find(pattern);
        const bool isTelling = pattern.size() >= 3 || left == right;
        if (isTelling && found != near.npos && found == near.rfind(pattern))
            return static_cast<Pc>(start + found + lead.size());
    }
    return std::nullopt;
}

} // namespace

Sidecar Sidecar::read(const QString& path)
{
    return parse(readFile(path, limits::jsonBytes), path);
}

Sidecar Sidecar::parse(const QByteArray& bytes, const QString& name)
{
    const JsonNode root = JsonNode::parse(bytes, name, sidecarFormat);
    // Member by member: GCC 12 destroys an aggregate in inner braces twice if a later initialiser throws.
    Sidecar sidecar;
    sidecar.input.data = inputFromJson(root["input"]);
    sidecar.names = namesFromJson(root["names"]);
    if (root["input"].value().isObject()) {
        sidecar.input.fileName = root["input"]["name"].text({}).toStdString();
        sidecar.input.asksAtEnd = root["input"]["ask"].flag(true);
    }
    if (root["machine"].exists())
        sidecar.settings = settingsFromJson(root["machine"]);
    const NameIndex names(sidecar.names);
    for (const JsonNode& node : marksIn(root["breakpoints"]))
        sidecar.breakpoints.push_back(readBreakpoint(node, names));
    for (const JsonNode& node : marksIn(root["watches"]))
        sidecar.watches.push_back({.cell = node["cell"].integer(-limits::tapeCells, limits::tapeCells),
                                   .enabled = node["enabled"].flag(true)});
    for (const JsonNode& node : marksIn(root["regions"]))
        sidecar.regions.push_back(regionFromJson(node));
    for (const JsonNode& node : marksIn(root["output-breaks"]))
        sidecar.outputBreaks.push_back(outputBreakFromJson(node));
    if (root["row-width"].exists())
        sidecar.rowWidth = static_cast<int>(root["row-width"].integer(0, limits::rowWidth));
    for (const JsonNode& node : marksIn(root["pinned-cells"]))
        sidecar.pinnedCells.push_back(node.integer(-limits::tapeCells, limits::tapeCells));
    sidecar.exercise = root["exercise"].text({});
    root["cases"].allowAtMost(limits::exerciseCases, std::ssize(root["cases"].items()));
    sidecar.cases = root["cases"].value().toArray();
    return sidecar;
}

bool Sidecar::isEmpty() const
{
    return !settings && input == PreparedInput() && breakpoints.empty() && watches.empty() && names.empty()
        && regions.empty() && outputBreaks.empty() && rowWidth == 0 && pinnedCells.empty() && exercise.isEmpty()
        && cases.isEmpty();
}

QByteArray Sidecar::toJson() const
{
    QJsonObject root;
    if (settings)
        root["machine"] = settingsToJson(*settings);
    if (input != PreparedInput()) {
        QJsonObject object = inputToJson(input.data);
        object["ask"] = input.asksAtEnd;
        if (!input.fileName.empty())
            object["name"] = QString::fromStdString(input.fileName);
        root["input"] = object;
    }
    addList(root, "breakpoints", breakpoints, breakpointToJson);
    addList(root, "watches", watches, [](const Watch& watch) {
        return QJsonObject{{"cell", qint64(watch.cell)}, {"enabled", watch.enabled}};
    });
    addList(root, "regions", regions, regionToJson);
    addList(root, "output-breaks", outputBreaks, outputBreakToJson);
    addList(root, "pinned-cells", pinnedCells, [](CellIndex cell) { return qint64(cell); });
    if (rowWidth != 0)
        root["row-width"] = rowWidth;
    if (!names.empty())
        root["names"] = namesToJson(names);
    if (!exercise.isEmpty())
        root["exercise"] = exercise;
    if (!cases.isEmpty())
        root["cases"] = cases;
    // A Tapedeck that knows only version 1 would pass over the cases, and lose them at its next save.
    return jsonFile(root, {sidecarFormat.name, cases.isEmpty() ? 1 : 2});
}

void Sidecar::setMarks(const Marks& marks, const Program& program)
{
    watches = marks.watches;
    names = marks.names;
    outputBreaks = marks.outputBreaks;
    regions = marks.regions;
    pinnedCells = marks.pinnedCells;
    rowWidth = marks.rowWidth;
    breakpoints.clear();
    for (const Breakpoint& breakpoint : marks.breakpoints) {
        const Pc pc = breakpoint.pc;
        breakpoints.push_back({breakpoint, program.placeOf(pc), program.symbols(pc - std::min(pc, contextLength), pc),
                               program.symbols(pc, pc + contextLength)});
    }
}

Marks Sidecar::marksFor(const Program& program, std::vector<Problem>& dropped) const
{
    Marks marks{.watches = watches,
                .names = names,
                .outputBreaks = outputBreaks,
                .regions = regions,
                .pinnedCells = pinnedCells,
                .rowWidth = rowWidth};
    const std::string symbols = breakpoints.empty() ? "" : program.symbols(0, program.size());
    // Many breakpoints share the effort of the search.
    const std::size_t reach = (1 << 23) / std::max<std::size_t>(breakpoints.size(), 128);
    std::set<Pc> taken;
    int id = 0;
    for (const AnchoredBreakpoint& anchored : breakpoints) {
        if (const auto pc = relocate(anchored, program, symbols, reach); pc && taken.insert(*pc).second) {
            Breakpoint& breakpoint = marks.breakpoints.emplace_back(anchored.breakpoint);
            breakpoint.id = ++id;
            breakpoint.pc = *pc;
        } else {
            dropped.push_back({ProblemKind::BreakpointDropped,
                               {std::to_string(anchored.place.line), std::to_string(anchored.place.column)}});
        }
    }
    for (Watch& watch : marks.watches)
        watch.id = ++id;
    for (OutputBreak& outputBreak : marks.outputBreaks)
        outputBreak.id = ++id;
    return marks;
}

} // namespace tapedeck
