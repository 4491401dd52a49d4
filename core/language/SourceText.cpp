#include "language/SourceText.h"

#include "language/LargeArrays.h"
#include "language/Unicode.h"

#include <algorithm>
#include <array>
#include <bit>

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
    const auto counts = [](char16_t unit) { return (unit == '\n') != isLowSurrogate(unit); };
    const auto note = [this](Offset offset) {
        if (m_text[offset] == '\n')
            m_lineStarts.push_back(offset + 1);
        else
            m_lowSurrogates.push_back(offset);
    };
    // Lines are too short for `findFar`. So a block is flagged with vectors, and its flags are read eight at a time.
    static_assert(std::endian::native == std::endian::little);
    constexpr Offset block = 64;
    Offset begin = 0;
    for (; begin + block <= size(); begin += block) {
        const char16_t* const units = m_text.data() + begin;
        std::array<std::uint8_t, block> flags;
        std::uint8_t any = 0;
        for (std::size_t index = 0; index < block; ++index) {
            flags[index] = counts(units[index]) ? 1 : 0;
            any |= flags[index];
        }
        if (any == 0)
            continue;
        Offset first = begin;
        for (std::uint64_t eight : std::bit_cast<std::array<std::uint64_t, block / 8>>(flags)) {
            for (; eight != 0; eight &= eight - 1)
                note(first + std::countr_zero(eight) / 8);
            first += 8;
        }
    }
    for (; begin < size(); ++begin) {
        if (counts(m_text[begin]))
            note(begin);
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
