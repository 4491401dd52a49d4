#pragma once

#include "CommandLine.h"

namespace tapedeck::cli {

std::unique_ptr<Subcommand> makeRunCommand();
std::unique_ptr<Subcommand> makeTraceCommand();
std::unique_ptr<Subcommand> makeDebugCommand();
std::unique_ptr<Subcommand> makeDapCommand();
std::unique_ptr<Subcommand> makeCheckCommand();
std::unique_ptr<Subcommand> makeTranslateCommand();
std::unique_ptr<Subcommand> makeFormatCommand();
std::unique_ptr<Subcommand> makeGenerateCommand();
std::unique_ptr<Subcommand> makeTestCommand();
std::unique_ptr<Subcommand> makeGradeCommand();

} // namespace tapedeck::cli
