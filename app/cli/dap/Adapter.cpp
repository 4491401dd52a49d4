#include "dap/Adapter.h"

#include "Messages.h"

#include "language/Unicode.h"
#include "wording/EditingText.h"
#include "wording/EndlessText.h"

#include <QFileInfo>

namespace tapedeck::cli::dap {
namespace {

constexpr int threadId = 1;

QJsonObject threads()
{
    return {{"threads", QJsonArray{QJsonObject{{"id", threadId}, {"name", "program"}}}}};
}

} // namespace

std::vector<Adapter::Handler> Adapter::handlers()
{
    using std::bind_front;
    const auto withoutBody = [](const std::function<void()>& action) {
        return [action](const JsonNode&) {
            action();
            return QJsonObject();
        };
    };
    const auto move = [&](void (Session::*request)()) { return withoutBody(bind_front(request, &m_session)); };
    const auto afterwards = [&](void (Adapter::*action)()) {
        return withoutBody([this, action] { m_afterwards = bind_front(action, this); });
    };
    const auto resume = [this](const JsonNode&) {
        if (m_session.canGoOn())
            m_session.resume();
        else
            m_afterwards = [this] { end(); };
        return QJsonObject{{"allThreadsContinued", true}};
    };
    const auto setVariable = [this](const JsonNode& arguments) {
        m_afterwards = [this] { invalidate(); };
        return m_view.setVariable(arguments);
    };
    return {
        {"initialize", Needs::Nothing, bind_front(&Adapter::initialize, this)},
        {"disconnect", Needs::Nothing, withoutBody([this] { m_isLeaving = true; })},
        {"launch", Needs::Initialize, bind_front(&Adapter::launch, this)},
        {"configurationDone", Needs::Initialize, afterwards(&Adapter::configure)},
        {"setBreakpoints", Needs::Initialize, bind_front(&Adapter::setBreakpoints, this)},
        {"setDataBreakpoints", Needs::Initialize, bind_front(&ClientMarks::setWatches, &m_marks)},
        {"setExceptionBreakpoints", Needs::Initialize, withoutBody([] {})},
        {"threads", Needs::Initialize, [](const JsonNode&) { return threads(); }},
        {"terminate", Needs::Initialize, afterwards(&Adapter::end)},
        {"continue", Needs::Launch, resume},
        {"next", Needs::Launch, move(&Session::stepOver)},
        {"stepOut", Needs::Launch, move(&Session::stepOut)},
        {"stepIn", Needs::Launch, move(&Session::step)},
        {"stepBack", Needs::Launch, move(&Session::stepBack)},
        {"reverseContinue", Needs::Launch, move(&Session::reverseContinue)},
        {"pause", Needs::Launch, afterwards(&Adapter::pause)},
        {"stackTrace", Needs::Launch, bind_front(&StateView::stackTrace, &m_view)},
        {"scopes", Needs::Launch, [this](const JsonNode&) { return m_view.scopes(); }},
        {"variables", Needs::Launch, bind_front(&StateView::variables, &m_view)},
        {"setVariable", Needs::Launch, setVariable},
        {"dataBreakpointInfo", Needs::Launch, bind_front(&StateView::watchInfo, &m_view)},
        {"evaluate", Needs::Launch, bind_front(&Adapter::evaluate, this)},
        {"completions", Needs::Launch, bind_front(&Adapter::completions, this)},
        {"exceptionInfo", Needs::Launch, [this](const JsonNode&) { return exceptionInfo(); }},
    };
}

void Adapter::serve()
{
    std::deque<Request>& requests = m_connection.requests();
    while (!m_isLeaving) {
        m_connection.receive(m_session.state() != RunState::Running);
        if (!requests.empty()) {
            const Request request = std::move(requests.front());
            requests.pop_front();
            answer(request);
        } else if (m_connection.hasEnded()) {
            break;
        } else {
            proceed();
        }
    }
    if (!m_connection.failure().isEmpty())
        throw usageError(m_connection.failure().toStdString());
}

void Adapter::answer(const Request& request)
{
    const bool wasRunning = m_session.state() == RunState::Running;
    QJsonObject body;
    const auto reason = refusalOf([&] {
        const std::string command = request.command.toStdString();
        const auto handler = std::ranges::find(m_handlers, command, &Handler::command);
        if (handler == m_handlers.end())
            throw usageError("The request '" + quotable(command) + "' is not supported");
        if (handler->needs != Needs::Nothing && !m_isInitialized)
            throw usageError("The first request must be initialize");
        if (handler->needs == Needs::Launch && !m_session.isActive())
            throw usageError("No program has been launched");
        body = handler->answer(request.arguments);
    });
    if (reason)
        m_connection.refuse(request.number, request.command, *reason);
    else
        m_connection.respond(request, body);
    if (const auto afterwards = std::exchange(m_afterwards, nullptr)) {
        if (const auto trouble = refusalOf(afterwards))
            reportStop("exception", *trouble);
    }
    // A short move ends before the requests that were sent right behind it are answered.
    if (!wasRunning && m_session.state() == RunState::Running)
        proceed();
}

QJsonObject Adapter::initialize(const JsonNode& arguments)
{
    if (m_isInitialized)
        throw usageError("initialize may be sent only once");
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
    if (m_session.isActive())
        throw usageError("A program has been launched already");
    m_launch = Launch::read(arguments, m_places);
    m_session.setProgram(m_launch.loaded);
    m_session.setInput(m_launch.input);
    m_output.emplace(m_connection, m_launch.loaded.settings.newline);
    m_session.restart();
    m_afterwards = [this] {
        for (const QString& warning : m_launch.warnings)
            m_connection.print("console", warning + '\n');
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
    m_session.reload(m_launch.loaded);
    const QString reloaded = EditingText::reload(m_session.frame().reloaded.value_or(ReloadResult()));
    if (m_isConfigured && !m_hasEnded)
        m_afterwards = [this, reloaded] { reportStop("goto", reloaded); };
}

void Adapter::configure()
{
    if (!std::exchange(m_isConfigured, true))
        startIfReady();
}

void Adapter::startIfReady()
{
    if (!m_isConfigured || !m_session.isActive())
        return;
    if (!m_launch.ignoresMarks)
        m_marks.addStored(m_launch.marks);
    if (m_launch.stopsOnEntry && !m_launch.ignoresMarks)
        reportStop("entry");
    else
        m_session.runFromStart();
}

void Adapter::pause()
{
    m_session.pause();
    if (m_isRunning)
        reportStop("pause");
}

void Adapter::proceed()
{
    m_isRunning = true;
    if (const auto trouble = refusalOf([this] { m_session.proceed(); }))
        reportStop("exception", *trouble);
    else if (m_session.state() != RunState::Running)
        reportMove("step", true);
}

bool Adapter::mayGoOn()
{
    if (m_runningFrom && std::chrono::steady_clock::now() > *m_runningFrom)
        reportRunning();
    m_connection.receive(false);
    std::deque<Request>& requests = m_connection.requests();
    // Clients ask for the threads before they send a pause.
    for (; !requests.empty() && requests.front().command == "threads"; requests.pop_front())
        m_connection.respond(requests.front(), threads());
    const auto interrupts = [](const Request& request) {
        return request.command == "pause" || request.command == "terminate" || request.command == "disconnect";
    };
    return !m_connection.hasEnded() && std::ranges::none_of(requests, interrupts);
}

void Adapter::reportRunning()
{
    if (!m_isRunning)
        m_connection.tell("continued", {{"threadId", threadId}, {"allThreadsContinued", true}});
    m_isRunning = true;
}

void Adapter::reportMove(const QString& reason, bool mayEnd)
{
    const Machine& machine = m_session.machine();
    m_output.value().flush(machine.isFinished());
    if (m_session.state() == RunState::AwaitingInput) {
        reportRunning();
        return m_connection.print("console", "Type a line for the program, or ^D to end its input.\n");
    }
    const auto problem = machine.problem();
    if (mayEnd && (problem ? m_launch.ignoresMarks : machine.isFinished() && !m_launch.stopsAtEnd))
        return end();
    if (problem)
        return reportStop("exception", QString::fromStdString(wordingOf(*problem)));
    const Pause& pause = m_session.frame().pause;
    if (pause.cause == Pause::Cause::Interrupted)
        return; // The request that did it comes next, and reports the stop.
    if (m_launch.ignoresMarks && pause.cause != Pause::Cause::None) {
        m_session.marks().remove();
        return m_session.resume();
    }
    if (pause.proof)
        return reportStop("endless", EndlessText::of(*pause.proof, m_session.marks().all().names, Reader::CommandLine));
    if (pause.cause == Pause::Cause::Output)
        return reportStop("breakpoint", "Paused on an output break");
    if (pause.cause == Pause::Cause::None)
        return reportStop(reason);
    reportStop(pause.cause == Pause::Cause::Watch ? "data breakpoint" : "breakpoint", {}, pause.mark);
}

void Adapter::reportStop(const QString& reason, const QString& description, int mark)
{
    m_output.value().flush(false);
    m_isRunning = false;
    QJsonObject body{{"reason", reason}, {"threadId", threadId}, {"allThreadsStopped", true}};
    if (!description.isEmpty())
        body["description"] = description;
    if (reason == "exception")
        body["text"] = description;
    if (m_marks.isShown(mark))
        body["hitBreakpointIds"] = QJsonArray{mark};
    m_connection.tell("stopped", body);
}

void Adapter::end()
{
    m_session.pause();
    m_isRunning = false;
    if (std::exchange(m_hasEnded, true))
        return;
    if (m_session.state() == RunState::Ended) {
        if (const auto problem = m_session.machine().problem())
            m_connection.print("stderr", QString::fromStdString(wordingOf(*problem) + '\n'));
        m_connection.tell("exited", {{"exitCode", exitStatusOf(m_session.machine())}});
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
    const Machine& machine = m_session.machine();
    const auto problem = machine.problem();
    if (!problem)
        throw usageError("The program is not at a fault");
    return {{"exceptionId", machine.status() == Status::Limit ? "limit" : "fault"},
            {"description", QString::fromStdString(wordingOf(*problem))},
            {"breakMode", "always"}};
}

} // namespace tapedeck::cli::dap
