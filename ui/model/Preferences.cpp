#include "model/Preferences.h"

#include "files/Bytes.h"
#include "language/Limits.h"
#include "session/Jobs.h"

#include <QDataStream>
#include <QDir>
#include <QLockFile>
#include <QSettings>
#include <QUrl>

namespace tapedeck {
namespace {

/// A value as QSettings reads it. Its own writing is of no use, since in Qt 6.4 a full disk makes it cut the file.
QByteArray iniValue(const QVariant& value)
{
    const bool isPlain =
        value.typeId() == QMetaType::QString || value.typeId() == QMetaType::Int || value.typeId() == QMetaType::Bool;
    QString text = value.toString();
    if (!isPlain || text.startsWith('@')) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setVersion(QDataStream::Qt_4_0);
        stream << value;
        text = "@Variant(" + QString::fromLatin1(bytes) + ')';
    }
    QByteArray escaped;
    bool isAfterEscape = false; // An escape takes in all the hex digits that follow it.
    for (const QChar unit : text) {
        const char16_t code = unit.unicode();
        isAfterEscape = code < ' ' || code > '~' || code == '"' || code == '\\' || (isAfterEscape && isxdigit(code));
        escaped += isAfterEscape ? "\\x" + QByteArray::number(code, 16) : QByteArray(1, static_cast<char>(code));
    }
    return '"' + escaped + '"';
}

QByteArray iniOf(const QVariantMap& values)
{
    QByteArray ini = "[General]\n";
    for (auto entry = values.begin(); entry != values.end(); ++entry)
        ini += QUrl::toPercentEncoding(entry.key(), "/").replace('/', '\\') + '=' + iniValue(entry.value()) + '\n';
    return ini;
}

} // namespace

Preferences::Preferences(const QString& folder)
    : m_path(folder + "/settings.ini")
{
    m_values = merged();
    m_delay.setSingleShot(true);
    m_delay.callOnTimeout(this, &Preferences::flush);
}

Preferences::~Preferences()
{
    flush();
}

void Preferences::add(const Change& change)
{
    change(m_values);
    m_unwritten.push_back(change);
    m_delay.start(500);
    emit changed();
}

QVariantMap Preferences::merged() const
{
    const QSettings file(m_path, QSettings::IniFormat);
    QVariantMap values{{"version", 1}};
    for (const QString& key : file.allKeys())
        values[key] = file.value(key);
    // The lines that can be read still count. The next write drops the others, so a copy is kept.
    if (file.status() == QSettings::FormatError)
        QFile::copy(m_path, m_path + ".damaged");
    for (const Change& change : m_unwritten)
        change(values);
    return values;
}

bool Preferences::flush()
{
    if (m_unwritten.empty())
        return true;
    QDir().mkpath(QFileInfo(m_path).path());
    QLockFile lock(m_path + ".lock");
    lock.tryLock(200);
    const std::optional<Problem> failure = problemIn([this] {
        // What cannot be read must not be replaced.
        if (QFileInfo::exists(m_path))
            readFile(m_path, limits::programBytes);
        saveFile(m_path, iniOf(merged()));
    });
    if (!failure)
        m_unwritten.clear();
    emit written(failure);
    return !failure;
}

} // namespace tapedeck
