#pragma once

#include "widgets/Panel.h"

#include <QDockWidget>
#include <QTabBar>
#include <QToolButton>

namespace tapedeck {

/// Makes a dock the current one of its group.
void bringToFront(QDockWidget& dock);

/// The top of a panel's card: a tab for each panel of its group, and the panel's own buttons. Dragging its empty part
/// moves the panel.
class DockTitle : public QFrame {
    Q_OBJECT
public:
    DockTitle(QDockWidget& dock, tapedeck::Panel& panel);
    void setGroup(const QList<QDockWidget*>& group);
    /// Leaves only the panel's name, or brings the rest back.
    void setBare(bool isBare);

    /// Labels are cut short rather than make the window wider than a small screen.
    [[nodiscard]] QSize minimumSizeHint() const override { return {fontMetrics().height() * 14, sizeHint().height()}; }

    void setMaximised(bool isMaximised);

signals:
    void maximiseToggled();
    void closeWanted();

protected:
    bool event(QEvent* event) override;

private:
    void choose(int tab);
    void fitButtons();
    void listHiddenButtons();

    QDockWidget& m_dock;
    tapedeck::Panel& m_panel;
    QTabBar* m_tabs;
    QWidget* m_buttons;
    QWidget* m_tools;
    QToolButton* m_more;
    QToolButton* m_restore;
    QToolButton* m_close;
    QList<QToolButton*> m_hidden; ///< For lack of room.
    QList<QDockWidget*> m_group;
};

} // namespace tapedeck
