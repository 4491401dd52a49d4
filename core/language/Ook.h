#pragma once

#include "language/Command.h"
#include "language/SourceText.h"

namespace tapedeck {

/// `Ook` and its mark, which is one of `.`, `?` and `!`.
constexpr Offset ookWordLength = 4;

/// The start of the first Ook! word at or after `from`.
inline std::optional<Offset> findOokWord(std::u16string_view text, Offset from)
{
    for (auto at = text.find(u"Ook", from); at < text.size(); at = text.find(u"Ook", at + 1)) {
        if (at + ookWordLength <= text.size() && std::u16string_view(u".?!").find(text[at + 3]) != text.npos)
            return static_cast<Offset>(at);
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
