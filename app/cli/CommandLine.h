#pragma once

#include "language/Problem.h"

#include <QString>

namespace CLI {
class App;
}

namespace tapedeck::cli {

enum ExitStatus { Success = 0, RunFault = 1, WrongUsage = 2, Malformed = 3, LimitReached = 4, NeverEnds = 5 };

using Argument = std::optional<std::string>;

/// Empty if the argument is not given.
inline QString textOf(const Argument& argument)
{
    return QString::fromStdString(argument.value_or(""));
}

/// For arguments that do not go together.
inline Refusal usageError(std::string message)
{
    return Refusal(ProblemKind::Message, {std::move(message)});
}

/// Declares one command's arguments. It keeps CLI11, which is slow to compile, in one file.
class Arguments {
public:
    explicit Arguments(CLI::App& command)
        : m_command(command)
    {
    }

    /// The heading in `--help` for what is declared next.
    void group(std::string heading) { m_group = std::move(heading); }
    /// A name without dashes is positional.
    void option(const std::string& name, const std::string& valueName, const std::string& help, Argument& target);
    void choice(const std::string& name, const std::vector<std::string>& choices, const std::string& help,
                Argument& target);
    void flag(const std::string& name, const std::string& help, bool& target);
    /// One or more positional arguments.
    void list(const std::string& name, const std::string& help, std::vector<std::string>& target);

private:
    CLI::App& m_command;
    std::string m_group = "Options";
};

class Subcommand {
public:
    virtual ~Subcommand() = default;
    [[nodiscard]] virtual std::string name() const = 0;
    [[nodiscard]] virtual std::string summary() const = 0;
    virtual void declare(Arguments& arguments) = 0;
    /// May throw a Refusal, which is reported.
    virtual ExitStatus run() = 0;
};

/// Runs the command that the arguments name.
int dispatch(const std::vector<std::unique_ptr<Subcommand>>& commands, int argc, char** argv);

} // namespace tapedeck::cli
