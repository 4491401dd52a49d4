#pragma once

#include "files/Json.h"
#include "platform/File.h"

#include <deque>

namespace tapedeck::cli::dap {

struct Request {
    qint64 number = 0;
    QString command;
    JsonNode arguments;
};

/// The protocol's messages on standard input and output. What is no request is refused here.
class Connection {
public:
    /// Takes in the requests that have arrived. With `waits`, there is then one, unless the input has ended.
    void receive(bool waits);
    [[nodiscard]] std::deque<Request>& requests() { return m_requests; }
    [[nodiscard]] bool hasEnded() const { return m_hasEnded; }
    /// Not empty if it has ended at a header after which the next message cannot be found.
    [[nodiscard]] const QString& failure() const { return m_failure; }

    void respond(const Request& request, const QJsonObject& body = {});
    void refuse(qint64 number, const QString& command, const QString& reason);
    void tell(const QString& event, const QJsonObject& body = {});
    void print(const QString& category, const QString& text)
    {
        tell("output", {{"category", category}, {"output", text}});
    }

private:
    bool takeHeader();
    bool takeContent();
    void takeMessage(const QByteArray& content);
    bool giveUp(const QString& reason);
    void send(QJsonObject message);

    platform::File m_input{platform::File::Input};
    platform::File m_output{platform::File::Output};
    QByteArray m_buffer;
    std::optional<qint64> m_length; ///< Of the content that comes next, or what is left of one that is skipped.
    bool m_isSkipping = false;
    bool m_hasEnded = false;
    QString m_failure;
    std::deque<Request> m_requests;
    qint64 m_sent = 0;
};

} // namespace tapedeck::cli::dap
