#include "shell/Docks.h"

#include <QApplication>
#include <QGuiApplication>
#include <QPointer>

namespace tapedeck {
namespace {

constexpr int layoutVersion = 1;

} // namespace

Docks::Docks(QMainWindow& window)
    : QObject(&window)
    , m_window(window)
{
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    m_titleUpdate.setSingleShot(true);
    connect(&m_titleUpdate, &QTimer::timeout, this, &Docks::updateTitles);
}

void Docks::add(Entry entry)
{
    assert(std::ranges::count(m_entries, entry.id, &Entry::id) == 0);
    Panel* panel = entry.panel;
    entry.name = panel->windowTitle();
    auto* dock = entry.dock = new QDockWidget(panel->windowTitle(), &m_window);
    entry.title = new DockTitle(*dock, *panel);
    dock->setObjectName(entry.id);
    dock->setTitleBarWidget(entry.title);
    dock->setWidget(panel);
    // Wayland lets no window place itself, so a floating panel could not be dragged back.
    dock->setFeatures(dock->features().setFlag(QDockWidget::DockWidgetFloatable,
                                               !QGuiApplication::platformName().startsWith("wayland")));
    m_entries.push_back(entry);
    const auto updateLater = qOverload<>(&QTimer::start);
    connect(dock, &QDockWidget::visibilityChanged, &m_titleUpdate, updateLater);
    connect(dock, &QDockWidget::dockLocationChanged, &m_titleUpdate, updateLater);
    connect(dock, &QDockWidget::topLevelChanged, &m_titleUpdate, updateLater);
    connect(dock, &QWidget::windowTitleChanged, &m_titleUpdate, updateLater);
    connect(panel, &QWidget::windowTitleChanged, dock, &QWidget::setWindowTitle);
    connect(dock, &QDockWidget::visibilityChanged, panel, &Panel::setInFront);
    connect(panel, &Panel::idle, this, [this, panel] { close(panel); });
    connect(panel, &Panel::attentionNoLongerWanted, this, [this, panel] { uncover(panel); });
    connect(entry.title, &DockTitle::closeWanted, this, [this, panel] { close(panel); });
    connect(entry.title, &DockTitle::maximiseToggled, this, [this, panel] { toggleMaximised(panel); });
    connect(panel, &Panel::attentionWanted, this, [this, panel] { reveal(panel); });
}

void Docks::reveal(Panel* panel)
{
    if (!m_allowed.isEmpty() && !m_allowed.contains(panel))
        return;
    if (panel != m_maximised)
        unmaximise();
    dockOf(panel)->show();
    for (QDockWidget* other : m_window.tabifiedDockWidgets(dockOf(panel))) {
        if (static_cast<Panel*>(other->widget())->isInSight())
            m_covered[panel] = other;
    }
    bringToFront(*dockOf(panel));
}

void Docks::goTo(Panel* panel)
{
    reveal(panel);
    m_covered.remove(panel);
    panel->activateWindow();
    panel->setFocus(Qt::ShortcutFocusReason);
}

void Docks::toggle(Panel* panel)
{
    if (panel->isInSight())
        close(panel);
    else
        reveal(panel);
}

void Docks::uncover(Panel* panel)
{
    if (QDockWidget* covered = m_covered.take(panel); covered && panel->isInSight())
        bringToFront(*covered);
}

void Docks::close(Panel* panel)
{
    if (!panel)
        return;
    if (panel == m_maximised)
        unmaximise();
    const QList<QDockWidget*> others = m_window.tabifiedDockWidgets(dockOf(panel));
    if (!m_covered.contains(panel) && !others.isEmpty())
        m_covered[panel] = others.front();
    if (dockOf(panel)->isAncestorOf(QApplication::focusWidget()))
        m_window.centralWidget()->setFocus();
    uncover(panel);
    dockOf(panel)->hide();
}

Panel* Docks::focused() const
{
    const auto found = std::ranges::find_if(
        m_entries, [](const Entry& entry) { return entry.dock->isAncestorOf(QApplication::focusWidget()); });
    return found == m_entries.end() ? nullptr : found->panel;
}

void Docks::maximise(Panel* panel)
{
    unmaximise();
    m_unmaximised = layout();
    m_maximised = panel;
    if (panel) {
        dockOf(panel)->setFloating(false);
        panel->setFocus();
    }
    for (const Entry& entry : m_entries) {
        entry.dock->setVisible(entry.panel == panel);
        entry.title->setMaximised(entry.panel == panel);
    }
    m_window.centralWidget()->setVisible(!panel);
}

void Docks::unmaximise()
{
    if (m_unmaximised)
        restoreLayout(layout());
}

void Docks::toggleMaximised(Panel* panel)
{
    if (isMaximised())
        unmaximise();
    else
        maximise(panel);
}

Docks::Place Docks::placeOf(const Entry& entry) const
{
    if (m_arrangement != Arrangement::Debug || entry.place == Place::Top)
        return entry.place == Place::OnRequest ? Place::LowerRight : entry.place;
    return entry.place == Place::BottomRight ? Place::UpperRight : Place::BottomLeft;
}

QDockWidget* Docks::firstAt(Place place) const
{
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& entry) { return placeOf(entry) == place; });
    return found == m_entries.end() ? nullptr : found->dock;
}

