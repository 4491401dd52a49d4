#include "Streams.h"

#include <utility>

namespace tapedeck::cli {

FileSink::FileSink(const std::string& path)
{
    if (path != "-")
        m_draft.emplace(path, path);
}

void FileSink::write(std::string_view bytes)
{
    m_buffer += bytes;
    if (m_buffer.size() >= 1 << 16)
        flush();
}

void FileSink::flush()
{
    const std::string bytes = std::exchange(m_buffer, {});
    if (m_draft)
        m_draft->write(bytes);
    else
        platform::File(platform::File::Output).write(bytes);
}

void FileSink::finish()
{
    flush();
    if (m_draft)
        m_draft->commit();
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
        const std::string bytes = m_file.read();
        m_hasEnded = bytes.empty();
        m_bufferStart += m_buffer.size();
        m_buffer = m_newlines.convert(bytes, m_hasEnded);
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
