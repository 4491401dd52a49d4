#include "MarkingPanel.h"

#include "CorrectionForm.h"
#include "GradeExports.h"
#include "GradeRows.h"
#include "submissions/GradeReport.h"
#include "widgets/Dialogs.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

#include <QFileInfo>
#include <QHeaderView>

namespace tapedeck {
namespace {

enum ListId { StudentList, CaseList };

GradeRow& gradeRowAt(const ListView& list, int row)
{
    return *static_cast<GradeRow*>(list.topLevelItem(row));
}

ListView* sortableList(const QString& name, const QStringList& headings, int column, Qt::SortOrder order)
{
    auto* list = new ListView(headings);
    list->setAccessibleName(name);
    list->header()->setSectionResizeMode(QHeaderView::Interactive);
    list->header()->setMinimumSectionSize(list->fontMetrics().height());
    list->setSortingEnabled(true);
    list->sortByColumn(column, order);
    return list;
}

} // namespace

MarkingPanel::MarkingPanel(Workspace& workspace)
    : Panel(workspace, tr("Class"), {&Workspace::markingChanged})
    , m_text(plainLabel({}, "muted"))
    , m_progress(new QProgressBar)
    , m_cancel(new QPushButton(tr("Cancel")))
    , m_search(lineEdit())
    , m_again(
          flatButton(tr("Mark again"), tr("Read the tasks and the submissions again. Your points and comments stay.")))
    , m_save(flatButton({}, tr("Save this marking, with your points and comments (Ctrl+S in this panel)")))
    , m_export(flatButton(tr("Export") + " ▾", tr("Write the grades, Moodle's worksheet or the feedback files")))
    , m_students(sortableList(tr("Students"), {tr("Student")}, 0, Qt::AscendingOrder))
    , m_cases(sortableList(tr("Cases"), {tr("Case"), tr("Failed by"), tr("Most often")}, 1, Qt::DescendingOrder))
    , m_form(new CorrectionForm(marking()))
{
    m_text->setWordWrap(true);
    m_text->setContentsMargins(6, 1, 6, 1);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(1);
    m_text->setAlignment(Qt::AlignTop);
    m_text->setFixedHeight(fontMetrics().lineSpacing() * 3 + 2); // So that the list stays put under the mouse.
    body()->addLayout(makeChoices());
    body()->addWidget(m_students, 1);
    body()->addWidget(m_cases, 1);
    body()->addWidget(m_text);
    body()->addWidget(m_form);
    m_students->viewport()->installEventFilter(this);
    m_cases->viewport()->installEventFilter(this);
    showList(StudentList);

    connect(&marking(), &Marking::started, this, &Panel::attentionWanted);
    m_students->onChosen([this](int row) {
        const int task = m_students->currentColumn() - 1;
        const bool isTask = task >= 0 && task < std::ssize(m_listed->sheet.tasks);
        inspect(gradeRowAt(*m_students, row), isTask ? std::optional<std::size_t>(task) : std::nullopt);
        m_students->setFocus();
    });
    connect(m_form, &CorrectionForm::taskChosen, this, [this](std::size_t task) {
        QWidget* focus = focusWidget();
        inspect(*m_chosenStudent, task);
        if (focus)
            focus->setFocus();
    });
    // The form must never stay with one student while another's row is marked.
    connect(m_students, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (!item || !m_chosenStudent)
            return;
        m_chosenStudent = static_cast<GradeRow*>(item);
        m_form->showFor(m_chosenStudent->index, m_chosenTask);
        QTimer::singleShot(0, this, &MarkingPanel::refresh);
    });
    m_cases->onChosen([this](int row) {
        m_chosenCase = &gradeRowAt(*m_cases, row);
        showList(StudentList);
        narrow();
        refresh();
    });
}

