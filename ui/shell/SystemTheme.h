#pragma once

#include <QDBusMessage>
#include <QObject>

namespace tapedeck {

/// Whether the desktop is dark. Qt tells that only from 6.5 on, and not on every desktop, so where there is a desktop
/// portal its word counts.
class SystemTheme : public QObject {
    Q_OBJECT
public:
    /// Before the application has a palette of its own.
    SystemTheme();

    [[nodiscard]] bool isDark() const { return m_isDark; }

signals:
    void changed();

private slots:
    void takePortalSetting(const QDBusMessage& change);

private:
    void askPortal();
    void setDark(bool isDark);

    bool m_isDark;
};

} // namespace tapedeck
