#pragma once

#include "machine/Io.h"
#include "platform/Draft.h"
#include "platform/File.h"

namespace tapedeck::cli {

/// Buffered output to standard output or a file. A write that fails throws a Refusal, or ClosedPipe.
/// The owner calls `flush` or `finish` at the end, since a destructor could not report a failure.
class FileSink : public OutputSink {
public:
    explicit FileSink(const std::string& path = "-");

    void write(std::string_view bytes) override;
    void flush();
    /// Only now is a file replaced.
    void finish();

private:
    std::optional<platform::Draft> m_draft;
    std::string m_buffer;
};

/// Writes all of `text` to standard output.
void print(std::string_view text);

/// Standard input, read as it is needed. `output` is flushed before each wait.
class StandardInput : public InputSource {
public:
    StandardInput(Newline newline, FileSink& output)
        : m_newlines(newline)
        , m_output(output)
    {
    }
    Input read(std::uint64_t count) override;

private:
    platform::File m_file{platform::File::Input};
    InputNewlines m_newlines;
    FileSink& m_output;
    std::string m_buffer;
    std::uint64_t m_bufferStart = 0;
    bool m_hasEnded = false;
};

/// `data` if there is any, else standard input.
std::unique_ptr<InputSource> openInput(std::optional<InputData> data, Newline newline, FileSink& output);

} // namespace tapedeck::cli
