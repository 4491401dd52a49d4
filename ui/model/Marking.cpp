#include "model/Marking.h"

#include "files/Bytes.h"
#include "model/Workspace.h"
#include "wording/ProblemText.h"

#include <QDir>

namespace tapedeck {

Marking::Marking(Workspace& workspace)
    : m_workspace(workspace)
{
    connect(this, &Marking::edited, this, &Marking::changed);
}

void Marking::start(const QString& sheetPath, const QString& classPath)
{
    const Sheet sheet = readSheet(QFileInfo(sheetPath).absoluteFilePath());
    m_sheetPath = sheet.path;
    m_classPath = QFileInfo(classPath).absoluteFilePath();
    m_grades.reset();
    m_file = KnownFile();
    grade(sheet, m_classPath);
    setModified(false);
}

void Marking::markAgain(const QString& classPath)
{
    grade(readSheet(m_sheetPath), QFileInfo(classPath).absoluteFilePath());
}

void Marking::grade(const Sheet& sheet, const QString& classPath)
{
    const auto work = [sheet, path = QFile::encodeName(classPath).toStdString()](const GradingOptions& options) {
        // It would be taken for one student's program.
        if (!isFolderOrZip(path))
            refuseWith(fillIn(tr("%1 is not there. Drop the class's zip or folder on the window to mark again"),
                              {QFile::decodeName(path.c_str())}));
        return gradeClass(sheet, readStudents({path}, options.stop), options);
    };
    run(work, [this, classPath] {
        m_classPath = classPath;
        setModified(m_isModified || !m_file.path().isEmpty());
    });
}

void Marking::run(const Work& work, const std::function<void()>& finish)
{
    m_problem.reset();
    m_progress = std::make_shared<Counts>();
    const auto job = [work, counts = m_progress](const JobControl& control) {
        const auto report = [&](std::size_t done, std::size_t all) {
            counts->done = static_cast<int>(done);
            counts->all = static_cast<int>(all);
            control.monitor(done);
        };
        return work({.stop = control.stop, .progress = report});
    };
    const auto use = [this, finish](JobResult<ClassGrades> result) {
        m_problem = result.problem;
        if (result.value) {
            if (m_grades)
                result.value->corrections = m_grades->corrections;
            m_grades = std::make_shared<ClassGrades>(std::move(*result.value));
            finish();
        }
        emit changed();
    };
    m_job = m_workspace.jobs().start<ClassGrades>(job, use, [this] { emit changed(); });
    emit started();
    emit changed();
}

void Marking::adopt(StoredMarking stored, KnownFile file, bool isModified)
{
    m_sheetPath = stored.grades.sheet.path;
    m_classPath = stored.classPath;
    m_grades = std::make_shared<ClassGrades>(std::move(stored.grades));
    m_file = std::move(file);
    if (stored.isReport) {
        m_job.cancel();
        m_problem.reset();
        emit started();
    } else {
        run([grades = *m_grades](const GradingOptions& options) { return replayRecords(grades, options); }, [] {});
    }
    setModified(isModified);
}

void Marking::open(const QString& path)
{
    KnownFile file(QFileInfo(path).absoluteFilePath());
    file.knowPresent();
    adopt(readMarking(path), file, false);
    m_workspace.remember(path);
}

void Marking::save(const QString& path)
{
    saveFile(path, markingToJson(stored(), QFileInfo(path).absolutePath()));
    m_file = KnownFile(QFileInfo(path).absoluteFilePath());
    m_file.knowPresent();
    m_workspace.remember(path);
    setModified(false);
}

void Marking::cancel()
{
    m_job.cancel();
    emit changed();
}

QString Marking::suggestedPath(const QString& ending) const
{
    assert(m_grades);
    if (m_classPath.isEmpty())
        return QFileInfo(m_file.path()).dir().filePath(QFileInfo(m_file.path()).completeBaseName() + ending);
    const Sheet& sheet = m_grades->sheet;
    return QFileInfo(m_classPath)
        .dir()
        .filePath((sheet.isFolder ? sheet.title() : sheet.tasks.front().name()) + ending);
}

StoredMarking Marking::stored() const
{
    assert(m_grades);
    return {.grades = *m_grades, .classPath = m_classPath, .isReport = m_classPath.isEmpty()};
}

void Marking::setModified(bool isModified)
{
    m_isModified = isModified;
    emit edited();
}

void Marking::setPoints(std::size_t student, std::size_t task, std::optional<double> points)
{
    m_grades->setPoints(m_grades->students.at(student), task, points);
    setModified(true);
}

void Marking::setComment(std::size_t student, const QString& comment)
{
    m_grades->setComment(m_grades->students.at(student), comment);
    setModified(true);
}

void Marking::confirmCorrections(std::size_t student)
{
    const StudentGrades& row = m_grades->students.at(student);
    for (std::size_t task = 0; task < row.tasks.size(); ++task) {
        if (m_grades->overrideOf(row, task))
            m_grades->setPoints(row, task, m_grades->points(row, task));
    }
    setComment(student, m_grades->commentOn(row));
}

void Marking::inspect(std::size_t student, std::size_t task, std::optional<std::size_t> caseIndex)
{
    assert(m_grades);
    const Grade& grade = m_grades->students.at(student).tasks.at(task);
    const QPointer<Tab> before = std::exchange(m_inspected, nullptr);
    if (grade.hasText() && !m_classPath.isEmpty()) {
        const Task& own = m_grades->sheet.tasks[task];
        Grade shown = grade;
        // A record does not say where a case went wrong, so it is shown as a run that was cut short.
        for (std::size_t index = 0; grade.record && index < shown.result.cases.size(); ++index) {
            if (Verdict& verdict = shown.result.cases[index].verdict; verdict != Verdict::Passed)
                verdict = Verdict::Cancelled;
        }
        m_inspected = &Lesson::inspect(m_workspace, own.exercise, own.path, shown,
                                       caseIndex.value_or(grade.result.firstFailure().value_or(0)));
    }
    // A copy that the teacher has saved is theirs.
    if (before && before->file().path().isEmpty())
        m_workspace.close(*before);
}

} // namespace tapedeck
