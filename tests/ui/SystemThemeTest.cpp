#include "User.h"

#include "widgets/Colors.h"

#include <QDBusConnection>
#include <QDBusVariant>

using namespace tapedeck;
using namespace tapedeck::test;

/// The part of a desktop portal that tells the colour scheme.
class Portal : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.portal.Settings")

public slots:
    // NOLINTNEXTLINE(readability-identifier-naming): the portal's name
    QDBusVariant Read(const QString& group, const QString& key) const
    {
        const uint scheme = group == "org.freedesktop.appearance" && key == "color-scheme" ? 1 : 0;
        return QDBusVariant(QVariant::fromValue(QDBusVariant(scheme)));
    }

signals:
    // NOLINTNEXTLINE(readability-identifier-naming): the portal's name
    void SettingChanged(const QString& group, const QString& key, const QDBusVariant& value);
};

class SystemThemeTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void followsTheDesktop()
    {
        const QTemporaryDir folder;
        const QString address = "unix:path=" + folder.filePath("bus");
        QProcess daemon;
        daemon.start("dbus-daemon", {"--session", "--print-address", "--address=" + address});
        QVERIFY(daemon.waitForReadyRead());
        qputenv("DBUS_SESSION_BUS_ADDRESS", address.toUtf8());
        Portal portal;
        QDBusConnection bus = QDBusConnection::connectToBus(address, "portal");
        QVERIFY(bus.registerService("org.freedesktop.portal.Desktop"));
        QVERIFY(bus.registerObject("/org/freedesktop/portal/desktop", &portal, QDBusConnection::ExportAllContents));

        User user("+");
        const auto isDark = [&] { return Colors::of(user.window().palette()).isDark; };
        QTRY_VERIFY(isDark());
        emit portal.SettingChanged("org.freedesktop.appearance", "color-scheme", QDBusVariant(0U));
        QTRY_VERIFY(!isDark());
        emit portal.SettingChanged("org.freedesktop.appearance", "color-scheme", QDBusVariant(1U));
        QTRY_VERIFY(isDark());
        user.choose("View > Theme > Light");
        QVERIFY(!isDark());
        daemon.kill();
        daemon.waitForFinished();
    }
};

QTEST_MAIN(SystemThemeTest)
#include "SystemThemeTest.moc"
