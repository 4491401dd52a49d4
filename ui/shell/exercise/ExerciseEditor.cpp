#include "shell/exercise/ExerciseEditor.h"

#include "files/ExerciseFile.h"
#include "shell/MachineDialog.h"
#include "shell/MachineText.h"
#include "shell/exercise/CaseFields.h"
#include "widgets/Widgets.h"
#include "wording/GradeText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

#include <QDir>
#include <QKeyEvent>
#include <QScreen>

namespace tapedeck {
namespace {

void addLabelled(QBoxLayout* row, const QString& text, QLineEdit* field, int stretch)
{
    auto* label = new QLabel(text);
    label->setBuddy(field);
    row->addWidget(label);
    row->addWidget(field, stretch);
}

/// 0 for an empty field.
std::int64_t limitIn(const QLineEdit& field, const QString& name, std::int64_t largest)
{
    return field.text().trimmed().isEmpty() ? 0 : numberIn(field, name, 1, largest);
}

} // namespace

void ExerciseEditor::make(QWidget* parent, Workspace& workspace)
{
    Tab& tab = workspace.current();
    const Document& document = tab.document();
    const std::vector<Command>& commands = document.program().commands;
    Exercise exercise;
    exercise.texts.title = QFileInfo(tab.file().name()).completeBaseName().toStdString();
    exercise.texts.answer = document.text().toStdString();
    exercise.texts.names = document.marks().names;
    exercise.machine = document.settings();
    exercise.machine.tapeSize = std::min(exercise.machine.tapeSize, limits::exerciseTapeCells);
    ExerciseCase& first = exercise.cases.emplace_back(ExerciseCase{exercise.machine, document.effectiveInput()});
    if (commands.empty() || std::find(commands.begin(), commands.end(), Command::Output) != commands.end())
        first.output = "";
    QString path = tab.file().siblingPath(tr("-teacher") + ".json");
    if (workspace.sheet().isTeachers())
        path = workspace.sheet().pathOfNextTask(QFileInfo(path).fileName());
    openModal(new ExerciseEditor(parent, workspace, exercise, KnownFile(path)));
}

void ExerciseEditor::edit(QWidget* parent, Workspace& workspace, const QString& path)
{
    KnownFile file(path);
    file.knowPresent();
    openModal(new ExerciseEditor(parent, workspace, readExercise(path), file));
}

// What was typed may be no exercise yet. So a draft holds the fields as they are, beside an exercise for the rest.
void ExerciseEditor::announceDraft()
{
    Exercise rest = m_base;
    m_texts->readInto(rest.texts);
    m_cases->readUnseenInto(rest);
    const QString title = QString::fromStdString(rest.texts.title);
    rest.texts.title = "-";
    for (ExerciseCase& one : rest.cases) {
        one = {.settings = one.settings, .input = {.repeat = one.input.repeat}, .output = ""};
        one.settings.memory.clear();
    }
    emit m_workspace.exerciseDrafted(this,
                                     {{"exercise", QString::fromUtf8(exerciseToJson(rest))},
                                      {"path", m_file.path()},
                                      {"modified", m_file.known().modified},
                                      {"size", m_file.known().size},
                                      {"title", title},
                                      {"output", m_checksOutput->isChecked()},
                                      {"pointer", m_checksPointer->isChecked()},
                                      {"cells", m_cells->text()},
                                      {"max-commands", m_maxCommands->text()},
                                      {"max-steps", m_maxSteps->text()},
                                      {"cases", m_cases->typed()}});
}

void ExerciseEditor::restore(QWidget* parent, Workspace& workspace, const JsonNode& draft)
{
    constexpr std::int64_t largest = std::int64_t{1} << 53;
    KnownFile file(draft["path"].text());
    file.know({draft["modified"].integer(-largest, largest), draft["size"].integer(-1, largest)});
    Exercise exercise = parseExercise(draft["exercise"].text().toUtf8(), file.path());
    exercise.texts.title = draft["title"].text().toStdString();
    std::unique_ptr<ExerciseEditor> editor(new ExerciseEditor(parent, workspace, exercise, file));
    const auto setQuietly = [](QCheckBox* box, bool isChecked) {
        const QSignalBlocker quiet(box);
        box->setChecked(isChecked);
    };
    setQuietly(editor->m_checksOutput, draft["output"].flag(false));
    setQuietly(editor->m_checksPointer, draft["pointer"].flag(false));
    editor->m_cells->setText(draft["cells"].text());
    editor->m_maxCommands->setText(draft["max-commands"].text());
    editor->m_maxSteps->setText(draft["max-steps"].text());
    editor->m_cases->setTyped(draft["cases"]);
    editor->setWindowTitle(tr("Exercise Editor, recovered after Tapedeck ended unexpectedly") + "[*]");
    editor->noteEdit();
    editor->startReview();
    openModal(editor.release());
}

ExerciseEditor::ExerciseEditor(QWidget* parent, Workspace& workspace, const Exercise& exercise, KnownFile file)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_base(exercise)
    , m_file(std::move(file))
    , m_texts(new ExerciseTextsForm(exercise.texts))
    , m_cases(new CaseTable(exercise, !isStored()))
    , m_cells(lineEdit())
    , m_maxCommands(lineEdit())
    , m_maxSteps(lineEdit())
    , m_status(plainLabel())
{
    setWindowTitle(tr("Exercise Editor") + "[*]");
    m_status->setWordWrap(true);
    m_status->setMargin(4);
    m_status->setMinimumSize(1, fontMetrics().lineSpacing() * 2 + 10);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_texts, 5);
    rows->addLayout(makeLimits());
    rows->addLayout(makeChecks());
    rows->addWidget(m_cases, 4);
    rows->addWidget(m_status);
    rows->addLayout(makeButtons());
    resize(QSize(1180, 700).boundedTo(screen()->availableSize() - QSize(20, 50)));
    m_texts->setFocus();

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, &ExerciseEditor::startReview);
    connect(m_texts, &ExerciseTextsForm::edited, this, &ExerciseEditor::noteEdit);
    connect(m_cases, &CaseTable::edited, this, &ExerciseEditor::noteEdit);
    startReview();
}

