#pragma once

#include "debug/Trace.h"

namespace tapedeck {

/// Trace rows for other programs to read. Each of these gives one line, without its line end.
std::string traceCsvHeader();
std::string traceCsv(const TraceRow& row);
std::string traceJson(const TraceRow& row);

} // namespace tapedeck
