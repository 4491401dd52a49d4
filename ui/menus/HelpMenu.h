#pragma once

#include "window/Shell.h"

namespace tapedeck {

class HelpMenu : public WindowMenu {
    Q_OBJECT
public:
    explicit HelpMenu(const Shell& shell);

private:
    void showKeys();
};

} // namespace tapedeck
