#include "TracePanel.h"

#include "HandoutDialog.h"

#include <QAction>

namespace tapedeck {

TracePanel::TracePanel(Workspace& workspace)
    : Panel(workspace, tr("Trace"), {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::marksChanged})
    , m_view(new TraceView(workspace))
    , m_export(addListAction(m_view, tr("Export…"), {}, [this] { new HandoutDialog(this, this->workspace()); }))
{
    body()->setContentsMargins(1, 0, 1, 4);
    addView(m_view);
    m_export->setToolTip(tr("Make a handout of these steps, as PDF, HTML, CSV or text"));
    m_fold = m_view->addAction(tr("Fold Loops and Rows"), this,
                               [this](bool isOn) { preferences().set(preference::foldsTrace, isOn); });
    m_fold->setCheckable(true);
}

void TracePanel::refresh()
{
    m_view->refresh();
    m_fold->setChecked(preferences()[preference::foldsTrace]);
    m_export->setEnabled(session().isLive());
}

} // namespace tapedeck
