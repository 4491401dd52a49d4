#pragma once

#include "engine/Ir.h"

#include <stop_token>

namespace tapedeck::ir {

/// Compiles to x86-64 machine code. Null if the machine's cells wrap at 7 bits, if a constant is too large for an
/// instruction, if the system refuses executable memory, or if `stop` was requested.
std::unique_ptr<Backend> makeJit(const Code& code, const Settings& settings, bool allowAvx2,
                                 const std::stop_token& stop);

} // namespace tapedeck::ir
