#include "shell/DockTitle.h"

#include "widgets/Widgets.h"

#include <QMenu>
#include <QTimer>

namespace tapedeck {

void bringToFront(QDockWidget& dock)
{
    // Qt switches tabs when the stacking order changes, and a dock behind another's tab may be topmost already.
    if (!dock.isFloating())
        dock.lower();
    dock.raise();
}

DockTitle::DockTitle(QDockWidget& dock, tapedeck::Panel& panel)
    : m_dock(dock)
    , m_panel(panel)
    , m_tabs(new QTabBar)
    , m_buttons(new QWidget)
    , m_tools(panel.tools())
    , m_more(flatButton("⋯", tr("More")))
    , m_restore(flatButton(tr("Restore"), tr("Bring the other panels back (Ctrl+Shift+M)")))
    , m_close(closeButton(tr("Close the panel (Ctrl+Shift+W). View > Panel brings it back.")))
{
    setObjectName("cardTitle");
    m_tabs->setAccessibleName(tr("Panels"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);

    m_tabs->setFocusPolicy(Qt::NoFocus);
    m_close->setFocusPolicy(Qt::NoFocus);
    auto* buttons = new QHBoxLayout(m_buttons);
    buttons->setContentsMargins({});
    buttons->setSpacing(4);
    buttons->addWidget(m_tools);
    buttons->addWidget(m_more);
    buttons->addWidget(m_restore);
    buttons->addWidget(m_close);
    m_restore->hide();
    m_more->setAccessibleName(m_more->toolTip());
    attachMenu(m_more, new QMenu(m_more));
    setToolTip(tr("A double click maximises the panel, or restores it (Ctrl+Shift+M)"));
    connect(menuOf(*m_more), &QMenu::aboutToShow, this, &DockTitle::listHiddenButtons);
    connect(m_restore, &QToolButton::clicked, this, &DockTitle::maximiseToggled);
    connect(m_tabs, &QTabBar::tabBarDoubleClicked, this, &DockTitle::maximiseToggled);
    connect(&panel, &tapedeck::Panel::toolsChanged, this, &DockTitle::fitButtons);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(5, 0, 5, 0);
    row->setSpacing(0);
    row->addWidget(m_tabs);
    row->addStretch();
    row->addWidget(m_buttons);
    connect(m_close, &QToolButton::clicked, this, &DockTitle::closeWanted);
    connect(m_tabs, &QTabBar::tabBarClicked, this, [this](int tab) {
        if (tab >= 0)
            QTimer::singleShot(0, m_group[tab]->widget(), qOverload<>(&QWidget::setFocus));
    });
    connect(m_tabs, &QTabBar::currentChanged, this, &DockTitle::choose);
    setGroup({&dock});
}

void DockTitle::setGroup(const QList<QDockWidget*>& group)
{
    const QSignalBlocker quiet(m_tabs);
    m_group = group;
    while (m_tabs->count() > group.size())
        m_tabs->removeTab(0);
    while (m_tabs->count() < group.size())
        m_tabs->addTab({});
    for (int tab = 0; tab < group.size(); ++tab) {
        m_tabs->setTabText(tab, group[tab]->windowTitle());
        m_tabs->setTabToolTip(tab, group[tab]->windowTitle());
    }
    m_tabs->setCurrentIndex(static_cast<int>(group.indexOf(&m_dock)));
    // A lone tab is a title, by which the panel can be dragged.
    m_tabs->setAttribute(Qt::WA_TransparentForMouseEvents, group.size() == 1);
    fitButtons();
}

void DockTitle::setBare(bool isBare)
{
    m_buttons->setVisible(!isBare);
}

void DockTitle::setMaximised(bool isMaximised)
{
    m_restore->setVisible(isMaximised);
    fitButtons();
}

bool DockTitle::event(QEvent* event)
{
    if (event->type() == QEvent::Resize)
        fitButtons();
    if (event->type() == QEvent::MouseButtonPress)
        m_panel.setFocus();
    if (event->type() != QEvent::MouseButtonDblClick)
        return QFrame::event(event);
    emit maximiseToggled();
    return true;
}

// Nothing is ever clipped. What has no room moves into a menu: the close button, the panel's own buttons from the
// right, and then the tabs of other panels.
void DockTitle::fitButtons()
{
    const auto widthOf = [](const QWidget* widget) { return widget->isHidden() ? 0 : widget->sizeHint().width() + 4; };
    const auto fits = [&] {
        m_tools->layout()->invalidate();
        return m_tabs->sizeHint().width() + m_tools->layout()->sizeHint().width() + widthOf(m_more) + widthOf(m_restore)
            + widthOf(m_close) + 14
            <= width();
    };
    const QSignalBlocker quiet(m_tabs);
    m_hidden.clear();
    QList<QToolButton*> buttons;
    for (int index = 0; index < m_tools->layout()->count(); ++index) {
        auto* button = qobject_cast<QToolButton*>(m_tools->layout()->itemAt(index)->widget());
        if (button)
            button->setVisible(m_panel.isOffered(button));
        if (button && !button->isHidden())
            buttons << button;
    }
    for (int tab = 0; tab < m_tabs->count(); ++tab)
        m_tabs->setTabVisible(tab, true);
    m_more->hide();
    m_close->setVisible(m_restore->isHidden());
    if (fits())
        return;
    m_close->hide();
    m_more->show();
    while (!buttons.isEmpty() && !fits()) {
        m_hidden.prepend(buttons.takeLast());
        m_hidden.front()->hide();
    }
    for (int tab = m_tabs->count() - 1; tab >= 0 && !fits(); --tab)
        m_tabs->setTabVisible(tab, tab == m_tabs->currentIndex());
}

void DockTitle::listHiddenButtons()
{
    QMenu* menu = menuOf(*m_more);
    menu->clear();
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        if (!m_tabs->isTabVisible(tab))
            menu->addAction(m_tabs->tabText(tab), this, [this, tab] { choose(tab); });
    }
    menu->addSeparator();
    for (QToolButton* button : m_hidden) {
        QAction* entry =
            menuOf(*button) ? menu->addMenu(menuOf(*button)) : menu->addAction(QString(), button, &QToolButton::click);
        entry->setText(button->defaultAction() ? button->defaultAction()->text() : button->text().remove(" ▾"));
        entry->setCheckable(button->isCheckable());
        entry->setChecked(button->isChecked());
        entry->setEnabled(button->isEnabled());
    }
    menu->addSeparator();
    menu->addAction(tr("Close the Panel"), this, &DockTitle::closeWanted);
}

void DockTitle::choose(int tab)
{
    QDockWidget* chosen = m_group[tab];
    setGroup(QList(m_group));
    bringToFront(*chosen);
}

} // namespace tapedeck
