#pragma once

#include "CommandLine.h"

namespace tapedeck::cli {

std::unique_ptr<Subcommand> makeFormatCommand();

} // namespace tapedeck::cli