QPushButton* ExerciseEditor::addButton(QBoxLayout* row, const QString& text, const std::function<void()>& action)
{
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    // Taking the focus ends the edit of a field in the table, which a mnemonic alone would not.
    connect(button, &QPushButton::clicked, this, [button, action] {
        button->setFocus();
        action();
    });
    row->addWidget(button);
    return button;
}

QLayout* ExerciseEditor::makeChecks()
{
    const ExerciseCase& first = m_base.cases.front();
    auto* row = new QHBoxLayout;
    const auto addCheck = [&](const QString& text, bool isChecked, void (CaseTable::*apply)(bool)) {
        auto* box = new QCheckBox(text);
        box->setChecked(isChecked);
        connect(box, &QCheckBox::toggled, m_cases, apply);
        row->addWidget(box);
        return box;
    };
    row->addWidget(plainLabel(tr("What counts:")));
    m_checksOutput = addCheck(tr("the &output"), first.output.has_value(), &CaseTable::checkOutput);
    m_checksPointer = addCheck(tr("the &pointer"), first.pointer.has_value(), &CaseTable::checkPointer);
    m_checksOutput->setToolTip(tr("An answer must write exactly the expected output"));
    m_checksPointer->setToolTip(tr("An answer must end with the pointer on the expected cell"));
    m_cells->setToolTip(tr("The cells whose final values count. Leave out those that are only for working."));
    addLabelled(row, tr("these ce&lls:"), m_cells, 1);
    std::vector<CellIndex> cells;
    cells.reserve(first.cells.size());
    for (const auto& [index, value] : first.cells)
        cells.push_back(index);
    m_cells->setText(CaseFields::ofIndices(cells, m_base.texts.names));
    m_cells->setPlaceholderText(tr("Names or numbers, such as 0, 2-4"));
    connect(m_cells, &QLineEdit::textEdited, this, [this](const QString& text) {
        problemIn([&] { m_cases->checkCells(CaseFields::readIndices(text, m_base.texts.names)); });
        noteEdit();
    });
    addButton(row, tr("&Add Case"), [this] {
        m_cases->addCase();
    })->setToolTip(tr("Add a case, whose expected values follow the model answer"));
    addButton(row, tr("Remo&ve Case"), [this] {
        m_cases->removeCase();
    })->setToolTip(tr("Remove the case that is selected in the table"));
    addButton(row, tr("&Fill from Model Answer"), [this] {
        m_cases->followAnswer();
    })->setToolTip(tr("Replace all expected values with what the model answer does. Shaded values follow it already."));
    return row;
}

