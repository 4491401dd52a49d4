#include "PicturePanel.h"

#include "widgets/Dialogs.h"

#include <QAction>
#include <QBuffer>

namespace tapedeck {

PicturePanel::PicturePanel(Workspace& workspace)
    : Panel(workspace, tr("Tape over time"),
            {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::marksChanged})
    , m_view(new PictureView(workspace))
{
    addView(m_view);
    addListAction(m_view, tr("Zoom in"), Qt::Key_Plus, [this] { m_view->zoom(0.25); })->setIconText("+");
    addListAction(m_view, tr("Zoom out"), Qt::Key_Minus, [this] { m_view->zoom(4); })->setIconText("−");
    addListAction(m_view, tr("Whole run"), Qt::Key_0, [this] { m_view->showWholeRun(); });
    addListAction(m_view, tr("Save…"), {}, [this] { save(); });
    const QStringList tips{tr("Show fewer steps (+)"), tr("Show more steps (−)"), tr("Show all steps (0)"),
                           tr("Save the picture as a PNG file")};
    for (qsizetype index = 0; index < tips.size(); ++index)
        m_view->actions()[index]->setToolTip(tips[index]);
}

void PicturePanel::refresh()
{
    m_view->refresh();
    for (QAction* action : m_view->actions())
        action->setEnabled(session().isLive());
}

void PicturePanel::save()
{
    if (!m_view->picture())
        return;
    QBuffer png;
    m_view->toImage({1600, 1000}).save(&png, "PNG");
    saveAs(this, {tab().file().siblingPath(".png"), "PNG (*.png)"}, [bytes = png.data()] { return bytes; });
}

} // namespace tapedeck
