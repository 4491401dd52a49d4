#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tapedeck::platform {

/// Thrown when whoever read the output has gone.
struct ClosedPipe { };

/// A file, pipe or terminal, unbuffered. It waits even if it was opened not to block, and a signal does not disturb it.
/// A failure throws a Refusal that names it.
class File {
public:
    enum Standard { Input, Output, Errors };

    explicit File(Standard stream, std::string name = {});
    /// For reading. The path is taken as bytes, and `-` is standard input.
    explicit File(const std::string& path, std::string name = {});
    File(const File&) = delete;
    File& operator=(const File&) = delete;
    ~File();

    [[nodiscard]] const std::string& name() const { return m_name; }
    [[nodiscard]] bool isTerminal() const;
    /// False if the time ran out or a signal came first.
    [[nodiscard]] bool waitForInput(int milliseconds) const;
    /// The bytes that have arrived, or else the next to arrive. Empty at the end.
    std::string read();
    /// All bytes up to the first end of input. More than `limit` are refused.
    std::string readAll(std::int64_t limit);
    void write(std::string_view bytes);

private:
    int m_descriptor;
    bool m_isOwned = false;
    std::string m_name;
};

} // namespace tapedeck::platform
