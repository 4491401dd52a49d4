#pragma once

#include "Highlighter.h"
#include "Typing.h"
#include "widgets/TextArea.h"

namespace tapedeck {

/// Edits a document's text, in colour, and speaks of it in offsets.
class TextView : public TextArea {
    Q_OBJECT
public:
    TextView(Document& document, const Syntaxes& syntaxes);

    [[nodiscard]] Document& source() const { return m_document; }
    /// A long text of hardly anything but commands.
    [[nodiscard]] bool isDense() const;
    void select(TextRange range);
    /// Scrolls and unfolds as needed, and leaves the caret alone.
    void reveal(Offset offset);
    /// Scrolls as little as shows all of a range. False, and nothing moves, if it is too tall.
    bool revealWhole(TextRange range);
    void toggleFoldAt(const QTextBlock& head);
    /// In a read-only text it says so instead.
    void editLines(const std::function<Caret(LineEditing&)>& change);

    struct Paragraph {
        QTextBlock block;
        TextRange range;
        QRectF rect;
    };
    [[nodiscard]] std::vector<Paragraph> visibleParagraphs() const;
    /// A character's place in the viewport.
    [[nodiscard]] QRectF rectOf(Offset offset) const;
    [[nodiscard]] std::optional<Offset> characterAt(QPoint point) const;

protected:
    void colourVisibleText();
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void restyle();
    [[nodiscard]] Caret caret() const;
    void setCaret(Caret caret);

    Document& m_document;
    Highlighter m_highlighter;
    Typing m_typing;
};

} // namespace tapedeck
