#include "CommandLine.h"

#include "Messages.h"
#include "Streams.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <cctype>
#include <iostream>
#include <span>
#include <sstream>

namespace tapedeck::cli {
namespace {

/// CLI11 gives a meaning to some values: `++`, an empty one after `=`, `[a,b]` and, in later versions, `{}` and
/// `[[aabb]]`. It finds none in a value that starts with this byte, so each is given one, and loses it when it is
/// stored.
constexpr char valueGuard = '\1';

std::string unguarded(const std::string& value)
{
    return value.substr(value.starts_with(valueGuard) ? 1 : 0);
}

/// One or two dashes and a letter. `-`, `-5` and `-[+]` are values.
bool looksLikeOption(std::string_view word)
{
    const std::size_t dashes = word.find_first_not_of('-');
    return (dashes == 1 || dashes == 2) && std::isalpha(static_cast<unsigned char>(word[dashes]));
}

/// The words that follow a command's name, with each value guarded and a word of its own.
std::vector<std::string> withGuardedValues(const CLI::App& command, std::span<char*> words)
{
    std::vector<std::string> guarded;
    bool isValueNext = false;
    bool hasOptionsLeft = true;
    for (const std::string word : words) {
        if (isValueNext || !hasOptionsLeft || (word != "--" && !looksLikeOption(word))) {
            guarded.push_back(valueGuard + word);
            isValueNext = false;
        } else if (word == "--") {
            hasOptionsLeft = false;
        } else {
            const bool isLong = word.starts_with("--");
            const std::string name = word.substr(0, isLong ? word.find('=') : 2);
            const CLI::Option* option = command.get_option_no_throw(name);
            const bool takesValue = option && option->get_expected_min() > 0;
            guarded.push_back(takesValue ? name : word);
            isValueNext = takesValue && word == name;
            if (takesValue && word != name)
                guarded.push_back(valueGuard + word.substr(name.size() + std::size_t(isLong)));
        }
    }
    return guarded;
}

void parseAsTyped(CLI::App& app, std::span<char*> words)
{
    std::vector<std::string> arguments(words.begin(), words.end());
    for (const CLI::App* command : app.get_subcommands({})) {
        if (!words.empty() && command->get_name() == words.front()) {
            arguments = withGuardedValues(*command, words.subspan(1));
            arguments.insert(arguments.begin(), command->get_name());
        }
    }
    std::ranges::reverse(arguments); // CLI11 takes them from the back.
    app.parse(arguments);
}

ExitStatus parseAndRun(CLI::App& app, const std::vector<std::unique_ptr<Subcommand>>& commands, int argc, char** argv)
{
    try {
        parseAsTyped(app, std::span(argv, argc).subspan(std::min(argc, 1)));
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        print(text.str());
        return Success;
    } catch (const CLI::ParseError& error) {
        std::string message = error.what();
        std::erase(message, valueGuard);
        throw usageError(message);
    }
    for (const auto& command : commands) {
        if (app.got_subcommand(command->name()))
            return command->run();
    }
    std::cerr << app.help();
    return WrongUsage;
}

} // namespace

void Arguments::option(const std::string& name, const std::string& valueName, const std::string& help, Argument& target)
{
    const auto store = [&target](const CLI::results_t& values) {
        target = unguarded(values.back());
        return true;
    };
    m_command.add_option(name, store, help)
        ->type_name(valueName)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->group(m_group);
}

void Arguments::choice(const std::string& name, const std::vector<std::string>& choices, const std::string& help,
                       Argument& target)
{
    option(name, CLI::detail::join(choices, "|"), help, target);
    m_command.get_option(name)->check([choices](const std::string& value) {
        const std::string word = unguarded(value);
        const bool isKnown = std::find(choices.begin(), choices.end(), word) != choices.end();
        return isKnown ? "" : "there is no '" + word + "'. The choices are: " + CLI::detail::join(choices, ", ");
    });
}

void Arguments::flag(const std::string& name, const std::string& help, bool& target)
{
    m_command
        .add_flag_callback(
            name, [&target] { target = true; }, help)
        ->group(m_group);
}

void Arguments::list(const std::string& name, const std::string& help, std::vector<std::string>& target)
{
    const auto store = [&target](const CLI::results_t& values) {
        std::ranges::transform(values, std::back_inserter(target), unguarded);
        return true;
    };
    m_command.add_option(name, store, help)->expected(1, -1)->allow_extra_args()->required();
}

int dispatch(const std::vector<std::unique_ptr<Subcommand>>& commands, int argc, char** argv)
{
    CLI::App app("Runs, traces and debugs Brainfuck programs.", "tapedeck-cli");
    app.set_version_flag("--version", "tapedeck-cli " TAPEDECK_VERSION);
    app.require_subcommand(0, 1);
    app.get_formatter()->column_width(34);
    app.footer("Exit status: 0 finished, 1 fault, 2 wrong usage or file trouble, 3 malformed program, 4 step limit.");
    for (const auto& command : commands) {
        Arguments arguments(*app.add_subcommand(command->name(), command->summary()));
        command->declare(arguments);
    }
    try {
        return parseAndRun(app, commands, argc, argv);
    } catch (const Refusal& refusal) {
        report(refusal.problem());
        const auto chosen = app.get_subcommands();
        if (refusal.problem().kind == ProblemKind::Message)
            std::cerr << "Try 'tapedeck-cli " + (chosen.empty() ? "" : chosen[0]->get_name() + " ") + "--help'.\n";
        return exitStatusOf(refusal.problem());
    } catch (const platform::ClosedPipe&) {
        return Success;
    } catch (const std::bad_alloc&) {
        report(Problem{ProblemKind::OutOfMemory});
        return RunFault;
    }
}

} // namespace tapedeck::cli
