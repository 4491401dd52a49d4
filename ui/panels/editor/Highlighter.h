#pragma once

#include "model/Document.h"
#include "widgets/Syntaxes.h"

#include <KSyntaxHighlighting/AbstractHighlighter>
#include <QTextBlock>
#include <QTextLayout>

namespace tapedeck {

/// Colours one paragraph at a time, when it comes into view. No rule of our definitions spans lines, so the size of
/// the text does not matter; what does span lines is known from the parser.
class Highlighter : private KSyntaxHighlighting::AbstractHighlighter {
public:
    Highlighter(Document& document, const Syntaxes& syntaxes);

    /// Makes every paragraph's colours out of date.
    void reset(const QPalette& palette);
    /// True if its colours have changed, so that it has to be painted again.
    bool update(QTextBlock block);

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
