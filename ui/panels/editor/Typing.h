#pragma once

#include "model/Document.h"

#include <QKeyEvent>

namespace tapedeck {

/// The keys that do more than Qt's own editing: closing brackets, and keeping the indentation.
class Typing {
public:
    explicit Typing(Document& document)
        : m_document(document)
    {
    }

    /// False if the key is left to Qt. Otherwise `caret` is where the caret belongs now.
    bool handle(const QKeyEvent& key, QTextCursor& caret);

private:
    bool open(QChar opener, QTextCursor& caret);
    bool typeOverCloser(QChar typed, QTextCursor& caret);
    bool erasePair(const QKeyEvent& key, QTextCursor& caret);
    [[nodiscard]] bool isBeforeAddedCloser(const QTextCursor& caret) const;

    Document& m_document;
    /// Each selects a closer that the user did not type. Only those are typed over, since `]]` is everyday code.
    std::vector<QTextCursor> m_closers;
};

} // namespace tapedeck
