#include "CodeFile.h"
#include "Commands.h"
#include "Messages.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "debug/EndlessWatch.h"
#include "engine/Engine.h"
#include "files/SnapshotJson.h"
#include "language/Unicode.h"
#include "wording/EndlessText.h"

#include <chrono>
#include <iomanip>
#include <iostream>
#include <utility>

namespace tapedeck::cli {
namespace {

/// A program's output on its way to `file`: first the newline setting applies, then the form that `--output` names.
class ProgramOutput : public OutputSink {
public:
    ProgramOutput(Newline newline, Argument form)
        : m_crlfToLf(newline == Newline::Crlf ? Newline::Lf : Newline::Raw)
        , m_form(std::move(form))
    {
    }

    void write(std::string_view bytes) override { show(m_crlfToLf.convert(bytes, false)); }

    void finish()
    {
        show(m_crlfToLf.convert({}, true));
        if (m_isListOpen)
            file.write("\n");
        file.flush();
    }

    FileSink file;

private:
    void show(std::string_view bytes)
    {
        if (!m_form)
            return file.write(bytes);
        for (const unsigned char byte : bytes) {
            if (m_isListOpen)
                file.write(" ");
            file.write(m_form == "hex" ? hexDigits(byte) : std::to_string(byte));
            m_isListOpen = true;
        }
    }

    InputNewlines m_crlfToLf;
    Argument m_form;
    bool m_isListOpen = false;
};

struct CodeText : CodeSource {
    std::string_view unread;
    std::string_view read() override { return std::exchange(unread, {}); }
};

struct ErrorSink : OutputSink {
    void write(std::string_view bytes) override { std::cerr << bytes; }
};

/// Whether brackets fail to pair in text that was not all UTF-8.
bool mayBeMisread(const StreamResult& result)
{
    return std::ranges::any_of(result.problems, &Problem::isUnmatchedBracket)
        && result.piece.program->source.text().find(replacementCharacter) != std::u16string_view::npos;
}

class RunCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "run"; }
    [[nodiscard]] std::string summary() const override { return "Run a program"; }

    void declare(Arguments& arguments) override
    {
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
        m_options.declareRun(arguments);
        arguments.flag("--stream", "Run code as it arrives, and hold only the outermost open loop", m_streams);
        arguments.choice("--output", {"numbers", "hex"}, "Print the bytes as 72 105, or as 48 69", m_outputForm);
        arguments.flag("--stop-endless", "Stop once it is certain that the program never finishes", m_stopsEndless);
        arguments.flag("--stats", "Print steps, time, cells and engine to standard error", m_printsStats);
        arguments.option("--dump-state", "FILE", "Write the final state as JSON, after a fault or limit too",
                         m_stateFile);
    }

