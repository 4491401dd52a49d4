#pragma once

#include "model/Workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace tapedeck {

/// A row above the editor with the open sheet's tasks, and with what its teacher or its student does with them.
class SheetBar : public QWidget {
    Q_OBJECT
public:
    explicit SheetBar(Workspace& workspace);

private:
    [[nodiscard]] OpenSheet& sheet() const { return m_workspace.sheet(); }
    void refresh();
    void showTask(QToolButton& button, std::size_t task) const;
    QMenu* makeTeachersMenu();
    void exportForStudents();
    void pack();

    Workspace& m_workspace;
    QLabel* m_title;
    QHBoxLayout* m_tasks;
    std::vector<QToolButton*> m_buttons;
    QToolButton* m_edit;
    QToolButton* m_pack;
};

} // namespace tapedeck
