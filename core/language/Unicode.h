#pragma once

#include <string>
#include <string_view>

namespace tapedeck {

constexpr char32_t replacementCharacter = 0xFFFD;

struct Utf8Character {
    enum Status { Valid, Invalid, Incomplete };
    Status status;
    char32_t code;
    int length; ///< Bytes used; 1 unless valid.
};

/// The character at the start of `bytes`, which must not be empty.
Utf8Character readUtf8(std::string_view bytes);

/// Malformed parts become U+FFFD.
std::u16string fromUtf8(std::string_view bytes);
std::string toUtf8(std::u16string_view text);

constexpr bool isLowSurrogate(char16_t unit)
{
    return (unit & 0xFC00) == 0xDC00;
}

/// A space of any usual kind, a tab or a line end.
constexpr bool isBlank(char16_t unit)
{
    return unit == ' ' || (unit >= '\t' && unit <= '\r') || unit == 0xA0 || unit == 0x202F || unit == 0x3000;
}

/// Of any script. Outside ASCII this is rough: it leaves out only the blocks of punctuation and symbols.
constexpr bool isLetter(char16_t unit)
{
    return ((unit | 0x20) >= 'a' && (unit | 0x20) <= 'z') || (unit >= 0xC0 && (unit < 0x2000 || unit > 0x303F));
}

/// Two of them, in lower case.
inline std::string hexDigits(unsigned char byte)
{
    constexpr std::string_view digits = "0123456789abcdef";
    return {digits[byte / 16], digits[byte % 16]};
}

/// The start of a user's text, short enough to quote in a message.
std::string quotable(std::u16string_view text);
std::string quotable(std::string_view utf8);

} // namespace tapedeck
