#pragma once

#include "CaseView.h"
#include "model/Lesson.h"
#include "widgets/Panel.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTextBrowser>

namespace tapedeck {

/// A lesson's text, its task, which stays in view, its Check button, and how each case fares.
class LessonPanel : public Panel {
    Q_OBJECT
public:
    explicit LessonPanel(Workspace& workspace);

    /// On the task's cases or, without a task, on the program's own.
    void check();
    void askToKeepCase();

protected:
    void refresh() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] Lesson* lesson() const { return tab().lesson(); }
    void addMoreMenu();
    void followCaseLink(const QUrl& link);
    void showText();
    void fitTask();
    void showResult();
    void showFailure(const ExerciseResult& result);
    void showHandIn();
    void goOn();

    QTextBrowser* m_text;
    QTextBrowser* m_task;
    QWidget* m_result;
    QLabel* m_verdict;
    CaseView* m_sides;
    QLabel* m_handIn;
    QPushButton* m_check;
    QComboBox* m_cases;
    QPushButton* m_debug;
    QPushButton* m_next;
    QPointer<Lesson> m_shown;
    std::vector<CaseResult> m_listed;
    bool m_isResultClosed = false;
    bool m_showsHint = false;
    bool m_showsAnswer = false;
};

} // namespace tapedeck
