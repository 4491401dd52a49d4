#pragma once

#include "model/Workspace.h"
#include "shell/Narrator.h"

#include <QLabel>
#include <QStatusBar>
#include <QToolButton>

namespace tapedeck {

/// The run's state and the reason for it, its counters, what is selected, and why a request was refused.
class StatusBar : public QStatusBar {
    Q_OBJECT
public:
    explicit StatusBar(Workspace& workspace);
    [[nodiscard]] QString stateText() const { return m_state->text(); }

private:
    void refresh();
    void showRefusal(const Problem& problem);
    [[nodiscard]] QString describeRun() const;
    [[nodiscard]] QString describePause() const;
    [[nodiscard]] static QString describeSelection(const PassageSum& sum);

    Workspace& m_workspace;
    QLabel* m_state;
    QToolButton* m_cancel;
    QLabel* m_counters;
    QString m_refusal;
    QString m_refusedIn; ///< A refusal is shown until the state is another than this.
    QTimer m_refusalTimer;
    QMetaObject::Connection m_selectionWatch;
    Narrator m_narrator;
};

} // namespace tapedeck
