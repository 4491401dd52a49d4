#pragma once

#include "common/Panel.h"
#include "common/Widgets.h"

namespace tapedeck {

/// Lists the breakpoints and then the watches, to enable, edit, remove and jump to.
class BreakpointsPanel : public Panel {
    Q_OBJECT
public:
    explicit BreakpointsPanel(Workspace& workspace);

protected:
    void refresh() override;

private:
    void setEnabledAt(int row, bool isEnabled);
    void jumpTo(int row);
    void editCurrent();
    void removeCurrent();
    [[nodiscard]] int breakpointCount() const { return static_cast<int>(document().marks().breakpoints.size()); }

    ListView* m_list;
    QAction* m_edit;
    QAction* m_remove;
};

} // namespace tapedeck
