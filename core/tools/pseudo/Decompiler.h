#pragma once

#include "machine/Loader.h"
#include "tools/PointerMap.h"
#include "tools/pseudo/Statement.h"

#include <stop_token>

namespace tapedeck::pseudo {

/// A line of the author's own words.
struct Comment {
    TextRange text;
    Pc pc = 0;           ///< The command that it is about.
    bool trails = false; ///< It follows that command on its line; otherwise it comes before it.
};

/// In the order of the text. A dead loop is a comment as a whole.
std::vector<Comment> findComments(const LoadedProgram& loaded);

/// Nothing if it is stopped. The program must be free of errors.
std::optional<std::vector<Statement>> decompile(const LoadedProgram& loaded, const PointerMap& map,
                                                const std::vector<Comment>& comments, const std::stop_token& stop);

} // namespace tapedeck::pseudo
