#pragma once

#include "window/Shell.h"

namespace tapedeck {

/// Starts, stops and moves the run, in both directions.
class RunMenu : public WindowMenu {
    Q_OBJECT
public:
    struct Actions {
        QAction* resume;
        QAction* pause;
        QAction* animate;
        QAction* stop;
        QAction* restart;
        QAction* reverse;
        QAction* back;
        QAction* step;
        QAction* over;
        QAction* out;
    };

    explicit RunMenu(const Shell& shell);
    /// Those that the toolbar has too.
    [[nodiscard]] const Actions& buttons() const { return m_buttons; }

private:
    void addRunning();
    void addStepping();
    void addGoingBack();
    QAction* addAnimation(const QString& text, const QString& keys, RunController::Animation animation);
    void askForStep();

    Actions m_buttons{};
};

} // namespace tapedeck
