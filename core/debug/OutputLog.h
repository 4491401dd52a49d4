#pragma once

#include "machine/Io.h"

namespace tapedeck {

/// The end of a run's output: at least the last `kept` bytes. What a replay writes again is not added again.
class OutputLog : public OutputSink {
public:
    explicit OutputLog(std::size_t kept)
        : m_kept(kept)
    {
    }

    /// The number of the byte that is written next.
    void moveTo(std::uint64_t number) { m_next = number; }
    void write(std::string_view bytes) override;
    void dropFrom(std::uint64_t number);

    [[nodiscard]] std::uint64_t begin() const { return m_begin; }
    [[nodiscard]] std::uint64_t end() const { return m_begin + m_bytes.size(); }
    [[nodiscard]] std::string_view bytes() const { return m_bytes; }

private:
    std::size_t m_kept;
    std::uint64_t m_begin = 0;
    std::uint64_t m_next = 0;
    std::string m_bytes;
};

} // namespace tapedeck
