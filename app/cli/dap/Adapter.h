#pragma once

#include "DebugShell.h"
#include "dap/ClientMarks.h"
#include "dap/OutputEvents.h"
#include "dap/StateView.h"

namespace tapedeck::cli::dap {

/// The face of a session that editors talk to. It has one thread, so requests are answered between the slices of a run.
/// During a search they wait, and the session's monitor looks for one that ends it.
class Adapter {
public:
    /// Until the client disconnects or its messages end.
    void serve();

private:
    enum class Needs { Nothing, Initialize, Launch };
    struct Handler {
        const char* command;
        Needs needs;
        std::function<QJsonObject(const JsonNode& arguments)> answer;
    };

    std::vector<Handler> handlers();
    void answer(const Request& request);
    QJsonObject initialize(const JsonNode& arguments);
    QJsonObject launch(const JsonNode& arguments);
    QJsonObject setBreakpoints(const JsonNode& arguments);
    void reload();
    QJsonObject evaluate(const JsonNode& arguments);
    std::string runConsoleCommand(const std::string& line);
    [[nodiscard]] QJsonObject completions(const JsonNode& arguments) const;
    [[nodiscard]] QJsonObject exceptionInfo() const;

    void configure();
    void startIfReady();
    void pause();
    void proceed();
    bool mayGoOn();
    void reportRunning();
    void reportMove(const QString& reason, bool mayEnd);
    void reportStop(const QString& reason, const QString& description = {}, int mark = 0);
    void end();
    void invalidate();

    Connection m_connection;
    Places m_places;
    Launch m_launch;
    Session m_session{{.foreground = [this](StepCount) { return mayGoOn(); },
                       .print = [this](std::string_view bytes) { m_output.value().write(bytes); }}};
    DebugShell m_shell{m_session};
    ClientMarks m_marks{m_session, m_connection, m_places};
    StateView m_view{m_session, m_places, m_launch.path};
    std::optional<OutputEvents> m_output; ///< From the launch on.

    std::vector<Handler> m_handlers = handlers();
    std::function<void()> m_afterwards; ///< What follows the response, such as an event.
    /// When a console command that is still at work is to be shown as running, so that it can be paused.
    std::optional<std::chrono::steady_clock::time_point> m_runningFrom;
    bool m_isRunning = false; ///< As the client sees it.
    bool m_isInitialized = false;
    bool m_isConfigured = false;
    bool m_hasEnded = false;
    bool m_isLeaving = false;
    bool m_takesInvalidation = false;
};

} // namespace tapedeck::cli::dap
