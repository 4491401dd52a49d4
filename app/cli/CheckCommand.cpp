#include "CheckCommand.h"

#include "ProgramOptions.h"

namespace tapedeck::cli {
namespace {

class CheckCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "check"; }
    [[nodiscard]] std::string summary() const override { return "Report errors and warnings without running"; }

    void declare(Arguments& arguments) override
    {
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
    }

    ExitStatus run() override
    {
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        static_cast<void>(loaded->start()); // Refuses presets that do not fit.
        return Success;
    }

private:
    ProgramOptions m_options;
};

} // namespace

std::unique_ptr<Subcommand> makeCheckCommand()
{
    return std::make_unique<CheckCommand>();
}

} // namespace tapedeck::cli
