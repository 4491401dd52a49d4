#pragma once

#include "language/Dialect.h"
#include "language/SourceText.h"

namespace tapedeck {

/// `Ook` and its mark, which is one of `.`, `?` and `!`.
constexpr Offset ookWordLength = 4;

constexpr Offset wordLength(OokSpelling spelling)
{
    return spelling == OokSpelling::Short ? 1 : ookWordLength;
}

constexpr bool isOokMark(char16_t unit)
{
    return unit == '.' || unit == '?' || unit == '!';
}

/// Whether `unit` can be the letter at `index` of a word that has letters.
constexpr bool isOokLetter(char16_t unit, std::size_t index, OokSpelling spelling)
{
    return spelling == OokSpelling::Exact ? unit == u"Ook"[index] : (unit | 0x20) == u"ook"[index];
}

constexpr bool startsWithOokWord(std::u16string_view text, OokSpelling spelling)
{
    const Offset letters = wordLength(spelling) - 1;
    bool isWord = text.size() > letters && isOokMark(text[letters]);
    for (Offset index = 0; isWord && index < letters; ++index)
        isWord = isOokLetter(text[index], index, spelling);
    return isWord;
}

/// The start of the first Ook! word at or after `from`.
inline std::optional<Offset> findOokWord(std::u16string_view text, Offset from,
                                         OokSpelling spelling = OokSpelling::Exact)
{
    for (Offset at = from; at < text.size(); ++at) {
        if (startsWithOokWord(text.substr(at), spelling))
            return at;
    }
    return std::nullopt;
}

/// The command that two words with these marks stand for; `Ook? Ook?` is none.
constexpr std::optional<Command> ookCommand(char16_t firstMark, char16_t secondMark)
{
    for (std::size_t row = 0; row < commandTable.size(); ++row) {
        const std::string_view marks = commandTable[row].ook;
        if (!marks.empty() && static_cast<unsigned char>(marks[0]) == firstMark
            && static_cast<unsigned char>(marks[1]) == secondMark)
            return static_cast<Command>(row);
    }
    return std::nullopt;
}

} // namespace tapedeck
