#pragma once

#include "tools/translate/Parts.h"
#include "tools/translate/Template.h"

namespace tapedeck::translation {

/// What the templates may ask about a machine, its built-in input, and the commands that the program uses.
Facts factsOf(const Settings& settings, const std::optional<InputData>& input,
              const std::vector<Statement>& statements);

/// Whether cells wrap as an integer type of C or Java does.
bool wrapsNatively(const Settings& settings);

} // namespace tapedeck::translation
