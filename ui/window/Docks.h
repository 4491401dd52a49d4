#pragma once

#include "window/DockTitle.h"

#include <QMainWindow>

namespace tapedeck {

/// Puts panels into dock widgets, and knows where they go in the default layout.
class Docks : public QObject {
    Q_OBJECT
public:
    /// Panels with the same place share it as tabs.
    enum class Place { Top, UpperRight, LowerRight, BottomLeft, BottomRight };

    explicit Docks(QMainWindow& window);

    /// `id` names the panel in stored layouts, so it must never change.
    void add(Panel* panel, const QString& id, Place place, bool isOpenAtFirst = true);
    [[nodiscard]] QList<QDockWidget*> all() const;
    [[nodiscard]] QDockWidget* dock(const QString& id) const;
    /// Opens a panel and brings it to the front of its group.
    void reveal(const QString& id) const;

    /// Only these panels can be revealed; all of them if the list is empty.
    void restrictTo(const QStringList& ids) { m_allowed = ids; }

    void resetLayout();
    /// Falls back on the default layout if `state` is empty or damaged.
    void restoreLayout(const QByteArray& state);
    [[nodiscard]] QByteArray layout() const;

private:
    struct Entry {
        QDockWidget* dock;
        DockTitle* title;
        Place place;
        bool isOpenAtFirst;
    };

    [[nodiscard]] QDockWidget* firstAt(Place place) const;
    void applyDefaultSizes();
    void updateTitles();

    QMainWindow& m_window;
    std::vector<Entry> m_entries;
    QStringList m_allowed;
    QTimer m_titleUpdate;
};

} // namespace tapedeck
