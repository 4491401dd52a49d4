#include "submissions/Grading.h"

#include "files/Encoding.h"
#include "submissions/Pairing.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <cmath>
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

/// Points come first. Among programs that do equally well, the one that is most likely to be the answer wins.
std::int64_t worthOf(const Grade& grade)
{
    // Each weight is more than those below it can add up to over all of a student's programs.
    constexpr std::int64_t perHundredth = 1 << 23;
    constexpr std::int64_t perCase = 256;
    return std::llround(grade.points * 100) * perHundredth
        + static_cast<std::int64_t>(grade.result.passedCount()) * perCase + (grade.result.punctuation.empty() ? 0 : 4)
        + (grade.hasText() ? 2 : 0) + (isNote(grade.name) ? 0 : 1) + 1;
}

using Programs = std::vector<const Submission*>;

QStringList namesOf(const Programs& programs)
{
    QStringList names;
    for (const Submission* program : programs)
        names << program->name;
    return names;
}

/// Takes those that are too many out of `programs`, and gives their names.
QStringList dropSurplus(Programs& programs)
{
    std::stable_partition(programs.begin(), programs.end(),
                          [](const Submission* program) { return !isNote(program->name); });
    QStringList surplus = namesOf(programs).mid(limits::programsOfStudent);
    programs.resize(programs.size() - surplus.size());
    return surplus;
}

Grade gradeBest(const Exercise& exercise, Programs programs, const GradingOptions& options)
{
    const QStringList untried = dropSurplus(programs);
    std::vector<Grade> grades;
    for (const Submission* program : programs)
        grades.push_back(gradeProgram(exercise, *program, options));
    const auto best = std::ranges::max_element(grades, {}, worthOf);
    programs.erase(programs.begin() + (best - grades.begin()));
    best->others = namesOf(programs);
    best->untried = untried;
    return std::move(*best);
}

/// What a program would be worth if it passed every case.
std::int64_t mostWorthOf(const Exercise& exercise, const Submission& program)
{
    Grade perfect{.name = program.name, .points = exercise.maxPoints()};
    perfect.result = allWith(exercise, {});
    return worthOf(perfect);
}

/// Lets programs that belong to no task answer the tasks that have none, and takes those out of `spare`.
///
/// A pair counts as perfect until it has been tried, and only pairs of the best pairing are tried. Once all of those
/// have been, no other pairing can be better.
void fillGaps(const Sheet& sheet, StudentGrades& row, Programs& spare, const GradingOptions& options)
{
    // This leaves room for a point on each tried pair, so that no more are tried for a mere tie.
    constexpr std::int64_t scale = limits::programsOfStudent + 1;
    std::vector<std::size_t> gaps;
    std::vector<std::vector<std::int64_t>> worth;
    for (std::size_t task = 0; task < sheet.tasks.size(); ++task) {
        if (row.tasks[task].belongs)
            continue;
        gaps.push_back(task);
        worth.emplace_back();
        for (const Submission* program : spare)
            worth.back().push_back(mostWorthOf(sheet.tasks[task].exercise, *program) * scale);
    }
    using Pair = std::pair<std::size_t, std::size_t>; // A gap and a program
    std::map<Pair, Grade> tried;
    std::vector<StepCount> steps(spare.size()); // Of each program's last try, so that quick ones go first.
    std::vector<Pair> chosen;
    while (true) {
        chosen.clear();
        for (std::size_t gap = 0; const std::optional<std::size_t> program : bestPairing(worth)) {
            if (program)
                chosen.emplace_back(gap, *program);
            ++gap;
        }
        const auto next = std::ranges::min_element(
            chosen, {}, [&](const Pair& pair) { return std::pair(tried.contains(pair), steps[pair.second]); });
        if (next == chosen.end() || tried.contains(*next))
            break;
        const auto [gap, program] = *next;
        const Grade& grade = tried[*next] = gradeProgram(sheet.tasks[gaps[gap]].exercise, *spare[program], options);
        worth[gap][program] = worthOf(grade) * scale + 1;
        steps[program] = grade.result.cases.front().steps;
    }
    for (const Pair& pair : chosen) {
        row.tasks[gaps[pair.first]] = std::move(tried[pair]);
        spare[pair.second] = nullptr;
    }
    std::erase(spare, nullptr);
}

