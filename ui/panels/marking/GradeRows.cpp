#include "GradeRows.h"

#include "submissions/GradeReport.h"
#include "widgets/Widgets.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"
#include "wording/ValueText.h"
#include "wording/VerdictText.h"

namespace tapedeck {

void GradeRow::setCell(int column, const QString& text, std::optional<double> number)
{
    m_keys[column] = {number.value_or(0), number ? QString() : sortKey(text)};
    setText(column, text);
    setToolTip(column, asToolTip(text));
}

bool GradeRow::operator<(const QTreeWidgetItem& item) const
{
    const int column = treeWidget()->sortColumn();
    return m_keys.value(column) < static_cast<const GradeRow&>(item).m_keys.value(column);
}

void GradeRows::setStudentHeadings(QTreeWidget& list, const Sheet& sheet)
{
    QList<std::pair<QString, QString>> columns{{tr("Student"), tr("A click opens the program where it fails")}};
    for (std::size_t task = 0; sheet.isFolder && task < sheet.tasks.size(); ++task)
        columns.append({QString::number(task + 1), sheet.tasks[task].title()});
    columns.append({sheet.isFolder ? tr("Total") : tr("Points"), tr("Points with * were set by hand")});
    if (!sheet.isFolder)
        columns.append({tr("Verdict"), tr("That of the first case that fails")});
    columns.append({tr("Remarks"), tr("Your comment, and the first failure")});
    list.setColumnCount(static_cast<int>(columns.size()));
    for (int column = 0; column < columns.size(); ++column) {
        list.headerItem()->setText(column, columns[column].first);
        list.headerItem()->setToolTip(column, asToolTip(columns[column].second));
    }
}

void GradeRows::showStudent(GradeRow& row, const ClassGrades& grades)
{
    const Sheet& sheet = grades.sheet;
    const StudentGrades& student = grades.students[row.index];
    const Identity& who = student.identity;
    const auto isNamesake = [&](const StudentGrades& other) { return other.identity.name == who.name; };
    row.setCell(0, std::ranges::count_if(grades.students, isNamesake) > 1 ? who.withId() : who.name);
    int column = 1;
    bool hasOverride = false;
    for (std::size_t task = 0; task < sheet.tasks.size(); ++task, ++column) {
        const bool isOverridden = grades.overrideOf(student, task) != nullptr;
        const bool isMissing = sheet.isFolder && student.tasks[task].result.verdict() == Verdict::Missing;
        const double points = grades.points(student, task);
        const QString text = isMissing && !isOverridden ? "–" : GradeText::points(points);
        row.setCell(column, text + (isOverridden ? "*" : ""), points);
        row.setToolTip(column,
                       asToolTip(sentences({sheet.tasks[task].title() + ':', corrections(student, task, grades),
                                            VerdictText::summary(student.tasks[task].result)})));
        hasOverride = hasOverride || isOverridden;
    }
    const double total = grades.points(student);
    if (sheet.isFolder)
        row.setCell(column, GradeText::points(total) + (hasOverride ? "*" : ""), total);
    else
        row.setCell(column,
                    (student.verdict() == Verdict::Passed ? "✓ " : "✗ ") + VerdictText::label(student.verdict()));
    row.setCell(column + 1,
                sentences({grades.needsLook(student) ? "⚠ " + tr("Changed since your correction.") : QString(),
                           MarkingText::comment(grades.commentOn(student)), detailOf(student, sheet, Reader::Ide)}));
}

QString GradeRows::corrections(const StudentGrades& student, std::size_t task, const ClassGrades& grades)
{
    return sentences(
        {grades.isOverrideOutdated(student, task) ? "⚠ " + MarkingText::changedSinceOverride() : QString(),
         grades.isCommentOutdated(student) ? "⚠ " + MarkingText::changedSinceComment() : QString(),
         grades.overrideOf(student, task) ? MarkingText::overridden(student.tasks[task].points) : QString()});
}

QString GradeRows::caseTitle(const Sheet& sheet, std::size_t task, std::size_t index)
{
    const Task& own = sheet.tasks[task];
    return (sheet.isFolder ? own.title() + ", " : QString()) + VerdictText::caseTitle(own.exercise.texts, index);
}

QList<QTreeWidgetItem*> GradeRows::cases(const ClassGrades& grades)
{
    QList<QTreeWidgetItem*> rows;
    for (std::size_t task = 0; task < grades.sheet.tasks.size(); ++task) {
        const auto ran = std::ranges::count_if(grades.students,
                                               [task](const StudentGrades& one) { return one.tasks[task].hasRun(); });
        for (std::size_t index = 0; const std::vector<Verdict>& verdicts : grades.failures(task)) {
            std::map<Verdict, int> counts;
            for (const Verdict verdict : verdicts)
                ++counts[verdict];
            const auto usual = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
            const QString title = caseTitle(grades.sheet, task, index);
            const bool isHidden = grades.sheet.tasks[task].exercise.cases[index].hidden;
            auto* row = new GradeRow(index++, task);
            row->setCell(0, isHidden ? tr("%1 (hidden)").arg(title) : title, static_cast<double>(rows.size()));
            row->setCell(1, tr("%1 of %2").arg(verdicts.size()).arg(ran), static_cast<double>(verdicts.size()));
            row->setCell(2, verdicts.empty() ? QString() : VerdictText::label(usual->first));
            rows << row;
        }
    }
    return rows;
}

} // namespace tapedeck
