#include "model/OpenSheet.h"

#include "files/Bytes.h"
#include "files/ExerciseFile.h"
#include "files/ProgramFile.h"
#include "model/Workspace.h"

#include <QDir>

namespace tapedeck {

OpenSheet::OpenSheet(Workspace& workspace)
    : m_workspace(workspace)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(0);
    m_pause.callOnTimeout(this, &OpenSheet::followTab);
    for (const auto signal : {&Workspace::currentChanged, &Workspace::fileChanged})
        connect(&workspace, signal, &m_pause, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::closing, &m_pause, qOverload<>(&QTimer::start));
    // An editor has saved or closed.
    connect(&workspace, &Workspace::exerciseDrafted, this, [this](const QObject*, const QJsonObject& draft) {
        if (draft.isEmpty())
            lookAtDisk();
    });
}

bool OpenSheet::isTeachers() const
{
    return m_sheet && (m_sheet->tasks.empty() || std::ranges::any_of(m_sheet->tasks, &Task::isTeachersCopy));
}

std::optional<std::size_t> OpenSheet::currentTask() const
{
    const Lesson* lesson = m_workspace.current().task();
    for (std::size_t task = 0; m_sheet && lesson && task < m_sheet->tasks.size(); ++task) {
        if (m_sheet->tasks[task].path == lesson->path())
            return task;
    }
    return {};
}

void OpenSheet::open(const QString& folder)
{
    reload(QDir(folder).absolutePath());
    m_workspace.remember(m_sheet->path);
    if (!m_sheet->tasks.empty())
        openTask(0);
}

void OpenSheet::reload(const QString& folder)
{
    m_sheet = readTasks(folder);
    m_closedFolder.clear();
    m_job.cancel();
    m_passes.clear();
    updateStates();
}

void OpenSheet::lookAtDisk()
{
    if (m_sheet) {
        m_workspace.notices().report("sheet", tr("The sheet cannot be read. %1."),
                                     problemIn([this] { reload(QString(m_sheet->path)); }));
    }
}

void OpenSheet::close()
{
    m_closedFolder = m_sheet ? m_sheet->path : QString();
    m_sheet.reset();
    m_job.cancel();
    m_workspace.notices().withdraw("sheet");
    emit changed();
}

// A task or an answer that is opened on another day brings its sheet back.
void OpenSheet::followTab()
{
    const Lesson* lesson = m_workspace.current().task();
    const QString folder = lesson && !lesson->isInspecting() ? QFileInfo(lesson->path()).absolutePath() : QString();
    if (!m_sheet && !folder.isEmpty() && folder != m_closedFolder
        && m_workspace.preferences()[preference::recentFiles].contains(folder))
        problemIn([&] { reload(folder); });
    else if (m_sheet)
        updateStates();
}

void OpenSheet::openTask(std::size_t task)
{
    const QString path = m_sheet->tasks.at(task).path;
    // An answer such as HW2_a.b is known only by its name.
    if (const QString answer = answerPath(task);
        !answer.isEmpty() && !tabOf(task) && exerciseNamedBeside(answer).isEmpty()) {
        Tab& tab = m_workspace.open(answer);
        Lesson::attach(m_workspace, tab, path);
        tab.file().markSetupStored();
    } else {
        Lesson::openFile(m_workspace, path);
    }
    m_workspace.remember(m_sheet->path);
}

Tab* OpenSheet::tabOf(std::size_t task) const
{
    for (const auto& tab : m_workspace.tabs()) {
        if (const Lesson* lesson = tab->task();
            lesson && !lesson->isInspecting() && lesson->path() == m_sheet->tasks[task].path)
            return tab.get();
    }
    return nullptr;
}

QString OpenSheet::answerPath(std::size_t task) const
{
    if (Tab* tab = tabOf(task); tab && !tab->file().path().isEmpty())
        return tab->file().path();
    const QString& exercise = m_sheet->tasks[task].path;
    const QString last = m_workspace.preferences().latest(preference::answerFiles).value(exercise).toString();
    const bool stillAnswers = QFileInfo(last).isFile() && taskKey(exerciseNamedBeside(last)) == taskKey(exercise);
    return stillAnswers ? last : answerInFolder(*m_sheet, task);
}

std::optional<QString> OpenSheet::savedAnswer(std::size_t task) const
{
    QString text;
    if (const QString path = answerPath(task); !path.isEmpty())
        problemIn([&] { text = readProgram(path, {}, limits::submissionBytes).text; });
    const ExerciseTexts texts = m_sheet->tasks[task].exercise.textsIn(QLocale().name().toStdString());
    if (text.trimmed().isEmpty() || text.trimmed() == QString::fromStdString(texts.starter).trimmed())
        return {};
    return text;
}

bool OpenSheet::isUnsaved(std::size_t task) const
{
    Tab* tab = tabOf(task);
    return tab && tab->file().isTextModified();
}

