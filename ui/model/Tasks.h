#pragma once

#include "model/Notices.h"
#include "session/Jobs.h"

#include <QTimer>

namespace tapedeck {

/// Owns the jobs that a user has asked of a tab and that no panel shows. One that takes long gets a notice with its
/// progress, from which it can be cancelled.
class Tasks : public QObject {
    Q_OBJECT
public:
    explicit Tasks(Notices& notices);

    /// It replaces a job with the same `activity`, which says what is going on.
    void keep(const QString& activity, Job job);
    [[nodiscard]] bool areRunning() const;

private:
    void tell();

    Notices& m_notices;
    std::map<QString, Job> m_jobs;
    QTimer m_timer;
};

} // namespace tapedeck
