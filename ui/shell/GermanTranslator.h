#pragma once

#include <QHash>
#include <QTranslator>

#include <atomic>
#include <mutex>

namespace tapedeck {

/// Gives the German texts when they are wanted. In either language it notes the counterpart of each text that is asked
/// for, since a translation cannot be looked up backwards.
class GermanTranslator : public QTranslator {
public:
    void setInUse(bool isInUse) { m_isInUse = isInUse; }

    /// The same text in the language that is not in use, or nothing.
    [[nodiscard]] QString counterpartOf(const QString& text) const
    {
        const std::lock_guard lock(m_mutex);
        return m_counterparts.value(text);
    }

    QString translate(const char* context, const char* english, const char* comment, int count) const override
    {
        QString german = QTranslator::translate(context, english, comment, count);
        if (german.isEmpty())
            return {};
        const std::lock_guard lock(m_mutex);
        if (m_isInUse) {
            m_counterparts[german] = english;
            return german;
        }
        m_counterparts[english] = german;
        return {};
    }

private:
    std::atomic<bool> m_isInUse = false;
    mutable std::mutex m_mutex;
    mutable QHash<QString, QString> m_counterparts;
};

} // namespace tapedeck
