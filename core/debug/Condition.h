#pragma once

#include "debug/CellNames.h"
#include "engine/Expression.h"

namespace tapedeck {

/// Reads a breakpoint's condition; a blank one always holds. Throws a Refusal whose range lies in `text`, counted in
/// UTF-16 units.
Expression parseCondition(std::string_view text, const CellNames& names = {});

} // namespace tapedeck
