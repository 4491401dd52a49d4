#include "dap/Adapter.h"

#include "Messages.h"

#include "language/Unicode.h"
#include "wording/EditingText.h"

#include <QFileInfo>

namespace tapedeck::cli::dap {
namespace {

constexpr int threadId = 1;

QJsonObject threads()
{
    return {{"threads", QJsonArray{QJsonObject{{"id", threadId}, {"name", "program"}}}}};
}

} // namespace

struct Adapter::Handler {
    const char* command;
    Needs needs;
    QJsonObject (*answer)(Adapter&, const JsonNode& arguments);
};

const Adapter::Handler& Adapter::handlerOf(const QString& command)
{
    using In = const JsonNode&;
    static const Handler all[] = {
        {"initialize", Needs::Nothing, [](Adapter& self, In in) { return self.initialize(in); }},
        {"launch", Needs::Initialize, [](Adapter& self, In in) { return self.launch(in); }},
        {"configurationDone", Needs::Initialize,
         [](Adapter& self, In) {
             if (!std::exchange(self.m_isConfigured, true))
                 self.m_afterwards = [&self] { self.startIfReady(); };
             return QJsonObject();
         }},
        {"setBreakpoints", Needs::Initialize, [](Adapter& self, In in) { return self.setBreakpoints(in); }},
        {"setDataBreakpoints", Needs::Initialize, [](Adapter& self, In in) { return self.m_marks.setWatches(in); }},
        {"setExceptionBreakpoints", Needs::Initialize, [](Adapter&, In) { return QJsonObject(); }},
        {"threads", Needs::Initialize, [](Adapter&, In) { return threads(); }},
        {"continue", Needs::Launch,
         [](Adapter& self, In) {
             if (self.m_session.canGoOn())
                 self.runTo({});
             else
                 self.m_afterwards = [&self] { self.end(); };
             return QJsonObject{{"allThreadsContinued", true}};
         }},
        {"next", Needs::Launch, [](Adapter& self, In) { return self.runTo(self.m_session.debugger().goalOfNext()); }},
        {"stepOut", Needs::Launch, [](Adapter& self, In) { return self.runTo(self.m_session.debugger().goalOfOut()); }},
        {"stepIn", Needs::Launch, [](Adapter& self, In) { return self.moveAfterwards(&Session::step); }},
        {"stepBack", Needs::Launch, [](Adapter& self, In) { return self.moveAfterwards(&Session::stepBack); }},
        {"reverseContinue", Needs::Launch,
         [](Adapter& self, In) { return self.moveAfterwards(&Session::reverseContinue); }},
        {"pause", Needs::Launch,
         [](Adapter& self, In) {
             self.m_session.pause();
             if (self.m_isRunning)
                 self.m_afterwards = [&self] { self.reportStop("pause"); };
             return QJsonObject();
         }},
        {"stackTrace", Needs::Launch, [](Adapter& self, In in) { return self.m_view.stackTrace(in); }},
        {"scopes", Needs::Launch, [](Adapter& self, In) { return self.m_view.scopes(); }},
        {"variables", Needs::Launch, [](Adapter& self, In in) { return self.m_view.variables(in); }},
        {"setVariable", Needs::Launch,
         [](Adapter& self, In in) {
             self.m_afterwards = [&self] { self.invalidate(); };
             return self.m_view.setVariable(in);
         }},
        {"dataBreakpointInfo", Needs::Launch, [](Adapter& self, In in) { return self.m_view.watchInfo(in); }},
        {"evaluate", Needs::Launch, [](Adapter& self, In in) { return self.evaluate(in); }},
        {"completions", Needs::Launch, [](Adapter& self, In in) { return self.completions(in); }},
        {"exceptionInfo", Needs::Launch, [](Adapter& self, In) { return self.exceptionInfo(); }},
        {"terminate", Needs::Initialize,
         [](Adapter& self, In) {
             self.m_afterwards = [&self] { self.end(); };
             return QJsonObject();
         }},
        {"disconnect", Needs::Nothing,
         [](Adapter& self, In) {
             self.m_isLeaving = true;
             return QJsonObject();
         }},
    };
    const auto found = std::ranges::find_if(all, [&](const Handler& handler) { return command == handler.command; });
    if (found == std::end(all))
        throw Refusal(ProblemKind::Message, {"The request '" + quotable(command.toStdString()) + "' is not supported"});
    return *found;
}

void Adapter::serve()
{
    std::deque<Request>& requests = m_connection.requests();
    while (!m_isLeaving) {
        const bool hasWork = m_goal && m_session.state() != RunState::AwaitingInput;
        m_connection.receive(!hasWork);
        if (!requests.empty()) {
            const Request request = std::move(requests.front());
            requests.pop_front();
            answer(request);
        } else if (m_connection.hasEnded()) {
            break;
        } else {
            goOn();
        }
    }
    if (!m_connection.failure().isEmpty())
        throw Refusal(ProblemKind::Message, {m_connection.failure().toStdString()});
}

void Adapter::answer(const Request& request)
{
    QJsonObject body;
    const auto reason = refusalOf([&] {
        const Handler& handler = handlerOf(request.command);
        if (handler.needs != Needs::Nothing && !m_isInitialized)
            throw Refusal(ProblemKind::Message, {"The first request must be initialize"});
        if (handler.needs == Needs::Launch && !m_output)
            throw Refusal(ProblemKind::Message, {"No program has been launched"});
        body = handler.answer(*this, request.arguments);
    });
    if (reason)
        m_connection.refuse(request, *reason);
    else
        m_connection.respond(request, body);
    while (const auto afterwards = std::exchange(m_afterwards, nullptr)) {
        if (const auto trouble = refusalOf(afterwards))
            reportStop("exception", {{"description", *trouble}, {"text", *trouble}});
    }
}

QJsonObject Adapter::initialize(const JsonNode& arguments)
{
    if (m_isInitialized)
        throw Refusal(ProblemKind::Message, {"initialize may be sent only once"});
    m_places = {arguments["linesStartAt1"].flag(true), arguments["columnsStartAt1"].flag(true),
                arguments["pathFormat"].text("path") == "uri"};
    m_takesInvalidation = arguments["supportsInvalidatedEvent"].flag(false);
    m_isInitialized = true;
    m_afterwards = [this] { m_connection.tell("initialized"); };
    QJsonObject capabilities;
    for (const QString feature : {"ConfigurationDoneRequest", "ConditionalBreakpoints", "HitConditionalBreakpoints",
                                  "DataBreakpoints", "StepBack", "SetVariable", "EvaluateForHovers",
                                  "CompletionsRequest", "ExceptionInfoRequest", "TerminateRequest"})
        capabilities["supports" + feature] = true;
    return capabilities;
}

QJsonObject Adapter::launch(const JsonNode& arguments)
{
    if (m_output)
        throw Refusal(ProblemKind::Message, {"A program has been launched already"});
    m_launch = Launch::read(arguments, m_places);
    m_session.setProgram(m_launch.loaded);
    m_session.setInput(m_launch.input);
    m_session.restart();
    m_output.emplace(m_connection, m_launch.loaded.settings.newline);
    m_afterwards = [this] {
        for (const QString& warning : m_launch.warnings)
            m_connection.tell("output", {{"category", "console"}, {"output", warning + '\n'}});
        m_marks.attach(m_launch);
        startIfReady();
    };
    return {};
}

// The places are those of the text that the editor shows. Neovim and Helix never say that it has been modified.
QJsonObject Adapter::setBreakpoints(const JsonNode& arguments)
{
    std::optional<QString> obstacle;
    if (m_marks.isLaunched(m_places.pathFrom(arguments["source"]["path"]))
        && (arguments["sourceModified"].flag(false) || QFileInfo(m_launch.path).lastModified() > m_launch.modified))
        obstacle = refusalOf([this] { reload(); });
    return m_marks.setBreakpoints(arguments, obstacle);
}

void Adapter::reload()
{
    m_launch = Launch::read(m_launch.arguments, m_places);
    if (m_launch.loaded.program->source.text() == m_session.loaded().program->source.text())
        return;
    m_goal.reset();
    m_session.reload(m_launch.loaded);
    const QString landing = EditingText::landing(m_session.frame().landing.value_or(Landing()));
    if (m_isConfigured && !m_hasEnded)
        m_afterwards = [this, landing] { reportStop("goto", {{"description", landing}}); };
}

void Adapter::startIfReady()
{
    if (!m_isConfigured || !m_output)
        return;
    if (!m_launch.ignoresMarks) {
        m_marks.addStored(m_launch.marks);
        if (m_launch.stopsOnEntry)
            return reportStop("entry");
        if (m_session.debugger().isAtBreakpoint())
            return reportStop("breakpoint", {{"hitBreakpointIds", m_marks.breakpointsHere()}});
    }
    runTo({});
}

QJsonObject Adapter::runTo(const Goal& goal)
{
    m_goal = goal;
    m_isRunning = true;
    m_undisturbedUntil = std::chrono::steady_clock::now() + std::chrono::milliseconds(50);
    m_afterwards = [this] { goOn(); };
    return {};
}

QJsonObject Adapter::moveAfterwards(void (Session::*move)())
{
    m_afterwards = [this, move] {
        m_goal.reset();
        m_isRunning = true;
        (m_session.*move)();
        reportMove("step", true);
    };
    return {};
}

void Adapter::goOn()
{
    if (const auto trouble = refusalOf([this] { m_session.run(m_goal.value()); }))
        reportStop("exception", {{"description", *trouble}, {"text", *trouble}});
    else if (m_session.frame().reason != StopReason::Interrupted)
        reportMove("step", true);
}

bool Adapter::mayGoOn()
{
    if (!m_session.isReloading())
        m_output.value().follow(m_session.debugger());
    if (m_runningFrom && std::chrono::steady_clock::now() > *m_runningFrom && !std::exchange(m_isRunning, true))
        m_connection.tell("continued", {{"threadId", threadId}, {"allThreadsContinued", true}});
    m_connection.receive(false);
    std::deque<Request>& requests = m_connection.requests();
    // Clients ask for the threads before they send a pause.
    for (; !requests.empty() && requests.front().command == "threads"; requests.pop_front())
        m_connection.respond(requests.front(), threads());
    const bool yields = m_goal && std::chrono::steady_clock::now() > m_undisturbedUntil;
    const auto interrupts = [yields](const Request& request) {
        return yields || request.command == "pause" || request.command == "terminate"
            || request.command == "disconnect";
    };
    return !m_connection.hasEnded() && std::ranges::none_of(requests, interrupts);
}

void Adapter::reportMove(const QString& reason, bool mayEnd)
{
    const Debugger& debugger = m_session.debugger();
    m_output.value().flush(debugger);
    if (m_session.state() == RunState::AwaitingInput) {
        if (!std::exchange(m_isRunning, true))
            m_connection.tell("continued", {{"threadId", threadId}, {"allThreadsContinued", true}});
        return m_connection.tell(
            "output", {{"category", "console"}, {"output", "Type a line for the program, or ^D to end its input.\n"}});
    }
    const auto problem = debugger.machine().problem();
    if (mayEnd && (problem ? m_launch.ignoresMarks : debugger.machine().isFinished() && !m_launch.stopsAtEnd))
        return end();
    if (problem) {
        const QString cause = QString::fromStdString(wordingOf(*problem));
        return reportStop("exception", {{"description", cause}, {"text", cause}});
    }
    switch (m_session.frame().reason) {
    case StopReason::Breakpoint:
        return reportStop("breakpoint", {{"hitBreakpointIds", m_marks.breakpointsHere()}});
    case StopReason::Watch:
        return reportStop("data breakpoint");
    case StopReason::OutputReached:
        return reportStop("breakpoint", {{"description", "Paused on an output break"}});
    case StopReason::Interrupted:
        return; // The request that did it comes next, and reports the stop.
    default:
        return reportStop(reason);
    }
}

void Adapter::reportStop(const QString& reason, QJsonObject body)
{
    m_output.value().flush(m_session.debugger());
    m_goal.reset();
    m_isRunning = false;
    body["reason"] = reason;
    body["threadId"] = threadId;
    body["allThreadsStopped"] = true;
    m_connection.tell("stopped", body);
}

void Adapter::end()
{
    m_goal.reset();
    m_isRunning = false;
    if (std::exchange(m_hasEnded, true))
        return;
    if (m_output && m_session.state() == RunState::Ended) {
        const Machine& machine = m_session.debugger().machine();
        if (const auto problem = machine.problem())
            m_connection.tell("output",
                              {{"category", "stderr"}, {"output", QString::fromStdString(wordingOf(*problem) + '\n')}});
        m_connection.tell("exited", {{"exitCode", exitStatusOf(machine)}});
    }
    m_connection.tell("terminated");
}

void Adapter::invalidate()
{
    if (m_takesInvalidation)
        m_connection.tell("invalidated", {{"areas", QJsonArray{"variables"}}});
}

QJsonObject Adapter::exceptionInfo() const
{
    const Machine& machine = m_session.debugger().machine();
    const auto problem = machine.problem();
    if (!problem)
        throw Refusal(ProblemKind::Message, {"The program is not at a fault"});
    return {{"exceptionId", machine.status() == Status::Limit ? "limit" : "fault"},
            {"description", QString::fromStdString(wordingOf(*problem))},
            {"breakMode", "always"}};
}

} // namespace tapedeck::cli::dap
