#pragma once

#include "model/Marking.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace tapedeck {

/// The fields in which a teacher sets the points of one student's task, and writes a comment.
class CorrectionForm : public QWidget {
    Q_OBJECT
public:
    explicit CorrectionForm(Marking& marking);

    void showFor(std::size_t student, std::size_t task);

signals:
    void taskChosen(std::size_t task);

private:
    void takePoints(const QString& typed);
    void showWhetherOutdated();

    Marking& m_marking;
    std::size_t m_student = 0;
    std::size_t m_task = 0;
    QComboBox* m_tasks;
    QLineEdit* m_points;
    QLabel* m_most;
    QLineEdit* m_comment;
    QToolButton* m_keep;
};

} // namespace tapedeck
