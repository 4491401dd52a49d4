#pragma once

#include "window/Shell.h"

namespace tapedeck {

/// The profiles, and the way to every option. The toolbar shows it too.
class MachineMenu : public WindowMenu {
    Q_OBJECT
public:
    explicit MachineMenu(const Shell& shell);
};

} // namespace tapedeck
