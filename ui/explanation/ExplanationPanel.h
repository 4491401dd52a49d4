#pragma once

#include "common/Panel.h"
#include "explanation/Quiz.h"

#include <QLabel>
#include <QLineEdit>

namespace tapedeck {

/// Says in plain words what the next command is about to do.
class ExplanationPanel : public Panel {
    Q_OBJECT
public:
    ExplanationPanel(Workspace& workspace, Quiz& quiz);

protected:
    void refresh() override;

private:
    [[nodiscard]] ExplanationText idleText() const;
    void showText(const QString& symbol, const ExplanationText& text);

    Quiz& m_quiz;
    QLabel* m_symbol;
    QLabel* m_headline;
    QLabel* m_equivalent;
    QLabel* m_detail;
    QLineEdit* m_guess;
};

} // namespace tapedeck
