#include "MarkingPanel.h"

#include "GradeExports.h"
#include "submissions/GradeReport.h"
#include "widgets/Dialogs.h"
#include "wording/GradeText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

#include <QFileInfo>
#include <QHeaderView>

namespace tapedeck {
namespace {

enum ListId { StudentList, CaseList };

/// A row that knows which student or case it stands for, and sorts numbers as numbers.
class GradeRow : public QTreeWidgetItem {
public:
    GradeRow(std::size_t index, const QStringList& texts, QMap<int, double> numbers)
        : QTreeWidgetItem(texts)
        , index(index)
        , m_numbers(std::move(numbers))
    {
        for (int column = 0; column < texts.size(); ++column) {
            setToolTip(column, asToolTip(texts[column]));
            m_keys << sortKey(texts[column]);
        }
    }

    bool operator<(const QTreeWidgetItem& item) const override
    {
        const auto& other = static_cast<const GradeRow&>(item);
        const int column = treeWidget()->sortColumn();
        return m_numbers.contains(column) ? m_numbers[column] < other.m_numbers[column]
                                          : m_keys[column] < other.m_keys[column];
    }

    const std::size_t index;

private:
    QMap<int, double> m_numbers;
    QStringList m_keys;
};

std::size_t indexOf(const QTreeWidgetItem* row)
{
    return static_cast<const GradeRow*>(row)->index;
}

ListView* sortableList(const QString& name, const QStringList& headings, int column, Qt::SortOrder order)
{
    auto* list = new ListView(headings);
    list->setAccessibleName(name);
    list->header()->setSectionResizeMode(QHeaderView::Interactive);
    list->setSortingEnabled(true);
    list->sortByColumn(column, order);
    return list;
}

void showRows(ListView& list, const QList<QTreeWidgetItem*>& rows)
{
    list.clear();
    list.addTopLevelItems(rows);
    list.setHeaderHidden(rows.isEmpty());
    for (int column = 0; column + 1 < list.columnCount(); ++column) {
        list.resizeColumnToContents(column);
        list.setColumnWidth(column, std::min(list.columnWidth(column), list.fontMetrics().averageCharWidth() * 28));
    }
}

} // namespace

MarkingPanel::MarkingPanel(Workspace& workspace)
    : Panel(workspace, tr("Class"), {&Workspace::markingChanged})
    , m_summary(plainLabel({}, "muted"))
    , m_progress(new QProgressBar)
    , m_cancel(new QPushButton(tr("Cancel")))
    , m_again(flatButton(tr("Mark again"), tr("Read the exercise and the submissions again")))
    , m_export(flatButton(tr("Export") + " ▾"))
    , m_students(sortableList(tr("Students"), {tr("Student"), tr("Points"), tr("Verdict"), tr("First failure")}, 0,
                              Qt::AscendingOrder))
    , m_cases(sortableList(tr("Cases"), {tr("Case"), tr("Failed by"), tr("Most often")}, 1, Qt::DescendingOrder))
    , m_detail(plainLabel())
{
    auto* choices = new QHBoxLayout;
    m_views = addChoiceButtons(choices, {tr("Students"), tr("Cases")}, this);
    choices->addWidget(m_progress, 100);
    choices->addWidget(m_cancel);
    choices->addStretch(1);
    choices->addWidget(m_again);
    choices->addWidget(m_export);
    attachMenu(m_export, new GradeExports(marking(), this));
    for (QLabel* label : {m_summary, m_detail}) {
        label->setWordWrap(true);
        label->setContentsMargins(6, 1, 6, 1);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        label->setMinimumWidth(1);
    }
    m_detail->setAlignment(Qt::AlignTop);
    m_detail->setFixedHeight(fontMetrics().lineSpacing() * 3 + 4); // So that the list stays put under the mouse.
    body()->addLayout(choices);
    body()->addWidget(m_summary);
    body()->addWidget(m_students, 1);
    body()->addWidget(m_cases, 1);
    body()->addWidget(m_detail);
    showList(StudentList);

    connect(&marking(), &Marking::started, this, &Panel::attentionWanted);
    connect(m_cancel, &QPushButton::clicked, &marking(), &Marking::cancel);
    connect(m_again, &QToolButton::clicked, this,
            [this] { attempt(this, [this] { marking().start(marking().exercisePath(), marking().classPath()); }); });
    connect(m_views, &QButtonGroup::idClicked, this, [this](int id) {
        narrowTo({});
        showList(id);
    });
    m_students->onChosen([this](int row) { inspect(m_students->topLevelItem(row)); });
    m_cases->onChosen([this](int row) {
        narrowTo(indexOf(m_cases->topLevelItem(row)));
        showList(StudentList);
    });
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
    m_detail->setVisible(false);
}

void MarkingPanel::refresh()
{
    const bool isRunning = marking().isRunning();
    m_progress->setVisible(isRunning);
    m_progress->setMaximum(marking().progress().second);
    m_progress->setValue(marking().progress().first);
    m_progress->setFormat("%v / %m");
    m_cancel->setVisible(isRunning);
    m_again->setVisible(!isRunning && !marking().classPath().isEmpty());
    m_export->setEnabled(marking().grades() != nullptr);
    if (std::exchange(m_listed, marking().grades()) != m_listed) {
        m_chosenCase.reset();
        m_detail->hide();
        listStudents();
        listCases();
    }
    m_summary->setText(summary());
    setStyleName(m_summary, marking().problem() ? "error" : "muted");
}

QString MarkingPanel::summary() const
{
    if (marking().classPath().isEmpty())
        return tr("Open an exercise, and drop the zip or folder with the class's work on the window.");
    if (const std::optional<Problem>& problem = marking().problem())
        return ProblemText::of(*problem) + '.';
    const QString exercise = QFileInfo(marking().exercisePath()).fileName();
    if (marking().isRunning())
        return fillIn(tr("Marking %1 with %2…"), {QFileInfo(marking().classPath()).fileName(), exercise});
    if (!m_listed)
        return tr("Marking was cancelled.");
    if (m_chosenCase)
        return fillIn(tr("Those who fail “%1”. Students shows all again."),
                      {VerdictText::caseTitle(m_listed->exercise.texts, *m_chosenCase)});
    double points = 0;
    int passed = 0;
    for (const Grade& grade : m_listed->grades) {
        points += grade.points;
        passed += grade.result.verdict() == Verdict::Passed ? 1 : 0;
    }
    const double mean = roundPoints(points / static_cast<double>(m_listed->grades.size()));
    return sentences({fillIn(tr("%1: %2 of %3 pass every case. Mean: %4 of %5 points."),
                             {exercise, QString::number(passed), QString::number(m_listed->grades.size()),
                              GradeText::points(mean), GradeText::points(m_listed->exercise.maxPoints())}),
                      GradeText::leftOut(m_listed->leftOut)});
}

void MarkingPanel::listStudents()
{
    QList<QTreeWidgetItem*> rows;
    QHash<QString, int> namesakes;
    for (std::size_t index = 0; m_listed && index < m_listed->grades.size(); ++index)
        ++namesakes[m_listed->grades[index].identity.name];
    for (std::size_t index = 0; m_listed && index < m_listed->grades.size(); ++index) {
        const Grade& grade = m_listed->grades[index];
        const Identity& who = grade.identity;
        const Verdict verdict = grade.result.verdict();
        const QStringList texts{namesakes[who.name] > 1 ? who.name + " (" + who.id + ')' : who.name,
                                GradeText::points(grade.points),
                                (verdict == Verdict::Passed ? "✓ " : "✗ ") + VerdictText::label(verdict),
                                detailOf(grade, m_listed->exercise, Reader::Ide)};
        rows << new GradeRow(index, texts, {{1, grade.points}});
    }
    showRows(*m_students, rows);
}

void MarkingPanel::listCases()
{
    QList<QTreeWidgetItem*> rows;
    const std::vector<std::vector<Verdict>> failures = m_listed ? m_listed->failures() : decltype(failures)();
    for (std::size_t index = 0; index < failures.size(); ++index) {
        const std::vector<Verdict>& verdicts = failures[index];
        std::map<Verdict, int> counts;
        for (const Verdict verdict : verdicts)
            ++counts[verdict];
        const auto usual = std::max_element(counts.begin(), counts.end(), [](const auto& left, const auto& right) {
            return left.second < right.second;
        });
        const QString title = VerdictText::caseTitle(m_listed->exercise.texts, index);
        const auto ran = std::count_if(m_listed->grades.begin(), m_listed->grades.end(), std::mem_fn(&Grade::hasRun));
        rows << new GradeRow(index,
                             {m_listed->exercise.cases[index].hidden ? tr("%1 (hidden)").arg(title) : title,
                              tr("%1 of %2").arg(verdicts.size()).arg(ran),
                              verdicts.empty() ? QString() : VerdictText::label(usual->first)},
                             {{0, index}, {1, verdicts.size()}});
    }
    showRows(*m_cases, rows);
}

void MarkingPanel::narrowTo(std::optional<std::size_t> caseIndex)
{
    m_chosenCase = caseIndex;
    for (int row = 0; row < m_students->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_students->topLevelItem(row);
        const Grade& grade = m_listed->grades[indexOf(item)];
        item->setHidden(caseIndex && (!grade.hasRun() || grade.result.cases[*caseIndex].verdict == Verdict::Passed));
    }
    refresh();
}

void MarkingPanel::inspect(const QTreeWidgetItem* row)
{
    const Exercise& exercise = m_listed->exercise;
    const Grade& grade = m_listed->grades[indexOf(row)];
    QString detail = detailOf(grade, exercise, Reader::Ide);
    if (m_chosenCase) {
        detail = VerdictText::caseTitle(exercise.texts, *m_chosenCase) + ". "
            + VerdictText::detail(exercise, *m_chosenCase, grade.result.cases[*m_chosenCase], exercise.texts.names);
    }
    m_detail->setText(grade.identity.name + ": " + (detail.isEmpty() ? VerdictText::summary(grade.result) : detail));
    m_detail->setToolTip(asToolTip(m_detail->text()));
    m_detail->show();
    marking().inspect(indexOf(row), m_chosenCase);
    emit attentionWanted();
    m_students->setFocus();
    m_students->scrollToItem(row);
}

} // namespace tapedeck
