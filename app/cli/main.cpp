#include "CheckCommand.h"
#include "DebugCommand.h"
#include "FormatCommand.h"
#include "GenerateCommand.h"
#include "GradeCommand.h"
#include "RunCommand.h"
#include "TraceCommand.h"
#include "TranslateCommand.h"

#include <csignal>

int main(int argc, char** argv)
{
    using namespace tapedeck::cli;
    std::signal(SIGPIPE, SIG_IGN); // A failed write says the same, and lets the command end in order.
    std::vector<std::unique_ptr<Subcommand>> commands;
    commands.push_back(makeRunCommand());
    commands.push_back(makeTraceCommand());
    commands.push_back(makeDebugCommand());
    commands.push_back(makeCheckCommand());
    commands.push_back(makeTranslateCommand());
    commands.push_back(makeFormatCommand());
    commands.push_back(makeGenerateCommand());
    commands.push_back(makeGradeCommand());
    return dispatch(commands, argc, argv);
}