QLayout* ExerciseEditor::makeLimits()
{
    auto* row = new QHBoxLayout;
    addLabelled(row, tr("&Most commands:"), m_maxCommands, 1);
    addLabelled(row, tr("Most steps i&n a case:"), m_maxSteps, 2);
    m_maxCommands->setToolTip(tr("A longer answer fails. Comments do not count."));
    m_maxSteps->setToolTip(tr("An answer that has not ended after so many steps fails the case"));
    m_maxCommands->setPlaceholderText(tr("no limit"));
    m_maxSteps->setPlaceholderText(tr("at least 100 times the model answer's"));
    if (m_base.maxCommands != 0)
        m_maxCommands->setText(QString::number(m_base.maxCommands));
    const StepCount steps = m_base.cases.front().settings.maxSteps;
    const auto differs = [steps](const ExerciseCase& one) { return one.settings.maxSteps != steps; };
    if (std::any_of(m_base.cases.begin(), m_base.cases.end(), differs))
        m_maxSteps->setPlaceholderText(tr("differs from case to case"));
    else if (steps != 0)
        m_maxSteps->setText(QString::number(steps));
    for (const QLineEdit* field : {m_maxCommands, m_maxSteps})
        connect(field, &QLineEdit::textEdited, this, &ExerciseEditor::noteEdit);
    row->addWidget(plainLabel(tr("Machine:")));
    m_machine =
        addButton(row, MachineText::summary(m_base.machine, m_base.machine.tapeSize), [this] { chooseMachine(); });
    m_machine->setToolTip(tr("Choose the machine that answers run on"));
    return row;
}

QLayout* ExerciseEditor::makeButtons()
{
    auto* row = new QHBoxLayout;
    addButton(row, tr("&Export for Students…"), [this] {
        whenReviewed([this](const Exercise& exercise) { exportForStudents(exercise); });
    })->setToolTip(tr("Write a copy without the model answer and the hidden cases"));
    row->addStretch();
    QPushButton* saveButton = addButton(
        row, tr("&Save"), [this] { whenReviewed([this](const Exercise& exercise) { save(exercise, false); }); });
    addAction({}, QKeySequence::Save, saveButton, &QPushButton::click);
    saveButton->setToolTip(tr("Save your own copy, with the model answer and all cases"));
    addButton(row, tr("Save As…"), [this] {
        whenReviewed([this](const Exercise& exercise) { save(exercise, true); });
    })->setToolTip(tr("Save your own copy under another name"));
    addButton(row, tr("&Close"), [this] {
        reject();
    })->setToolTip(tr("Close the editor. It asks about unsaved changes."));
    return row;
}

void ExerciseEditor::chooseMachine()
{
    new MachineDialog(this, m_base.machine, [this](Settings machine) {
        if (machine == m_base.machine)
            return;
        machine.tapeSize = std::min(machine.tapeSize, limits::exerciseTapeCells);
        m_cases->replaceMachine(m_base.machine, machine);
        m_base.machine = machine;
        m_machine->setText(MachineText::summary(machine, machine.tapeSize));
    });
}

