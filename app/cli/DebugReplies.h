#pragma once

#include "CommandLine.h"

#include "screen/Screen.h"
#include "session/Session.h"

namespace tapedeck::cli {

/// What a line of the debugger's language led to. The state itself is in the session.
struct Reply {
    enum Kind { Text, State, Moved, Quit };
    Kind kind = Text;
    std::string text;                 ///< For a person, in whole lines. With `State` and `Moved`, the state follows.
    std::string json;                 ///< What the snapshot gains, as `,"key":value`.
    std::string error;                ///< Not empty if the line was refused.
    std::optional<TextRange> mistake; ///< The place of the error in the line.
};

/// `,"key":value`
std::string jsonMember(const std::string& key, const std::string& value);

Reply textReply(const std::string& text);
Reply newMarkReply(const std::string& kind, int id, const std::string& rest = {});
Reply listReply(const Session& session);
Reply outputReply(const std::string& output);
Reply screenReply(const Screen& screen);
Reply valueReply(const Integer& value);
/// For a person, rows as a hex editor shows them.
Reply dumpReply(CellIndex first, const std::vector<Integer>& values, const Settings& settings);

/// `LINE:COLUMN`
std::string placeText(const Program& program, Pc pc);
/// `FILE:LINE:COLUMN: text`
std::string wordingIn(const std::string& path, const Program& program, const Problem& problem);
/// Throws a Refusal with the first one, if there is any.
void refuseErrorsIn(const std::string& path, const Program& program);

/// One line: the snapshot, with the keys that the reply adds.
void writeJsonReply(OutputSink& sink, const Session& session, const Reply& reply);
/// For a person at a prompt. `line` is what was typed.
std::string readableReply(const Session& session, const Reply& reply, std::string_view line);

} // namespace tapedeck::cli
