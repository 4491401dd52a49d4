#pragma once

#include <bit>
#include <cstdint>
#include <cstdlib>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace tapedeck {

/// Which bytes of a vector start the cells that a scan looks at, and how far one vector takes it.
struct ScanLanes {
    std::uint64_t mask = 0;
    std::int32_t rounds = 0;

    /// A scan to the left has its first cell at the vector's end.
    static constexpr ScanLanes of(int vectorBytes, int cellBytes, int stride)
    {
        ScanLanes lanes;
        const int distance = (stride < 0 ? -stride : stride) * cellBytes;
        for (int byte = 0; byte < vectorBytes; byte += distance, ++lanes.rounds)
            lanes.mask |= std::uint64_t{1} << (stride > 0 ? byte : vectorBytes - cellBytes - byte);
        return lanes;
    }
};

/// The first zero among `cell`, `cell + stride`, … It stays in bounds because the tape's margin is zero.
/// After about `mostRounds` rounds it gives up and returns a cell of the row before which there is no zero.
template <typename Cell>
Cell* findZero(Cell* cell, int stride, [[maybe_unused]] ScanLanes lanes, std::int64_t mostRounds)
{
#ifdef __SSE2__
    if constexpr (sizeof(Cell) <= 4) {
        constexpr int perVector = 16 / sizeof(Cell);
        // Most scans are short, and a vector that overlaps a fresh store is slow to load.
        for (int round = 0; round < 2; ++round, cell += stride) {
            if (*cell == 0)
                return cell;
        }
        if (lanes.rounds > 2) {
            for (; mostRounds > 0; mostRounds -= lanes.rounds, cell += lanes.rounds * stride) {
                Cell* const window = stride > 0 ? cell : cell - (perVector - 1);
                const __m128i cells = _mm_loadu_si128(reinterpret_cast<const __m128i*>(window));
                const __m128i zero = _mm_setzero_si128();
                __m128i equal = _mm_cmpeq_epi32(cells, zero);
                if constexpr (sizeof(Cell) < 4)
                    equal = sizeof(Cell) == 1 ? _mm_cmpeq_epi8(cells, zero) : _mm_cmpeq_epi16(cells, zero);
                if (const auto found = static_cast<std::uint32_t>(_mm_movemask_epi8(equal) & lanes.mask))
                    return window
                        + (stride > 0 ? std::countr_zero(found) : 31 - std::countl_zero(found)) / sizeof(Cell);
            }
        }
    }
#endif
    for (; *cell != 0 && mostRounds > 0; --mostRounds)
        cell += stride;
    return cell;
}

} // namespace tapedeck
