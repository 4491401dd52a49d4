#pragma once

#include "common/Panel.h"
#include "trace/TraceView.h"

namespace tapedeck {

class TracePanel : public Panel {
    Q_OBJECT
public:
    explicit TracePanel(Workspace& workspace)
        : Panel(workspace, tr("Trace"))
        , m_view(new TraceView(workspace))
    {
        body()->setContentsMargins(1, 0, 1, 4);
        addView(m_view);
    }

protected:
    void refresh() override { m_view->refresh(); }

private:
    TraceView* m_view;
};

} // namespace tapedeck
