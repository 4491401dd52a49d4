#include "GradeReport.h"

#include "Messages.h"
#include "Table.h"

#include "files/Json.h"
#include "tools/Csv.h"
#include "wording/VerdictText.h"

namespace tapedeck::cli {
namespace {

QString wordFor(Verdict verdict)
{
    return QString::fromUtf8(verdictName(verdict));
}

std::string csvField(const QString& text)
{
    return csvText(printable(text.toStdString()));
}

} // namespace

Grade::Grade(QString file, const ExerciseResult& result, const Exercise& exercise)
    : file(std::move(file))
    , verdict(result.verdict())
    , passed(result.passedCount())
{
    for (const CaseResult& one : result.cases) {
        cases.push_back({one.verdict, one.steps,
                         VerdictText::detail(exercise, cases.size(), one, exercise.texts.names, Reader::CommandLine)});
    }
    if (const auto failure = result.firstFailure()) {
        detail = cases[*failure].detail;
        if (verdict != Verdict::TooLong && verdict != Verdict::Malformed && verdict != Verdict::Unreadable)
            detail.prepend(VerdictText::caseTitle(exercise.texts, *failure) + ". ");
    }
}

std::string gradesAsTable(const std::vector<Grade>& grades)
{
    std::vector<QStringList> rows{{"File", "Passed", "Verdict", "First failure"}};
    for (const Grade& grade : grades) {
        rows.push_back({grade.file, QString("%1/%2").arg(grade.passed).arg(grade.cases.size()), wordFor(grade.verdict),
                        grade.detail});
    }
    return alignedTable(rows) + "\nSubmissions that pass every case: "
        + std::to_string(std::ranges::count(grades, Verdict::Passed, &Grade::verdict)) + " of "
        + std::to_string(grades.size()) + '\n';
}

std::string gradesAsCsv(const Exercise& exercise, const std::vector<Grade>& grades)
{
    std::string text = "file,passed,total,verdict,detail";
    for (std::size_t number = 1; number <= exercise.cases.size(); ++number)
        text += ",case_" + std::to_string(number);
    text += '\n';
    for (const Grade& grade : grades) {
        text += csvField(grade.file) + ',' + std::to_string(grade.passed) + ',' + std::to_string(grade.cases.size())
            + ',' + csvField(wordFor(grade.verdict)) + ',' + csvField(grade.detail);
        for (const Grade::Case& one : grade.cases)
            text.append(",").append(verdictName(one.verdict));
        text += '\n';
    }
    return text;
}

std::string gradesAsJson(const Exercise& exercise, const std::vector<Grade>& grades)
{
    QJsonArray submissions;
    for (const Grade& grade : grades) {
        QJsonArray cases;
        for (const Grade::Case& one : grade.cases) {
            cases.append(QJsonObject{{"name", QString::fromStdString(exercise.texts.caseName(cases.size()))},
                                     {"verdict", wordFor(one.verdict)},
                                     {"steps", qint64(one.steps)},
                                     {"detail", one.detail}});
        }
        submissions.append(QJsonObject{{"file", grade.file},
                                       {"passed", qint64(grade.passed)},
                                       {"total", cases.size()},
                                       {"verdict", wordFor(grade.verdict)},
                                       {"detail", grade.detail},
                                       {"cases", cases}});
    }
    const QJsonObject root{{"exercise", QString::fromStdString(exercise.texts.title)}, {"submissions", submissions}};
    return jsonFile(root, {"tapedeck-grades", 1}).toStdString();
}

} // namespace tapedeck::cli
