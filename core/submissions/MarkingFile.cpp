#include "submissions/MarkingFile.h"

#include "files/Bytes.h"
#include "files/ExerciseFile.h"
#include "files/Json.h"
#include "submissions/GradeReport.h"

#include <QDir>

namespace tapedeck {
namespace {

constexpr JsonFormat markingFormat{"tapedeck-marking", 1};
constexpr JsonFormat gradesFormat{"tapedeck-grades", 1};
const QStringList platformNames{"", "moodle", "ilias", "canvas"};

QJsonObject identityToJson(const Identity& who)
{
    return {{"student", who.name}, {"id", who.id}, {"platform", platformNames[who.platform]}};
}

Identity identityIn(const JsonNode& node)
{
    const qsizetype platform = platformNames.indexOf(node["platform"].text({}));
    if (platform < 0)
        node["platform"].refuse();
    return {node["student"].text(), node["id"].text({}), static_cast<Identity::Platform>(platform)};
}

QStringList textsIn(const JsonNode& node)
{
    QStringList texts;
    for (const JsonNode& item : node.items())
        texts << item.text();
    return texts;
}

double pointsIn(const JsonNode& node)
{
    const double points = node.value().toDouble(-1);
    if (points < 0 || points > double{limits::casePoints} * limits::exerciseCases)
        node.refuse();
    return points;
}

Verdict verdictIn(const JsonNode& node)
{
    for (auto number = std::uint8_t{0}; number <= static_cast<std::uint8_t>(Verdict::Missing); ++number) {
        if (verdictName(Verdict{number}) == node.text().toStdString())
            return Verdict{number};
    }
    node.refuse();
}

/// The reverse of `resultAsJson`. The first release had no points, and a case was worth one.
Grade recordIn(const JsonNode& node, const Identity& who, const Task& task)
{
    Grade grade{.identity = who, .path = node["file"].text()};
    Grade::Record record{node["detail"].text()};
    for (const JsonNode& one : node["cases"].items()) {
        const StepCount steps = one["steps"].integer(0, std::numeric_limits<std::int64_t>::max());
        grade.result.cases.push_back({.verdict = verdictIn(one["verdict"]), .steps = steps});
        record.cases << one["detail"].text();
    }
    if (grade.result.cases.empty() || grade.result.cases.size() != task.exercise.cases.size())
        node["cases"].refuse();
    grade.record = record;
    grade.points = node["points"].exists() ? pointsIn(node["points"]) : static_cast<double>(grade.result.passedCount());
    return grade;
}

/// As much of a task as a result tells: the names of its cases, and the sum of their points.
Task taskBehind(const JsonNode& result, const QString& title, std::size_t number)
{
    Task task{.path = QString::number(number)};
    task.exercise.texts.title = title.toStdString();
    for (const JsonNode& one : result["cases"].items()) {
        task.exercise.texts.caseNames.push_back(one["name"].text({}).toStdString());
        task.exercise.cases.emplace_back().points = 0;
    }
    if (task.exercise.cases.empty())
        result["cases"].refuse();
    const JsonNode most = result["max_points"];
    task.exercise.cases.front().points =
        most.exists() ? pointsIn(most) : static_cast<double>(task.exercise.cases.size());
    return task;
}

/// A report has no platforms, but Moodle's names show in its paths.
Identity identityInReport(const JsonNode& row, const ClassGrades& earlier)
{
    const QString file = row["file"].text();
    Identity who{row["student"].text(file), row["id"].text({})};
    for (const QString& part : file.split('/')) {
        if (const std::optional<Owner> owner = moodleOwner(part); owner && owner->identity.id == who.id)
            who = owner->identity;
    }
    // Namesakes must not share their corrections.
    if (std::ranges::count(earlier.students, who, &StudentGrades::identity) > 0)
        who.name = file;
    return who;
}

ClassGrades gradesInReport(const JsonNode& root)
{
    const std::vector<JsonNode> rows = root["submissions"].items();
    if (rows.empty())
        root["submissions"].refuse();
    ClassGrades grades;
    Sheet& sheet = grades.sheet;
    sheet.path = root["exercise"].text();
    sheet.isFolder = rows.front()["tasks"].exists();
    const auto resultsIn = [&](const JsonNode& row) {
        return sheet.isFolder ? row["tasks"].items() : std::vector{row};
    };
    for (const JsonNode& result : resultsIn(rows.front()))
        sheet.tasks.push_back(taskBehind(result, result["title"].text(sheet.path), sheet.tasks.size() + 1));
    for (const JsonNode& row : rows) {
        const std::vector<JsonNode> results = resultsIn(row);
        if (results.empty() || results.size() != sheet.tasks.size())
            row["tasks"].refuse();
        StudentGrades student{.identity = identityInReport(row, grades), .path = row["file"].text()};
        for (std::size_t task = 0; task < results.size(); ++task) {
            Grade& grade = student.tasks.emplace_back(recordIn(results[task], student.identity, sheet.tasks[task]));
            if (const JsonNode automatic = results[task]["automatic_points"]; automatic.exists())
                grades.setPoints(student, task, std::exchange(grade.points, pointsIn(automatic)));
        }
        grades.setComment(student, row["comment"].text({}));
        grades.students.push_back(std::move(student));
    }
    return grades;
}

QJsonObject studentToJson(const StudentGrades& student, const Sheet& sheet)
{
    QJsonArray tasks;
    for (const Grade& grade : student.tasks) {
        QJsonObject task = resultAsJson(student, sheet, tasks.size(), Reader::Ide);
        task["name"] = grade.name;
        task["text"] = grade.text;
        task["belongs"] = grade.belongs;
        task["others"] = QJsonArray::fromStringList(grade.others);
        task["untried"] = QJsonArray::fromStringList(grade.untried);
        task["links"] = QJsonArray::fromStringList(grade.links);
        tasks.append(task);
    }
    QJsonObject json = identityToJson(student.identity);
    json["file"] = student.path;
    json["team"] = student.team;
    json["unused"] = QJsonArray::fromStringList(student.unused);
    json["tasks"] = tasks;
    return json;
}

StudentGrades studentIn(const JsonNode& node, const Sheet& sheet)
{
    StudentGrades student{.identity = identityIn(node), .path = node["file"].text(), .team = node["team"].text()};
    student.unused = textsIn(node["unused"]);
    const std::vector<JsonNode> tasks = node["tasks"].items();
    if (tasks.size() != sheet.tasks.size())
        node["tasks"].refuse();
    for (const JsonNode& task : tasks) {
        Grade grade = recordIn(task, student.identity, sheet.tasks[student.tasks.size()]);
        grade.name = task["name"].text();
        grade.text = task["text"].text();
        grade.belongs = task["belongs"].flag(false);
        grade.others = textsIn(task["others"]);
        grade.untried = textsIn(task["untried"]);
        grade.links = textsIn(task["links"]);
        student.tasks.push_back(std::move(grade));
    }
    return student;
}

QJsonArray correctionsToJson(const ClassGrades& grades)
{
    QJsonArray all;
    for (const auto& [who, own] : grades.corrections) {
        QJsonObject overrides;
        for (const auto& [task, set] : own.overrides)
            overrides[task] = QJsonObject{{"points", set.points}, {"fingerprint", set.fingerprint}};
        QJsonObject json = identityToJson(who);
        json["overrides"] = overrides;
        json["comment"] = own.comment;
        json["fingerprint"] = own.fingerprint;
        all.append(json);
    }
    return all;
}

Corrections correctionsIn(const JsonNode& node)
{
    Corrections own{.comment = node["comment"].text(), .fingerprint = node["fingerprint"].text()};
    for (const QString& task : node["overrides"].keys()) {
        const JsonNode set = node["overrides"][task];
        own.overrides[task] = {pointsIn(set["points"]), set["fingerprint"].text()};
    }
    return own;
}

} // namespace

bool isMarkingFile(const QString& path)
{
    const QString format = formatOfFile(path);
    return format == markingFormat.name || format == gradesFormat.name;
}

QByteArray markingToJson(const StoredMarking& marking, const QString& folder)
{
    const ClassGrades& grades = marking.grades;
    if (marking.isReport)
        return gradesAsJson(grades, Reader::Ide);
    const auto stored = [&](const QString& path) {
        return QDir(folder).relativeFilePath(QFileInfo(path).absoluteFilePath());
    };
    QJsonArray tasks;
    for (const Task& task : grades.sheet.tasks)
        tasks.append(
            QJsonObject{{"file", stored(task.path)}, {"exercise", QString::fromUtf8(exerciseToJson(task.exercise))}});
    QJsonArray students;
    for (const StudentGrades& student : grades.students)
        students.append(studentToJson(student, grades.sheet));
    return jsonFile({{"sheet", stored(grades.sheet.path)},
                     {"is-folder", grades.sheet.isFolder},
                     {"class", stored(marking.classPath)},
                     {"tasks", tasks},
                     {"students", students},
                     {"left-out", QJsonArray::fromStringList(grades.leftOut)},
                     {"corrections", correctionsToJson(grades)}},
                    markingFormat);
}

StoredMarking parseMarking(const QByteArray& bytes, const QString& name, const QString& folder)
{
    if (formatNamedIn(bytes) == gradesFormat.name)
        return {.grades = gradesInReport(JsonNode::parse(bytes, name, gradesFormat)), .isReport = true};
    const JsonNode root = JsonNode::parse(bytes, name, markingFormat);
    const auto pathIn = [&](const JsonNode& node) {
        return QDir::cleanPath(QDir(folder).absoluteFilePath(node.text()));
    };
    StoredMarking marking{.classPath = pathIn(root["class"])};
    ClassGrades& grades = marking.grades;
    grades.sheet.path = pathIn(root["sheet"]);
    grades.sheet.isFolder = root["is-folder"].flag(false);
    for (const JsonNode& task : root["tasks"].items())
        grades.sheet.tasks.push_back({pathIn(task["file"]), parseExercise(task["exercise"].text().toUtf8(), name)});
    if (grades.sheet.tasks.empty())
        root["tasks"].refuse();
    for (const JsonNode& student : root["students"].items())
        grades.students.push_back(studentIn(student, grades.sheet));
    if (grades.students.empty())
        root["students"].refuse();
    grades.leftOut = textsIn(root["left-out"]);
    for (const JsonNode& own : root["corrections"].items())
        grades.corrections[identityIn(own)] = correctionsIn(own);
    return marking;
}

StoredMarking readMarking(const QString& path)
{
    return parseMarking(readFile(path, limits::classBytes), path, QFileInfo(path).absolutePath());
}

} // namespace tapedeck
