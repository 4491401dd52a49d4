#pragma once

#include "model/Preferences.h"
#include "shell/GermanTranslator.h"
#include "shell/SystemTheme.h"

#include <QLocale>
#include <QTranslator>

namespace tapedeck {

/// Keeps the application's theme and language as the preferences have them.
class Appearance : public QObject {
    Q_OBJECT
public:
    explicit Appearance(Preferences& preferences);

    [[nodiscard]] const GermanTranslator& translator() const { return m_own; }

signals:
    /// What was made in the old language has to be made again.
    void languageChanged();

private:
    void apply();
    void applyLanguage();

    Preferences& m_preferences;
    SystemTheme m_system;
    std::optional<bool> m_isDark;
    QString m_language;
    GermanTranslator m_own;
    QTranslator m_qt;
};

} // namespace tapedeck
