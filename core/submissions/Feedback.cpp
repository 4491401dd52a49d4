#include "submissions/Feedback.h"

#include "files/Bytes.h"
#include "submissions/GradeReport.h"
#include "submissions/Zip.h"
#include "wording/GradeText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

#include <QDir>
#include <QRegularExpression>

namespace tapedeck {
namespace {

QString failureWithoutRun(const Grade& grade, const Exercise& exercise)
{
    // The teacher's folders are none of the student's business.
    const QString text = VerdictText::failure(exercise, 0, grade.result.cases.front(), {});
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

} // namespace

QStringList feedbackOn(const Grade& grade, const Exercise& exercise)
{
    constexpr std::size_t mostFailures = 3;
    QStringList lines{GradeText::score(grade.points, exercise.maxPoints()) + ' ' + VerdictText::summary(grade.result),
                      GradeText::punctuation(grade.result)};
    ExerciseTexts shown{.names = exercise.texts.names};
    std::size_t hidden = 0;
    std::size_t hiddenPassed = 0;
    std::size_t failures = 0;
    for (std::size_t index = 0; grade.hasRun() && index < exercise.cases.size(); ++index) {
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
    lines << (grade.hasRun() ? GradeText::hiddenCases(hiddenPassed, hidden) : failureWithoutRun(grade, exercise));
    if (const auto failure = grade.result.firstFailure())
        lines << VerdictText::warnings(grade.result.cases[*failure]);
    lines << remarksOn(grade);
    lines.removeAll(QString());
    return lines;
}

void saveFeedback(const QString& path, const ClassGrades& grades)
{
    std::vector<NamedFile> files;
    QSet<QString> taken;
    for (const Grade& grade : grades.grades) {
        QStringList lines{QString::fromStdString(grades.exercise.texts.title),
                          GradeText::heading(grade.identity.name, grade.name)};
        lines << QString() << feedbackOn(grade, grades.exercise) << QString();
        files.push_back({fileNameFor(grade.identity, taken), lines.join('\n').toUtf8()});
    }
    if (kindOfFile(path) == Entry::Zip)
        return saveFile(path, makeZip(files, path));
    QDir().mkpath(diskPath(path)); // If that fails, the first file says why.
    for (const NamedFile& file : files)
        saveFile(path + '/' + file.name, file.content);
}

} // namespace tapedeck
