#pragma once

#include "engine/x64/Assembly.h"

namespace tapedeck::ir::x64 {

/// Emits a Scan, or jumps to `leave` with the base and the fuel as they were. Vector register 0 must be zero.
void emitScan(Assembly& a, const Op& op, bool hasAvx2, const Label& leave);

} // namespace tapedeck::ir::x64
