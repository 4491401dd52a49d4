#include "dap/Connection.h"

#include "language/Limits.h"
#include "language/Unicode.h"

#include <QJsonDocument>

namespace tapedeck::cli::dap {
namespace {

constexpr qsizetype longestHeader = 4096;
constexpr qint64 longestContent = 16 * limits::mebibyte;
/// More stay in the pipe until these are answered.
constexpr std::size_t mostWaiting = 1000;

} // namespace

void Connection::receive(bool waits)
{
    while (!m_hasEnded && m_requests.size() < mostWaiting
           && ((waits && m_requests.empty()) || m_input.waitForInput(0))) {
        const std::string bytes = m_input.read();
        m_hasEnded = bytes.empty();
        m_buffer.append(bytes.data(), std::ssize(bytes));
        while (m_length ? takeContent() : takeHeader()) { }
    }
    if (waits && m_requests.empty() && m_failure.isEmpty() && (m_length || !m_buffer.trimmed().isEmpty()))
        giveUp("The input ends in the middle of a message");
}

bool Connection::takeHeader()
{
    const qsizetype end = m_buffer.left(longestHeader).indexOf("\r\n\r\n");
    if (end < 0 && m_buffer.size() >= longestHeader)
        return giveUp(
            QString("A message's header must end in an empty line, with CR LF, within %1 bytes").arg(longestHeader));
    if (end < 0)
        return false;
    const QByteArray name = "content-length:";
    for (const QByteArray& field : m_buffer.left(end).split('\n')) {
        if (!field.toLower().startsWith(name))
            continue;
        const QByteArray value = field.mid(name.size()).trimmed();
        bool isNumber = false;
        m_length = value.toLongLong(&isNumber);
        if (!isNumber || m_length < 0)
            return giveUp(QString::fromStdString("Content-Length must be a number of bytes, not '"
                                                 + quotable(value.toStdString()) + "'"));
    }
    if (!m_length)
        return giveUp("A message's header has no Content-Length");
    m_buffer.remove(0, end + 4);
    m_isSkipping = m_length > longestContent;
    if (m_isSkipping) {
        refuse(0, {},
               QString("A message of %1 bytes is larger than the limit of %2 MiB, and is skipped")
                   .arg(m_length.value_or(0))
                   .arg(longestContent / limits::mebibyte));
    }
    return true;
}

bool Connection::takeContent()
{
    const qint64 length = m_length.value_or(0);
    if (m_buffer.size() < length) {
        if (m_isSkipping) {
            m_length = length - m_buffer.size();
            m_buffer.clear();
        }
        return false;
    }
    if (!m_isSkipping)
        takeMessage(m_buffer.left(length));
    m_buffer.remove(0, length);
    m_length.reset();
    return true;
}

void Connection::takeMessage(const QByteArray& content)
{
    QJsonParseError error;
    const QJsonObject message = QJsonDocument::fromJson(content, &error).object();
    if (error.error != QJsonParseError::NoError)
        return refuse(0, {},
                      QString("The message is not JSON, at byte %1: %2").arg(error.offset).arg(error.errorString()));
    const qint64 number = message["seq"].toInteger();
    const QString command = message["command"].toString();
    if (message["type"] != "request" || !message["seq"].isDouble() || command.isEmpty())
        return refuse(number, command, R"(A message must have "type": "request", a number as seq, and a command)");
    if (!message["arguments"].isObject() && !message["arguments"].isUndefined() && !message["arguments"].isNull())
        return refuse(number, command, "The arguments must be an object");
    m_requests.push_back({number, command, JsonNode::ofMessage(message["arguments"].toObject())});
}

void Connection::respond(const Request& request, const QJsonObject& body)
{
    send({{"type", "response"},
          {"request_seq", request.number},
          {"command", request.command},
          {"success", true},
          {"body", body}});
}

void Connection::refuse(qint64 number, const QString& command, const QString& reason)
{
    // As a variable of the format, the reason's own braces stay text.
    const QJsonObject error{{"id", 1},
                            {"format", "{reason}"},
                            {"variables", QJsonObject{{"reason", reason}}},
                            {"showUser", command == "launch"}};
    send({{"type", "response"},
          {"request_seq", number},
          {"command", command},
          {"success", false},
          {"message", reason},
          {"body", QJsonObject{{"error", error}}}});
}

bool Connection::giveUp(const QString& reason)
{
    refuse(0, {}, reason);
    m_failure = reason;
    m_hasEnded = true;
    return false;
}

void Connection::tell(const QString& event, const QJsonObject& body)
{
    send({{"type", "event"}, {"event", event}, {"body", body}});
}

void Connection::send(QJsonObject message)
{
    message["seq"] = ++m_sent;
    const std::string content = QJsonDocument(message).toJson(QJsonDocument::Compact).toStdString();
    m_output.write("Content-Length: " + std::to_string(content.size()) + "\r\n\r\n" + content);
}

} // namespace tapedeck::cli::dap
