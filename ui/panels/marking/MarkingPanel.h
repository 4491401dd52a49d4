#pragma once

#include "widgets/Panel.h"
#include "widgets/Widgets.h"

#include <QButtonGroup>
#include <QProgressBar>
#include <QPushButton>

namespace tapedeck {

class CorrectionForm;
class GradeRow;

/// A class's grades by student and by case. It is the same whichever tab is current.
class MarkingPanel : public Panel {
    Q_OBJECT
public:
    explicit MarkingPanel(Workspace& workspace);

    bool openFind() override;

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Marking& marking() const { return workspace().marking(); }
    QLayout* makeChoices();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QString detail() const;
    void list();
    void fitColumns();
    void showList(int id);
    void inspect(GradeRow& row, std::optional<std::size_t> task);
    /// Hides the students who are not searched for, or do not fail the chosen case.
    void narrow();

    QLabel* m_text; ///< About the chosen student, or else about the class.
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    QButtonGroup* m_views = nullptr;
    QLineEdit* m_search;
    QToolButton* m_again;
    QToolButton* m_save;
    QToolButton* m_export;
    ListView* m_students;
    ListView* m_cases;
    CorrectionForm* m_form;
    std::shared_ptr<const ClassGrades> m_listed;
    const GradeRow* m_chosenCase = nullptr;
    GradeRow* m_chosenStudent = nullptr;
    std::size_t m_chosenTask = 0;
};

} // namespace tapedeck