QLayout* MarkingPanel::makeChoices()
{
    auto* choices = new QHBoxLayout;
    choices->setSpacing(2);
    m_views = addChoiceButtons(choices, {tr("Students"), tr("Cases")}, this);
    m_views->button(StudentList)->setToolTip(tr("List all students"));
    m_views->button(CaseList)->setToolTip(tr("List the cases by how many fail them. A click on one shows who."));
    m_search->setAccessibleName(tr("Search"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setToolTip(
        tr("Find a student by name, number or team. ! finds those who have changed since your correction."));
    m_search->setMinimumWidth(fontMetrics().height() * 3);
    m_progress->setToolTip(tr("Students marked so far"));
    m_progress->setFormat("%v / %m");
    m_cancel->setToolTip(tr("Stop marking. What was there before stays."));
    choices->addWidget(m_search, 100);
    choices->addWidget(m_progress, 100);
    choices->addWidget(m_cancel);
    choices->addStretch(1);
    for (QToolButton* button : {m_again, m_save, m_export})
        choices->addWidget(button);
    attachMenu(m_export, new GradeExports(marking(), this));
    connect(m_cancel, &QPushButton::clicked, &marking(), &Marking::cancel);
    connect(m_again, &QToolButton::clicked, this,
            [this] { attempt(this, [this] { marking().markAgain(marking().classPath()); }); });
    connect(m_save, &QToolButton::clicked, this, [this] { GradeExports::save(this, marking(), false); });
    connect(m_views, &QButtonGroup::idClicked, this, [this](int id) {
        m_chosenCase = nullptr;
        showList(id);
        narrow();
        refresh();
    });
    connect(m_search, &QLineEdit::textChanged, this, [this] {
        showList(StudentList);
        narrow();
        refresh();
    });
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        if (QTreeWidgetItem* first = *QTreeWidgetItemIterator(m_students, QTreeWidgetItemIterator::NotHidden)) {
            m_students->setCurrentItem(first, 0);
            inspect(*static_cast<GradeRow*>(first), {});
            m_students->setFocus();
        }
    });
    return choices;
}

bool MarkingPanel::openFind()
{
    m_search->setFocus();
    m_search->selectAll();
    return m_search->isVisible();
}

void MarkingPanel::showList(int id)
{
    m_views->button(id)->setChecked(true);
    ListView* shown = id == StudentList ? m_students : m_cases;
    ListView* other = id == StudentList ? m_cases : m_students;
    shown->show();
    if (other->hasFocus())
        shown->setFocus();
    other->hide();
    setFocusProxy(shown);
    m_chosenStudent = nullptr;
}

void MarkingPanel::refresh()
{
    const bool isRunning = marking().isRunning();
    m_progress->setVisible(isRunning);
    m_progress->setMaximum(marking().progress().second);
    m_progress->setValue(marking().progress().first);
    m_cancel->setVisible(isRunning);
    if (std::exchange(m_listed, marking().grades()) != m_listed)
        list();
    m_search->setVisible(!isRunning && m_listed);
    m_again->setVisible(!isRunning && !marking().classPath().isEmpty());
    m_save->setText(tr("Save") + (marking().isModified() ? " •" : ""));
    m_save->setVisible(!isRunning && m_listed);
    m_export->setEnabled(m_listed != nullptr);
    m_form->setVisible(m_chosenStudent);
    if (m_chosenStudent) {
        GradeRows::showStudent(*m_chosenStudent, *m_listed);
        fitColumns();
    }
    const bool isAboutClass = !m_chosenStudent || marking().problem();
    m_text->setText(isAboutClass ? summary() : detail());
    m_text->setToolTip(asToolTip(m_text->text()));
    const char* style = isAboutClass ? "muted" : "";
    setStyleName(m_text, marking().problem() ? "error" : style);
}

QString MarkingPanel::summary() const
{
    if (const std::optional<Problem>& problem = marking().problem())
        return ProblemText::of(*problem) + '.';
    const QString sheet = QFileInfo(marking().sheetPath()).fileName();
    if (marking().isRunning())
        return fillIn(tr("Marking %1 with %2…"), {QFileInfo(marking().classPath()).fileName(), sheet});
    if (marking().sheetPath().isEmpty())
        return tr("Open an exercise or a sheet, and drop the zip or folder with the class's work on the window.");
    if (!m_listed)
        return tr("Marking was cancelled.");
    if (m_chosenCase)
        return fillIn(tr("Those who fail “%1”. Students shows all again."),
                      {GradeRows::caseTitle(m_listed->sheet, m_chosenCase->task, m_chosenCase->index)});
    double points = 0;
    int passed = 0;
    QStringList changed;
    for (const StudentGrades& student : m_listed->students) {
        points += m_listed->points(student);
        passed += student.verdict() == Verdict::Passed ? 1 : 0;
        if (m_listed->needsLook(student))
            changed << student.identity.name;
    }
    const double mean = roundPoints(points / static_cast<double>(m_listed->students.size()));
    return sentences(
        {changed.isEmpty() ? QString() : "⚠ " + fillIn(tr("Changed since your correction: %1."), {listText(changed)}),
         MarkingText::withoutRow(m_listed->strayCorrections()),
         fillIn(tr("%1: %2 of %3 pass every case. Mean: %4 of %5 points."),
                {sheet, QString::number(passed), QString::number(m_listed->students.size()), GradeText::points(mean),
                 GradeText::points(m_listed->sheet.maxPoints())}),
         GradeText::leftOut(m_listed->leftOut)});
}

