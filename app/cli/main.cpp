#include "Commands.h"

#include "platform/Terminal.h"

int main(int argc, char** argv)
{
    using namespace tapedeck::cli;
    tapedeck::platform::surviveClosedPipes();
    std::vector<std::unique_ptr<Subcommand>> commands;
    commands.push_back(makeRunCommand());
    commands.push_back(makeTraceCommand());
    commands.push_back(makeDebugCommand());
    commands.push_back(makeDapCommand());
    commands.push_back(makeCheckCommand());
    commands.push_back(makeTranslateCommand());
    commands.push_back(makeFormatCommand());
    commands.push_back(makeGenerateCommand());
    commands.push_back(makeTestCommand());
    commands.push_back(makeGradeCommand());
    return dispatch(commands, argc, argv);
}