    ExitStatus run() override { return m_streams ? runAsStream() : runAsWhole(); }

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] ExitStatus runAsWhole() const
    {
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        Machine machine = loaded->start();
        Engine engine(m_options.engine());
        const auto start = Clock::now();
        const std::optional<Endless> endless = execute(machine, engine);
        const auto time = Clock::now() - start;

        if (endless) {
            reportAt(m_options.name(), machine.program->source, machine.program->rangeOf(endless->open), "error",
                     EndlessText::of(*endless, {}, Reader::CommandLine).toStdString());
        }
        const ExitStatus status = endless ? NeverEnds : reportEnd(machine, m_options.name());
        printStats(machine, time, engine.fastestUsed());
        dumpState(
            [&](OutputSink& file) { endless ? writeEndlessSnapshot(file, machine) : writeSnapshot(file, machine); });
        return status;
    }

    /// Gives the proof, if that is what stopped the run.
    std::optional<Endless> execute(Machine& machine, Engine& engine) const
    {
        ProgramOutput output(machine.settings.newline, m_outputForm);
        ErrorSink errors;
        const auto input = openInput(m_options.input(*machine.program), machine.settings.newline, output.file);
        Probes probes;
        for (const Pc pc : machine.program->hashMarks)
            probes.addTrap({pc});

        EndlessWatch watch(std::chrono::milliseconds(2));
        // Slices of a few milliseconds let output appear while the program runs.
        for (bool isAtMark = isTrapped(machine, probes); machine.status() == Status::Paused; output.file.flush()) {
            if (isAtMark)
                writeSnapshot(errors, machine);
            if (m_stopsEndless && watch.isCaught(machine))
                break;
            const std::optional<Endless>& ahead = watch.proof();
            const Budget budget{.steps = ahead ? ahead->since - machine.registers.step : Budget::unlimited,
                                .slice = 1 << 26};
            isAtMark = engine.advance(machine, {*input, output}, budget, probes) == StopReason::Breakpoint;
        }
        output.finish();
        if (machine.isFinished() && isTrapped(machine, probes))
            writeSnapshot(errors, machine);
        return machine.status() == Status::Paused ? watch.proof() : std::nullopt;
    }

    [[nodiscard]] ExitStatus runAsStream() const
    {
        if (m_stopsEndless)
            throw usageError("--stop-endless needs the whole program, so it does not go with --stream");
        const auto start = Clock::now();
        const StreamResult result = stream();
        const auto time = Clock::now() - start;

        for (const Problem& problem : result.problems)
            reportInPiece(problem, result.piece);
        if (mayBeMisread(result))
            reportInPiece({ProblemKind::NotUtf8}, result.piece);
        printStats(result.machine, time, result.fastestUsed);
        if (result.end == StreamResult::Malformed || result.end == StreamResult::Refused)
            return result.end == StreamResult::Malformed ? Malformed : WrongUsage;
        dumpState([&](OutputSink& file) { writeStreamSnapshot(file, result.machine, result.piece); });
        return exitStatusOf(result.machine);
    }

    [[nodiscard]] StreamResult stream() const
    {
        m_options.checkOneProgram();
        const Settings settings = m_options.settings();
        ProgramOutput output(settings.newline, m_outputForm);
        ErrorSink errors;
        std::optional<InputData> given = m_options.input(Program());
        const StreamOptions options{
            .engine = m_options.engine(),
            .inputIsGiven = given.has_value(),
            .onWarning = [this](const Problem& problem, const StreamPiece& piece) { reportInPiece(problem, piece); },
            .onMark = [&](const Machine& machine,
                          const StreamPiece& piece) { writeStreamSnapshot(errors, machine, piece); },
            .keepGoing =
                [&] {
                    output.file.flush();
                    return true;
                }};
        if (!given && m_options.file() == "-")
            given.emplace(); // Standard input is taken by the code.
        const auto input = openInput(std::move(given), settings.newline, output.file);
        StreamResult result = runStream(*openCode(output.file), {*input, output}, settings, options);
        output.finish();
        return result;
    }

    std::unique_ptr<CodeSource> openCode(FileSink& output) const
    {
        if (const Argument& file = m_options.file())
            return std::make_unique<CodeFile>(*file, m_options.name(), textOf(m_options.encoding()), output);
        auto code = std::make_unique<CodeText>();
        code->unread = m_options.code().value();
        return code;
    }

    void reportInPiece(const Problem& problem, const StreamPiece& piece) const
    {
        report(problem, m_options.name(), piece.program->source,
               problem.range ? std::optional(piece.placeOf(problem.range->begin)) : std::nullopt);
    }

    void printStats(const Machine& machine, std::chrono::duration<double> time, EngineKind engine) const
    {
        if (m_printsStats) {
            std::cerr << "steps: " << machine.registers.step << "\ntime: " << std::fixed << std::setprecision(3)
                      << time.count() << " s\ncells: " << machine.tape.visited().size()
                      << "\nengine: " << engineNames[static_cast<int>(engine)] << '\n';
        }
    }

    void dumpState(const std::function<void(OutputSink&)>& write) const
    {
        if (m_stateFile) {
            FileSink file(*m_stateFile);
            write(file);
            file.finish();
        }
    }

    ProgramOptions m_options;
    bool m_streams = false;
    bool m_stopsEndless = false;
    bool m_printsStats = false;
    Argument m_stateFile;
    Argument m_outputForm;
};

} // namespace

std::unique_ptr<Subcommand> makeRunCommand()
{
    return std::make_unique<RunCommand>();
}

} // namespace tapedeck::cli