void ExerciseEditor::noteEdit()
{
    setWindowModified(true);
    m_job.cancel();
    m_reviewed.reset();
    m_afterReview = nullptr;
    m_pause.start();
}

Exercise ExerciseEditor::read() const
{
    Exercise exercise = m_base;
    m_texts->readInto(exercise.texts);
    static_cast<void>(CaseFields::readIndices(m_cells->text(), m_base.texts.names));
    m_cases->readInto(exercise);
    exercise.maxCommands = limitIn(*m_maxCommands, tr("The most commands"), limits::submissionBytes);
    const StepCount steps = limitIn(*m_maxSteps, tr("The most steps"), std::numeric_limits<std::int64_t>::max());
    for (ExerciseCase& one : exercise.cases) {
        if (!one.output && !one.pointer && one.cells.empty())
            refuse(tr("Choose what counts: the output, the pointer or some cells. Leave out the cells that "
                      "the model answer only works with."));
        if (steps != 0)
            one.settings.maxSteps = steps;
    }
    for (const std::size_t index : m_cases->followers())
        exercise.cases[index].settings.maxSteps = steps;
    return exercise;
}

void ExerciseEditor::startReview()
{
    m_pause.stop();
    Exercise exercise;
    if (isWindowModified())
        announceDraft();
    if (const std::optional<Problem> problem = problemIn([&] { exercise = read(); }))
        return endReview({}, ProblemText::of(*problem));
    const auto toFill = exercise.texts.answer.empty() ? std::vector<std::size_t>() : m_cases->followers();
    const auto work = [exercise, toFill](const JobControl& control) {
        return reviewExercise(exercise, toFill, control.stop);
    };
    m_job = m_workspace.jobs().start<Review>(work, [this](JobResult<Review> result) {
        endReview(std::move(result.value), result.problem ? ProblemText::of(*result.problem) : QString());
    });
    QTimer::singleShot(300, this, [this] {
        if (m_job.isRunning()) {
            m_status->setText(tr("Running the model answer…"));
            setStyleName(m_status, "muted");
        }
    });
}

void ExerciseEditor::endReview(std::optional<Review> review, const QString& objection)
{
    QStringList lines{objection};
    if (review) {
        m_cases->fill(review->exercise.cases);
        lines = warningsOn(*review);
        if (!review->unfilled)
            m_reviewed = review->exercise;
    }
    setStyleName(m_status, lines.isEmpty() ? "passed" : "failed");
    if (!m_reviewed)
        setStyleName(m_status, "error");
    if (m_reviewed && lines.isEmpty()) {
        const std::vector<ExerciseCase>& cases = m_reviewed->cases;
        lines << "✓ "
                + tr("The model answer passes. Cases: %1, of which hidden: %2. Points: %3.")
                      .arg(cases.size())
                      .arg(std::count_if(cases.begin(), cases.end(), std::mem_fn(&ExerciseCase::hidden)))
                      .arg(GradeText::points(m_reviewed->maxPoints()));
    }
    m_status->setText(lines.join('\n'));
    const auto use = std::exchange(m_afterReview, nullptr);
    if (use && m_reviewed)
        use(Exercise(*m_reviewed));
    else if (use)
        showError(this, m_status->text());
}

