#pragma once

#include "model/Workspace.h"

#include <QBoxLayout>
#include <QFrame>
#include <QSet>

namespace tapedeck {

/// A view of whichever tab is current. Panels show it and make requests of it; none knows another.
class Panel : public QFrame {
    Q_OBJECT
public:
    /// `shown` says which changes call for a `refresh`.
    Panel(Workspace& workspace, const QString& title, std::initializer_list<Workspace::Signal> shown);

    /// The buttons that go in the title bar.
    [[nodiscard]] QWidget* tools() const { return m_tools; }

    [[nodiscard]] bool isOffered(const QWidget* tool) const { return !m_withheld.contains(tool); }

    /// A panel behind another one's tab still counts as visible for Qt.
    void setInFront(bool isInFront);
    [[nodiscard]] bool isInSight() const { return isVisible() && m_isInFront; }

    /// A file was dropped on the panel. False leaves it to the window.
    virtual bool takeFile(const QString&) { return false; }

    /// Edit > Find, while the panel has the keyboard. False leaves it to the editor.
    virtual bool openFind() { return false; }
    enum class Request { Step, StepOver, StepBack, ToggleBreakpoint };
    /// The same for these, which a panel may mean in its own way.
    virtual bool take(Request) { return false; }

signals:
    /// The user has to see this panel now.
    void attentionWanted();
    /// What it covered for that can come back.
    void attentionNoLongerWanted();
    /// It has nothing to show for the current tab, and can be closed.
    void idle();
    void toolsChanged();
    /// What it shows has outgrown it.
    void roomWanted();

protected:
    [[nodiscard]] Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] Preferences& preferences() const { return m_workspace.preferences(); }
    [[nodiscard]] Tab& tab() const { return m_workspace.current(); }
    [[nodiscard]] Document& document() const { return tab().document(); }
    [[nodiscard]] SessionModel& session() const { return tab().session(); }
    [[nodiscard]] const Frame& frame() const { return session().frame(); }
    [[nodiscard]] QVBoxLayout* body() const { return m_body; }
    [[nodiscard]] QHBoxLayout* toolRow() const { return m_toolRow; }

    /// Shows or hides one of the `tools`. The title bar decides whether it has room.
    void offer(const QWidget* tool, bool isOffered);
    /// Adds the widget that takes the panel's spare room and its focus.
    void addView(QWidget* view);
    /// An action in the title bar and in the view's context menu, with a key that works while the view has the focus.
    QAction* addListAction(QWidget* view, const QString& text, const QKeySequence& key,
                           const std::function<void()>& slot);
    /// The application's font at the workspace's magnification.
    [[nodiscard]] QFont magnifiedFont() const;

    /// Called while the panel is in sight, after a change to what it shows, to the preferences, or of the tab.
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

private:
    Workspace& m_workspace;
    QSet<const QWidget*> m_withheld;
    bool m_isInFront = true;
    QWidget* m_tools;
    QVBoxLayout* m_body;
    QHBoxLayout* m_toolRow;
};

} // namespace tapedeck
