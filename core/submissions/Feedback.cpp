#include "submissions/Feedback.h"

#include "files/Bytes.h"
#include "submissions/GradeReport.h"
#include "submissions/Zip.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

#include <QDir>
#include <QRegularExpression>

namespace tapedeck {
namespace {

QString failureWithoutRun(const Grade& grade, const Exercise& exercise)
{
    // The teacher's folders are none of the student's business.
    const QString text =
        grade.record ? grade.record->cases.front() : VerdictText::failure(exercise, 0, grade.result.cases.front(), {});
    return grade.name.isEmpty() ? text : QString(text).replace(grade.path, grade.name);
}

QString fileNameFor(const Identity& identity, QSet<QString>& taken)
{
    static const QRegularExpression unsafe(R"([\p{Cc}/\\:*?"<>|]|^[.~])");
    constexpr qsizetype longestStem = 50; // Up to four bytes each, in a file name of 255.
    QString stem = identity.name.left(longestStem);
    if (identity.platform == Identity::Moodle)
        stem.replace('_', ' ');
    if (!identity.id.isEmpty())
        stem += '_' + identity.id.left(20) + (identity.platform == Identity::Moodle ? "_assignsubmission_file" : "");
    stem.replace(unsafe, "-");
    QString name = stem + "_feedback.txt";
    for (int number = 2; taken.contains(name.toCaseFolded()); ++number)
        name = stem + "_feedback-" + QString::number(number) + ".txt";
    taken << name.toCaseFolded();
    return name;
}

QStringList feedbackOnCases(const Grade& grade, const Exercise& exercise)
{
    constexpr std::size_t mostFailures = 3;
    if (!grade.hasRun())
        return {failureWithoutRun(grade, exercise), VerdictText::warnings(grade.result.cases.front())};
    // A record's sentences were for the teacher, and may give away a hidden case.
    if (grade.record)
        return {};
    QStringList lines{GradeText::punctuation(grade.result)};
    ExerciseTexts shown{.names = exercise.texts.names};
    std::size_t hidden = 0;
    std::size_t hiddenPassed = 0;
    std::size_t failures = 0;
    for (std::size_t index = 0; index < exercise.cases.size(); ++index) {
        const CaseResult& result = grade.result.cases[index];
        if (exercise.cases[index].hidden) {
            ++hidden;
            hiddenPassed += result.verdict == Verdict::Passed ? 1 : 0;
            continue;
        }
        shown.caseNames.push_back(exercise.texts.caseName(index));
        if (result.verdict != Verdict::Passed && ++failures <= mostFailures) {
            lines << sentences({VerdictText::caseTitle(shown, index - hidden) + '.',
                                GradeText::given(GradeText::sides(exercise.cases[index], result, shown.names).given),
                                VerdictText::failure(exercise, index, result, shown.names)});
        }
    }
    lines << GradeText::hiddenCases(hiddenPassed, hidden);
    if (const auto failure = grade.result.firstFailure())
        lines << VerdictText::warnings(grade.result.cases[*failure]);
    return lines;
}

} // namespace

QStringList feedbackOn(const StudentGrades& student, const ClassGrades& grades)
{
    const Sheet& sheet = grades.sheet;
    QStringList lines;
    if (sheet.isFolder)
        lines << GradeText::score(grades.points(student), sheet.maxPoints());
    for (std::size_t index = 0; index < sheet.tasks.size(); ++index) {
        const Task& task = sheet.tasks[index];
        const Grade& grade = student.tasks[index];
        const QString file = grade.name.isEmpty() ? QString() : " (" + grade.name.section('/', -1) + ')';
        QStringList own{sentences({sheet.isFolder ? task.title() + file + ':' : QString(),
                                   GradeText::score(grades.points(student, index), task.exercise.maxPoints()),
                                   VerdictText::summary(grade.result),
                                   grades.overrideOf(student, index) ? MarkingText::overridden(grade.points) : ""})};
        own << feedbackOnCases(grade, task.exercise) << remarksOn(grade, sheet);
        own.removeAll(QString());
        lines << (sheet.isFolder ? QStringList(QString()) + own : own);
    }
    for (const QString& text : {MarkingText::unused(student.unused), MarkingText::comment(grades.commentOn(student))}) {
        if (!text.isEmpty())
            lines << QString() << text;
    }
    return lines;
}

void saveFeedback(const QString& path, const ClassGrades& grades)
{
    std::vector<NamedFile> files;
    QSet<QString> taken;
    for (const StudentGrades& student : grades.students) {
        const QString file = grades.sheet.isFolder ? QString() : student.tasks.front().name;
        QStringList lines{grades.sheet.title(), GradeText::heading(student.identity.name, file)};
        lines << QString() << feedbackOn(student, grades) << QString();
        files.push_back({fileNameFor(student.identity, taken), lines.join('\n').toUtf8()});
    }
    if (kindOfFile(path) == Entry::Zip)
        return saveFile(path, makeZip(files, path));
    QDir().mkpath(diskPath(path)); // If that fails, the first file says why.
    for (const NamedFile& file : files)
        saveFile(path + '/' + file.name, file.content);
}

} // namespace tapedeck
