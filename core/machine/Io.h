#pragma once

#include "language/InputData.h"
#include "machine/Settings.h"

namespace tapedeck {

/// The answer to one `,`.
struct Input {
    enum Kind { Value, End, NotYet };
    Kind kind = End;
    std::int64_t value = 0;
};

class InputSource {
public:
    virtual ~InputSource() = default;
    /// The value that follows the first `count` ones. A machine asks for the same one again if it could not use it,
    /// and otherwise for the next; only a debugger goes back.
    virtual Input read(std::uint64_t count) = 0;
};

class OutputSink {
public:
    virtual ~OutputSink() = default;
    virtual void write(std::string_view bytes) = 0;
};

/// What a machine is connected to.
struct Io {
    InputSource& input;
    OutputSink& output;
};

/// Applies a newline setting to input that may arrive in pieces.
class InputNewlines {
public:
    explicit InputNewlines(Newline newline)
        : m_newline(newline)
    {
    }
    /// `isLast` releases a CR that was held back to see what follows it.
    std::string convert(std::string_view bytes, bool isLast);

private:
    Newline m_newline;
    bool m_afterReturn = false;
};

/// Applies a newline setting to output on its way to another sink.
class OutputNewlines : public OutputSink {
public:
    OutputNewlines(Newline newline, OutputSink& next)
        : m_newline(newline)
        , m_next(next)
    {
    }
    void write(std::string_view bytes) override;
    /// Releases a CR that was held back to see what follows it.
    void finish();

private:
    Newline m_newline;
    OutputSink& m_next;
    InputNewlines m_crlfToLf{Newline::Lf};
};

/// A whole run's output under a newline setting.
std::string convertOutput(std::string_view bytes, Newline newline);

/// Given data, then whatever is appended, then the end. Every value can be read again.
class StoredInput : public InputSource {
public:
    enum class Afterwards { End, Wait };

    explicit StoredInput(InputData data = {}, Newline newline = Newline::Raw, Afterwards afterwards = Afterwards::End);

    Input read(std::uint64_t count) override { return peek(count); }
    [[nodiscard]] Input peek(std::uint64_t count) const;
    /// How many values there are so far, a repeated one counted once.
    [[nodiscard]] std::uint64_t size() const { return m_data.size() + m_appended.size(); }
    [[nodiscard]] bool repeats() const { return m_data.repeat && m_data.size() > 0; }

    /// Has no effect once the input has ended.
    void append(std::string_view bytes);
    void end();

private:
    InputData m_data;
    InputNewlines m_newlines;
    std::string m_appended;
    Afterwards m_afterwards;
};

struct StringSink : OutputSink {
    std::string bytes;
    void write(std::string_view more) override { bytes += more; }
};

struct NullSink : OutputSink {
    void write(std::string_view) override { }
};

} // namespace tapedeck
