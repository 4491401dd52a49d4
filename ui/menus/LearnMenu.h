#pragma once

#include "learn/StartPage.h"
#include "window/Presentation.h"

namespace tapedeck {

/// Lessons, exercises, and what a lecture needs.
class LearnMenu : public WindowMenu {
    Q_OBJECT
public:
    LearnMenu(const Shell& shell, StartPage& startPage, Presentation& presentation, Quiz& quiz);

private:
    [[nodiscard]] QString askForExercise() const;
    void checkAgainstExercise();
};

} // namespace tapedeck
