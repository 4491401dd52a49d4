#include "platform/File.h"

#include "language/Limits.h"
#include "language/Problem.h"

#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace tapedeck::platform {
namespace {

bool waitFor(int descriptor, short event, int milliseconds)
{
    pollfd request{descriptor, event, 0};
    return poll(&request, 1, milliseconds) > 0;
}

/// Whether the call that just failed should be made again. Waits if the descriptor is a non-blocking one.
bool shouldRetry(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    waitFor(descriptor, event, -1);
    return true;
}

} // namespace

File::File(Standard stream, std::string name)
    : m_descriptor(stream)
    , m_name(std::move(name))
{
    if (m_name.empty())
        m_name = stream == Input ? "standard input" : "standard output";
}

File::File(const std::string& path, std::string name)
    : File(Input, name.empty() && path != "-" ? std::string(path) : std::move(name))
{
    if (path == "-")
        return;
    m_descriptor = open(path.c_str(), O_CLOEXEC | O_RDONLY);
    m_isOwned = m_descriptor >= 0;
    if (!m_isOwned)
        throw Refusal(ProblemKind::CannotRead, {path, std::strerror(errno)});
}

File::~File()
{
    if (m_isOwned)
        close(m_descriptor);
}

bool File::isTerminal() const
{
    return isatty(m_descriptor) != 0;
}

bool File::waitForInput(int milliseconds) const
{
    return waitFor(m_descriptor, POLLIN, milliseconds);
}

std::string File::read()
{
    char bytes[1 << 16];
    do {
        if (const ssize_t size = ::read(m_descriptor, bytes, sizeof bytes); size >= 0)
            return {bytes, static_cast<std::size_t>(size)};
    } while (shouldRetry(m_descriptor, POLLIN));
    throw Refusal(ProblemKind::CannotRead, {m_name, std::strerror(errno)});
}

std::string File::readAll(std::int64_t limit)
{
    std::string content;
    for (std::string more = read(); !more.empty(); more = read()) {
        content += more;
        if (std::ssize(content) > limit)
            throw Refusal(ProblemKind::FileTooLarge, {m_name, std::to_string(limit / limits::mebibyte)});
    }
    return content;
}

void File::write(std::string_view bytes)
{
    while (!bytes.empty()) {
        if (const ssize_t written = ::write(m_descriptor, bytes.data(), bytes.size()); written >= 0)
            bytes.remove_prefix(written);
        else if (errno == EPIPE)
            throw ClosedPipe();
        else if (!shouldRetry(m_descriptor, POLLOUT))
            throw Refusal(ProblemKind::CannotWrite, {m_name, std::strerror(errno)});
    }
}

} // namespace tapedeck::platform
