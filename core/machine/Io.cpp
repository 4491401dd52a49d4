#include "machine/Io.h"

namespace tapedeck {

std::string InputNewlines::convert(std::string_view bytes, bool isLast)
{
    if (m_newline == Newline::Raw)
        return std::string(bytes);
    std::string converted;
    for (const char byte : bytes) {
        if (m_newline == Newline::Lf) {
            if (m_afterReturn && byte != '\n')
                converted += '\r';
            if (byte != '\r')
                converted += byte;
        } else if (byte == '\r' || (byte == '\n' && !m_afterReturn)) {
            converted += "\r\n";
        } else if (byte != '\n') {
            converted += byte;
        }
        m_afterReturn = byte == '\r';
    }
    if (isLast) {
        if (m_afterReturn && m_newline == Newline::Lf)
            converted += '\r';
        m_afterReturn = false;
    }
    return converted;
}

void OutputNewlines::write(std::string_view bytes)
{
    if (m_newline == Newline::Crlf)
        m_next.write(m_crlfToLf.convert(bytes, false));
    else
        m_next.write(bytes);
}

void OutputNewlines::finish()
{
    m_next.write(m_crlfToLf.convert({}, true));
}

std::string convertOutput(std::string_view bytes, Newline newline)
{
    return InputNewlines(newline == Newline::Crlf ? Newline::Lf : Newline::Raw).convert(bytes, true);
}

StoredInput::StoredInput(InputData data, Newline newline, Afterwards afterwards)
    : m_data(std::move(data))
    , m_newlines(newline)
    , m_afterwards(afterwards)
{
    m_data.bytes = m_newlines.convert(m_data.bytes, true);
}

Input StoredInput::peek(std::uint64_t count) const
{
    if (repeats())
        count %= m_data.size();
    if (count < m_data.size())
        return {Input::Value, m_data[count]};
    if (count < size())
        return {Input::Value, static_cast<unsigned char>(m_appended[count - m_data.size()])};
    return {m_afterwards == Afterwards::End ? Input::End : Input::NotYet};
}

void StoredInput::append(std::string_view bytes)
{
    if (m_afterwards == Afterwards::Wait)
        m_appended += m_newlines.convert(bytes, true);
}

void StoredInput::end()
{
    m_afterwards = Afterwards::End;
}

} // namespace tapedeck
