#pragma once

#include "DebugShell.h"
#include "dap/ClientMarks.h"
#include "dap/OutputEvents.h"
#include "dap/StateView.h"

namespace tapedeck::cli::dap {

/// The face of a session that editors talk to. It has one thread: while the program runs, the session's monitor looks
/// for requests. One that needs the machine interrupts a forward run, which goes on once it is answered.
class Adapter {
public:
    /// Until the client disconnects or its messages end.
    void serve();

private:
    enum class Needs { Nothing, Initialize, Launch };
    struct Handler;
    static const Handler& handlerOf(const QString& command);

    void answer(const Request& request);
    QJsonObject initialize(const JsonNode& arguments);
    QJsonObject launch(const JsonNode& arguments);
    QJsonObject setBreakpoints(const JsonNode& arguments);
    void reload();
    QJsonObject evaluate(const JsonNode& arguments);
    QString runConsoleCommand(const std::string& line);
    [[nodiscard]] QJsonObject completions(const JsonNode& arguments) const;
    [[nodiscard]] QJsonObject exceptionInfo() const;

    void startIfReady();
    QJsonObject runTo(const Goal& goal);
    QJsonObject moveAfterwards(void (Session::*move)());
    void goOn();
    bool mayGoOn();
    void reportMove(const QString& reason, bool mayEnd);
    void reportStop(const QString& reason, QJsonObject body = {});
    void end();
    void invalidate();

    Connection m_connection;
    Places m_places;
    Launch m_launch;
    Session m_session{{.foreground = [this](StepCount) { return mayGoOn(); }}};
    DebugShell m_shell{m_session, {{}, m_session.foreground()}};
    ClientMarks m_marks{m_session, m_connection, m_places};
    StateView m_view{m_session, m_places, m_launch.path};
    std::optional<OutputEvents> m_output; ///< From the launch on.

    std::optional<Goal> m_goal;         ///< Of the forward run that the client takes to be under way.
    std::function<void()> m_afterwards; ///< What follows the response, such as a move and its event.
    /// A short move ends before the requests that were sent right behind it are answered.
    std::chrono::steady_clock::time_point m_undisturbedUntil;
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
