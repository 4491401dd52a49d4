#pragma once

#include <QString>

namespace tapedeck {

/// How a text is stored. Saving uses the same again.
struct TextFormat {
    QString encoding = "UTF-8";
    bool byteOrderMark = false;
    QString lineEnd = "\n"; ///< The most frequent one.
    bool isGuess = false;   ///< The bytes were not Unicode, and no encoding was named.

    bool operator==(const TextFormat&) const = default;
};

struct DecodedText {
    QString text; ///< With LF line ends, unless they were to be kept.
    TextFormat format;
};

enum class LineEnds { Unify, Keep };

/// Whether this is Windows-1252 or code page 850. `decode` needs no ICU for them, and can take them in any pieces.
bool isBuiltInCodePage(const QString& encoding);
/// Whether this is a way to spell UTF-16 or UTF-32, with or without a byte order.
bool isWideEncoding(const QString& encoding);

/// Decodes a file's bytes, in `encoding` or else in the one that they appear to have. `name` is for messages.
/// Throws a Refusal if they are not text, or not in that encoding.
DecodedText decode(const QByteArray& bytes, const QString& name, const QString& encoding = {},
                   LineEnds lineEnds = LineEnds::Unify);

/// Throws a Refusal that names the first character that the encoding cannot hold.
QByteArray encode(const QString& text, const TextFormat& format);

} // namespace tapedeck
