#pragma once

#include "model/Workspace.h"

#include <QLabel>
#include <QPointer>
#include <QTreeWidget>

namespace tapedeck {

/// Shows an answer to "Why?" as a tree of equations. A click on one goes to its step.
class WhyView : public QWidget {
    Q_OBJECT
public:
    explicit WhyView(Workspace& workspace);

    void refresh(const QFont& font);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] WhyAnswer& answer() const { return m_workspace.current().why(); }
    void pointAt(const QTreeWidgetItem* item);

    Workspace& m_workspace;
    QLabel* m_heading;
    QTreeWidget* m_tree;
    std::vector<QTreeWidgetItem*> m_items; ///< One for each branch.
    std::pair<QPointer<WhyAnswer>, std::uint64_t> m_shown;
};

} // namespace tapedeck
