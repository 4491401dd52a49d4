// The adapter's debug console: expressions, the commands of `debug`, and lines for the program.

#include "dap/Adapter.h"

namespace tapedeck::cli::dap {

QJsonObject Adapter::evaluate(const JsonNode& arguments)
{
    const QString text = arguments["expression"].text();
    const bool isTyped = arguments["context"].text("repl") == "repl";
    std::string result;
    if (isTyped && m_session.state() == RunState::AwaitingInput) {
        if (text == "^D")
            m_session.endInput();
        else
            m_session.sendInput(text.toStdString() + '\n', false);
    } else if (const auto reason = refusalOf([&] { result = m_session.evaluate(text.toStdString()).toString(); })) {
        if (!isTyped || !DebugShell::startsWithCommand(text.toStdString()))
            throw usageError(reason->toStdString());
        result = runConsoleCommand(text.toStdString());
    }
    return {{"result", QString::fromStdString(result).trimmed()}, {"variablesReference", 0}};
}

std::string Adapter::runConsoleCommand(const std::string& line)
{
    if (m_isRunning)
        throw usageError("Pause the program first");
    m_runningFrom = std::chrono::steady_clock::now() + std::chrono::milliseconds(200);
    const Reply reply = m_shell.execute(line);
    m_runningFrom.reset();
    m_afterwards = [this, kind = reply.kind] {
        if (kind == Reply::Quit)
            end();
        else if (kind == Reply::Moved)
            reportMove("goto", false);
        else if (m_isRunning)
            reportStop("pause");
        else
            invalidate();
    };
    if (!reply.error.empty())
        throw usageError(reply.error);
    return readableReply(m_session, reply, line);
}

QJsonObject Adapter::completions(const JsonNode& arguments) const
{
    const QString text = arguments["text"].text();
    const auto column = arguments["column"].integer(m_places.firstColumn, std::numeric_limits<int>::max());
    const std::string line = text.left(column - m_places.firstColumn).toStdString();
    const qint64 length = QString::fromUtf8(DebugShell::lastWord(line)).size();
    QJsonArray targets;
    for (const std::string& word : m_shell.completions(line, true))
        targets.append(QJsonObject{{"label", QString::fromStdString(word)}, {"length", length}});
    return {{"targets", targets}};
}

} // namespace tapedeck::cli::dap
