#pragma once

#include "window/Shell.h"

namespace tapedeck {

class EditMenu : public WindowMenu {
    Q_OBJECT
public:
    explicit EditMenu(const Shell& shell);

private:
    /// The entry presses the key in whichever widget has the focus.
    void addEditing(const QString& text, QKeySequence::StandardKey key);
    void openFindBar(bool withReplacing);
    void goToLine();
    void goToPartner();
};

} // namespace tapedeck