QStringList ExerciseEditor::warningsOn(const Review& review)
{
    const Exercise& exercise = review.exercise;
    const auto describe = [&](const QString& pattern, std::size_t index, const CaseResult& result) {
        return fillIn(pattern,
                      {VerdictText::caseTitle(exercise.texts, index),
                       VerdictText::detail(exercise, index, result, exercise.texts.names)});
    };
    if (review.unfilled)
        return {
            describe(tr("The model answer does not finish “%1”. %2"), review.unfilled->index, review.unfilled->result)};
    QStringList warnings;
    if (exercise.texts.answer.empty())
        warnings << tr("Without a model answer, the expected values have to be typed.");
    if (const auto failure = review.answer.firstFailure())
        warnings << describe(tr("The model answer fails “%1”. %2"), *failure, review.answer.cases[*failure]);
    if (review.starterPasses)
        warnings << (exercise.texts.starter.empty() ? tr("An empty program passes every case.")
                                                    : tr("The starter already passes every case."));
    if (review.inputIsIgnorable)
        warnings << tr("A program that ignores its input would pass. Add a case that expects something else.");
    for (QString& warning : warnings)
        warning.prepend("⚠ ");
    return warnings;
}

void ExerciseEditor::whenReviewed(std::function<void(const Exercise&)> use)
{
    if (m_reviewed)
        return use(Exercise(*m_reviewed));
    m_afterReview = std::move(use);
    if (!m_job.isRunning())
        startReview();
}

void ExerciseEditor::save(const Exercise& exercise, bool asksForPath, const std::function<void()>& then)
{
    if (QString::fromStdString(exercise.texts.title).trimmed().isEmpty()) {
        m_texts->setFocus();
        return showError(this, tr("The exercise needs a title."));
    }
    const auto write = [=, this](const QString& path) {
        saveExercise(path, exercise);
        m_file = KnownFile(path);
        m_file.knowPresent();
        setWindowModified(false);
        emit m_workspace.exerciseDrafted(this, {});
        m_workspace.remember(path);
        Lesson::reload(m_workspace, path);
        if (then)
            then();
    };
    if (asksForPath || !isStored())
        askForSavePath(
            this,
            {m_file.path(), tr("Exercises") + " (*.json)", tr("Your Own Copy, with the Model Answer and All Cases")},
            write);
    else
        writeOver(this, m_file, [write, path = m_file.path()] { write(path); });
}

void ExerciseEditor::exportForStudents(const Exercise& exercise)
{
    const Exercise copy = exercise.forStudents();
    if (copy.cases.empty())
        return showError(this, tr("Students need at least one case that is not hidden."));
    const auto write = [this, copy](const QString& path) {
        const QFileInfo own(m_file.path());
        if (QFileInfo(path) == own)
            refuse(
                tr("That would replace your own file, with its model answer and hidden cases. Choose another name."));
        saveExercise(path, copy);
        inform(this,
               fillIn(tr("Hand out %1. Keep %2 to yourself, and mark with it."),
                      {QFileInfo(path).fileName(), own.fileName()}));
    };
    const auto askForPath = [this, write] {
        const QFileInfo own(m_file.path());
        //: Added to a file's name
        const QString ownEnding = tr("-teacher");
        QString name = own.completeBaseName();
        //: Added to a file's name
        name = name.endsWith(ownEnding) ? name.chopped(ownEnding.size()) : name + tr("-students");
        askForSavePath(this,
                       {own.dir().filePath(name + ".json"), tr("Exercises") + " (*.json)", tr("The Copy for Students")},
                       write);
    };
    // The teacher's own file comes first, since marking needs it.
    if (!isStored() || isWindowModified())
        save(exercise, false, askForPath);
    else
        askForPath();
}

void ExerciseEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QDialog::keyPressEvent(event);
}

void ExerciseEditor::reject()
{
    setFocus(); // Ends the edit of a field in the table.
    if (!isWindowModified())
        return QDialog::reject();
    const auto saveAndClose = [this] {
        whenReviewed([this](const Exercise& exercise) { save(exercise, false, [this] { accept(); }); });
    };
    askToSave(this, tr("Save the changes to this exercise?"), saveAndClose, [this] { QDialog::reject(); });
}

void ExerciseEditor::done(int result)
{
    m_pause.stop();
    m_job.cancel();
    emit m_workspace.exerciseDrafted(this, {});
    QDialog::done(result);
}

} // namespace tapedeck
