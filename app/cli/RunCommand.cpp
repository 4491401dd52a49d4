#include "Commands.h"
#include "Messages.h"
#include "ProgramOptions.h"
#include "ProgramOutput.h"
#include "StreamRun.h"
#include "Streams.h"

#include "debug/EndlessWatch.h"
#include "engine/Engine.h"
#include "files/SnapshotJson.h"
#include "wording/EndlessText.h"

#include <chrono>
#include <cstdio>

namespace tapedeck::cli {
namespace {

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

    [[nodiscard]] OutputForm outputForm() const
    {
        if (!m_outputForm)
            return OutputForm::Bytes;
        return m_outputForm == "hex" ? OutputForm::Hex : OutputForm::Numbers;
    }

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

        const ExitStatus status =
            endless ? reportEndless(*endless, *machine.program) : reportEnd(machine, m_options.name());
        printStats(machine, time, engine.fastestUsed());
        dumpState(
            [&](OutputSink& file) { endless ? writeEndlessSnapshot(file, machine) : writeSnapshot(file, machine); });
        return status;
    }

    [[nodiscard]] ExitStatus reportEndless(const Endless& endless, const Program& program) const
    {
        reportAt(m_options.name(), program.source, program.rangeOf(endless.open), "error",
                 EndlessText::of(endless, {}, Reader::CommandLine).toStdString());
        return NeverEnds;
    }

    [[nodiscard]] ExitStatus runAsStream() const
    {
        if (m_stopsEndless)
            throw UsageError{"--stop-endless needs the whole program, so it does not go with --stream"};
        const auto start = Clock::now();
        const StreamResult result = streamProgram(m_options, outputForm());
        const auto time = Clock::now() - start;

        const ExitStatus status = reportEnd(result, m_options.name());
        printStats(result.machine, time, result.fastestUsed);
        if (status != Malformed && status != WrongUsage)
            dumpState([&](OutputSink& file) { writeSnapshot(file, result.machine, result.piece); });
        return status;
    }

    void printStats(const Machine& machine, std::chrono::duration<double> time, EngineKind engine) const
    {
        if (m_printsStats) {
            std::fprintf(stderr, "steps: %s\ntime: %.3f s\ncells: %s\nengine: %s\n",
                         std::to_string(machine.registers.step).c_str(), time.count(),
                         std::to_string(machine.tape.visited().size()).c_str(),
                         engineNames[static_cast<int>(engine)].data());
        }
    }

    void dumpState(const std::function<void(OutputSink&)>& write) const
    {
        if (m_stateFile) {
            FileSink file(*m_stateFile);
            write(file);
            file.flush();
        }
    }

    /// Gives the proof, if that is what stopped the run.
    std::optional<Endless> execute(Machine& machine, Engine& engine) const
    {
        FileSink standardOutput;
        ProgramOutput output(machine.settings.newline, outputForm(), standardOutput);
        const auto input = openInput(m_options.input(*machine.program), machine.settings.newline, standardOutput);
        Probes probes;
        for (const Pc pc : machine.program->hashMarks)
            probes.addTrap({pc});

        EndlessWatch watch(std::chrono::milliseconds(2));
        // Slices of a few milliseconds let output appear while the program runs.
        for (bool isAtMark = isTrapped(machine, probes); machine.status() == Status::Paused; standardOutput.flush()) {
            if (isAtMark)
                printState(machine);
            if (m_stopsEndless && watch.isCaught(machine))
                break;
            const std::optional<Endless>& ahead = watch.proof();
            const Budget budget{ahead ? ahead->since - machine.registers.step : Budget::unlimited, 1 << 26};
            isAtMark = engine.advance(machine, {*input, output.sink()}, budget, probes) == StopReason::Breakpoint;
        }
        output.finish();
        if (machine.isFinished() && isTrapped(machine, probes))
            printState(machine);
        return machine.status() == Status::Paused ? watch.proof() : std::nullopt;
    }

    static void printState(const Machine& machine)
    {
        StringSink state;
        writeSnapshot(state, machine);
        std::fputs(state.bytes.c_str(), stderr);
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
