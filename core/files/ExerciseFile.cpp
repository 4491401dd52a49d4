#include "files/ExerciseFile.h"

#include "files/Bytes.h"
#include "files/CaseJson.h"
#include "files/MachineJson.h"
#include "language/Limits.h"
#include "language/Unicode.h"
#include "machine/Loader.h"
#include "machine/Options.h"

#include <algorithm>

namespace tapedeck {
namespace {

constexpr JsonFormat exerciseFormat{"tapedeck-exercise", 2};
constexpr auto largestNumber = std::numeric_limits<std::int64_t>::max();

constexpr std::pair<const char*, std::string ExerciseTexts::*> textKeys[] = {{"title", &ExerciseTexts::title},
                                                                             {"text", &ExerciseTexts::text},
                                                                             {"hint", &ExerciseTexts::hint},
                                                                             {"starter", &ExerciseTexts::starter},
                                                                             {"answer", &ExerciseTexts::answer}};

/// A string, or an array of lines, each of which then gets a line end.
std::string readLines(const JsonNode& node)
{
    if (!node.value().isArray())
        return node.text({}).toStdString();
    std::string text;
    for (const JsonNode& line : node.items())
        text += line.text().toStdString() + '\n';
    return text;
}

QJsonValue linesToJson(const std::string& utf8)
{
    const QString text = QString::fromStdString(utf8);
    return text.endsWith('\n') ? QJsonValue(QJsonArray::fromStringList(text.chopped(1).split('\n'))) : text;
}

ExerciseTexts readTexts(const JsonNode& node, QStringList otherKeys)
{
    ExerciseTexts texts{.names = namesFromJson(node["names"])};
    for (const auto& [key, part] : textKeys) {
        texts.*part = readLines(node[key]);
        otherKeys << key;
    }
    node.allowOnly(otherKeys << "names");
    return texts;
}

QJsonObject textsToJson(const ExerciseTexts& texts)
{
    QJsonObject object;
    for (const auto& [key, part] : textKeys) {
        if (!(texts.*part).empty())
            object[key] = linesToJson(texts.*part);
    }
    if (!texts.names.empty())
        object["names"] = namesToJson(texts.names);
    return object;
}

/// A number, or one of any size in quotes.
Integer readInteger(const JsonNode& node)
{
    if (!node.value().isString())
        return node.integer(-largestNumber, largestNumber);
    const auto value = Integer::parse(node.text().toStdString());
    if (!value)
        node.refuse({ProblemKind::NotANumber, {quotable(node.text().toStdString())}});
    return *value;
}

QJsonValue integerToJson(const Integer& value)
{
    constexpr std::int64_t exactInAnyReader = std::int64_t{1} << 53;
    if (value > exactInAnyReader || value < -exactInAnyReader)
        return QString::fromStdString(value.toString());
    return qint64(value.toInt64().value_or(0));
}

/// The machine at step 0, to see what fits it.
Machine emptyRun(const Settings& settings, const JsonNode& blamed)
{
    try {
        Settings widest = settings;
        widest.tapeSizeFromHeader = false;
        if (settings.tapeSizeFromHeader)
            widest.tapeSize = std::numeric_limits<std::uint8_t>::max();
        return load({}, widest).start();
    } catch (const Refusal& refusal) {
        blamed.refuse(refusal.problem());
    }
}

Settings readMachine(const JsonNode& node)
{
    Settings settings = settingsFromJson(node);
    if (settings.tapeSize > limits::exerciseTapeCells) // Only then is `node` sure to be an object.
        node["tape-size"].allowAtMost(limits::exerciseTapeCells, settings.tapeSize);
    emptyRun(settings, node);
    return settings;
}

StepCount defaultLimitOn(const Settings& machine)
{
    return machine.maxSteps != 0 ? machine.maxSteps : ExerciseCase::defaultSteps;
}

std::map<CellIndex, Integer> readCells(const JsonNode& node, const Machine& machine)
{
    std::map<CellIndex, Integer> cells;
    const auto add = [&](CellIndex index, const JsonNode& value) {
        const Integer& expected = cells[index] = readInteger(value);
        if (!machine.tape.canReach(index))
            value.refuse(
                {ProblemKind::CellOffTape, {std::to_string(index), std::to_string(machine.settings.tapeSize)}});
        if (!machine.tape.fits(expected))
            value.refuse({ProblemKind::NeedsNumber, {"0", std::to_string(machine.tape.format().largest)}});
    };
    if (node.value().isArray()) {
        for (const JsonNode& value : node.items())
            add(std::ssize(cells), value);
    } else {
        for (const QString& key : node.keys()) {
            node[key].blameFor([&] {
                add(numberInRange("cell", key.toStdString(), -limits::tapeCells, limits::tapeCells), node[key]);
            });
        }
    }
    return cells;
}

QJsonValue cellsToJson(const std::map<CellIndex, Integer>& cells)
{
    QJsonArray list;
    QJsonObject byIndex;
    const bool isList = cells.begin()->first == 0 && cells.rbegin()->first == std::ssize(cells) - 1;
    for (const auto& [index, value] : cells) {
        if (isList)
            list.append(integerToJson(value));
        else
            byIndex[QString::number(index)] = integerToJson(value);
    }
    return isList ? QJsonValue(list) : byIndex;
}

InputData readData(const JsonNode& node, const QStringList& keys)
{
    if (node.value().isArray())
        return {.bytes = readLines(node)};
    if (node.value().isObject())
        node.allowOnly(keys);
    return inputFromJson(node);
}

QJsonValue dataToJson(const InputData& data)
{
    const QJsonObject object = inputToJson(data);
    return object.size() == 1 && object.contains("text") ? object["text"] : object;
}

void readExpectations(ExerciseCase& exerciseCase, const JsonNode& node, const Machine& machine)
{
    node.allowOnly({"output", "cells", "pointer"});
    if (node["output"].exists())
        exerciseCase.output = readData(node["output"], {"text", "hex"}).bytes;
    exerciseCase.cells = readCells(node["cells"], machine);
    if (const JsonNode pointer = node["pointer"]; pointer.exists()) {
        exerciseCase.pointer = pointer.integer(-limits::tapeCells, limits::tapeCells);
        if (!machine.tape.canReach(*exerciseCase.pointer))
            pointer.refuse(
                {ProblemKind::PointerOffTape, {pointer.quoted(), std::to_string(machine.settings.tapeSize)}});
    }
    if (!exerciseCase.output && exerciseCase.cells.empty() && !exerciseCase.pointer)
        node.refuse({ProblemKind::NeedsOneOf, {"output, cells, pointer"}});
}

double readPoints(const JsonNode& node)
{
    const double points = node.exists() ? node.value().toDouble(-1) : 1;
    if (points < 0 || points > limits::casePoints || roundPoints(points) != points)
        node.refuse({ProblemKind::NeedsPoints, {std::to_string(limits::casePoints)}});
    return points;
}

bool needsVersion2(const ExerciseCase& exerciseCase)
{
    return exerciseCase.points != 1 || exerciseCase.hidden;
}

ExerciseCase readCase(const JsonNode& node, const Settings& machine, int version)
{
    for (const char* key : {"points", "hidden"}) {
        if (version < 2 && node[key].exists())
            node[key].refuse({ProblemKind::NeedsVersion, {"2"}});
    }
    return caseFromJson(node, machine);
}

void readTranslations(Exercise& exercise, const JsonNode& node)
{
    for (const QString& language : node.keys()) {
        ExerciseTexts& texts = exercise.translations[language.toStdString()] = readTexts(node[language], {"cases"});
        for (const JsonNode& name : node[language]["cases"].items())
            texts.caseNames.push_back(name.text().toStdString());
        if (texts.caseNames.size() > exercise.cases.size()) {
            node[language]["cases"].refuse(
                {ProblemKind::FoundTooMany,
                 {"cases", std::to_string(texts.caseNames.size()), std::to_string(exercise.cases.size())}});
        }
    }
}

QJsonObject translationsToJson(const Exercise& exercise)
{
    QJsonObject translations;
    for (const auto& [language, texts] : exercise.translations) {
        QJsonObject object = textsToJson(texts);
        QJsonArray caseNames;
        for (const std::string& name : texts.caseNames)
            caseNames.append(QString::fromStdString(name));
        if (!caseNames.isEmpty())
            object["cases"] = caseNames;
        translations[QString::fromStdString(language)] = object;
    }
    return translations;
}

} // namespace

ExerciseCase caseFromJson(const JsonNode& node, const Settings& machine)
{
    node.allowOnly({"name", "machine", "memory", "input", "max-steps", "expect", "points", "hidden"});
    ExerciseCase exerciseCase{node["machine"].exists() ? readMachine(node["machine"]) : machine,
                              readData(node["input"], {"text", "hex", "numbers", "repeat"})};
    exerciseCase.points = readPoints(node["points"]);
    exerciseCase.hidden = node["hidden"].flag(false);
    Settings& settings = exerciseCase.settings;
    settings.maxSteps =
        node["max-steps"].exists() ? node["max-steps"].integer(1, largestNumber) : defaultLimitOn(settings);
    if (node["memory"].exists()) {
        settings.memory.clear();
        for (const JsonNode& value : node["memory"].items())
            settings.memory.push_back(readInteger(value));
    }
    readExpectations(exerciseCase, node["expect"], emptyRun(settings, node["memory"]));
    return exerciseCase;
}

QJsonObject caseToJson(const ExerciseCase& exerciseCase, const Settings& machine)
{
    QJsonObject expect;
    if (exerciseCase.output)
        expect["output"] = dataToJson({.bytes = *exerciseCase.output});
    if (!exerciseCase.cells.empty())
        expect["cells"] = cellsToJson(exerciseCase.cells);
    if (exerciseCase.pointer)
        expect["pointer"] = qint64(*exerciseCase.pointer);
    QJsonObject object{{"expect", expect}};
    if (exerciseCase.input != InputData())
        object["input"] = dataToJson(exerciseCase.input);
    if (exerciseCase.points != 1)
        object["points"] = exerciseCase.points;
    if (exerciseCase.hidden)
        object["hidden"] = true;

    Settings settings = exerciseCase.settings;
    if (settings.maxSteps != 0)
        object["max-steps"] = qint64(std::min<StepCount>(settings.maxSteps, largestNumber));
    settings.maxSteps = machine.maxSteps;
    if (settings.memory != machine.memory) {
        QJsonArray memory;
        for (const Integer& value : settings.memory)
            memory.append(integerToJson(value));
        object["memory"] = memory;
    }
    Settings withSameMemory = settings;
    withSameMemory.memory = machine.memory;
    if (withSameMemory != machine)
        object["machine"] = settingsToJson(settings);
    return object;
}

Exercise readExercise(const QString& path)
{
    return parseExercise(readFile(path, limits::jsonBytes), path);
}

Exercise parseExercise(const QByteArray& bytes, const QString& name)
{
    const JsonNode root = JsonNode::parse(bytes, name, exerciseFormat);
    Exercise exercise{.texts =
                          readTexts(root, {"format", "version", "machine", "cases", "max-commands", "translations"}),
                      .machine = readMachine(root["machine"])};
    if (exercise.texts.title.empty())
        root["title"].refuse({ProblemKind::NeedsContent});
    if (root["max-commands"].exists())
        exercise.maxCommands = root["max-commands"].integer(1, limits::submissionBytes);
    const qsizetype count = root["cases"].value().toArray().size();
    if (count == 0)
        root["cases"].refuse({root["cases"].value().isArray() ? ProblemKind::NeedsContent : ProblemKind::NeedsList});
    root["cases"].allowAtMost(limits::exerciseCases, count);
    // Each case holds a copy of the machine's preset cells.
    root["machine"]["memory"].allowAtMost(limits::mebibyte / count, std::ssize(exercise.machine.memory));
    for (const JsonNode& node : root["cases"].items()) {
        exercise.cases.push_back(readCase(node, exercise.machine, root["version"].value().toInt()));
        exercise.texts.caseNames.push_back(node["name"].text({}).toStdString());
    }
    readTranslations(exercise, root["translations"]);
    return exercise;
}

QByteArray exerciseToJson(const Exercise& exercise)
{
    QJsonObject root = textsToJson(exercise.texts);
    Settings machine = exercise.machine;
    machine.tapeSize = std::min(machine.tapeSize, limits::exerciseTapeCells);
    root["machine"] = settingsToJson(machine);
    if (exercise.maxCommands != 0)
        root["max-commands"] = qint64(exercise.maxCommands);
    QJsonArray cases;
    for (const ExerciseCase& exerciseCase : exercise.cases) {
        QJsonObject object = caseToJson(exerciseCase, machine);
        if (const std::string name = exercise.texts.caseName(cases.size()); !name.empty())
            object["name"] = QString::fromStdString(name);
        cases.append(object);
    }
    root["cases"] = cases;
    if (!exercise.translations.empty())
        root["translations"] = translationsToJson(exercise);
    return jsonFile(root, {exerciseFormat.name, std::ranges::any_of(exercise.cases, needsVersion2) ? 2 : 1});
}

void saveExercise(const QString& path, const Exercise& exercise)
{
    const QByteArray json = exerciseToJson(exercise);
    if (json.size() > limits::jsonBytes)
        throw Refusal(ProblemKind::FileTooLarge,
                      {path.toStdString(), std::to_string(limits::jsonBytes / limits::mebibyte)});
    parseExercise(json, path);
    saveFile(path, json);
}

} // namespace tapedeck
