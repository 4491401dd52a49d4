#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace tapedeck {

/// Gives each row a column of its own, or none, so that the sum of `worth[row][column]` is greatest. All rows are
/// equally long, and all values positive.
std::vector<std::optional<std::size_t>> bestPairing(const std::vector<std::vector<std::int64_t>>& worth);

} // namespace tapedeck
