#include "model/Marking.h"

#include "files/ExerciseFile.h"
#include "model/Workspace.h"

#include <QFileInfo>

namespace tapedeck {

Marking::Marking(Workspace& workspace)
    : m_workspace(workspace)
{
}

void Marking::start(const QString& exercisePath, const QString& classPath)
{
    const Exercise exercise = readExercise(exercisePath);
    m_exercisePath = QFileInfo(exercisePath).absoluteFilePath();
    m_classPath = QFileInfo(classPath).absoluteFilePath();
    m_grades.reset();
    m_problem.reset();
    m_progress = std::make_shared<Counts>();
    const auto work = [exercise, path = QFile::encodeName(m_classPath).toStdString(),
                       counts = m_progress](const JobControl& control) {
        const auto report = [&](std::size_t done, std::size_t all) {
            counts->done = static_cast<int>(done);
            counts->all = static_cast<int>(all);
            control.monitor(done);
        };
        return gradeClass(exercise, readStudents({path}, control.stop), {.stop = control.stop, .progress = report});
    };
    const auto finish = [this](JobResult<ClassGrades> result) {
        m_problem = result.problem;
        if (result.value)
            m_grades = std::make_shared<ClassGrades>(std::move(*result.value));
        emit changed();
    };
    m_job = m_workspace.jobs().start<ClassGrades>(work, finish, [this] { emit changed(); });
    emit started();
    emit changed();
}

void Marking::cancel()
{
    m_job.cancel();
    emit changed();
}

void Marking::inspect(std::size_t student, std::optional<std::size_t> caseIndex)
{
    assert(m_grades);
    const Grade& grade = m_grades->grades.at(student);
    const QPointer<Tab> before = std::exchange(m_inspected, nullptr);
    if (const Verdict verdict = grade.result.verdict(); verdict != Verdict::Missing && verdict != Verdict::Unreadable) {
        m_inspected = &Lesson::inspect(m_workspace, m_grades->exercise, m_exercisePath, grade,
                                       caseIndex.value_or(grade.result.firstFailure().value_or(0)));
    }
    // A copy that the teacher has saved is theirs.
    if (before && before->file().path().isEmpty())
        m_workspace.close(*before);
}

} // namespace tapedeck
