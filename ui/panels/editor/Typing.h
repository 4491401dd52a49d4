#pragma once

#include "LineEditing.h"

#include <QKeyEvent>

namespace tapedeck {

/// The keys that do more than Qt's own editing: brackets, Enter and Tab.
class Typing {
public:
    explicit Typing(Document& document)
        : m_document(document)
    {
    }

    /// Where the caret belongs now; nothing if the key is left to Qt.
    std::optional<Caret> handle(const QKeyEvent& key, Caret caret);

private:
    std::optional<Caret> open(QChar opener, Caret caret);
    std::optional<Caret> close(QChar closer, Offset caret);
    std::optional<Caret> erasePair(Offset caret);
    /// The latest added closer, if only blanks and line ends lie between the caret and it.
    [[nodiscard]] std::optional<Offset> addedCloserAfter(Offset caret) const;

    Document& m_document;
    /// Each selects a closer that the user did not type. Only those are typed over, since `]]` is everyday code.
    std::vector<QTextCursor> m_closers;
};

} // namespace tapedeck
