#include "model/Animation.h"

namespace tapedeck {

Animation::Animation(Session& session)
    : m_session(session)
{
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, &Animation::tick);
}

void Animation::toggle(Direction direction)
{
    assert(direction != Off);
    const bool needsStart = direction == Forwards && !m_session.canGoOn();
    if (direction == m_direction || (direction == Backwards && !m_session.isLive()))
        return m_session.pause();
    if (needsStart && !m_session.restart())
        return;
    m_direction = direction;
    m_stepsOwed = needsStart ? 0 : 1;
    m_hasTicked = false;
    m_sinceTick.start();
    m_timer.start();
    emit changed();
}

bool Animation::end()
{
    if (std::exchange(m_direction, Off) == Off)
        return false;
    m_timer.stop();
    emit changed();
    return true;
}

void Animation::tick()
{
    m_stepsOwed =
        std::min(m_stepsOwed + static_cast<double>(m_sinceTick.restart() * m_speed) / 1000, 1 + m_speed / 10.0);
    const auto count = static_cast<StepCount>(m_stepsOwed);
    if (count == 0 || !m_session.isSettled()
        || (m_session.state() == RunState::AwaitingInput && m_direction == Forwards))
        return;
    m_stepsOwed -= static_cast<double>(count);
    m_hasTicked = true;
    m_session.walk(count, m_direction == Forwards);
}

void Animation::endAtPause()
{
    const Frame& frame = m_session.frame();
    const bool isAtRest = frame.state == RunState::Paused || frame.state == RunState::Ended;
    if (m_session.isSettled() && isAtRest && std::exchange(m_hasTicked, false)
        && (frame.pause.cause != Pause::Cause::None || (m_direction == Forwards && frame.state == RunState::Ended)
            || (m_direction == Backwards && frame.step() == 0)))
        end();
}

} // namespace tapedeck
