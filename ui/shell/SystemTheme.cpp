#include "shell/SystemTheme.h"

#include "widgets/Colors.h"

#include <QDBusConnection>
#include <QDBusPendingReply>
#include <QGuiApplication>
#include <QStyleHints>

namespace tapedeck {
namespace {

constexpr auto portalService = "org.freedesktop.portal.Desktop";
constexpr auto portalPath = "/org/freedesktop/portal/desktop";
constexpr auto portalSettings = "org.freedesktop.portal.Settings";
constexpr auto appearanceGroup = "org.freedesktop.appearance";
constexpr auto schemeKey = "color-scheme";

enum class PortalScheme { NoPreference, Dark, Light };

PortalScheme schemeIn(QVariant value)
{
    // The answer to Read is wrapped once more than a signal's value.
    while (value.metaType() == QMetaType::fromType<QDBusVariant>())
        value = value.value<QDBusVariant>().variant();
    return static_cast<PortalScheme>(value.toInt());
}

} // namespace

SystemTheme::SystemTheme()
    : m_isDark(Colors::of(QGuiApplication::palette()).isDark)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    m_isDark = m_isDark || QGuiApplication::styleHints()->colorScheme() == Qt::ColorScheme::Dark;
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this,
            [this](Qt::ColorScheme scheme) { setDark(scheme == Qt::ColorScheme::Dark); });
#endif
    askPortal();
}

void SystemTheme::askPortal()
{
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(portalService, portalPath, portalSettings, "SettingChanged", this,
                SLOT(takePortalSetting(QDBusMessage)));
    QDBusMessage question = QDBusMessage::createMethodCall(portalService, portalPath, portalSettings, "Read");
    auto* call = new QDBusPendingCallWatcher(bus.asyncCall(question << appearanceGroup << schemeKey), this);
    connect(call, &QDBusPendingCallWatcher::finished, this, [this, call] {
        const PortalScheme scheme =
            call->isError() ? PortalScheme::NoPreference : schemeIn(call->reply().arguments().value(0));
        if (scheme != PortalScheme::NoPreference)
            setDark(scheme == PortalScheme::Dark);
    });
}

// GNOME's switch goes between dark and no preference.
void SystemTheme::takePortalSetting(const QDBusMessage& change)
{
    const QVariantList parts = change.arguments();
    if (parts.value(0).toString() == appearanceGroup && parts.value(1).toString() == schemeKey)
        setDark(schemeIn(parts.value(2)) == PortalScheme::Dark);
}

void SystemTheme::setDark(bool isDark)
{
    m_isDark = isDark;
    emit changed();
}

} // namespace tapedeck
