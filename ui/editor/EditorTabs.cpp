#include "editor/EditorTabs.h"

#include "common/Widgets.h"
#include "editor/NoticeBar.h"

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
    rows->addWidget(title);
    rows->addWidget(m_pages, 1);

    for (const auto& session : workspace.sessions())
        addEditor(session.get());
    showEditor();
    connect(m_tabs, &QTabBar::currentChanged, this, &EditorTabs::activate);
    connect(m_tabs, &QTabBar::tabCloseRequested, this, &EditorTabs::closeTab);
    connect(&workspace, &Workspace::added, this, &EditorTabs::addEditor);
    connect(&workspace, &Workspace::closing, this, &EditorTabs::removeEditor);
    connect(&workspace, &Workspace::currentChanged, this, &EditorTabs::showEditor);
    connect(&workspace, &Workspace::changed, this, &EditorTabs::refresh);
    refresh();
}

CodeEditor& EditorTabs::editor() const
{
    return *m_editorPages[&m_workspace.current()]->findChild<CodeEditor*>();
}

FindBar& EditorTabs::findBar() const
{
    return *m_editorPages[&m_workspace.current()]->findChild<FindBar*>();
}

int EditorTabs::tabOf(const QWidget* page) const
{
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        if (pageAt(tab) == page)
            return tab;
    }
    return -1;
}

void EditorTabs::addEditor(Session* session)
{
    auto* editor = new CodeEditor(*session, *m_syntaxes);
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins(2, 0, 2, 3);
    rows->setSpacing(0);
    rows->addWidget(new NoticeBar(session->notices()));
    rows->addWidget(editor, 1);
    rows->addWidget(new FindBar(*editor));
    page->setFocusProxy(editor);
    m_editorPages[session] = page;
    addTab(page);
    connect(&session->file(), &DocumentFile::changed, page, [this] { refresh(); });
    // Nothing may happen to a program out of sight, behind the start page.
    connect(&session->document(), &Document::changed, page, [this, session, page] {
        if (session == &m_workspace.current() && m_pages->currentWidget() != page)
            showEditor();
    });
    connect(editor, &CodeEditor::zoomWanted, this, [this](int steps) { m_workspace.preferences().zoomBy(steps); });
}

void EditorTabs::removeEditor(Session* session)
{
    const QSignalBlocker quiet(m_tabs);
    const std::unique_ptr<QWidget> page(m_editorPages.take(session));
    m_tabs->removeTab(tabOf(page.get()));
}

void EditorTabs::addTab(QWidget* page)
{
    const QSignalBlocker quiet(m_tabs);
    m_pages->addWidget(page);
    m_tabs->setTabData(m_tabs->addTab(asCaption(page->windowTitle())), QVariant::fromValue(page));
}

void EditorTabs::showPage(QWidget* page)
{
    if (tabOf(page) < 0)
        addTab(page);
    const QSignalBlocker quiet(m_tabs);
    m_tabs->setCurrentIndex(tabOf(page));
    m_pages->setCurrentWidget(page);
    setFocusProxy(page);
    // In a presentation stray keys must not end up in the code.
    if (!m_tabs->hasFocus() && m_workspace.magnification() == 1)
        page->setFocus();
}

void EditorTabs::showEditor()
{
    showPage(m_editorPages[&m_workspace.current()]);
}

void EditorTabs::activate(int tab)
{
    if (Session* session = m_editorPages.key(pageAt(tab)))
        m_workspace.setCurrent(*session);
    else
        showPage(pageAt(tab));
}

void EditorTabs::cycle(int distance)
{
    int tab = m_tabs->currentIndex();
    do {
        tab = (tab + m_tabs->count() + distance) % m_tabs->count();
    } while (!m_tabs->isVisible() && !m_editorPages.key(pageAt(tab)));
    activate(tab);
}

void EditorTabs::closeTab(int tab)
{
    if (Session* session = m_editorPages.key(pageAt(tab)))
        return emit closeWanted(session);
    const QSignalBlocker quiet(m_tabs);
    m_pages->removeWidget(pageAt(tab));
    m_tabs->removeTab(tab);
    showEditor();
}

void EditorTabs::followActivity()
{
    const RunController& run = m_workspace.current().run();
    const std::pair moment(run.revision(), run.frame().step());
    const bool hasMoved = std::exchange(m_moment, moment) != moment && !run.isMoving();
    if (hasMoved && !m_editorPages.key(m_pages->currentWidget()))
        showEditor();
}

void EditorTabs::refresh()
{
    followActivity();
    for (const auto& session : m_workspace.sessions()) {
        const int tab = tabOf(m_editorPages.value(session.get()));
        const DocumentFile& file = session->file();
        const QString caption = asCaption(file.name()) + (file.isModified() ? " •" : "");
        if (m_tabs->tabText(tab) != caption)
            m_tabs->setTabText(tab, caption);
        m_tabs->setTabToolTip(tab, asToolTip(file.path()));
    }
    const int zoom =
        std::clamp(m_workspace.preferences()[preference::zoom], -preference::mostZoom, preference::mostZoom);
    // Code is larger than other text to begin with, so it grows less.
    editor().setScale(std::max(1.25, 1.12 * m_workspace.magnification()) * std::pow(1.1, zoom));
}

} // namespace tapedeck
