#pragma once

#include "debug/CellNames.h"

#include <QStringList>

namespace tapedeck {

/// A number, cut short if it has too many digits for a sentence.
QString numberText(const Integer& value);

/// A count with its digits in groups, as the language has it.
QString grouped(std::uint64_t number);

/// `3`, or `3 (spare)` if the cell has a name.
QString cellLabel(CellIndex index, const CellNames& names);

/// `[3]`, or `spare`.
QString cellName(CellIndex index, const CellNames& names);

/// A byte with what it stands for: `65 (“A”)`, `10 (line end)`, `200`.
QString byteText(std::int64_t value);

/// Bytes in quotation marks on one line, with escapes such as `\n` and `\x1b`, cut short after `most` bytes.
QString quotedBytes(std::string_view bytes, std::size_t most = 40);

/// `a, b and c`, or `a, b and 9 more` where there are more than `most`.
QString listText(QStringList items, qsizetype most = 12);

/// Sentences on one line; empty ones are left out.
QString sentences(QStringList parts);

} // namespace tapedeck
