#include "submissions/Pairing.h"

#include <algorithm>

namespace tapedeck {

// Each round adds the pair that gains most, where rows may pass their columns on to make room. Bellman-Ford finds
// that chain; as the pairing before it was the best of its size, no chain gains by going in a circle.
std::vector<std::optional<std::size_t>> bestPairing(const std::vector<std::vector<std::int64_t>>& worth)
{
    const std::size_t columns = worth.empty() ? 0 : worth.front().size();
    std::vector<std::optional<std::size_t>> chosen(worth.size());
    while (true) {
        std::vector<std::optional<std::int64_t>> gain(columns);
        std::vector<std::size_t> taker(columns);
        for (bool hasImproved = true; hasImproved;) {
            hasImproved = false;
            for (std::size_t row = 0; row < worth.size(); ++row) {
                const std::optional<std::size_t> own = chosen[row];
                if (own && !gain[*own])
                    continue;
                const std::int64_t before = own ? gain[*own].value_or(0) - worth[row][*own] : 0;
                for (std::size_t column = 0; column < columns; ++column) {
                    if (gain[column] < before + worth[row][column]) {
                        gain[column] = before + worth[row][column];
                        taker[column] = row;
                        hasImproved = true;
                    }
                }
            }
        }
        std::optional<std::size_t> end;
        for (std::size_t column = 0; column < columns; ++column) {
            if (std::ranges::count(chosen, std::optional(column)) == 0 && gain[column] > (end ? gain[*end] : 0))
                end = column;
        }
        if (!end)
            return chosen;
        while (end)
            std::swap(end, chosen[taker[*end]]);
    }
}

} // namespace tapedeck
