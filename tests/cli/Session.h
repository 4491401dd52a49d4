#pragma once

#include "support/Process.h"

#include <csignal>

namespace tapedeck::test {

/// Runs a shell command in which `cli` is the program under test.
inline Outcome runShell(const QString& command)
{
    return runProcess("bash", {"-c", R"(set -o pipefail; cli() { "$0" "$@"; }; )" + command, TAPEDECK_CLI});
}

/// The program under test, with someone at the keyboard.
class Session {
public:
    explicit Session(const QStringList& arguments) { m_process.start(TAPEDECK_CLI, arguments); }

    void type(const QByteArray& text) { m_process.write(text); }
    void pressControlC() { kill(static_cast<pid_t>(m_process.processId()), SIGINT); }

    /// Waits for `text` to appear after what was last seen.
    [[nodiscard]] bool shows(const QByteArray& text)
    {
        while (!m_unseen.contains(text) && m_process.waitForReadyRead(60'000))
            m_unseen += m_process.readAll();
        const qsizetype at = m_unseen.indexOf(text);
        m_unseen.remove(0, at < 0 ? 0 : at + text.size());
        return at >= 0;
    }

    /// Ends the input, and gives the exit status.
    int leave()
    {
        m_process.closeWriteChannel();
        m_process.waitForFinished(60'000);
        return m_process.state() == QProcess::NotRunning && m_process.exitStatus() == QProcess::NormalExit
            ? m_process.exitCode()
            : -1;
    }

private:
    QProcess m_process;
    QByteArray m_unseen;
};

} // namespace tapedeck::test
