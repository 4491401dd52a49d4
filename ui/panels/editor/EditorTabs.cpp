#include "EditorTabs.h"

#include "NoticeBar.h"
#include "widgets/Widgets.h"

#include <QBoxLayout>

#include <cmath>

namespace tapedeck {

EditorTabs::EditorTabs(Workspace& workspace)
    : m_workspace(workspace)
    , m_syntaxes(std::make_shared<Syntaxes>())
    , m_tabs(new QTabBar)
    , m_pages(new QStackedWidget)
{
    m_tabs->setAccessibleName(tr("Open programs"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setMovable(true);
    m_tabs->setTabsClosable(true);
    auto* title = new QFrame;
    title->setObjectName("cardTitle");
    auto* titleRow = new QHBoxLayout(title);
    titleRow->setContentsMargins(5, 0, 5, 0);
    titleRow->addWidget(m_tabs);
    m_pages->setObjectName("cardBody");
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(0);
    rows->addWidget(new NoticeBar(workspace.notices()));
    rows->addWidget(title);
    rows->addWidget(m_pages, 1);

    for (const auto& tab : workspace.tabs())
        addEditor(tab.get());
    showEditor();
    connect(m_tabs, &QTabBar::currentChanged, this, &EditorTabs::activate);
    connect(m_tabs, &QTabBar::tabBarDoubleClicked, this, &EditorTabs::maximiseToggled);
    connect(m_tabs, &QTabBar::tabCloseRequested, this, &EditorTabs::closeTab);
    connect(&workspace, &Workspace::added, this, &EditorTabs::addEditor);
    connect(&workspace, &Workspace::closing, this, &EditorTabs::removeEditor);
    connect(&workspace, &Workspace::currentChanged, this, &EditorTabs::showEditor);
    workspace.follow({&Workspace::frameArrived}, this, [this] { refresh(); });
    refresh();
}

int EditorTabs::indexOf(const QWidget* page) const
{
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (pageAt(index) == page)
            return index;
    }
    return -1;
}

void EditorTabs::addEditor(Tab* tab)
{
    auto* editor = new CodeEditor(*tab, *m_syntaxes);
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins(2, 0, 2, 3);
    rows->setSpacing(0);
    rows->addWidget(new NoticeBar(tab->notices()));
    rows->addWidget(editor, 1);
    rows->addWidget(m_findBars[tab] = new FindBar(*editor));
    page->setFocusProxy(editor);
    m_editorPages[tab] = page;
    addTab(page);
    connect(&tab->file(), &DocumentFile::changed, page, [this] { refresh(); });
    // Nothing may happen to a program out of sight, behind the start page.
    connect(&tab->document(), &Document::changed, page, [this, tab, page] {
        if (tab == &m_workspace.current() && m_pages->currentWidget() != page)
            showEditor();
    });
    connect(editor, &CodeEditor::zoomWanted, this, [this](int steps) { m_workspace.preferences().zoomBy(steps); });
}

void EditorTabs::removeEditor(Tab* tab)
{
    const QSignalBlocker quiet(m_tabs);
    assert(tab != &m_workspace.current());
    m_findBars.remove(tab);
    const std::unique_ptr<QWidget> page(m_editorPages.take(tab));
    m_tabs->removeTab(indexOf(page.get()));
}

void EditorTabs::addTab(QWidget* page)
{
    const QSignalBlocker quiet(m_tabs);
    m_pages->addWidget(page);
    m_tabs->setTabData(m_tabs->addTab(asCaption(page->windowTitle())), QVariant::fromValue(page));
}

void EditorTabs::showPage(QWidget* page)
{
    if (indexOf(page) < 0)
        addTab(page);
    const QSignalBlocker quiet(m_tabs);
    m_tabs->setCurrentIndex(indexOf(page));
    m_pages->setCurrentWidget(page);
    setFocusProxy(page);
    emit pageShown(m_editorPages.key(page));
    // In a presentation stray keys must not end up in the code.
    if (!m_tabs->hasFocus() && m_workspace.magnification() == 1)
        page->setFocus();
}

void EditorTabs::showEditor()
{
    showPage(m_editorPages[&m_workspace.current()]);
}

void EditorTabs::activate(int index)
{
    if (Tab* tab = m_editorPages.key(pageAt(index)))
        m_workspace.setCurrent(*tab);
    else
        showPage(pageAt(index));
}

void EditorTabs::cycle(int distance)
{
    int index = m_tabs->currentIndex();
    do {
        index = (index + m_tabs->count() + distance) % m_tabs->count();
    } while (!m_tabs->isVisible() && !m_editorPages.key(pageAt(index)));
    activate(index);
}

void EditorTabs::closeTab(int index)
{
    if (Tab* tab = m_editorPages.key(pageAt(index)))
        return emit closeWanted(tab);
    const QSignalBlocker quiet(m_tabs);
    m_pages->removeWidget(pageAt(index));
    m_tabs->removeTab(index);
    showEditor();
}

void EditorTabs::followActivity()
{
    const SessionModel& session = m_workspace.current().session();
    const std::pair moment(session.revision(), session.frame().step());
    const bool hasMoved = std::exchange(m_moment, moment) != moment && !session.isMoving();
    if (hasMoved && !m_editorPages.key(m_pages->currentWidget()))
        showEditor();
}

void EditorTabs::refresh()
{
    followActivity();
    for (const auto& tab : m_workspace.tabs()) {
        const int index = indexOf(m_editorPages.value(tab.get()));
        const DocumentFile& file = tab->file();
        const QString caption = asCaption(file.name()) + (file.isModified() ? " •" : "");
        if (m_tabs->tabText(index) != caption)
            m_tabs->setTabText(index, caption);
        m_tabs->setTabToolTip(index, asToolTip(file.path()));
    }
    const int zoom =
        std::clamp(m_workspace.preferences()[preference::zoom], -preference::mostZoom, preference::mostZoom);
    // Code is larger than other text to begin with, so it grows less.
    editor().setScale(std::max(1.25, 0.95 * m_workspace.magnification()) * std::pow(1.1, zoom));
}

} // namespace tapedeck
