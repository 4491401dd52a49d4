#pragma once

#include "language/Program.h"

namespace tapedeck::formatting {

/// Throws the program's first error as a Refusal.
void refuseErrors(const Program& program);

/// Appends the command at `pc`, set apart from the text before it if the syntax has words.
/// Throws a Refusal if the syntax lacks the command.
void appendCommand(std::u16string& text, const Program& program, Pc pc, Syntax syntax);

/// The inside of BF2's header, which must be there, as a program.
Program headerOf(const Program& program);

/// A comment to put before the `!` that ends an Ook! program without commands, where it would be a word; else empty.
std::u16string_view commentBeforeBang(const Program& program, Syntax syntax);

/// Puts an empty line before a text that starts with a comment which would be taken for a `#!/` line.
void avoidShebang(std::u16string& text, const Program& program);

} // namespace tapedeck::formatting
