#pragma once

#include "CommandLine.h"

namespace tapedeck::cli {

std::unique_ptr<Subcommand> makeTranslateCommand();

} // namespace tapedeck::cli
