#pragma once

#include "debug/Debugger.h"

namespace tapedeck::cli {

/// What a line of the debugger's language led to. The state itself is in the debugger.
struct Reply {
    enum Kind { Moved, State, Output, Help, List, Message, Quit };
    Kind kind = State;
    StopReason reason = StopReason::BudgetSpent;
    std::string message;
    std::string error;                ///< Not empty if the line was refused.
    std::optional<TextRange> mistake; ///< The place of the error in the line.
    std::optional<int> id;            ///< Of a new breakpoint or watch.
};

/// Carries out the lines of `tapedeck-cli debug`. It neither reads nor prints.
class DebugShell {
public:
    DebugShell(Debugger& debugger, Monitor monitor);

    /// `request` is called when the program waits. It adds to the debugger's input or ends it; false interrupts.
    void setInputRequest(std::function<bool()> request) { m_requestInput = std::move(request); }
    Reply execute(std::string_view line);
    static std::string help();

private:
    struct Entry;
    static std::span<const Entry> entries();

    std::string word(std::string_view what);
    std::string optionalWord();
    void expectEnd();
    StepCount lastNumber(std::string_view what, std::optional<StepCount> fallback = {});
    CellIndex cellFrom(const std::string& word) const;
    CellIndex lastCell();
    Pc command();

    Reply moveWithInput(const std::function<StopReason()>& move);
    Reply go(StepCount step);
    Reply run(const Goal& goal);
    Reply addBreakpoint();
    Reply addWatch();
    Reply remove();
    Reply set();
    Reply name();

    Debugger& m_debugger;
    Monitor m_monitor;
    std::function<bool()> m_requestInput;
    std::string_view m_line;
    std::string_view m_rest;
    int m_lastId;
};

} // namespace tapedeck::cli
