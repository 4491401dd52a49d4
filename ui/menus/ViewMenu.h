#pragma once

#include "window/Shell.h"

namespace tapedeck {

class ViewMenu : public WindowMenu {
    Q_OBJECT
public:
    /// All panels must have been added.
    explicit ViewMenu(const Shell& shell);

private:
    void addPanels();
};

} // namespace tapedeck
