#pragma once

#include "language/Program.h"

/// What an editor tells about a part of a program's text.
namespace tapedeck {

/// The first command that starts at or after `offset`; the program's size if there is none.
Pc firstCommandFrom(const Program& program, Offset offset);

struct PassageSum {
    Pc commands = 0;
    std::int64_t move = 0; ///< Of the pointer, if each command runs once.
    bool drifts = false;   ///< A whole loop in it moves the pointer, so the true move depends on its rounds.

    bool operator==(const PassageSum&) const = default;
};

PassageSum sumOf(const Program& program, TextRange range);

/// Equal commands in one line, with nothing but blanks between them.
struct CommandRow {
    TextRange range;
    Pc length = 0;
};

/// The rows of at least `shortest` commands that reach into `range`, each of them whole.
std::vector<CommandRow> rowsIn(const Program& program, TextRange range, Pc shortest);

/// The innermost `[` in `range` that is not closed there.
std::optional<Pc> loopLeftOpen(const Program& program, TextRange range);

} // namespace tapedeck
