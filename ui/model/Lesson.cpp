#include "model/Lesson.h"

#include "files/ExerciseFile.h"
#include "model/Workspace.h"
#include "tools/exercise/OwnCases.h"
#include "wording/ProblemText.h"
#include "wording/VerdictText.h"

#include <QDir>

namespace tapedeck {

namespace {

QString idOf(const QString& path)
{
    return path.startsWith(":/") ? QFileInfo(path).fileName() : QString();
}

QString answerName(const QString& path, const Exercise& exercise)
{
    return QFileInfo(path).completeBaseName() + (exercise.machine.dialect.bf2 ? ".bf2" : ".b");
}

/// Empty if the program's sidecar names none.
QString exerciseAnsweredBy(const QString& program)
{
    QString named;
    if (const QString sidecar = Sidecar::pathFor(program); QFileInfo(sidecar).isFile())
        problemIn([&] { named = Sidecar::read(sidecar).exercise; });
    return named.isEmpty() ? named : QFileInfo(program).dir().filePath(named);
}

/// The program that was last saved as the answer, else one beside the exercise that says it is, else its namesake.
QString findAnswer(const Preferences& preferences, const QString& path, const Exercise& exercise)
{
    constexpr qsizetype mostSidecars = 100;
    const QFileInfo info(path);
    const QString namesake = info.dir().filePath(answerName(path, exercise));
    QStringList candidates{preferences.latest(preference::answerFiles).value(info.absoluteFilePath()).toString(),
                           namesake};
    const QString ending = Sidecar::pathFor({});
    for (const QString& name : info.dir().entryList({'*' + ending}, QDir::Files, QDir::Time).mid(0, mostSidecars))
        candidates << info.dir().filePath(name.chopped(ending.size()));
    for (const QString& candidate : candidates) {
        if (QFileInfo(candidate).isFile() && QFileInfo(exerciseAnsweredBy(candidate)) == info)
            return candidate;
    }
    return QFileInfo(namesake).isFile() && !QFileInfo::exists(exerciseAnsweredBy(namesake)) ? namesake : QString();
}

/// The case's step limit is for checking, not for the runs in a tab.
Sidecar setupFor(const Exercise& exercise, std::size_t index)
{
    const ExerciseCase& chosen = exercise.cases.at(index);
    Sidecar setup;
    setup.settings = chosen.settings;
    setup.settings->maxSteps = exercise.machine.maxSteps;
    setup.input = {.data = chosen.input, .asksAtEnd = false};
    setup.names = exercise.textsIn(QLocale().name().toStdString()).names;
    return setup;
}

} // namespace

Lesson::Lesson(Tab& tab, Preferences& preferences, Exercise exercise, const QString& path)
    : m_tab(tab)
    , m_preferences(preferences)
    , m_exercise(std::move(exercise))
    , m_path(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath())
    , m_id(idOf(path))
{
    tab.aids().setPreviewOn(false);
    connect(&tab.document(), &Document::programChanged, this, [this] {
        if (isOutdated())
            m_job.cancel();
        emit m_tab.lessonChanged();
    });
    connect(&tab.file(), &DocumentFile::saved, this, &Lesson::rememberFile);
}

std::vector<CatalogueEntry> Lesson::all()
{
    return readCatalogue(":/lessons", QLocale().name());
}

void Lesson::open(Workspace& workspace, const CatalogueEntry& entry)
{
    for (const auto& tab : workspace.tabs()) {
        if (const Lesson* lesson = tab->lesson(); lesson && lesson->m_id == entry.id && !lesson->isInspecting())
            return workspace.setCurrent(*tab);
    }
    start(workspace, readExercise(entry.path), entry.path);
}

void Lesson::openFile(Workspace& workspace, const QString& path)
{
    Exercise exercise = readExercise(path);
    const auto& tabs = workspace.tabs();
    const auto open = std::find_if(tabs.begin(), tabs.end(),
                                   [&](const auto& tab) { return tab->lesson() && tab->lesson()->answers(path); });
    if (open != tabs.end()) {
        give(workspace, **open, std::move(exercise), path);
    } else if (const QString answer = findAnswer(workspace.preferences(), path, exercise); !answer.isEmpty()) {
        Tab& tab = workspace.open(answer);
        const bool wasStored = !tab.file().isSetupModified();
        give(workspace, tab, std::move(exercise), path);
        if (wasStored)
            tab.file().markSetupStored();
    } else {
        start(workspace, std::move(exercise), path);
    }
    workspace.remember(path);
}

void Lesson::attach(Workspace& workspace, Tab& tab, const QString& path)
{
    give(workspace, tab, readExercise(path), path);
}

void Lesson::resume(Workspace& workspace, Tab& tab)
{
    const QString path = tab.file().exercisePath();
    if (path.isEmpty())
        return;
    QString reason = fillIn(tr("%1 is not there"), {path});
    if (QFileInfo(path).isFile()) {
        const std::optional<Problem> problem = problemIn([&] { attach(workspace, tab, path); });
        if (!problem)
            return;
        reason = ProblemText::of(*problem);
    }
    tab.notices().post({"exercise",
                        fillIn(tr("This program answers an exercise that cannot be opened: %1. Learn > Check This "
                                  "Program against an Exercise lets you choose it again."),
                               {reason})});
}

void Lesson::reload(Workspace& workspace, const QString& path)
{
    for (const auto& tab : workspace.tabs()) {
        if (tab->lesson() && tab->lesson()->answers(path))
            tab->setLesson(std::make_unique<Lesson>(*tab, workspace.preferences(), readExercise(path), path));
    }
}

Tab& Lesson::inspect(Workspace& workspace, const Exercise& exercise, const QString& path, const Grade& grade,
                     std::size_t caseIndex)
{
    const Sidecar setup = setupFor(exercise, caseIndex);
    auto owned = std::make_unique<Tab>(workspace.jobs(), grade.identity.name + " – " + grade.name.section('/', -1),
                                       DecodedText{grade.text}, setup.settings.value_or(Settings()));
    owned->document().applySidecar(setup);
    owned->document().buffer().lock();
    owned->file().markSetupStored();
    auto lesson = std::make_unique<Lesson>(*owned, workspace.preferences(), exercise, path);
    lesson->m_result = grade.result;
    lesson->m_checkedText = owned->document().text();
    owned->setLesson(std::move(lesson));
    Tab& tab = workspace.adopt(std::move(owned), false);
    tab.lesson()->debugCase(caseIndex);
    return tab;
}

void Lesson::give(Workspace& workspace, Tab& tab, Exercise exercise, const QString& path)
{
    if (!tab.lesson() || !tab.lesson()->answers(path) || tab.lesson()->exercise() != exercise)
        tab.setLesson(std::make_unique<Lesson>(tab, workspace.preferences(), std::move(exercise), path));
    tab.file().setExercisePath(tab.lesson()->path());
    tab.notices().withdraw("exercise");
    workspace.setCurrent(tab);
}

void Lesson::start(Workspace& workspace, Exercise exercise, const QString& path)
{
    const ExerciseTexts texts = exercise.textsIn(QLocale().name().toStdString());
    const QString text = workspace.preferences()
                             .latest(preference::lessonAnswers)
                             .value(idOf(path), QString::fromStdString(texts.starter))
                             .toString();
    // The first case is ready to be stepped through.
    Sidecar setup = setupFor(exercise, 0);
    setup.settings = exercise.machine;
    setup.settings->memory = exercise.cases.front().settings.memory;
    Tab& tab = workspace.add(answerName(path, exercise), {text, {}}, setup);
    give(workspace, tab, std::move(exercise), path);
    tab.file().markSetupStored();
    const auto end = static_cast<Offset>(tab.document().text().size());
    emit tab.textWanted({end, end});
}

bool Lesson::answers(const QString& path) const
{
    return !isInspecting() && !isOwnCases() && QFileInfo(m_path) == QFileInfo(path);
}

bool Lesson::isInspecting() const
{
    return m_tab.document().buffer().isLocked();
}

bool Lesson::conceals(std::size_t index) const
{
    return m_exercise.cases.at(index).hidden && isBuiltIn() && !isInspecting();
}

bool Lesson::isOutdated() const
{
    return m_tab.document().text() != m_checkedText;
}

ExerciseTexts Lesson::texts() const
{
    return m_exercise.textsIn(QLocale().name().toStdString());
}

std::optional<CatalogueEntry> Lesson::following() const
{
    const std::vector<CatalogueEntry> lessons = all();
    const auto own =
        std::find_if(lessons.begin(), lessons.end(), [this](const CatalogueEntry& entry) { return entry.id == m_id; });
    return lessons.end() - own > 1 ? std::optional(own[1]) : std::nullopt;
}

void Lesson::check()
{
    if (m_exercise.cases.empty())
        return;
    m_result.reset();
    m_checkedText = m_tab.document().text();
    remember(m_checkedText);
    m_tab.session().stop();
    const auto work = [exercise = m_exercise, text = m_checkedText.toStdU16String(),
                       isOwn = isOwnCases()](const JobControl& control) {
        return isOwn ? checkOwnCases(exercise, text, control.stop) : checkSubmission(exercise, text, control.stop);
    };
    m_job = m_tab.session().jobs().start<ExerciseResult>(work, [this](JobResult<ExerciseResult> result) {
        m_result = std::move(result.value);
        if (m_result && m_result->verdict() == Verdict::Passed && isBuiltIn() && !isInspecting()) {
            m_preferences.change(preference::passedLessons, [id = m_id](QStringList& passed) {
                if (!passed.contains(id))
                    passed << id;
            });
        }
        if (m_result && !m_tab.session().isActive())
            showOutcome();
        emit m_tab.lessonChanged();
    });
    emit m_tab.lessonChanged();
}

void Lesson::showOutcome()
{
    if (const auto failure = m_result ? m_result->firstFailure() : std::nullopt; failure && !conceals(*failure))
        return isOwnCases() ? debugCase(*failure) : showCase(*failure);
    m_tab.document().endBorrowing();
    if (isOwnCases())
        return;
    const Sidecar first = setupFor(m_exercise, 0);
    if (first.settings == m_tab.document().settings() && first.input == m_tab.document().input())
        showCase(0);
}

void Lesson::remember(const QString& answer)
{
    constexpr qsizetype longestKept = 1 << 16;
    if (m_id.isEmpty() || isInspecting() || answer.size() > longestKept)
        return;
    m_preferences.change(preference::lessonAnswers,
                         [id = m_id, answer](QVariantMap& answers) { answers[id] = answer; });
    // The answer is safe now, so closing the tab need not ask.
    if (m_tab.file().path().isEmpty() && m_preferences.flush())
        m_tab.document().buffer().setModified(false);
}

void Lesson::lookAtStoredAnswer()
{
    const QVariant stored = m_preferences.latest(preference::lessonAnswers).value(m_id);
    const QString& text = m_tab.document().text();
    if (stored.isValid() && stored != text && text.toStdString() != texts().starter && m_tab.file().path().isEmpty()
        && !isInspecting())
        m_tab.document().buffer().setModified(true);
}

void Lesson::rememberFile()
{
    if (isBuiltIn() || isOwnCases() || isInspecting())
        return;
    m_preferences.change(
        preference::answerFiles,
        [exercise = m_path, answer = m_tab.file().path()](QVariantMap& files) { files[exercise] = answer; });
}

void Lesson::lend(std::size_t index)
{
    assert(!conceals(index));
    const Sidecar setup = setupFor(m_exercise, index);
    m_tab.session().stop();
    m_tab.borrow(setup.settings.value_or(Settings()), setup.input, VerdictText::caseTitle(texts(), index));
}

void Lesson::showCase(std::size_t index)
{
    if (!m_result || isOutdated())
        return;
    const CaseResult result = m_result->cases.at(index);
    const Verdict verdict = result.verdict;
    if (verdict == Verdict::Malformed || verdict == Verdict::TooLong || verdict == Verdict::Cancelled)
        return;
    lend(index);
    // A command that faults is not counted. A run that was cut off is shown no further than is quick.
    const bool wasCutOff = verdict == Verdict::StepLimit || verdict == Verdict::TimeLimit;
    const StepCount step = result.steps + (verdict == Verdict::Fault ? 1 : 0);
    m_tab.session().goTo(wasCutOff ? std::min(step, ExerciseCase::defaultSteps) : step);
}

void Lesson::debugCase(std::size_t index)
{
    const StepCount step = m_result && !isOutdated() ? m_result->cases.at(index).stepToShow : 0;
    lend(index);
    m_tab.session().goTo(step);
}

void Lesson::cancelCheck()
{
    m_job.cancel();
    emit m_tab.lessonChanged();
}

void Lesson::startOver()
{
    m_tab.document().buffer().replaceAll(QString::fromStdString(texts().starter));
}

} // namespace tapedeck
