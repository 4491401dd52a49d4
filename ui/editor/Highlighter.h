#pragma once

#include "document/Document.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <KSyntaxHighlighting/Repository>
#include <QTextBlock>
#include <QTextLayout>

namespace tapedeck {

/// The syntax definitions and colour themes, ours included.
class Syntaxes : public KSyntaxHighlighting::Repository {
public:
    Syntaxes() { addCustomSearchPath(":/highlighting"); }
    [[nodiscard]] KSyntaxHighlighting::Theme themeFor(const QPalette& palette) const;
};

/// Colours one paragraph at a time, when it comes into view. No rule of our definitions spans lines, so the size of
/// the text does not matter; what does span lines is known from the parser.
class Highlighter : private KSyntaxHighlighting::AbstractHighlighter {
public:
    Highlighter(Document& document, const Syntaxes& syntaxes);

    /// Makes every paragraph's colours out of date.
    void reset(const QPalette& palette);
    void update(QTextBlock block);

private:
    void applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format) override;
    void markSections(const QTextBlock& block);

    Document& m_document;
    const Syntaxes& m_syntaxes;
    QHash<int, QTextCharFormat> m_looks; ///< By the id of the definition's format.
    QList<QTextLayout::FormatRange> m_formats;
    int m_generation = 0;
};

} // namespace tapedeck
