#pragma once

#include "language/Limits.h"
#include "language/SourceText.h"

#include <QTextCursor>
#include <QTextDocument>
#include <cassert>

namespace tapedeck {

struct TextEdit {
    TextRange range;
    QString text;
};

/// A text, and the QTextDocument through which it is edited.
///
/// Qt lays out a whole paragraph at every change, which is hopeless for a minified program. So a very long line is
/// held as many short paragraphs, joined by soft breaks: a paragraph end followed by an invisible mark. They are no
/// part of `text()`. An *offset* counts in the text, a *position* in the QTextDocument.
class TextBuffer : public QObject {
    Q_OBJECT
public:
    static constexpr int softBreakLength = 2;

    explicit TextBuffer(const QString& text);

    [[nodiscard]] const QString& text() const { return m_text; }
    [[nodiscard]] QTextDocument* textDocument() { return &m_document; }

    [[nodiscard]] bool isModified() const { return m_document.isModified(); }
    void setModified(bool isModified) { m_document.setModified(isModified); }

    /// Nothing changes the text from now on. Call it before the text has an editor.
    void lock()
    {
        assert(!m_document.isUndoAvailable());
        m_isLocked = true;
    }
    [[nodiscard]] bool isLocked() const { return m_isLocked; }
    /// Locked, or too large for typing. The latter can still be replaced as a whole.
    [[nodiscard]] bool isReadOnly() const { return m_isLocked || m_text.size() > limits::editorBytes; }

    [[nodiscard]] int positionOf(Offset offset) const;
    [[nodiscard]] Offset offsetOf(int position) const;
    [[nodiscard]] QTextCursor cursorFor(TextRange range);
    [[nodiscard]] TextRange rangeOf(const QTextCursor& cursor) const
    {
        return {offsetOf(cursor.selectionStart()), offsetOf(cursor.selectionEnd())};
    }
    [[nodiscard]] bool isSoftBreakAt(int position) const;

    /// Replaces the cursor's selection, as one undo step, unless the text is read-only.
    void insert(QTextCursor cursor, const QString& text) const;
    void replace(TextRange range, const QString& text) { insert(cursorFor(range), text); }
    /// Makes edits that are in order and do not overlap, as one undo step. False, and nothing changes, if the text is
    /// read-only or would become too large for typing.
    bool apply(const std::vector<TextEdit>& edits);
    void replaceAll(const QString& text);
    /// Has a range laid out again, after a change to how it looks.
    void relayOut(int position, int length);

signals:
    void textChanged();
    void readOnlyChanged();
    /// An edit was refused for the size that it would give.
    void overflowed();

private:
    /// Brings the text up to date but for so many positions at either end, and says whether it has changed.
    bool readBack(int keptBefore, int keptAfter);

    QTextDocument m_document;
    QString m_text;
    std::vector<Offset> m_softBreaks;
    bool m_isChanged = false;
    bool m_isRelayingOut = false;
    bool m_isLocked = false;
};

} // namespace tapedeck
