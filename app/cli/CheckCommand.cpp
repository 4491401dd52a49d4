#include "Commands.h"
#include "Messages.h"
#include "ProgramOptions.h"
#include "Streams.h"
#include "Table.h"

#include "language/Limits.h"
#include "wording/ComparisonText.h"
#include "wording/EditingText.h"
#include "wording/ValueText.h"

#include <iostream>

namespace tapedeck::cli {
namespace {

std::string tableOf(const Comparison& comparison)
{
    const MachineOutcome& own = comparison.machines.front();
    std::vector<QStringList> rows{{"Machine", "Result", "Steps", "Output", "First difference"}};
    for (const MachineOutcome& outcome : comparison.machines) {
        const bool isCompared = &outcome != &own && outcome.status && own.status;
        rows.push_back({ComparisonText::machineName(outcome), ComparisonText::ending(outcome),
                        QString::number(outcome.steps),
                        isCompared && outcome.hasSameOutput ? "the same" : quotedBytes(outcome.output, 20),
                        isCompared ? ComparisonText::brief(outcome.difference) : QString()});
    }
    return alignedTable(rows);
}

/// Where a machine parts from the user's own, or else why it stops; empty if it does neither.
std::string noteOn(const MachineOutcome& outcome, const MachineOutcome& own, const std::string& fileName)
{
    const QString machine = ComparisonText::machineName(outcome);
    QStringList lines;
    std::optional<TextRange> range;
    if (const auto& difference = outcome.difference) {
        lines = ComparisonText::detail(*difference, ComparisonText::machineName(own), machine, {});
        lines.prepend(machine + " differs. " + ComparisonText::brief(difference));
        range = difference->range;
    } else if (outcome.problem && (!outcome.status || (&outcome == &own && outcome.status == Status::Fault))) {
        lines << machine + ": " + ProblemText::of(*outcome.problem, Reader::CommandLine);
        range = outcome.problem->range;
    } else {
        return {};
    }
    const SourceText& source = own.loaded.program->source;
    std::string note =
        '\n' + fileAndPlace(fileName, range ? std::optional(source.placeOf(range->begin)) : std::nullopt);
    note += ": " + printable(lines.takeFirst().toStdString()) + '\n' + (range ? excerpt(source, *range) : "");
    for (const QString& line : std::as_const(lines))
        note += "  " + line.toStdString() + '\n';
    return note;
}

class CheckCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "check"; }
    [[nodiscard]] std::string summary() const override { return "Report errors and warnings without running"; }

    void declare(Arguments& arguments) override
    {
        arguments.flag("--hints", "Also point out likely mistakes", m_hints);
        arguments.flag("--portable", "Also run it on other machines, and show where they first differ", m_portable);
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
        m_options.declareRun(arguments);
    }

    ExitStatus run() override
    {
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        static_cast<void>(loaded->start()); // Refuses presets that do not fit.
        if (m_hints)
            reportHints(*loaded);
        return m_portable ? compare(*loaded->program) : Success;
    }

private:
    void reportHints(const LoadedProgram& loaded) const
    {
        constexpr std::size_t mostOfKind = 5;
        const Program& program = *loaded.program;
        const HintList list = listHints(loaded, mostOfKind);
        for (const Hint& hint : list.hints) {
            reportAt(m_options.name(), program.source, hint.range, "hint",
                     EditingText::hint(hint, program).toStdString().append(" [").append(hintName(hint.kind)) + ']');
        }
        for (const auto& [kind, count] : list.unlisted)
            std::cerr << printable(m_options.name()) << ": note: " << count << " more of this kind [" << hintName(kind)
                      << "]\n";
    }

    [[nodiscard]] ExitStatus compare(const Program& program) const
    {
        const Comparison comparison =
            compareMachines(std::u16string(program.source.text()), m_options.settings(), inputFor(program))
                .value_or(Comparison());
        std::string text = tableOf(comparison);
        for (const MachineOutcome& outcome : comparison.machines)
            text += noteOn(outcome, comparison.machines.front(), m_options.name());
        print(text + '\n' + ComparisonText::summary(comparison).toStdString() + '\n');
        if (comparison.portability() == Portability::Undecided)
            return LimitReached;
        return comparison.portability() == Portability::Portable ? Success : RunFault;
    }

    /// Every machine gets the same input, so standard input is read whole, and only if the program has a `,`.
    [[nodiscard]] InputData inputFor(const Program& program) const
    {
        if (const auto given = m_options.input(program))
            return *given;
        if (std::ranges::count(program.commands, Command::Input) == 0)
            return {};
        platform::File input(platform::File::Input);
        if (input.isTerminal())
            std::cerr << "Type the program's input, and end it with Ctrl+D.\n";
        return {.bytes = input.readAll(limits::inputFileBytes)};
    }

    ProgramOptions m_options;
    bool m_hints = false;
    bool m_portable = false;
};

} // namespace

std::unique_ptr<Subcommand> makeCheckCommand()
{
    return std::make_unique<CheckCommand>();
}

} // namespace tapedeck::cli
