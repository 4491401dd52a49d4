#include "DebugKeyboard.h"

#include "language/Limits.h"
#include "language/Problem.h"

#include <atomic>
#include <csignal>
#include <cstring>
#include <poll.h>
#include <unistd.h>

namespace tapedeck::cli {
namespace {

std::atomic<bool> isControlCPressed = false;

/// False if Ctrl+C came first. The timeout catches one that arrives just before the wait begins.
bool waitForInput()
{
    constexpr int milliseconds = 250;
    pollfd request{STDIN_FILENO, POLLIN, 0};
    for (bool isReady = false; !DebugKeyboard::takeControlC(); isReady = poll(&request, 1, milliseconds) > 0) {
        if (isReady)
            return true;
    }
    return false;
}

} // namespace

void DebugKeyboard::catchControlC()
{
    std::signal(SIGINT, [](int) { isControlCPressed = true; });
}

bool DebugKeyboard::takeControlC()
{
    return isControlCPressed.exchange(false);
}

bool DebugKeyboard::isTerminal()
{
    return isatty(STDIN_FILENO) != 0;
}

DebugKeyboard::Typed DebugKeyboard::readLine(std::string& line)
{
    std::size_t end = m_buffer.find('\n');
    while (end == m_buffer.npos) {
        if (std::ssize(m_buffer) > limits::inputFileBytes) {
            throw Refusal(ProblemKind::FileTooLarge,
                          {"A line of standard input", std::to_string(limits::inputFileBytes / limits::mebibyte)});
        }
        if (!waitForInput())
            return ControlC;
        char bytes[1 << 12];
        const ssize_t size = read(STDIN_FILENO, bytes, sizeof bytes);
        if (size < 0)
            throw Refusal(ProblemKind::CannotRead, {"standard input", std::strerror(errno)});
        if (size == 0 && m_buffer.empty())
            return End;
        const std::size_t known = m_buffer.size();
        m_buffer += size == 0 ? "\n" : std::string_view(bytes, size);
        end = m_buffer.find('\n', known);
    }
    line = m_buffer.substr(0, end);
    m_buffer.erase(0, end + 1);
    return Line;
}

} // namespace tapedeck::cli
