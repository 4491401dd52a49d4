#include "model/SessionModel.h"

#include "model/Logging.h"
#include "wording/ProblemText.h"

namespace tapedeck {

SessionModel::SessionModel(Jobs& jobs)
    : Session({.wake =
                   [this] {
                       QMetaObject::invokeMethod(
                           this, [this] { collect(); }, Qt::QueuedConnection);
                   },
               .jobs = &jobs,
               .reloadsEdits = true})
{
    connect(this, &SessionModel::frameArrived, &m_animation, &Animation::endAtPause);
    connect(&m_animation, &Animation::changed, this, &SessionModel::runStateChanged);
    connect(this, &SessionModel::runStateChanged, this, [this] {
        constexpr std::array names{"idle", "paused", "running", "awaiting input", "ended"};
        qCDebug(runLog) << names.at(static_cast<int>(state())) << "at step" << frame().step() << "stale" << isStale();
    });
    connect(this, &SessionModel::refused, this,
            [](const Problem& problem) { qCInfo(runLog) << ProblemText::of(problem); });
}

bool SessionModel::isMoving() const
{
    return state() == RunState::Running || m_animation.direction() != Animation::Off || progress();
}

} // namespace tapedeck
