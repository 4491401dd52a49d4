#include "shell/Appearance.h"

#include "widgets/Theme.h"

#include <QApplication>
#include <QLibraryInfo>

namespace tapedeck {

Appearance::Appearance(Preferences& preferences)
    : m_preferences(preferences)
{
    if (m_own.load(":/translations/tapedeck_de.qm"))
        QCoreApplication::installTranslator(&m_own);
    connect(&preferences, &Preferences::changed, this, &Appearance::apply);
    connect(&m_system, &SystemTheme::changed, this, &Appearance::apply);
    apply();
}

void Appearance::apply()
{
    const QString theme = m_preferences[preference::theme];
    const bool isDark = theme == "dark" || (theme != "light" && m_system.isDark());
    if (std::exchange(m_isDark, isDark) != isDark)
        applyTheme(isDark ? Colors::dark() : Colors::light());
    const QString language = m_preferences[preference::language];
    if (std::exchange(m_language, language) != language)
        applyLanguage();
}

void Appearance::applyLanguage()
{
    const QLocale system = QLocale::system();
    const bool isChosen = m_language == "en" || m_language == "de";
    const bool isGerman = (isChosen ? m_language : system.uiLanguages().value(0)).startsWith("de");
    // Numbers follow the language of the sentences that they stand in.
    const QLocale::Language language = isGerman ? QLocale::German : QLocale::English;
    QLocale::setDefault(system.language() == language ? system : QLocale(language));
    m_own.setInUse(isGerman);
    QCoreApplication::removeTranslator(&m_qt);
    if (isGerman && m_qt.load("qtbase_de", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
    emit languageChanged();
}

} // namespace tapedeck
