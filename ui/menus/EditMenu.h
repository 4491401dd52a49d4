#pragma once

#include "window/Shell.h"

namespace tapedeck {

class EditMenu : public WindowMenu {
    Q_OBJECT
public:
    explicit EditMenu(const Shell& shell);

private:
    /// The key is only shown: whichever text field has the focus handles it.
    void addEditing(const QString& text, QKeySequence::StandardKey key, void (QPlainTextEdit::*slot)());
    void openFindBar(bool withReplacing);
    void goToLine();
    void goToPartner();
};

} // namespace tapedeck
