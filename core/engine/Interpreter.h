#pragma once

#include "engine/Ir.h"

namespace tapedeck::ir {

/// The portable backend, which serves every machine. `code` must outlive it.
std::unique_ptr<Backend> makeInterpreter(const Code& code, const Settings& settings);

} // namespace tapedeck::ir
