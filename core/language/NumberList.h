#pragma once

#include "language/SourceText.h"

namespace tapedeck {

/// The words of a list, which blanks, line ends or commas separate.
std::vector<TextRange> splitList(std::u16string_view text);

/// A whole decimal number with an optional sign; nothing if `word` is anything else or does not fit.
std::optional<std::int64_t> parseNumber(std::string_view word);

/// Whether `word` is a decimal number of any size.
bool isNumber(std::string_view word);

/// Reads a list such as `3, 4 -20`. Throws a Refusal that quotes the first bad word, with its range moved by `base`.
std::vector<std::int64_t> parseNumberList(std::u16string_view text, Offset base = 0);

} // namespace tapedeck
