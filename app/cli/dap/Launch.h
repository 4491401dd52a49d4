#pragma once

#include "DebugReplies.h"
#include "dap/Places.h"

#include <QDateTime>

namespace tapedeck::cli::dap {

/// What `launch` asks for: a program with its sidecar, and what the arguments override of that.
struct Launch {
    JsonNode arguments = JsonNode::ofMessage({});
    QString path;
    QDateTime modified; ///< Of the file, when it was read.
    LoadedProgram loaded;
    InputSetup input;
    Marks marks;
    QStringList warnings;
    bool stopsOnEntry = false;
    bool stopsAtEnd = false;
    bool ignoresMarks = false;

    /// Throws a Refusal, which for a malformed program gives the first error.
    static Launch read(const JsonNode& arguments, const Places& places);
};

/// Calls `action`, and gives the reason if it is refused. A place in a request is left out of that.
std::optional<QString> refusalOf(const std::function<void()>& action);

} // namespace tapedeck::cli::dap
