#include "submissions/Grading.h"

#include "files/Encoding.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>

namespace tapedeck {
namespace {

ExerciseResult allWith(const Exercise& exercise, const CaseResult& result)
{
    return {std::vector<CaseResult>(exercise.cases.size(), result)};
}

Grade gradeProgram(const Exercise& exercise, const Submission& program, const GradingOptions& options)
{
    constexpr std::size_t keptOutput = 100;
    Grade grade{.path = program.path, .name = program.name};
    try {
        if (program.problem)
            throw Refusal(*program.problem);
        const auto [text, format] = decode(program.bytes, program.path, options.encoding);
        grade.text = text;
        grade.result = checkSubmission(exercise, text.toStdU16String(), options.stop, options.time);
        for (CaseResult& result : grade.result.cases) {
            if (format.isGuess && result.verdict == Verdict::Malformed)
                result.warnings.push_back({.problem = {ProblemKind::NotUtf8}, .place = result.place.value_or(Place())});
        }
    } catch (const Refusal& refusal) {
        grade.result = allWith(exercise, {.verdict = Verdict::Unreadable, .problem = refusal.problem()});
    }
    for (CaseResult& result : grade.result.cases)
        result.output = result.output.substr(0, result.wrongByte + keptOutput);
    grade.points = grade.result.points(exercise);
    return grade;
}

bool isNote(const QString& name)
{
    return name.endsWith(".txt", Qt::CaseInsensitive);
}

/// Among programs that do equally well, the one that is most likely to be the answer wins.
auto rankOf(const Grade& grade)
{
    return std::tuple(grade.points, grade.result.passedCount(), !grade.result.punctuation.empty(),
                      grade.result.verdict() != Verdict::Unreadable, !isNote(grade.name));
}

Grade gradeStudent(const Exercise& exercise, const Student& student, const GradingOptions& options)
{
    Grade best{.path = student.path, .result = allWith(exercise, {.verdict = Verdict::Missing})};
    std::vector<Submission> programs = student.programs;
    std::stable_partition(programs.begin(), programs.end(),
                          [](const Submission& program) { return !isNote(program.name); });
    const std::size_t tried = std::min(programs.size(), limits::programsOfStudent);
    for (std::size_t index = 0; index < tried; ++index) {
        if (Grade grade = gradeProgram(exercise, programs[index], options); index == 0 || rankOf(grade) > rankOf(best))
            best = std::move(grade);
    }
    for (std::size_t index = 0; index < programs.size(); ++index) {
        if (programs[index].path != best.path)
            (index < tried ? best.others : best.untried) << programs[index].name;
    }
    if (programs.empty()) {
        best.others = student.otherFiles;
        best.links = student.links;
    }
    best.identity = student.identity;
    return best;
}

} // namespace

bool Grade::hasRun() const
{
    const Verdict verdict = result.verdict();
    return verdict != Verdict::TooLong && verdict != Verdict::Malformed && verdict != Verdict::Unreadable
        && verdict != Verdict::Missing;
}

std::vector<std::vector<Verdict>> ClassGrades::failures() const
{
    std::vector<std::vector<Verdict>> verdicts(exercise.cases.size());
    for (const Grade& grade : grades) {
        for (std::size_t index = 0; grade.hasRun() && index < verdicts.size(); ++index) {
            if (const Verdict verdict = grade.result.cases[index].verdict; verdict != Verdict::Passed)
                verdicts[index].push_back(verdict);
        }
    }
    return verdicts;
}

std::optional<ClassGrades> gradeClass(const Exercise& exercise, const Roster& roster, const GradingOptions& options)
{
    const std::size_t count = roster.students.size();
    ClassGrades result{exercise, std::vector<Grade>(count), roster.leftOut};
    std::atomic<std::size_t> next = 0;
    std::mutex reporting;
    std::size_t done = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < count && !options.stop.stop_requested(); index = next++) {
            result.grades[index] = gradeStudent(exercise, roster.students[index], options);
            const std::scoped_lock lock(reporting);
            if (options.progress)
                options.progress(++done, count);
        }
    };
    std::vector<std::future<void>> workers;
    while (workers.size() < std::min<std::size_t>(count, std::max(QThread::idealThreadCount(), 1)))
        workers.push_back(std::async(std::launch::async, work));
    for (std::future<void>& worker : workers)
        worker.get();
    return options.stop.stop_requested() ? std::nullopt : std::optional(std::move(result));
}

} // namespace tapedeck
