#include "submissions/Grading.h"

#include <QCryptographicHash>

#include <algorithm>

namespace tapedeck {
namespace {

QString digestOf(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

void dropEmpty(std::map<Identity, Corrections>& all)
{
    std::erase_if(all, [](const auto& one) { return one.second.overrides.empty() && one.second.comment.isEmpty(); });
}

} // namespace

bool Grade::hasRun() const
{
    const Verdict verdict = result.verdict();
    return hasText() && verdict != Verdict::TooLong && verdict != Verdict::Malformed;
}

bool Grade::hasText() const
{
    return result.verdict() != Verdict::Unreadable && result.verdict() != Verdict::Missing;
}

QString Grade::fingerprint() const
{
    return hasText() ? digestOf(text) : QString();
}

Verdict StudentGrades::verdict() const
{
    for (const Grade& grade : tasks) {
        if (grade.result.verdict() != Verdict::Passed)
            return grade.result.verdict();
    }
    return Verdict::Passed;
}

std::size_t StudentGrades::passedCount() const
{
    std::size_t count = 0;
    for (const Grade& grade : tasks)
        count += grade.result.passedCount();
    return count;
}

std::size_t StudentGrades::caseCount() const
{
    std::size_t count = 0;
    for (const Grade& grade : tasks)
        count += grade.result.cases.size();
    return count;
}

QString StudentGrades::fingerprint() const
{
    QString all;
    for (const Grade& grade : tasks)
        all += grade.fingerprint();
    return digestOf(all);
}

const Corrections::Override* ClassGrades::overrideOf(const StudentGrades& student, std::size_t task) const
{
    const auto own = corrections.find(student.identity);
    if (own == corrections.end())
        return nullptr;
    const auto found = own->second.overrides.find(taskKey(sheet.tasks[task].path));
    return found == own->second.overrides.end() ? nullptr : &found->second;
}

QString ClassGrades::commentOn(const StudentGrades& student) const
{
    const auto own = corrections.find(student.identity);
    return own == corrections.end() ? QString() : own->second.comment;
}

double ClassGrades::points(const StudentGrades& student, std::size_t task) const
{
    const Corrections::Override* set = overrideOf(student, task);
    return set ? std::min(set->points, sheet.tasks[task].exercise.maxPoints()) : student.tasks[task].points;
}

double ClassGrades::points(const StudentGrades& student) const
{
    double sum = 0;
    for (std::size_t task = 0; task < sheet.tasks.size(); ++task)
        sum += points(student, task);
    return roundPoints(sum);
}

void ClassGrades::setPoints(const StudentGrades& student, std::size_t task, std::optional<double> points)
{
    auto& overrides = corrections[student.identity].overrides;
    const QString key = taskKey(sheet.tasks[task].path);
    if (points)
        overrides[key] = {roundPoints(*points), student.tasks[task].fingerprint()};
    else
        overrides.erase(key);
    dropEmpty(corrections);
}

void ClassGrades::setComment(const StudentGrades& student, const QString& comment)
{
    Corrections& own = corrections[student.identity];
    own.comment = comment;
    own.fingerprint = student.fingerprint();
    dropEmpty(corrections);
}

bool ClassGrades::isOverrideOutdated(const StudentGrades& student, std::size_t task) const
{
    const Corrections::Override* set = overrideOf(student, task);
    return set && (set->fingerprint != student.tasks[task].fingerprint() || set->points != points(student, task));
}

bool ClassGrades::isCommentOutdated(const StudentGrades& student) const
{
    return !commentOn(student).isEmpty() && corrections.at(student.identity).fingerprint != student.fingerprint();
}

bool ClassGrades::needsLook(const StudentGrades& student) const
{
    for (std::size_t task = 0; task < sheet.tasks.size(); ++task) {
        if (isOverrideOutdated(student, task))
            return true;
    }
    return isCommentOutdated(student);
}

QStringList ClassGrades::strayCorrections() const
{
    QStringList keys;
    for (const Task& task : sheet.tasks)
        keys << taskKey(task.path);
    QStringList names;
    for (const auto& [identity, own] : corrections) {
        if (std::ranges::count(students, identity, &StudentGrades::identity) == 0
            || std::ranges::any_of(own.overrides, [&](const auto& one) { return !keys.contains(one.first); }))
            names << identity.name;
    }
    return names;
}

std::vector<std::vector<Verdict>> ClassGrades::failures(std::size_t task) const
{
    std::vector<std::vector<Verdict>> verdicts(sheet.tasks[task].exercise.cases.size());
    for (const StudentGrades& student : students) {
        const Grade& grade = student.tasks[task];
        for (std::size_t index = 0; grade.hasRun() && index < verdicts.size(); ++index) {
            if (const Verdict verdict = grade.result.cases[index].verdict; verdict != Verdict::Passed)
                verdicts[index].push_back(verdict);
        }
    }
    return verdicts;
}

} // namespace tapedeck
