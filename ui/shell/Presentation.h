#pragma once

#include "shell/Shell.h"

namespace tapedeck {

/// Full screen with only the code, the tape, the explanation, input and output, at a size for the back row.
class Presentation : public QObject {
    Q_OBJECT
public:
    explicit Presentation(const Shell& shell);

    [[nodiscard]] bool isOn() const { return m_before.has_value(); }
    void setOn(bool isOn);

    // A clicker's keys.
    void goForwards();
    void goBack();
    /// Closes the reference first, if that is open.
    void leave();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Before {
        QByteArray layout;
        Qt::WindowStates state;
        QSize size;
    };

    void arrangePanels();
    void leaveFullScreen(Qt::WindowStates state);
    void fitToWindow();
    void takeFocusFromEditor();
    void showBars(bool areShown);
    void showCounters();
    [[nodiscard]] bool takesAsRow(std::optional<Pc> pc) const;

    Shell m_shell;
    QLabel* m_counters;

    std::optional<Before> m_before;
    std::optional<Before> m_restoring; ///< The layout is restored once more when the window has its old size again.
};

} // namespace tapedeck
