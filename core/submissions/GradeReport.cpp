#include "submissions/GradeReport.h"

#include "files/Json.h"
#include "tools/Csv.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

namespace tapedeck {
namespace {

QString wordFor(Verdict verdict)
{
    return QString::fromUtf8(verdictName(verdict));
}

QString csvField(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control)
            character = character == '\t' ? QChar(' ') : QChar(QChar::ReplacementCharacter);
    }
    return QString::fromStdString(csvText(text.toStdString()));
}

/// The tasks whose points were set by hand, by their columns.
QString overriddenTasks(const StudentGrades& student, const ClassGrades& grades)
{
    QStringList names;
    for (std::size_t task = 0; task < student.tasks.size(); ++task) {
        if (grades.overrideOf(student, task))
            names << (grades.sheet.isFolder ? "task_" + QString::number(task + 1) : "points");
    }
    return names.join(' ');
}

QJsonObject taskAsJson(const StudentGrades& student, const ClassGrades& grades, std::size_t task, Reader reader)
{
    QJsonObject json = resultAsJson(student, grades.sheet, task, reader);
    if (grades.overrideOf(student, task)) {
        json["points"] = grades.points(student, task);
        json["automatic_points"] = student.tasks[task].points;
    }
    return json;
}

QJsonObject sheetAsJson(const StudentGrades& student, const ClassGrades& grades, Reader reader)
{
    QJsonArray tasks;
    for (std::size_t index = 0; index < student.tasks.size(); ++index) {
        QJsonObject task = taskAsJson(student, grades, index, reader);
        task["title"] = grades.sheet.tasks[index].title();
        if (student.tasks[index].result.verdict() == Verdict::Missing)
            task["file"] = "";
        tasks.append(task);
    }
    return {{"file", student.path},
            {"passed", qint64(student.passedCount())},
            {"total", qint64(student.caseCount())},
            {"points", grades.points(student)},
            {"max_points", grades.sheet.maxPoints()},
            {"verdict", wordFor(student.verdict())},
            {"tasks", tasks}};
}

} // namespace

QString remarksOn(const Grade& grade, const Sheet& sheet)
{
    if (grade.result.verdict() == Verdict::Missing) {
        const bool isSilent = sheet.isFolder && grade.others.isEmpty() && grade.links.isEmpty();
        return isSilent ? QString() : GradeText::found(grade.others, grade.links);
    }
    if (grade.belongs && !grade.others.isEmpty())
        return sentences(
            {MarkingText::namedCounts(grade.name, grade.others), GradeText::others({}, {}, grade.untried)});
    if (sheet.isFolder && !grade.belongs && !grade.name.isEmpty())
        return MarkingText::bestFit(grade.name);
    return GradeText::others(grade.name, grade.others, grade.untried);
}

QString detailOfCase(const Grade& grade, const Exercise& exercise, std::size_t index, Reader reader)
{
    if (grade.record)
        return grade.record->cases.at(static_cast<qsizetype>(index));
    return VerdictText::detail(exercise, index, grade.result.cases[index], exercise.texts.names, reader);
}

QString detailOf(const StudentGrades& student, const Sheet& sheet, std::size_t task, Reader reader)
{
    const Grade& grade = student.tasks[task];
    if (grade.record)
        return grade.record->detail;
    const Exercise& exercise = sheet.tasks[task].exercise;
    QStringList parts{GradeText::punctuation(grade.result)};
    if (const auto failure = grade.result.firstFailure()) {
        if (grade.hasRun())
            parts << VerdictText::caseTitle(exercise.texts, *failure) + '.';
        parts << detailOfCase(grade, exercise, *failure, reader);
    }
    return sentences(parts << remarksOn(grade, sheet));
}

