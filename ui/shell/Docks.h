#pragma once

#include "shell/DockTitle.h"

#include <QMainWindow>

namespace tapedeck {

/// Puts panels into dock widgets, and arranges them.
class Docks : public QObject {
    Q_OBJECT
public:
    /// Panels with the same place share it as tabs. Those `OnRequest` are closed at first, and open at the lower right.
    enum class Place { Top, UpperRight, LowerRight, BottomLeft, BottomRight, OnRequest };

    /// What a layout looks like before the user has changed it.
    enum class Arrangement { Standard, Learn, Debug };

    struct Entry {
        QString id; ///< Names the panel in stored layouts, so it must never change.
        Place place;
        int digit = 0; ///< Alt and this key go to the panel.
        QString name;  ///< Its title at first.
        Panel* panel = nullptr;
        QDockWidget* dock = nullptr;
        DockTitle* title = nullptr;
    };

    explicit Docks(QMainWindow& window);

    template <typename SomePanel>
    SomePanel* add(SomePanel* panel, Entry entry)
    {
        entry.panel = panel;
        add(entry);
        return panel;
    }
    [[nodiscard]] const std::vector<Entry>& all() const { return m_entries; }
    [[nodiscard]] static QDockWidget* dockOf(const Panel* panel)
    {
        return static_cast<QDockWidget*>(panel->parentWidget());
    }
    /// Opens a panel and brings it to the front of its group.
    void reveal(Panel* panel);
    /// The same, and gives it the keyboard.
    void goTo(Panel* panel);
    /// Reveals a panel or, if it is in sight, closes it.
    void toggle(Panel* panel);
    /// The panel that it had covered comes back. Null does nothing.
    void close(Panel* panel);
    /// Null while the keyboard is in the editor.
    [[nodiscard]] Panel* focused() const;

    /// Gives all the room to a panel, or with null to the editor.
    void maximise(Panel* panel);
    void unmaximise();
    void toggleMaximised(Panel* panel);
    [[nodiscard]] bool isMaximised() const { return m_unmaximised.has_value(); }

    /// Only these panels can be revealed; all of them if the list is empty.
    void restrictTo(const QList<Panel*>& panels) { m_allowed = panels; }

    /// Falls back on the arrangement if `state` is empty or damaged.
    void restoreLayout(const QByteArray& state, std::optional<Arrangement> arrangement = {});
    [[nodiscard]] QByteArray layout() const;

private:
    void add(Entry entry);
    [[nodiscard]] QDockWidget* firstAt(Place place) const;
    [[nodiscard]] Place placeOf(const Entry& entry) const;
    void resetLayout();
    void applyDefaultSizes();
    void updateTitles();
    void uncover(Panel* panel);

    QMainWindow& m_window;
    std::vector<Entry> m_entries;
    QList<Panel*> m_allowed;
    QHash<Panel*, QDockWidget*> m_covered; ///< By the panel that was revealed in front of it.
    Arrangement m_arrangement = Arrangement::Standard;
    std::optional<QByteArray> m_unmaximised;
    Panel* m_maximised = nullptr;
    QTimer m_titleUpdate;
};

} // namespace tapedeck
