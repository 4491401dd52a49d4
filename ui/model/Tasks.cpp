#include "model/Tasks.h"

#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {

Tasks::Tasks(Notices& notices)
    : m_notices(notices)
{
    m_timer.callOnTimeout(this, &Tasks::tell);
}

void Tasks::keep(const QString& activity, Job job)
{
    m_jobs[activity] = std::move(job);
    m_timer.start(200);
}

bool Tasks::areRunning() const
{
    return std::ranges::any_of(m_jobs, [](const auto& entry) { return entry.second.isRunning(); });
}

void Tasks::tell()
{
    for (auto& [activity, job] : m_jobs) {
        const auto cancel = [this, &running = job] {
            running.cancel();
            m_timer.start(0);
        };
        const std::optional<StepCount> step = job.progress();
        if (job.isRunning())
            m_notices.post({.topic = activity,
                            .text = step ? fillIn(tr("%1, at step %2…"), {activity, grouped(*step)}) : activity + "…",
                            .buttonText = tr("Cancel"),
                            .action = cancel,
                            .canBeDismissed = false});
        else
            m_notices.withdraw(activity);
    }
    std::erase_if(m_jobs, [](const auto& entry) { return !entry.second.isRunning(); });
    m_timer.setInterval(200);
    if (m_jobs.empty())
        m_timer.stop();
}

} // namespace tapedeck
