#pragma once

#include "machine/Options.h"

#include <QStringList>

#include <random>

namespace tapedeck::test {

/// `options` is such as `classic;eof=zero`.
inline Settings settingsOf(const QString& options)
{
    Settings settings;
    for (const QString& option : options.split(';', Qt::SkipEmptyParts)) {
        const QStringList words = option.split('=');
        if (words.size() == 1)
            settings = profileNamed(option.toStdString());
        else
            setOption(settings, words[0].toStdString(), words[1].toStdString());
    }
    return settings;
}

inline QString randomCommands(std::mt19937& random, const QString& alphabet, unsigned most)
{
    QString code;
    for (unsigned left = random() % most; left > 0; --left)
        code += alphabet[static_cast<int>(random() % alphabet.size())];
    return code;
}

} // namespace tapedeck::test
