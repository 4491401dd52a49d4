#pragma once

#include <string>

namespace tapedeck::translation {

/// Blanks out what a compiler or an editor may take for a line end or a change of writing direction.
inline std::u16string printable(std::u16string_view comment)
{
    std::u16string text(comment);
    for (char16_t& unit : text) {
        if (unit < ' ' || (unit >= 0x7F && unit <= 0x9F) || (unit >= 0x2028 && unit <= 0x202E)
            || (unit >= 0x2066 && unit <= 0x2069))
            unit = ' ';
    }
    return text;
}

} // namespace tapedeck::translation