StudentGrades gradeStudent(const Sheet& sheet, const Student& student, const GradingOptions& options)
{
    std::vector<Programs> own(sheet.tasks.size());
    Programs spare;
    for (const Submission& program : student.programs) {
        const std::optional<std::size_t> task = sheet.taskOf(program, student.identity.platform);
        (task ? own[*task] : spare).push_back(&program);
    }
    StudentGrades row{.identity = student.identity, .path = student.path, .team = student.team};
    for (std::size_t task = 0; task < own.size(); ++task) {
        const Exercise& exercise = sheet.tasks[task].exercise;
        Grade grade{.path = student.path, .result = allWith(exercise, {.verdict = Verdict::Missing})};
        if (!own[task].empty())
            grade = gradeBest(exercise, own[task], options);
        grade.belongs = !own[task].empty();
        row.tasks.push_back(std::move(grade));
    }
    const QStringList untried = dropSurplus(spare);
    fillGaps(sheet, row, spare, options);
    Grade& first = row.tasks.front();
    if (sheet.isFolder) {
        row.unused = namesOf(spare) + untried;
    } else {
        first.others += namesOf(spare);
        (first.belongs ? first.others : first.untried) += untried;
        row.path = first.path;
    }
    if (student.programs.empty()) {
        first.others = student.otherFiles;
        first.links = student.links;
    }
    for (Grade& grade : row.tasks)
        grade.identity = student.identity;
    return row;
}

/// Files that are named one by one are a submission each. On a sheet, those with one participant's number make one.
std::vector<Student> studentsFor(const Sheet& sheet, const Roster& roster)
{
    std::vector<Student> students;
    std::map<Identity, std::size_t> known;
    for (const Student& student : roster.students) {
        const auto [place, isNew] = known.try_emplace(student.identity, students.size());
        if (isNew || !sheet.isFolder || student.identity.id.isEmpty())
            students.push_back(student);
        else
            std::ranges::copy(student.programs, std::back_inserter(students[place->second].programs));
    }
    return students;
}

void replay(const Exercise& exercise, Grade& grade, const GradingOptions& options)
{
    if (grade.result.verdict() == Verdict::Missing)
        grade.record.reset();
    if (!grade.hasText())
        return;
    Grade again = gradeProgram(exercise, {.path = grade.path, .bytes = grade.text.toUtf8()}, options);
    if (std::ranges::equal(again.result.cases, grade.result.cases, {}, &CaseResult::verdict, &CaseResult::verdict)) {
        grade.result = std::move(again.result);
        grade.record.reset();
    }
}

/// On all cores. False if it is stopped.
bool forEachStudent(std::size_t count, const GradingOptions& options, const std::function<void(std::size_t)>& grade)
{
    std::atomic<std::size_t> next = 0;
    std::mutex reporting;
    std::size_t done = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < count && !options.stop.stop_requested(); index = next++) {
            grade(index);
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
    return !options.stop.stop_requested();
}

} // namespace

std::optional<ClassGrades> gradeClass(const Sheet& sheet, const Roster& roster, const GradingOptions& options)
{
    const std::vector<Student> students = studentsFor(sheet, roster);
    ClassGrades result{.sheet = sheet, .leftOut = roster.leftOut};
    result.students.resize(students.size());
    const auto grade = [&](std::size_t index) {
        result.students[index] = gradeStudent(sheet, students[index], options);
    };
    return forEachStudent(students.size(), options, grade) ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<ClassGrades> replayRecords(ClassGrades grades, const GradingOptions& options)
{
    const auto grade = [&](std::size_t index) {
        for (std::size_t task = 0; task < grades.sheet.tasks.size(); ++task)
            replay(grades.sheet.tasks[task].exercise, grades.students[index].tasks[task], options);
    };
    return forEachStudent(grades.students.size(), options, grade) ? std::optional(std::move(grades)) : std::nullopt;
}

} // namespace tapedeck
