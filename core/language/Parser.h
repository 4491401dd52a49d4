#pragma once

#include "language/Program.h"

namespace tapedeck {

/// Reads a whole text. What is wrong with it is listed in the result; BF2's header is found here but not run.
Program parse(std::u16string text, const Dialect& dialect = {});

} // namespace tapedeck
