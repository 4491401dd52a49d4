#pragma once

#include "dap/Connection.h"

#include "machine/Io.h"

#include <QStringDecoder>

#include <chrono>

namespace tapedeck::cli::dap {

/// Sends the program's output in whole characters, and a flood in few events.
class OutputEvents {
public:
    OutputEvents(Connection& connection, Newline newline)
        : m_connection(connection)
        , m_newlines(newline, m_unsent)
    {
    }

    void write(std::string_view bytes)
    {
        constexpr std::size_t largestEvent = 1 << 16;
        m_newlines.write(bytes);
        if (std::chrono::steady_clock::now() >= m_due || m_unsent.bytes.size() >= largestEvent)
            flush(false);
    }

    void flush(bool isFinished)
    {
        if (isFinished)
            m_newlines.finish();
        m_due = std::chrono::steady_clock::now() + std::chrono::milliseconds(30);
        if (const QString text = m_decoder(QByteArray::fromStdString(m_unsent.bytes)); !text.isEmpty())
            m_connection.print("stdout", text);
        m_unsent.bytes.clear();
    }

private:
    Connection& m_connection;
    StringSink m_unsent;
    OutputNewlines m_newlines;
    QStringDecoder m_decoder{QStringDecoder::Utf8, QStringDecoder::Flag::ConvertInitialBom};
    std::chrono::steady_clock::time_point m_due;
};

} // namespace tapedeck::cli::dap