void OpenSheet::updateStates()
{
    std::vector<Answer> unchecked;
    m_states.assign(m_sheet->tasks.size(), State::Unanswered);
    for (std::size_t task = 0; task < m_states.size(); ++task) {
        if (isUnsaved(task)) {
            m_states[task] = State::Unsaved;
        } else if (const std::optional<QString> text = savedAnswer(task)) {
            m_states[task] = State::Checking;
            if (const auto known = m_passes.find({task, *text}); known != m_passes.end())
                m_states[task] = known->second ? State::Passes : State::Fails;
            else
                unchecked.emplace_back(task, *text);
        }
    }
    if (!unchecked.empty() && (!m_job.isRunning() || unchecked != m_checked)) {
        using Results = std::map<Answer, bool>;
        m_checked = unchecked;
        const auto work = [unchecked, tasks = m_sheet->tasks](const JobControl& control) {
            Results results;
            for (const Answer& answer : unchecked) {
                const Exercise& exercise = tasks[answer.first].exercise;
                results[answer] = checkSubmission(exercise, answer.second.toStdU16String(), control.stop).verdict()
                    == Verdict::Passed;
            }
            return std::optional(results);
        };
        m_job = m_workspace.jobs().start<Results>(work, [this](const JobResult<Results>& result) {
            m_passes.merge(result.value.value_or(Results()));
            for (const Answer& answer : m_checked)
                m_passes.try_emplace(answer, false);
            m_pause.start();
        });
    }
    emit changed();
}

OpenSheet::HandIn OpenSheet::handIn() const
{
    HandIn work;
    for (std::size_t index = 0; index < m_sheet->tasks.size(); ++index) {
        const Task& task = m_sheet->tasks[index];
        const bool isSaved = savedAnswer(index).has_value();
        if (isSaved)
            work.files.push_back({task.answerName(), readFile(answerPath(index), limits::submissionBytes)});
        if (isUnsaved(index))
            work.unsaved << task.title();
        else if (!isSaved)
            work.unanswered << task.title();
    }
    return work;
}

QString OpenSheet::pathOfNextTask(const QString& name) const
{
    const auto isNumbered = [](const Task& task) { return task.name().front().isDigit(); };
    const bool numbers = std::ranges::all_of(m_sheet->tasks, isNumbered);
    return QDir(m_sheet->path).filePath(numbers ? QString::number(m_sheet->tasks.size() + 1) + '-' + name : name);
}

void OpenSheet::addTask(const QString& path)
{
    readExercise(path);
    const QString copy = QDir(m_sheet->path).filePath(QFileInfo(path).fileName());
    QStringList order;
    for (const Task& task : m_sheet->tasks) {
        if (taskKey(task.path) == taskKey(copy))
            throw Refusal(ProblemKind::AlreadyExists, {task.path.toStdString()});
        order << task.path;
    }
    if (const std::optional<Problem> conflict = KnownFile(copy).conflict())
        throw Refusal(*conflict);
    saveFile(copy, readFile(path, limits::jsonBytes));
    reload(QString(m_sheet->path));
    if (m_sheet->tasks.back().path != copy)
        number(order << copy);
    openTask(m_sheet->tasks.size() - 1);
}

void OpenSheet::moveTask(std::size_t from, std::size_t to)
{
    QStringList order;
    for (const Task& task : m_sheet->tasks)
        order << task.path;
    order.move(static_cast<qsizetype>(from), static_cast<qsizetype>(to));
    number(order);
    openTask(to);
}

void OpenSheet::number(const QStringList& paths)
{
    const QMap<QString, QString> renamed = numberTasks(m_sheet->path, paths);
    QList<Tab*> tabs;
    for (const auto& tab : m_workspace.tabs()) {
        if (tab->task() && !tab->task()->isInspecting() && renamed.contains(tab->task()->path()))
            tabs << tab.get();
    }
    for (Tab* tab : tabs) {
        // An untouched starter would keep the old name.
        if (tab->file().path().isEmpty() && !tab->file().isModified())
            m_workspace.close(*tab);
        else
            Lesson::attach(m_workspace, *tab, renamed[tab->task()->path()]);
    }
    reload(QString(m_sheet->path));
}

void OpenSheet::removeTask(std::size_t task, const QString& subfolder)
{
    const QDir folder(m_sheet->path);
    folder.mkdir(subfolder);
    for (const QString& path : exerciseFilesIn(m_sheet->path)) {
        const QString target = folder.filePath(subfolder + '/' + QFileInfo(path).fileName());
        if (QFile file(path); taskKey(path) == taskKey(m_sheet->tasks.at(task).path) && !file.rename(target))
            throw Refusal(ProblemKind::CannotWrite, {target.toStdString(), file.errorString().toStdString()});
    }
    if (Tab* tab = tabOf(task); tab && tab->file().path().isEmpty() && !tab->file().isModified())
        m_workspace.close(*tab);
    reload(QString(m_sheet->path));
}

} // namespace tapedeck
