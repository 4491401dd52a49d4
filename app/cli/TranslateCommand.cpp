#include "Commands.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "tools/translate/Translator.h"

#include <algorithm>

namespace tapedeck::cli {
namespace {

class TranslateCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "translate"; }
    [[nodiscard]] std::string summary() const override { return "Print a program in C, Java or Python"; }

    void declare(Arguments& arguments) override
    {
        arguments.choice("--to", {targetNames.begin(), targetNames.end()}, "The language; the Java class is Main",
                         m_target);
        arguments.flag("--literal", "Write a statement for each command", m_isLiteral);
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
        m_options.declareRun(arguments);
    }

    ExitStatus run() override
    {
        if (!m_target)
            throw usageError("Name the language: --to c, --to java or --to python");
        const auto target = static_cast<Target>(std::ranges::find(targetNames, *m_target) - targetNames.begin());
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        FileSink output;
        translate(*loaded, {target, m_isLiteral, m_options.input(*loaded->program)}, output);
        output.flush();
        return Success;
    }

private:
    ProgramOptions m_options;
    Argument m_target;
    bool m_isLiteral = false;
};

} // namespace

std::unique_ptr<Subcommand> makeTranslateCommand()
{
    return std::make_unique<TranslateCommand>();
}

} // namespace tapedeck::cli
