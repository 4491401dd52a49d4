#include "Commands.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "tools/pseudo/PseudoCode.h"
#include "tools/translate/Translator.h"

#include <algorithm>

namespace tapedeck::cli {
namespace {

class TranslateCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "translate"; }
    [[nodiscard]] std::string summary() const override { return "Print a program in C, Java, Python or pseudo-code"; }

    void declare(Arguments& arguments) override
    {
        std::vector<std::string> languages(targetNames.begin(), targetNames.end());
        languages.emplace_back("pseudo");
        arguments.choice("--to", languages, "The language; the Java class is Main", m_target);
        arguments.flag("--literal", "Write a statement for each command", m_isLiteral);
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
        m_options.declareRun(arguments);
    }

    ExitStatus run() override
    {
        if (!m_target)
            throw usageError("Name the language: --to c, --to java, --to python or --to pseudo");
        const bool isPseudo = m_target == "pseudo";
        if (isPseudo && m_isLiteral)
            throw usageError("--literal is for C, Java and Python, not for pseudo-code");
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        FileSink output;
        if (!isPseudo) {
            const auto target = static_cast<Target>(std::ranges::find(targetNames, *m_target) - targetNames.begin());
            translate(*loaded, {target, m_isLiteral, m_options.input(*loaded->program)}, output);
        } else if (const auto code = PseudoCode::of(*loaded)) {
            code->write(output, m_options.marks(*loaded->program).names);
        }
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
