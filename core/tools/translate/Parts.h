#pragma once

#include "tools/translate/Statements.h"

namespace tapedeck::translation {

/// The statements from `begin` up to `end`, as a function of their own. Parts that lie inside it become calls.
struct Part {
    std::size_t begin;
    std::size_t end;

    bool operator==(const Part&) const = default;
};

struct PartLimits {
    int statements; ///< A part has at most one and a half times as many statements and calls.
    int loopDepth;
};

/// Splits a program so that no function is too long or too deep for a compiler. The result is sorted by `begin`, outer
/// parts first, and starts with the whole program.
std::vector<Part> splitIntoParts(const std::vector<Statement>& statements, PartLimits limits);

/// The longest chain of parts that call each other.
std::size_t callDepth(const std::vector<Part>& parts);

} // namespace tapedeck::translation
