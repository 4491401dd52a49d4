#pragma once

#include <string>
#include <string_view>

namespace tapedeck {

/// A CSV field that a spreadsheet shows as this text and never takes for a formula.
std::string csvText(std::string_view text);

} // namespace tapedeck
