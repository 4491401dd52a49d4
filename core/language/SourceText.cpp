#include "language/SourceText.h"

#include "language/LargeArrays.h"
#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {

namespace {

std::u16string withLfOnly(std::u16string text)
{
    const auto isReturn = [](char16_t unit) { return unit == '\r'; };
    std::size_t kept = findFar(text.data(), text.data() + text.size(), isReturn) - text.data();
    bool afterReturn = false;
    for (const char16_t unit : std::u16string_view(text).substr(kept)) {
        if (!afterReturn || unit != '\n')
            text[kept++] = unit == '\r' ? u'\n' : unit;
        afterReturn = unit == '\r';
    }
    text.resize(kept);
    return text;
}

} // namespace

SourceText::SourceText(std::u16string text)
    : m_text(withLfOnly(std::move(text)))
{
    const char16_t* const end = m_text.data() + m_text.size();
    const auto counts = [](char16_t unit) { return unit == '\n' || isLowSurrogate(unit); };
    for (const char16_t* at = m_text.data(); (at = findFar(at, end, counts)) != end; ++at) {
        const auto offset = static_cast<Offset>(at - m_text.data());
        if (*at == '\n')
            m_lineStarts.push_back(offset + 1);
        else
            m_lowSurrogates.push_back(offset);
    }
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
