#pragma once

#include "common/Panel.h"
#include "wording/ExplanationText.h"

#include <QLabel>

namespace tapedeck {

/// Says in plain words what the next command is about to do.
class ExplanationPanel : public Panel {
    Q_OBJECT
public:
    explicit ExplanationPanel(Workspace& workspace);

protected:
    void refresh() override;

private:
    [[nodiscard]] ExplanationText idleText() const;
    void showText(const QString& symbol, const ExplanationText& text);

    QLabel* m_symbol;
    QLabel* m_headline;
    QLabel* m_equivalent;
    QLabel* m_detail;
};

} // namespace tapedeck
