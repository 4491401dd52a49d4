#pragma once

#include "files/Json.h"
#include "model/Workspace.h"

#include <QDir>
#include <QLockFile>

namespace tapedeck {

/// Keeps a copy of all unsaved programs, exercises and markings, for the start after a crash.
///
/// Each running Tapedeck has a folder of its own with a lock in it. A folder whose lock can be taken has lost its
/// process. Another host cannot see the process, so the lock is touched regularly, and goes stale without that.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Workspace& workspace, const QString& folder);
    /// An orderly end, at which the user has been asked, removes the copies.
    ~Recovery() override;

    /// Opens what ended processes have left. `openDraft` gets an exercise editor's, and may throw a Refusal.
    void recover(const std::function<void(const JsonNode&)>& openDraft);

private:
    /// Any thread can call it for the file's content. It is null if there is to be no file.
    using Copy = std::function<QByteArray()>;
    using Failures = std::map<QString, std::optional<Problem>>;

    void watch(Tab* tab);
    void outdate(const QString& path, std::function<Copy()> takeCopy, int delay = 500);
    /// The writing of the outdated copies, which any thread can do.
    std::function<Failures(const std::stop_token&)> takeOutdated();
    /// A job does it, since a large text or a slow disk would hold up typing.
    void startWriting();
    /// Says whether all were written.
    bool report(const Failures& failures);
    void recoverText(const QString& path);
    void recoverMarking(const QString& path);
    [[nodiscard]] QString pathOf(const QObject* owner, const QString& ending = ".json") const;

    Workspace& m_workspace;
    QDir m_all;
    QDir m_own;
    QLockFile m_lock;
    QTimer m_heartbeat;
    QTimer m_delay;
    std::map<QString, std::function<Copy()>> m_outdated;
    std::shared_ptr<std::mutex> m_whileWriting = std::make_shared<std::mutex>();
    Job m_writing;
};

} // namespace tapedeck
