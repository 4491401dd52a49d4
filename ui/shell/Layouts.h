#pragma once

#include "shell/Presentation.h"

namespace tapedeck {

/// The user's own layout, Learn and Debug. Each keeps the changes that are made to it.
class Layouts : public QObject {
    Q_OBJECT
public:
    Layouts(const Shell& shell, Presentation& presentation);

    [[nodiscard]] Docks::Arrangement current() const;
    void choose(Docks::Arrangement arrangement);
    void restore();
    void reset();
    void remember();

private:
    void offerRoom();
    void showLesson();

    Shell m_shell;
    Presentation& m_presentation;
    bool m_isPageShown = false;
    bool m_hasOfferedRoom = false;
};

} // namespace tapedeck
