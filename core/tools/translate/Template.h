#pragma once

#include <map>
#include <string>

namespace tapedeck::translation {

/// Named values. A condition holds if its name is there.
using Facts = std::map<std::string, std::string, std::less<>>;

/// Fills in a piece of a target's fixed text. `${name}` stands for a value, which is not expanded again. The lines
/// `@if name`, `@elif name`, `@else` and `@end` choose lines, and may be nested.
std::string expand(std::string_view text, const Facts& facts);

} // namespace tapedeck::translation
