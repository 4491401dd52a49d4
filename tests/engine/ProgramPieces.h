#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tapedeck::test {

/// Many small choices from one seed, the same on every platform (SplitMix64).
class Dice {
public:
    explicit Dice(std::uint64_t seed)
        : m_state(seed)
    {
    }

    /// Both ends are included.
    int between(int low, int high)
    {
        std::uint64_t mixed = m_state += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
        return low + static_cast<int>((mixed >> 32) % (high - low + 1));
    }

    bool oneIn(int cases) { return between(1, cases) == 1; }

    template <typename Value>
    Value of(std::initializer_list<Value> choices)
    {
        return choices.begin()[between(0, static_cast<int>(choices.size()) - 1)];
    }

private:
    std::uint64_t m_state;
};

/// A few commands, a whole loop of a kind that the optimiser knows, or one end of a loop.
std::string programPiece(std::uint32_t seed);

/// Drops the `]` that have no partner, and adds those that are missing.
std::string joinPieces(const std::vector<std::string>& pieces);

} // namespace tapedeck::test
