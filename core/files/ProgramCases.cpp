#include "files/ProgramCases.h"

#include "files/Bytes.h"
#include "files/CaseJson.h"
#include "language/Limits.h"

#include <QDir>

namespace tapedeck {
namespace {

void addStoredCases(Exercise& exercise, const QString& sidecarPath, const QJsonArray& stored)
{
    // Read from the file where that has them, so that a mistake gets its place.
    constexpr JsonFormat anyVersion{"tapedeck-setup", std::numeric_limits<int>::max()};
    JsonNode root = JsonNode::parse(jsonFile({{"cases", stored}}, {anyVersion.name, 2}), sidecarPath, anyVersion);
    try {
        if (JsonNode onDisk = JsonNode::read(sidecarPath, anyVersion); onDisk["cases"].value() == stored)
            root = std::move(onDisk);
    } catch (const Refusal&) {
        // They have not been saved yet.
    }
    for (const JsonNode& node : root["cases"].items()) {
        exercise.cases.push_back(caseFromJson(node, exercise.machine));
        exercise.texts.caseNames.push_back(node["name"].text({}).toStdString());
    }
}

void addFileCases(Exercise& exercise, const QFileInfo& program)
{
    const QDir folder = program.dir();
    const QString name = program.completeBaseName();
    const QStringList files = folder.entryList(QDir::Files, QDir::Name);
    for (const QString& file : files) {
        const QString stem = file.chopped(std::min<qsizetype>(file.size(), 4));
        const bool hasWord = stem.startsWith(name + '.') && !stem.sliced(name.size() + 1).contains('.');
        if (!file.endsWith(".out") || (stem != name && !hasWord))
            continue;
        // sort.fast.out belongs to sort.fast.b, if there is one, and not to sort.b.
        const auto isNamesake = [&](const QString& other) {
            return isProgramName(other) && QFileInfo(other).completeBaseName() == stem;
        };
        if (hasWord && std::ranges::any_of(files, isNamesake))
            continue;
        ExerciseCase& added = exercise.cases.emplace_back(ExerciseCase{.settings = exercise.machine});
        added.output = readFile(folder.filePath(file), limits::inputFileBytes).toStdString();
        if (files.contains(stem + ".in"))
            added.input.bytes = readFile(folder.filePath(stem + ".in"), limits::inputFileBytes).toStdString();
        exercise.texts.caseNames.push_back(file.toStdString());
    }
}

} // namespace

bool isProgramName(const QString& name)
{
    return QStringList{"b", "bf", "bf2", "ook"}.contains(QFileInfo(name).suffix(), Qt::CaseInsensitive);
}

Exercise readOwnCases(const QString& path, const QJsonArray& stored, const Settings& machine)
{
    Exercise exercise{.machine = machine};
    if (!stored.isEmpty())
        addStoredCases(exercise, Sidecar::pathFor(path), stored);
    if (!path.isEmpty())
        addFileCases(exercise, QFileInfo(diskPath(path)));
    return exercise;
}

} // namespace tapedeck
