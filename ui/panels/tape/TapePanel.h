#pragma once

#include "TapeOverview.h"
#include "TapeView.h"
#include "widgets/Panel.h"

#include <QButtonGroup>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace tapedeck {

/// The tape with its overview, its ways of showing values, and what can be done with a cell.
class TapePanel : public Panel {
    Q_OBJECT
public:
    explicit TapePanel(Workspace& workspace);

    /// They apply to the selected cell, or else to the pointer's.
    [[nodiscard]] QList<QAction*> cellActions() const { return m_cellActions; }
    [[nodiscard]] QList<QAction*> viewActions() const { return m_view->actions().mid(m_cellActions.size() + 2); }
    void askWhy() { tab().why().askAboutCell(m_view->chosenCell()); }
    bool openFind() override;
    void askForCell();

protected:
    void refresh() override;

private:
    void addCellActions();
    void copy(CellRegion::Format format);
    void togglePin();
    void findNext();
    void tellOfRowWidth();
    void showPreview();
    void editValue();
    void askForName();
    [[nodiscard]] QString cellTitle() const;

    TapeView* m_view;
    TapeOverview* m_overview;
    QLabel* m_previewText;
    QSpinBox* m_round;
    QButtonGroup* m_bases;
    QToolButton* m_follow;
    QAction* m_lastChange = nullptr;
    QAction* m_why = nullptr;
    QAction* m_watch = nullptr;
    QAction* m_pin = nullptr;
    QList<QAction*> m_cellActions;
    QString m_sought;
    Job m_search;
    Job m_copying;
};

} // namespace tapedeck
