#include "CorrectionForm.h"

#include "widgets/Widgets.h"
#include "wording/GradeText.h"

#include <QBoxLayout>
#include <QRegularExpression>

namespace tapedeck {

CorrectionForm::CorrectionForm(Marking& marking)
    : m_marking(marking)
    , m_tasks(new QComboBox)
    , m_points(lineEdit())
    , m_most(plainLabel())
    , m_comment(lineEdit())
    , m_keep(flatButton(tr("Still holds"), tr("Keep the points and the comment for the changed program")))
{
    m_tasks->setAccessibleName(tr("Task"));
    m_tasks->setToolTip(tr("The task whose program and points are shown"));
    m_tasks->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_tasks->setMinimumContentsLength(8);
    m_points->setAccessibleName(tr("Points"));
    m_points->setToolTip(tr("Type the points that are to count. While this is empty, those of the cases count."));
    m_points->setFixedWidth(fontMetrics().horizontalAdvance("000.00") + 12);
    m_comment->setAccessibleName(tr("Comment"));
    m_comment->setPlaceholderText(tr("Comment"));
    m_comment->setToolTip(tr("The student gets this with the feedback"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 4, 2);
    row->addWidget(m_tasks);
    row->addWidget(m_points);
    row->addWidget(m_most);
    row->addWidget(m_comment, 1);
    row->addWidget(m_keep);
    connect(m_tasks, &QComboBox::activated, this, &CorrectionForm::taskChosen);
    connect(m_points, &QLineEdit::textEdited, this, &CorrectionForm::takePoints);
    connect(m_points, &QLineEdit::editingFinished, this, [this] {
        if (isVisible())
            showFor(m_student, m_task);
    });
    connect(m_comment, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_marking.setComment(m_student, text.trimmed());
        showWhetherOutdated();
    });
    connect(m_keep, &QToolButton::clicked, this, [this] {
        m_marking.confirmCorrections(m_student);
        showWhetherOutdated();
    });
}

void CorrectionForm::showFor(std::size_t student, std::size_t task)
{
    const std::shared_ptr<const ClassGrades> grades = m_marking.grades();
    if (!grades || student >= grades->students.size() || task >= grades->sheet.tasks.size())
        return;
    m_student = student;
    m_task = task;
    const StudentGrades& row = grades->students[student];
    m_tasks->clear();
    for (const Task& one : grades->sheet.tasks)
        m_tasks->addItem(QString::number(m_tasks->count() + 1) + ' ' + one.title());
    m_tasks->setCurrentIndex(static_cast<int>(task));
    m_tasks->setVisible(grades->sheet.isFolder);
    m_points->setPlaceholderText(GradeText::points(row.tasks[task].points));
    m_points->setText(grades->overrideOf(row, task) ? GradeText::points(grades->points(row, task)) : QString());
    m_most->setText(tr("of %1").arg(GradeText::points(grades->sheet.tasks[task].exercise.maxPoints())));
    setStyleName(m_most, "");
    m_comment->setText(grades->commentOn(row));
    showWhetherOutdated();
}

// What is no valid number counts as none, so that the first digit of a mistyped one is not left as the mark.
void CorrectionForm::takePoints(const QString& typed)
{
    static const QRegularExpression number(R"(^\s*(\d+[.,]?\d{0,2}|[.,]\d{1,2})\s*$)");
    const double most = m_marking.grades()->sheet.tasks[m_task].exercise.maxPoints();
    const double points = typed.trimmed().replace(',', '.').toDouble();
    const bool isValid = typed.contains(number) && points <= most;
    const bool isWrong = !isValid && !typed.trimmed().isEmpty();
    m_marking.setPoints(m_student, m_task, isValid ? std::optional(points) : std::nullopt);
    setStyleName(m_most, isWrong ? "error" : "");
    if (isWrong)
        tellBeside(*m_points, tr("Type a number from 0 to %1, with up to two decimals.").arg(GradeText::points(most)));
    showWhetherOutdated();
}

void CorrectionForm::showWhetherOutdated()
{
    m_keep->setVisible(m_marking.grades()->needsLook(m_marking.grades()->students[m_student]));
}

} // namespace tapedeck
