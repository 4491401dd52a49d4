#include "Streams.h"

#include "language/Problem.h"

#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace tapedeck::cli {
namespace {

/// Whether the call that just failed should be made again. Waits if the descriptor is a non-blocking one.
bool shouldRetry(int descriptor, short event)
{
    if (errno != EAGAIN)
        return errno == EINTR;
    pollfd request{descriptor, event, 0};
    poll(&request, 1, -1);
    return true;
}

} // namespace

FileSink::FileSink(const std::string& path)
    : m_descriptor(open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666))
    , m_name(path)
{
    if (m_descriptor < 0)
        throw Refusal(ProblemKind::CannotWrite, {path, std::strerror(errno)});
}

FileSink::~FileSink()
{
    if (m_descriptor > STDERR_FILENO)
        close(m_descriptor);
}

void FileSink::write(std::string_view bytes)
{
    m_buffer += bytes;
    if (m_buffer.size() >= 1 << 16)
        flush();
}

void FileSink::flush()
{
    for (std::string_view rest = m_buffer; !rest.empty();) {
        if (const ssize_t written = ::write(m_descriptor, rest.data(), rest.size()); written >= 0)
            rest.remove_prefix(written);
        else if (errno == EPIPE)
            throw ClosedPipe();
        else if (!shouldRetry(m_descriptor, POLLOUT))
            throw Refusal(ProblemKind::CannotWrite, {m_name, std::strerror(errno)});
    }
    m_buffer.clear();
}

void print(std::string_view text)
{
    FileSink sink;
    sink.write(text);
    sink.flush();
}

Input StandardInput::read(std::uint64_t count)
{
    while (count - m_bufferStart >= m_buffer.size()) {
        if (m_hasEnded)
            return {Input::End};
        m_output.flush();
        char bytes[1 << 14];
        const ssize_t size = ::read(STDIN_FILENO, bytes, sizeof bytes);
        if (size < 0 && shouldRetry(STDIN_FILENO, POLLIN))
            continue;
        if (size < 0)
            throw Refusal(ProblemKind::CannotRead, {"standard input", std::strerror(errno)});
        m_hasEnded = size == 0;
        m_bufferStart += m_buffer.size();
        m_buffer = m_newlines.convert({bytes, static_cast<std::size_t>(size)}, m_hasEnded);
    }
    return {Input::Value, static_cast<unsigned char>(m_buffer[count - m_bufferStart])};
}

std::unique_ptr<InputSource> openInput(std::optional<InputData> data, Newline newline, FileSink& output)
{
    if (data)
        return std::make_unique<StoredInput>(std::move(*data), newline);
    return std::make_unique<StandardInput>(newline, output);
}

} // namespace tapedeck::cli
