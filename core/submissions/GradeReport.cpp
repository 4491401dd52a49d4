#include "submissions/GradeReport.h"

#include "files/Json.h"
#include "tools/Csv.h"
#include "wording/GradeText.h"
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

} // namespace

QString remarksOn(const Grade& grade)
{
    if (grade.result.verdict() == Verdict::Missing)
        return GradeText::found(grade.others, grade.links);
    return GradeText::others(grade.name, grade.others, grade.untried);
}

QString detailOf(const Grade& grade, const Exercise& exercise, Reader reader)
{
    QStringList parts{GradeText::punctuation(grade.result)};
    if (const auto failure = grade.result.firstFailure()) {
        if (grade.hasRun())
            parts << VerdictText::caseTitle(exercise.texts, *failure) + '.';
        parts << VerdictText::detail(exercise, *failure, grade.result.cases[*failure], exercise.texts.names, reader);
    }
    return sentences(parts << remarksOn(grade));
}

QByteArray gradesAsCsv(const ClassGrades& grades, CsvStyle style, Reader reader)
{
    const bool isExcel = style == CsvStyle::Excel;
    const Exercise& exercise = grades.exercise;
    const auto line = [&](const QStringList& fields) {
        return fields.join(isExcel ? ';' : ',') + (isExcel ? "\r\n" : "\n");
    };
    const auto number = [&](double points) {
        return QString::number(points, 'g', 12).replace('.', isExcel ? ',' : '.');
    };
    QStringList headings{"file", "passed", "total", "verdict", "detail"};
    for (std::size_t index = 0; index < exercise.cases.size(); ++index)
        headings << "case_" + QString::number(index + 1);
    QString text = line(headings << "student"
                                 << "id"
                                 << "points"
                                 << "max_points");
    for (const Grade& grade : grades.grades) {
        QStringList fields{csvField(grade.path), QString::number(grade.result.passedCount()),
                           QString::number(exercise.cases.size()), wordFor(grade.result.verdict()),
                           csvField(detailOf(grade, exercise, reader))};
        for (const CaseResult& one : grade.result.cases)
            fields << wordFor(one.verdict);
        fields << csvField(grade.identity.name) << csvField(grade.identity.id);
        text += line(fields << number(grade.points) << number(exercise.maxPoints()));
    }
    return (isExcel ? "\xEF\xBB\xBF" : "") + text.toUtf8();
}

QByteArray gradesAsJson(const ClassGrades& grades, Reader reader)
{
    const Exercise& exercise = grades.exercise;
    QJsonArray submissions;
    for (const Grade& grade : grades.grades) {
        QJsonArray cases;
        for (const CaseResult& one : grade.result.cases) {
            cases.append(QJsonObject{
                {"name", QString::fromStdString(exercise.texts.caseName(cases.size()))},
                {"verdict", wordFor(one.verdict)},
                {"steps", qint64(one.steps)},
                {"detail", VerdictText::detail(exercise, cases.size(), one, exercise.texts.names, reader)}});
        }
        submissions.append(QJsonObject{{"file", grade.path},
                                       {"student", grade.identity.name},
                                       {"id", grade.identity.id},
                                       {"passed", qint64(grade.result.passedCount())},
                                       {"total", cases.size()},
                                       {"points", grade.points},
                                       {"max_points", exercise.maxPoints()},
                                       {"verdict", wordFor(grade.result.verdict())},
                                       {"detail", detailOf(grade, exercise, reader)},
                                       {"cases", cases}});
    }
    const QJsonObject root{{"exercise", QString::fromStdString(exercise.texts.title)}, {"submissions", submissions}};
    return jsonFile(root, {"tapedeck-grades", 1});
}

} // namespace tapedeck
