#pragma once

#include "machine/Loader.h"

namespace tapedeck::translation {

/// One line of a translation, in no particular language.
struct Statement {
    enum Kind : std::uint8_t {
        Commands, ///< `count` equal commands
        Clear,    ///< A loop that only counts its cell down to zero
        Mark,     ///< A `#` of the `hash` extension
        Comment,
    };

    Kind kind = Commands;
    Action action = Action::Add; ///< Of `Commands`.
    Pc pc = 0;
    Pc count = 0;
    TextRange comment; ///< Part of one source line; may be empty.

    [[nodiscard]] bool does(Action what) const { return kind == Commands && action == what; }
};

std::vector<Statement> statementsOf(const LoadedProgram& loaded, bool literal);

} // namespace tapedeck::translation
