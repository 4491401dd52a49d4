#pragma once

#include "model/TextBuffer.h"

#include <QPlainTextEdit>

namespace tapedeck {

/// Edits a text whose lines can have any length. It hides the buffer's soft breaks from the caret and the clipboard.
class TextArea : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit TextArea(TextBuffer& buffer);
    /// A field of a form, with a buffer of its own. Tab leaves it.
    explicit TextArea(const QString& text = {});

    [[nodiscard]] TextBuffer& buffer() const { return m_buffer; }
    /// As it was typed, unlike `toPlainText`.
    [[nodiscard]] const QString& text() const { return m_buffer.text(); }
    /// It cannot be undone.
    void setText(const QString& text);
    [[nodiscard]] TextRange selection() const { return m_buffer.rangeOf(textCursor()); }
    /// The text that a key such as Backspace or Ctrl+Delete is to remove, if nothing is selected.
    [[nodiscard]] std::optional<TextRange> erasedBy(const QKeyEvent& key) const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    [[nodiscard]] QMimeData* createMimeDataFromSelection() const override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* data) const override;
    void insertFromMimeData(const QMimeData* data) override;

private:
    void settleCaret();

    TextBuffer& m_buffer;
    int m_lastCaret = 0;
};

} // namespace tapedeck
