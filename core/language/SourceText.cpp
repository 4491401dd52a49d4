#include "language/SourceText.h"

#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {

SourceText::SourceText(std::u16string text)
    : m_text(std::move(text))
{
    Offset kept = 0;
    bool afterReturn = false;
    for (const char16_t unit : m_text) {
        const bool endsPair = afterReturn && unit == '\n';
        afterReturn = unit == '\r';
        if (endsPair)
            continue;
        if (isLowSurrogate(unit))
            m_lowSurrogates.push_back(kept);
        m_text[kept++] = afterReturn ? u'\n' : unit;
        if (afterReturn || unit == '\n')
            m_lineStarts.push_back(kept);
    }
    m_text.resize(kept);
}

TextRange SourceText::line(std::int64_t number) const
{
    return {m_lineStarts[number - 1], number < lineCount() ? m_lineStarts[number] - 1 : size()};
}

Place SourceText::placeOf(Offset offset) const
{
    const auto next = std::upper_bound(m_lineStarts.begin(), m_lineStarts.end(), offset);
    const Offset start = next[-1];
    const auto halves = std::lower_bound(m_lowSurrogates.begin(), m_lowSurrogates.end(), offset)
        - std::lower_bound(m_lowSurrogates.begin(), m_lowSurrogates.end(), start);
    return {next - m_lineStarts.begin(), offset - start - halves + 1};
}

std::optional<Offset> SourceText::offsetOf(Place place) const
{
    if (place.line < 1 || place.line > lineCount() || place.column < 1)
        return std::nullopt;
    const TextRange range = line(place.line);
    Offset offset = range.begin + std::min<std::int64_t>(place.column - 1, range.length());
    auto half = std::lower_bound(m_lowSurrogates.begin(), m_lowSurrogates.end(), range.begin);
    for (; half != m_lowSurrogates.end() && *half <= offset && offset < range.end; ++half)
        ++offset;
    return offset;
}

} // namespace tapedeck
