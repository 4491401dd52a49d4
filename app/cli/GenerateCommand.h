#pragma once

#include "CommandLine.h"

namespace tapedeck::cli {

std::unique_ptr<Subcommand> makeGenerateCommand();

} // namespace tapedeck::cli
