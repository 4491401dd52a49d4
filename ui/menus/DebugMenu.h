#pragma once

#include "tape/TapePanel.h"
#include "window/Shell.h"

namespace tapedeck {

/// Breakpoints, cells and the profile.
class DebugMenu : public WindowMenu {
    Q_OBJECT
public:
    DebugMenu(const Shell& shell, TapePanel& tape);
};

} // namespace tapedeck
