#pragma once

#include "debug/Regions.h"
#include "machine/Machine.h"
#include "machine/Settings.h"

#include <QString>

namespace tapedeck {

enum class NumberBase { Decimal, Hex, Signed };

NumberBase numberBaseOf(int stored);
QString valueText(const Integer& value, NumberBase base, CellBits bits);
/// The ASCII character or the control code's short name; empty for other values.
QString characterText(const Integer& value);
/// How many characters the machine's values take, as far as room should be kept for them.
int usualDigits(CellBits bits);

/// For the clipboard. As characters they are UTF-8, without the zeros, which programs leave between their letters.
QString cellsAsText(const Machine& machine, CellRange cells, CellRegion::Format format);

} // namespace tapedeck
