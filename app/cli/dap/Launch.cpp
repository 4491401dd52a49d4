#include "dap/Launch.h"

#include "ProgramOptions.h"

#include "files/MachineJson.h"
#include "files/ProgramFile.h"
#include "files/Sidecar.h"
#include "wording/ProblemText.h"

#include <QFileInfo>

namespace tapedeck::cli::dap {
namespace {

Sidecar sidecarFor(const QString& program, const JsonNode& setup, const Places& places)
{
    if (setup.value().isString())
        return Sidecar::read(places.pathFrom(setup));
    const QString beside = Sidecar::pathFor(program);
    return setup.flag(true) && QFileInfo::exists(beside) ? Sidecar::read(beside) : Sidecar();
}

} // namespace

Launch Launch::read(const JsonNode& arguments, const Places& places)
{
    Launch launch{.arguments = arguments,
                  .path = places.pathFrom(arguments["program"]),
                  .stopsOnEntry = arguments["stopOnEntry"].flag(false),
                  .stopsAtEnd = arguments["stopAtEnd"].flag(false),
                  .ignoresMarks = arguments["noDebug"].flag(false)};
    launch.modified = QFileInfo(launch.path).lastModified();
    const Sidecar sidecar = sidecarFor(launch.path, arguments["setup"], places);
    const JsonNode machine = arguments["machine"];
    const auto asked = machine.exists() ? std::optional(settingsFromJson(machine)) : std::nullopt;
    const Settings settings =
        asked && machine["syntax"].exists() ? *asked : settingsFor(launch.path.toStdString(), sidecar, asked);
    const auto [text, format] = readProgram(launch.path, arguments["encoding"].text({}));
    launch.loaded = loadText(text, format, settings);

    const Program& program = *launch.loaded.program;
    refuseErrorsIn(launch.path.toStdString(), program);
    std::vector<Problem> warnings = program.problems;
    launch.marks = sidecar.marksFor(program, warnings);
    for (const Problem& warning : warnings)
        launch.warnings << QString::fromStdString(wordingIn(launch.path.toStdString(), program, warning));
    static_cast<void>(launch.loaded.start());

    if (arguments["input"].exists())
        launch.input.data = inputFromJson(arguments["input"]);
    else
        launch.input.data = storedInput(program, sidecar).value_or(InputData());
    launch.input.asksAtEnd = arguments["askForInput"].flag(false);
    return launch;
}

std::optional<QString> refusalOf(const std::function<void()>& action)
{
    const std::optional<Problem> problem = problemIn(action);
    if (!problem)
        return std::nullopt;
    if (problem->detail && problem->detail->path.empty())
        return ProblemText::withoutPlace(*problem, Reader::CommandLine);
    return ProblemText::of(*problem, Reader::CommandLine);
}

} // namespace tapedeck::cli::dap
