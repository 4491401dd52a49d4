#pragma once

#include "machine/Settings.h"

namespace tapedeck {

/// A short program that writes `bytes` on the given machine, in its syntax and with BF2's header if it needs one.
/// It never wraps a cell or goes left of cell 0, so it runs on other machines too.
/// Throws a Refusal if the machine cannot write one of the bytes, or does not start with an empty tape.
std::u16string generate(std::string_view bytes, const Settings& settings = {});

} // namespace tapedeck
