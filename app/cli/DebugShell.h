#pragma once

#include "DebugReplies.h"

namespace tapedeck::cli {

/// Carries out the lines of `tapedeck-cli debug`. It neither reads nor prints.
class DebugShell {
public:
    /// Reads a program's file for `reload`, and may throw a Refusal.
    using Loader = std::function<LoadedProgram(const std::string& path)>;

    /// The session must work in the foreground, and have a run.
    explicit DebugShell(Session& session, Loader load = {})
        : m_session(session)
        , m_load(std::move(load))
    {
    }

    /// A move is made to its end, or until it needs input.
    Reply execute(std::string_view line);
    [[nodiscard]] static bool startsWithCommand(std::string_view line);
    /// The commands or names that the last word of `line` is the start of, in order.
    [[nodiscard]] std::vector<std::string> completions(std::string_view line, bool mayBeExpression = false) const;
    /// The end of `line` that a completion replaces.
    [[nodiscard]] static std::string_view lastWord(std::string_view line);

private:
    struct Entry;
    static std::span<const Entry> entries();
    static const Entry* entryNamed(std::string_view name);
    static std::string help();

    // These take their part off the line. `what` names it in the Refusal if it is missing.
    std::string word(std::string_view what);
    std::string optionalWord();
    std::string_view rest(std::string_view what);
    void expectEnd();
    StepCount lastNumber(std::string_view what, std::optional<StepCount> fallback = {});
    CellIndex lastCell() { return m_session.cellIndex(rest("CELL")); }
    Pc command();

    template <typename... Arguments>
    Reply move(void (Session::*request)(Arguments...), std::type_identity_t<Arguments>... arguments)
    {
        expectEnd();
        (m_session.*request)(arguments...);
        while (m_session.state() == RunState::Running)
            m_session.proceed();
        return {Reply::Moved};
    }
    Reply addBreakpoint();
    Reply addWatch();
    Reply addOutputBreak();
    Reply output();
    Reply screen();
    Reply remove();
    Reply set();
    Reply name();
    Reply dump();
    Reply reload();

    Session& m_session;
    Loader m_load;
    std::string_view m_line;
    std::string_view m_rest;
};

} // namespace tapedeck::cli
