#pragma once

#include "tools/Handout.h"

#include <QFont>

namespace tapedeck {

/// Any thread can call it. The monitor is told the step of each row, and there is nothing if it interrupts.
std::optional<QByteArray> pdfOf(const Handout& handout, const QFont& fixedFont, const Monitor& monitor);

} // namespace tapedeck
