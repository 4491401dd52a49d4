#pragma once

#include "model/Document.h"

namespace tapedeck {

/// A selection with its direction.
struct Caret {
    Offset anchor = 0;
    Offset position = 0;

    [[nodiscard]] TextRange range() const { return {std::min(anchor, position), std::max(anchor, position)}; }
};

/// Makes one change to the lines at the caret, as one undo step, and gives the caret's new place. A line is one of the
/// text, however many paragraphs hold it.
class LineEditing {
public:
    LineEditing(Document& document, Caret caret);

    Caret indent();
    Caret unindent();
    /// Indents the lines of a selection, or else fills up to the next tab stop.
    Caret tab();
    /// The new line keeps the indent, with one level more if the old one leaves a loop open.
    Caret breakLine();
    /// Types `]`. As the first thing in its line it goes under the line of its `[`. One at `existing` is used instead
    /// of a new one, and only blanks may lie before it.
    Caret closeLoop(std::optional<Offset> existing);
    Caret duplicate();
    Caret moveUp();
    Caret moveDown();
    Caret remove();
    /// Puts these behind the selection, in lines of their own at its indent. The caret goes to the first blank one, or
    /// else behind them.
    Caret insertLines(const QStringList& lines);

private:
    [[nodiscard]] const Program& program() const { return m_document.program(); }
    [[nodiscard]] TextRange line(std::int64_t number) const { return program().source.line(number); }
    [[nodiscard]] TextRange lineAt(Offset offset) const { return line(program().source.placeOf(offset).line); }
    [[nodiscard]] QString textOf(TextRange range) const { return m_document.text().mid(range.begin, range.length()); }
    /// The blanks that `range` starts with.
    [[nodiscard]] TextRange blanksOf(TextRange range) const;
    [[nodiscard]] bool isBlank(TextRange range) const { return blanksOf(range) == range; }
    [[nodiscard]] QString levelFor(TextRange line) const;
    [[nodiscard]] Caret movedBy(std::int64_t distance) const;
    /// The caret stays with its text.
    Caret apply(const std::vector<TextEdit>& edits);
    /// The caret ends between the two.
    Caret replace(TextRange range, const QString& before, const QString& after = {});

    Document& m_document;
    Caret m_caret;
    std::int64_t m_first; ///< The numbers of the selected lines.
    std::int64_t m_last;
    TextRange m_lines; ///< Without the last one's end.
};

} // namespace tapedeck
