#include "trace/TracePanel.h"

#include "trace/HandoutDialog.h"

#include <QAction>

namespace tapedeck {

TracePanel::TracePanel(Workspace& workspace)
    : Panel(workspace, tr("Trace"))
    , m_view(new TraceView(workspace))
    , m_export(addListAction(m_view, tr("Export…"), {}, [this] { HandoutDialog(this, session()).exportHandout(); }))
{
    body()->setContentsMargins(1, 0, 1, 4);
    addView(m_view);
}

void TracePanel::refresh()
{
    m_view->refresh();
    m_export->setEnabled(run().isLive());
}

} // namespace tapedeck