QString detailOf(const StudentGrades& student, const Sheet& sheet, Reader reader)
{
    QStringList parts;
    for (std::size_t task = 0; task < sheet.tasks.size(); ++task) {
        if (const QString detail = detailOf(student, sheet, task, reader); !detail.isEmpty())
            parts << (sheet.isFolder ? sheet.tasks[task].title() + ": " + detail : detail);
    }
    return sentences(parts << MarkingText::unused(student.unused) << MarkingText::team(student.team));
}

QJsonObject resultAsJson(const StudentGrades& student, const Sheet& sheet, std::size_t task, Reader reader)
{
    const Grade& grade = student.tasks[task];
    const Exercise& exercise = sheet.tasks[task].exercise;
    QJsonArray cases;
    for (const CaseResult& one : grade.result.cases) {
        cases.append(QJsonObject{{"name", QString::fromStdString(exercise.texts.caseName(cases.size()))},
                                 {"verdict", wordFor(one.verdict)},
                                 {"steps", qint64(one.steps)},
                                 {"detail", detailOfCase(grade, exercise, cases.size(), reader)}});
    }
    return {{"file", grade.path},
            {"passed", qint64(grade.result.passedCount())},
            {"total", cases.size()},
            {"points", grade.points},
            {"max_points", exercise.maxPoints()},
            {"verdict", wordFor(grade.result.verdict())},
            {"detail", detailOf(student, sheet, task, reader)},
            {"cases", cases}};
}

QByteArray gradesAsCsv(const ClassGrades& grades, CsvStyle style, Reader reader)
{
    const bool isExcel = style == CsvStyle::Excel;
    const Sheet& sheet = grades.sheet;
    const auto line = [&](const QStringList& fields) {
        return fields.join(isExcel ? ';' : ',') + (isExcel ? "\r\n" : "\n");
    };
    const auto number = [&](double points) {
        return QString::number(points, 'g', 12).replace('.', isExcel ? ',' : '.');
    };
    const std::size_t parts = sheet.isFolder ? sheet.tasks.size() : sheet.tasks.front().exercise.cases.size();
    QStringList headings{"file", "passed", "total", "verdict", "detail"};
    for (std::size_t index = 0; index < parts; ++index)
        headings << (sheet.isFolder ? "task_" : "case_") + QString::number(index + 1);
    headings += {"student", "id", "points", "max_points"};
    if (!grades.corrections.empty())
        headings += {"overridden", "comment"};
    QString text = line(headings);
    for (const StudentGrades& student : grades.students) {
        QStringList fields{csvField(student.path), QString::number(student.passedCount()),
                           QString::number(student.caseCount()), wordFor(student.verdict()),
                           csvField(detailOf(student, sheet, reader))};
        for (std::size_t index = 0; index < parts; ++index) {
            fields << (sheet.isFolder ? number(grades.points(student, index))
                                      : wordFor(student.tasks.front().result.cases[index].verdict));
        }
        fields << csvField(student.identity.name) << csvField(student.identity.id) << number(grades.points(student))
               << number(sheet.maxPoints());
        if (!grades.corrections.empty())
            fields << overriddenTasks(student, grades) << csvField(grades.commentOn(student).replace('\n', ' '));
        text += line(fields);
    }
    return (isExcel ? "\xEF\xBB\xBF" : "") + text.toUtf8();
}

QByteArray gradesAsJson(const ClassGrades& grades, Reader reader)
{
    QJsonArray submissions;
    for (const StudentGrades& student : grades.students) {
        QJsonObject json =
            grades.sheet.isFolder ? sheetAsJson(student, grades, reader) : taskAsJson(student, grades, 0, reader);
        json["student"] = student.identity.name;
        json["id"] = student.identity.id;
        json["detail"] = detailOf(student, grades.sheet, reader);
        if (const QString comment = grades.commentOn(student); !comment.isEmpty())
            json["comment"] = comment;
        submissions.append(json);
    }
    return jsonFile({{"exercise", grades.sheet.title()}, {"submissions", submissions}}, {"tapedeck-grades", 1});
}

} // namespace tapedeck
