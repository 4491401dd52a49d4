#pragma once

#include "CodeEditor.h"
#include "widgets/Colors.h"

namespace tapedeck {

/// Paints what an editor shows besides its text, for one paint event. It looks only at the paragraphs in view.
class Decorations {
public:
    explicit Decorations(const CodeEditor& editor);

    /// The heat map, the parts of an answer, search matches, the brackets at the caret, and the next command.
    void paintBehindText(QPaintDevice* device, const FindRequest& search) const;
    /// Breakpoints, problems, hints, line notes, the lengths of rows, and folds.
    void paintOverText(QPaintDevice* device) const;

    struct Label {
        QRectF rect;
        QString text;
    };
    /// Each lies on a long row of equal commands, clear of the caret, the next command and the breakpoints.
    [[nodiscard]] std::vector<Label> rowLengths() const;
    [[nodiscard]] std::vector<Label> lineNotes() const;

private:
    /// A rectangle for each row that the range has in view.
    [[nodiscard]] std::vector<QRectF> rectsOf(TextRange range) const;
    /// What is in view, in as few ranges as its folds allow.
    [[nodiscard]] std::vector<TextRange> rangesInView() const;
    void shade(QPainter& painter, TextRange range, const QColor& color) const;
    /// The heat map, or a veil over what never ran.
    void paintCounts(QPainter& painter, bool isCoverage) const;
    void paintWhy(QPainter& painter) const;
    [[nodiscard]] std::vector<const LoopBalance*> loopsEndingIn(TextRange range) const;
    [[nodiscard]] QString noteOn(TextRange range) const;
    void paintLabels(QPainter& painter) const;
    void paintBracketPair(QPainter& painter) const;
    void paintProblem(QPainter& painter, const Problem& problem) const;

    const CodeEditor& m_editor;
    const Program& m_program;
    Colors m_colors;
    QFont m_labelFont;
    std::vector<TextView::Paragraph> m_paragraphs;
};

} // namespace tapedeck
