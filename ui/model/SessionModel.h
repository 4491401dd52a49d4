#pragma once

#include "model/Animation.h"

namespace tapedeck {

/// The Qt face of a session: its work is collected in the event loop, and its news are signals.
class SessionModel : public QObject, public Session {
    Q_OBJECT

public:
    explicit SessionModel(Jobs& jobs);

    [[nodiscard]] Animation& animation() { return m_animation; }
    [[nodiscard]] const Animation& animation() const { return m_animation; }
    /// Whether there is something for Pause to end.
    [[nodiscard]] bool isMoving() const;

signals:
    void frameArrived() override;
    /// Also when an animation begins or ends.
    void runStateChanged() override;
    void marksChanged() override;
    void progressChanged() override;
    void profileChanged() override;
    void refused(const tapedeck::Problem& problem) override;

private:
    void endAnimation() override { m_animation.end(); }

    Animation m_animation{*this};
};

} // namespace tapedeck
