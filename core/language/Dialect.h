#pragma once

#include "language/Command.h"

#include <optional>

namespace tapedeck {

enum class Syntax : std::uint8_t { Brainfuck, Ook };
/// How a word of Ook! is written: `Ook.`, that in any letter case, or only its mark.
enum class OokSpelling : std::uint8_t { Exact, AnyCase, Short };

/// Everything that decides how a text is read.
struct Dialect {
    Syntax syntax = Syntax::Brainfuck;
    bool bf2 = false; ///< A `%` header, a trailing list, and a `,` that adds.
    bool bang = true; ///< A line holding only `!` ends the program; BF2 never has this.
    bool digits = false;
    bool stack = false;
    bool hash = false;
    bool comments = false;   ///< `//` makes the rest of its line a comment.
    bool inlineBang = false; ///< The `bang` extension: the first `!` outside every loop ends the program.
    /// For a piece of a longer text. A whole one shows its own spelling.
    std::optional<OokSpelling> ookSpelling = std::nullopt;

    bool operator==(const Dialect&) const = default;

    [[nodiscard]] constexpr bool has(Extension extension) const
    {
        return extension == Extension::None || (extension == Extension::Digits && digits)
            || (extension == Extension::Stack && stack) || (extension == Extension::Hash && hash);
    }
};

/// Tells which characters are commands in a dialect.
class Alphabet {
public:
    explicit constexpr Alphabet(const Dialect& dialect)
    {
        for (std::size_t row = 0; row < commandTable.size(); ++row) {
            if (dialect.has(commandTable[row].extension))
                m_commands[static_cast<unsigned char>(commandTable[row].symbol)] = static_cast<Command>(row);
        }
    }

    [[nodiscard]] constexpr std::optional<Command> operator[](char16_t character) const
    {
        return character < m_commands.size() ? m_commands[character] : std::nullopt;
    }

private:
    std::array<std::optional<Command>, 128> m_commands{};
};

} // namespace tapedeck
