#include "Commands.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "language/Limits.h"
#include "language/Unicode.h"
#include "tools/generate/Generator.h"

namespace tapedeck::cli {
namespace {

class GenerateCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "generate"; }
    [[nodiscard]] std::string summary() const override { return "Print a program that writes a text"; }

    void declare(Arguments& arguments) override
    {
        arguments.option("TEXT", "", "What the program is to write", m_text);
        arguments.option("--file", "FILE", "Write this file's bytes instead; - for standard input", m_file);
        m_options.declareMachine(arguments);
    }

    ExitStatus run() override
    {
        if (m_text.has_value() == m_file.has_value())
            throw usageError("Give one text: TEXT or --file FILE");
        const Settings settings = m_options.settings();
        const std::string text = m_file ? platform::File(*m_file).readAll(limits::inputFileBytes) : m_text.value_or("");
        print(toUtf8(generate(text, settings)));
        return Success;
    }

private:
    ProgramOptions m_options;
    Argument m_text;
    Argument m_file;
};

} // namespace

std::unique_ptr<Subcommand> makeGenerateCommand()
{
    return std::make_unique<GenerateCommand>();
}

} // namespace tapedeck::cli
