// Debugger commands: the first line is the program, and each further one is typed at the prompt.

#include "DebugShell.h"
#include "Fuzzing.h"

#include "language/Unicode.h"

#include <QJsonDocument>

#include <sstream>

using namespace tapedeck;
using namespace tapedeck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    Bytes bytes(data, size);
    Settings settings = bytes.machine();
    settings.maxSteps = 2000;
    std::istringstream lines{std::string(bytes.rest())};
    std::string line;
    std::getline(lines, line);
    const LoadedProgram loaded = load(fromUtf8(line), settings);
    if (loaded.program->hasErrors())
        return 0;

    Session session({.foreground = [](StepCount) { return true; },
                     .history = {.budget = 8000, .interval = 50, .engine = {.slack = 8}}});
    session.setProgram(loaded);
    session.setInput({.data = InputData{"input"}});
    session.restart();
    cli::DebugShell shell(session);
    for (int count = 0; count < 40 && std::getline(lines, line); ++count) {
        const Snapshot before = wholeState(session.machine());
        const Marks marks = session.marks().all();
        const cli::Reply reply = shell.execute(line);
        if (!reply.error.empty())
            require(wholeState(session.machine()) == before && session.marks().all() == marks,
                    "a refusal changes nothing");
        StringSink sink;
        cli::writeJsonReply(sink, session, reply);
        require(sink.bytes.find('\n') + 1 == sink.bytes.size(), "a reply is one line");
        require(QJsonDocument::fromJson(QByteArray::fromStdString(sink.bytes)).isObject(), "a reply is JSON");
        cli::readableReply(session, reply, line);
    }
    return 0;
}
