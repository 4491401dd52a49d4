#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tapedeck {

/// A position in a text, in UTF-16 units as an editor counts them.
using Offset = std::uint32_t;

struct TextRange {
    Offset begin = 0;
    Offset end = 0;

    bool operator==(const TextRange&) const = default;
    [[nodiscard]] Offset length() const { return end - begin; }
    [[nodiscard]] bool contains(Offset offset) const { return offset >= begin && offset < end; }
};

/// A position as people name it. Both count from 1, and a column counts Unicode characters.
struct Place {
    std::int64_t line = 1;
    std::int64_t column = 1;

    bool operator==(const Place&) const = default;
};

/// A program's text with every line end turned into LF, and an index from offsets to places.
class SourceText {
public:
    explicit SourceText(std::u16string text = {});

    [[nodiscard]] std::u16string_view text() const { return m_text; }
    [[nodiscard]] std::u16string_view text(TextRange range) const { return text().substr(range.begin, range.length()); }
    [[nodiscard]] Offset size() const { return static_cast<Offset>(m_text.size()); }
    [[nodiscard]] std::int64_t lineCount() const { return std::ssize(m_lineStarts); }

    /// An existing line, without its line end.
    [[nodiscard]] TextRange line(std::int64_t number) const;
    [[nodiscard]] Place placeOf(Offset offset) const;
    /// A column past the end of its line gives that end; a line that does not exist gives nothing.
    [[nodiscard]] std::optional<Offset> offsetOf(Place place) const;

private:
    std::u16string m_text;
    std::vector<Offset> m_lineStarts{0};
    std::vector<Offset> m_lowSurrogates;
};

} // namespace tapedeck