QString MarkingPanel::detail() const
{
    const Sheet& sheet = m_listed->sheet;
    const StudentGrades& student = m_listed->students[m_chosenStudent->index];
    const Grade& grade = student.tasks[m_chosenTask];
    QString text = detailOf(student, sheet, m_chosenTask, Reader::Ide);
    if (m_chosenCase && m_chosenCase->task == m_chosenTask) {
        const Exercise& exercise = sheet.tasks[m_chosenTask].exercise;
        text = VerdictText::caseTitle(exercise.texts, m_chosenCase->index) + ". "
            + detailOfCase(grade, exercise, m_chosenCase->index, Reader::Ide);
    }
    return sentences({student.identity.name + ':', GradeRows::corrections(student, m_chosenTask, *m_listed),
                      text.isEmpty() ? VerdictText::summary(grade.result) : text, MarkingText::unused(student.unused)});
}

void MarkingPanel::list()
{
    m_chosenCase = nullptr;
    m_chosenStudent = nullptr;
    m_form->hide();
    for (ListView* list : {m_students, m_cases}) {
        list->clear();
        list->setHeaderHidden(!m_listed);
    }
    if (!m_listed)
        return;
    GradeRows::setStudentHeadings(*m_students, m_listed->sheet);
    QList<QTreeWidgetItem*> rows;
    for (std::size_t index = 0; index < m_listed->students.size(); ++index) {
        auto* row = new GradeRow(index);
        GradeRows::showStudent(*row, *m_listed);
        rows << row;
    }
    m_students->addTopLevelItems(rows);
    m_cases->addTopLevelItems(GradeRows::cases(*m_listed));
    fitColumns();
    narrow();
}

// The numbers get the room that they need. The first and the last column share the rest, so nothing scrolls sideways.
void MarkingPanel::fitColumns()
{
    for (ListView* list : {m_students, m_cases}) {
        const int last = list->columnCount() - 1;
        int rest = list->viewport()->width();
        for (int column = 0; column < last; ++column) {
            list->resizeColumnToContents(column);
            rest -= column > 0 ? list->columnWidth(column) : 0;
        }
        const int narrowest = fontMetrics().height() * 4;
        list->setColumnWidth(0, std::min(list->columnWidth(0), std::max(rest * 3 / 5, narrowest)));
        list->setColumnWidth(last, list->header()->minimumSectionSize()); // It stretches.
    }
}

bool MarkingPanel::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        QTimer::singleShot(0, this, &MarkingPanel::fitColumns);
    return Panel::eventFilter(watched, event);
}

void MarkingPanel::narrow()
{
    const QString wanted = sortKey(m_search->text().simplified());
    for (int at = 0; at < m_students->topLevelItemCount(); ++at) {
        GradeRow& row = gradeRowAt(*m_students, at);
        const StudentGrades& student = m_listed->students[row.index];
        const QString known =
            sortKey(student.identity.withId() + student.team) + (m_listed->needsLook(student) ? "!" : "");
        bool isShown =
            std::ranges::all_of(wanted.split(' '), [&](const QString& word) { return known.contains(word); });
        if (m_chosenCase) {
            const Grade& grade = student.tasks[m_chosenCase->task];
            isShown = isShown && grade.hasRun() && grade.result.cases[m_chosenCase->index].verdict != Verdict::Passed;
        }
        row.setHidden(!isShown);
    }
}

void MarkingPanel::inspect(GradeRow& row, std::optional<std::size_t> task)
{
    const std::vector<Grade>& grades = m_listed->students[row.index].tasks;
    const auto failing =
        std::ranges::find_if(grades, [](const Grade& grade) { return grade.result.verdict() != Verdict::Passed; });
    const std::size_t usual = failing == grades.end() ? 0 : failing - grades.begin();
    m_chosenStudent = &row;
    m_chosenTask = task.value_or(m_chosenCase ? m_chosenCase->task : usual);
    m_form->showFor(row.index, m_chosenTask);
    const bool isAtCase = m_chosenCase && m_chosenCase->task == m_chosenTask;
    marking().inspect(row.index, m_chosenTask, isAtCase ? std::optional(m_chosenCase->index) : std::nullopt);
    emit attentionWanted();
    refresh();
    m_students->scrollToItem(&row);
}

} // namespace tapedeck
