#pragma once

#include "language/Dialect.h"
#include "language/SourceText.h"

#include <span>

namespace tapedeck {

/// The parts of a text that are not the program's code. Each range includes its delimiters.
struct Sections {
    std::optional<TextRange> shebang;
    std::optional<TextRange> header; ///< BF2's `%…%`
    std::optional<TextRange> list;   ///< BF2's trailing `(…)`
    std::optional<TextRange> bang;   ///< From the start of the `!` line, or the `!` of that extension, to the end
    std::vector<TextRange> code;     ///< What remains, in order
    /// Those of the `comments` extension, in order, without their line ends. They lie in the `code` or the `header`.
    std::vector<TextRange> comments;
    OokSpelling ookSpelling = OokSpelling::Exact; ///< It decides, among other things, which `!` ends the code.

    /// The `comments` that overlap `range`. A binary search finds them.
    [[nodiscard]] std::span<const TextRange> commentsIn(TextRange range) const;
    /// `text` with blanks in place of the `comments`, so that all else keeps its offset.
    [[nodiscard]] std::u16string withoutComments(std::u16string_view text) const;
};

Sections findSections(const SourceText& source, const Dialect& dialect);

/// Whether `text` starts with `#!`, any blanks and `/`, which makes its first line a comment.
bool startsWithShebang(std::u16string_view text);

/// The pair of parentheses that ends `text`, blanks aside.
std::optional<TextRange> trailingParentheses(std::u16string_view text);

/// The part of `text` that makes it look like BF2: an opening `%…%` with a command and no letter, or a closing list
/// of numbers if there is a `,` to read it.
std::optional<TextRange> signOfBf2(std::u16string_view text);

/// Whether `text` is nothing but Ook! words. In the short form that takes more than dots, which are also Brainfuck.
bool looksLikeOok(std::u16string_view text);

} // namespace tapedeck
