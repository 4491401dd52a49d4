#pragma once

#include "submissions/Grading.h"

#include <QCoreApplication>
#include <QTreeWidget>

namespace tapedeck {

/// A row that knows which student or case it stands for, and sorts numbers as numbers.
class GradeRow : public QTreeWidgetItem {
public:
    /// `task` is that of a case.
    explicit GradeRow(std::size_t index, std::size_t task = 0)
        : index(index)
        , task(task)
    {
    }

    void setCell(int column, const QString& text, std::optional<double> number = {});
    bool operator<(const QTreeWidgetItem& item) const override;

    const std::size_t index;
    const std::size_t task;

private:
    QMap<int, std::pair<double, QString>> m_keys;
};

/// What the Class panel's two tables say.
class GradeRows {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::GradeRows)
public:
    /// On a sheet each task has a column, from the second on.
    static void setStudentHeadings(QTreeWidget& list, const Sheet& sheet);
    static void showStudent(GradeRow& row, const ClassGrades& grades);
    static QList<QTreeWidgetItem*> cases(const ClassGrades& grades);
    static QString caseTitle(const Sheet& sheet, std::size_t task, std::size_t index);
    /// Says that a task's points were set by hand, and whether that or the comment may be outdated.
    static QString corrections(const StudentGrades& student, std::size_t task, const ClassGrades& grades);
};

} // namespace tapedeck