void Docks::resetLayout()
{
    for (const Entry& entry : m_entries) {
        entry.dock->setFloating(false);
        entry.title->setMaximised(false);
        m_window.removeDockWidget(entry.dock);
    }
    m_window.centralWidget()->show();
    constexpr std::array areas{Qt::TopDockWidgetArea, Qt::RightDockWidgetArea, Qt::RightDockWidgetArea,
                               Qt::BottomDockWidgetArea, Qt::BottomDockWidgetArea};
    for (const Entry& entry : m_entries) {
        QDockWidget* first = firstAt(placeOf(entry));
        if (entry.dock == first)
            m_window.addDockWidget(areas.at(static_cast<int>(placeOf(entry))), first);
    }
    for (const Entry& entry : m_entries) {
        QDockWidget* first = firstAt(placeOf(entry));
        if (entry.dock != first)
            m_window.tabifyDockWidget(first, entry.dock);
        const bool isPlain = entry.dock == first && entry.place != Place::LowerRight;
        entry.dock->setVisible(m_arrangement == Arrangement::Learn ? isPlain : entry.place != Place::OnRequest);
    }
    m_window.layout()->activate();
    for (const Entry& entry : m_entries)
        bringToFront(*firstAt(placeOf(entry)));
    applyDefaultSizes();
}

void Docks::applyDefaultSizes()
{
    const int width = m_window.width();
    const int height = m_window.height();
    if (m_arrangement == Arrangement::Debug) {
        m_window.resizeDocks({firstAt(Place::UpperRight)}, {width * 51 / 100}, Qt::Horizontal);
        m_window.resizeDocks({firstAt(Place::Top), firstAt(Place::BottomLeft)}, {1, height * 24 / 100}, Qt::Vertical);
        return;
    }
    m_window.resizeDocks({firstAt(Place::UpperRight)}, {width * 385 / 1000}, Qt::Horizontal);
    m_window.resizeDocks({firstAt(Place::BottomLeft), firstAt(Place::BottomRight)},
                         {width * 28 / 100, width * 31 / 100}, Qt::Horizontal);
    m_window.resizeDocks({firstAt(Place::Top), firstAt(Place::BottomLeft)}, {1, height * 18 / 100}, Qt::Vertical);
    m_window.resizeDocks({firstAt(Place::UpperRight), firstAt(Place::LowerRight)},
                         {height * 17 / 100, height * 41 / 100}, Qt::Vertical);
}

void Docks::restoreLayout(const QByteArray& state, std::optional<Arrangement> arrangement)
{
    const QPointer<QWidget> focus = m_window.focusWidget();
    m_arrangement = arrangement.value_or(m_arrangement);
    m_unmaximised.reset();
    m_covered.clear();
    m_maximised = nullptr;
    // The arrangement comes first, so that a panel which the stored layout does not know has a place.
    resetLayout();
    m_window.restoreState(state, layoutVersion);
    updateTitles();
    if (focus && focus->isVisible())
        focus->setFocus();
}

QByteArray Docks::layout() const
{
    return m_unmaximised ? *m_unmaximised : m_window.saveState(layoutVersion);
}

void Docks::updateTitles()
{
    for (const Entry& entry : m_entries) {
        const QList<QDockWidget*> others =
            entry.dock->isFloating() ? QList<QDockWidget*>() : m_window.tabifiedDockWidgets(entry.dock);
        QList<QDockWidget*> group;
        for (const Entry& other : m_entries) {
            if (other.dock == entry.dock || (!other.dock->isHidden() && others.contains(other.dock)))
                group << other.dock;
        }
        entry.title->setGroup(group);
    }
    for (QTabBar* unseen : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        unseen->setFocusPolicy(Qt::NoFocus);
}

} // namespace tapedeck
