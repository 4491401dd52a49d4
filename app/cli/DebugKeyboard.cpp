#include "DebugKeyboard.h"

#include "language/Limits.h"
#include "language/Problem.h"
#include "language/Unicode.h"
#include "platform/Terminal.h"

namespace tapedeck::cli {

// False if Ctrl+C came first. The timeout catches one that arrives just before the wait begins.
bool DebugKeyboard::waitForInput()
{
    constexpr int milliseconds = 250;
    for (bool isReady = false; !platform::takeControlC(); isReady = m_file.waitForInput(milliseconds)) {
        if (isReady)
            return true;
    }
    return false;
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
        const std::string bytes = m_file.read();
        if (bytes.empty() && m_buffer.empty())
            return End;
        const std::size_t known = m_buffer.size();
        m_buffer += bytes.empty() ? "\n" : bytes;
        end = m_buffer.find('\n', known);
    }
    line = m_buffer.substr(0, end);
    m_buffer.erase(0, end + 1);
    return Line;
}

DebugKeyboard::Typed DebugKeyboard::readCharacter(char32_t& character)
{
    while (m_buffer.empty() || readUtf8(m_buffer).status == Utf8Character::Incomplete) {
        if (!waitForInput())
            return ControlC;
        const std::string bytes = m_file.read();
        if (bytes.empty())
            return End;
        m_buffer += bytes;
    }
    const Utf8Character first = readUtf8(m_buffer);
    character = first.status == Utf8Character::Valid ? first.code : replacementCharacter;
    m_buffer.erase(0, first.length);
    return Line;
}

} // namespace tapedeck::cli
