#include "debug/OutputText.h"

#include "language/Problem.h"
#include "language/Unicode.h"

#include <charconv>

namespace tapedeck {
namespace {

constexpr std::string_view escapeLetters = "ntr0\\'";
constexpr std::string_view escapedBytes{"\n\t\r\0\\'", escapeLetters.size()};

[[noreturn]] void refuseEscape(std::string_view text, std::size_t at)
{
    const std::u16string rest = fromUtf8(text.substr(at));
    std::size_t length = std::min<std::size_t>(rest.starts_with(u"\\x") ? 4 : 2, rest.size());
    length += length < rest.size() && isLowSurrogate(rest[length]) ? 1 : 0;
    const auto begin = static_cast<Offset>(fromUtf8(text.substr(0, at)).size());
    throw Refusal(ProblemKind::BadEscape, {toUtf8(rest.substr(0, length))},
                  TextRange{begin, static_cast<Offset>(begin + length)});
}

/// Whether it would be lost on the way, or not be seen.
bool isInvisible(char32_t code)
{
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || (code >= 0x2000 && code <= 0x200F)
        || (code >= 0x2028 && code <= 0x202F) || code == 0x3000 || code == 0xFEFF;
}

} // namespace

std::string parseOutputText(std::string_view escaped)
{
    if (escaped.empty())
        throw Refusal(ProblemKind::EmptyOutputText);
    std::string bytes;
    for (std::size_t at = 0; at < escaped.size();) {
        const std::string_view rest = escaped.substr(at);
        const std::size_t letter = rest.size() > 1 ? escapeLetters.find(rest[1]) : rest.npos;
        unsigned char byte = 0;
        if (rest[0] != '\\') {
            bytes += rest[0];
            at += 1;
        } else if (letter != rest.npos) {
            bytes += escapedBytes[letter];
            at += 2;
        } else if (rest.size() >= 4 && rest[1] == 'x'
                   && std::from_chars(rest.data() + 2, rest.data() + 4, byte, 16).ptr == rest.data() + 4) {
            bytes += static_cast<char>(byte);
            at += 4;
        } else {
            refuseEscape(escaped, at);
        }
    }
    return bytes;
}

std::string escapeOutputText(std::string_view bytes)
{
    std::string text;
    for (std::size_t at = 0; at < bytes.size();) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        const Utf8Character character = readUtf8(bytes.substr(at));
        const bool isOuterBlank = byte == ' ' && (at == 0 || at + 1 == bytes.size());
        std::size_t length = 1;
        if (const std::size_t letter = escapedBytes.find(bytes[at]); letter != bytes.npos && byte != '\'') {
            text += {'\\', escapeLetters[letter]};
        } else if (character.status != Utf8Character::Valid || isInvisible(character.code) || isOuterBlank) {
            text += "\\x" + hexDigits(byte);
        } else {
            length = character.length;
            text += bytes.substr(at, length);
        }
        at += length;
    }
    return text;
}

} // namespace tapedeck
