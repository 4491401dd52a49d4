#pragma once

#include "model/Document.h"

namespace tapedeck {

struct FindRequest {
    QString text;
    Qt::CaseSensitivity sensitivity = Qt::CaseInsensitive;
    bool skipsComments = false; ///< Only commands count, in the text that is wanted as in the program.
};

/// Looks for something in a document as it is now.
class Finder {
public:
    Finder(const Document& document, const FindRequest& request);

    [[nodiscard]] bool isEmpty() const { return m_length == 0; }
    /// These go round the end of the text.
    [[nodiscard]] std::optional<TextRange> next(Offset from) const;
    [[nodiscard]] std::optional<TextRange> previous(Offset before) const;
    /// The matches that reach into `range`. They do not overlap, since a long row of one command would hold too many.
    void forEachIn(TextRange range, const std::function<void(TextRange)>& visit) const;
    /// What is to stand in place of a match: the replacement, and then the comments that were skipped.
    [[nodiscard]] QString inPlaceOf(TextRange match, const QString& replacement) const;

private:
    // An index counts commands if comments are skipped, and else characters. There is none at -1.
    [[nodiscard]] qsizetype indexAt(Offset offset) const;
    [[nodiscard]] qsizetype firstBetween(qsizetype begin, qsizetype end) const;
    [[nodiscard]] qsizetype lastFrom(qsizetype index) const;
    [[nodiscard]] std::optional<TextRange> matchAt(qsizetype index) const;

    const Program& m_program;
    FindRequest m_request;
    QStringView m_text;
    QByteArrayView m_commands;
    QByteArray m_wantedCommands;
    qsizetype m_size;
    qsizetype m_length;
};

} // namespace tapedeck
