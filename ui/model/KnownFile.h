#pragma once

#include "language/Problem.h"

#include <QDateTime>
#include <QFileInfo>

namespace tapedeck {

/// A path, and what Tapedeck last read or wrote there. Anything else that is found there is someone's work, and is not
/// replaced unless the user agrees.
class KnownFile {
public:
    struct Stamp {
        qint64 modified = 0;
        qint64 size = -1; ///< Negative if there is no file.
        bool operator==(const Stamp&) const = default;
    };

    /// Nothing is known yet of what is there.
    explicit KnownFile(QString path = {})
        : m_path(std::move(path))
    {
    }

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] Stamp known() const { return m_known; }
    [[nodiscard]] Stamp present() const
    {
        const QFileInfo info(m_path);
        return info.exists() ? Stamp{info.lastModified().toMSecsSinceEpoch(), info.size()} : Stamp{};
    }

    /// Says that this state of the file has been read or written.
    void know(Stamp stamp) { m_known = m_seen = stamp; }
    void knowPresent() { know(present()); }

    /// Whether the file has changed since this was last asked.
    bool hasNews()
    {
        const Stamp before = m_seen;
        m_seen = present();
        return m_seen != before;
    }

    /// Why writing would destroy something.
    [[nodiscard]] std::optional<Problem> conflict() const
    {
        if (const Stamp stamp = present(); stamp.size < 0 || stamp == m_known)
            return {};
        return Problem{m_known.size < 0 ? ProblemKind::AlreadyExists : ProblemKind::ChangedOnDisk,
                       {QFileInfo(m_path).fileName().toStdString()}};
    }

private:
    QString m_path;
    Stamp m_known;
    Stamp m_seen;
};

} // namespace tapedeck
