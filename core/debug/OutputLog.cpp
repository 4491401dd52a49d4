#include "debug/OutputLog.h"

namespace tapedeck {

void OutputLog::write(std::string_view bytes)
{
    const std::uint64_t known = std::min<std::uint64_t>(end() - m_next, bytes.size());
    m_next += bytes.size();
    bytes.remove_prefix(known);
    if (m_bytes.size() > m_kept && m_bytes.size() + bytes.size() > m_kept + m_kept / 2) {
        m_begin += m_bytes.size() - m_kept;
        m_bytes.erase(0, m_bytes.size() - m_kept);
    }
    m_bytes += bytes;
}

void OutputLog::dropFrom(std::uint64_t number)
{
    m_begin = std::min(m_begin, number);
    m_bytes.resize(std::min<std::uint64_t>(m_bytes.size(), number - m_begin));
}

} // namespace tapedeck
