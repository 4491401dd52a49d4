#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace tapedeck::generation {

constexpr int mostCells = 16;

/// The cells that a generated program prints from.
struct Cells {
    std::array<std::uint8_t, mostCells> values{};
    int count = 1;
    int pointer = 0;

    bool operator==(const Cells&) const = default;

    /// The moves and additions that it takes to have `byte` in the cell `index`, with the pointer on it.
    [[nodiscard]] int costOf(int index, std::uint8_t byte) const
    {
        return std::abs(index - pointer) + std::abs(byte - values[index]);
    }
    void print(int index, std::uint8_t byte)
    {
        pointer = index;
        values[index] = byte;
    }
};

/// The opening loop, which counts down cell 0 and leaves `rounds * factors[i]` in cell i + 1.
struct Layout {
    int rounds = 0;
    std::vector<int> factors; ///< If empty, there is no loop.

    [[nodiscard]] std::string code() const;
    [[nodiscard]] Cells cells() const;
};

/// A layout of at most `cellCount` cells, none above `largestValue`, from which `bytes` are cheap to print.
Layout chooseLayout(std::string_view bytes, int cellCount, int largestValue);

} // namespace tapedeck::generation
