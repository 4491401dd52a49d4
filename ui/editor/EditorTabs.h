#pragma once

#include "editor/FindBar.h"
#include "workspace/Workspace.h"

#include <QStackedWidget>
#include <QTabBar>

namespace tapedeck {

/// The middle of the window: a tab with an editor for each session, and pages such as the start page.
class EditorTabs : public QWidget {
    Q_OBJECT
public:
    explicit EditorTabs(Workspace& workspace);
    /// The editors go before the definitions that they use.
    ~EditorTabs() override { delete m_pages; }

    /// These belong to the current session, even while another page is in front.
    [[nodiscard]] CodeEditor& editor() const;
    [[nodiscard]] FindBar& findBar() const;
    [[nodiscard]] const std::shared_ptr<const Syntaxes>& syntaxes() const { return m_syntaxes; }

    /// Brings a page to the front, in a tab that has its window title. Closing that tab hides the page.
    void showPage(QWidget* page);
    void showEditor();
    void closeCurrentTab() { closeTab(m_tabs->currentIndex()); }
    void cycle(int distance);
    void setTabsVisible(bool isVisible) { m_tabs->parentWidget()->setVisible(isVisible); }

signals:
    void closeWanted(tapedeck::Session* session);

private:
    void addEditor(Session* session);
    void removeEditor(Session* session);
    void addTab(QWidget* page);
    void activate(int tab);
    void closeTab(int tab);
    void refresh();
    void followActivity();
    [[nodiscard]] QWidget* pageAt(int tab) const { return m_tabs->tabData(tab).value<QWidget*>(); }
    [[nodiscard]] int tabOf(const QWidget* page) const;

    Workspace& m_workspace;
    std::shared_ptr<const Syntaxes> m_syntaxes;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    QHash<Session*, QWidget*> m_editorPages;
    std::pair<std::uint64_t, StepCount> m_moment;
};

} // namespace tapedeck
