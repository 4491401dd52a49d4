#include "tools/generate/Layout.h"

#include <algorithm>
#include <set>

namespace tapedeck::generation {
namespace {

/// A short text whole; of a long one, evenly spread slices.
std::string sampleOf(std::string_view bytes)
{
    constexpr std::size_t slices = 16;
    constexpr std::size_t sliceLength = 32;
    if (bytes.size() <= slices * sliceLength)
        return std::string(bytes);
    std::string sample;
    for (std::size_t slice = 0; slice < slices; ++slice)
        sample += bytes.substr(slice * (bytes.size() / slices), sliceLength);
    return sample;
}

/// Hill climbing: a layout is changed in the way that saves most, until no change saves anything.
class Search {
public:
    Search(std::string_view bytes, int cellCount, int largestValue)
        : m_sample(sampleOf(bytes))
        , m_weight(m_sample.empty() ? 1 : static_cast<double>(bytes.size()) / static_cast<double>(m_sample.size()))
        , m_cellCount(cellCount)
        , m_largestValue(largestValue)
    {
    }

    /// About the length of the program, if each byte is printed from the cell that is cheapest then.
    [[nodiscard]] double costOf(const Layout& layout) const
    {
        Cells cells = layout.cells();
        int cost = 0;
        for (const std::uint8_t byte : m_sample) {
            int best = 0;
            for (int index = 1; index < cells.count; ++index)
                best = cells.costOf(index, byte) < cells.costOf(best, byte) ? index : best;
            cost += cells.costOf(best, byte);
            cells.print(best, byte);
        }
        return static_cast<double>(layout.code().size()) + cost * m_weight;
    }

    [[nodiscard]] Layout climb(int rounds) const
    {
        std::set<int> useful;
        for (const std::uint8_t byte : m_sample)
            useful.insert(std::min(byte + rounds / 2, m_largestValue) / rounds);
        Layout best{rounds};
        double bestCost = costOf(best);
        for (bool improved = true; improved;) {
            improved = false;
            for (Layout& layout : neighbours(best, useful)) {
                if (const double cost = costOf(layout); cost < bestCost) {
                    best = std::move(layout);
                    bestCost = cost;
                    improved = true;
                }
            }
        }
        return best;
    }

private:
    [[nodiscard]] std::vector<Layout> neighbours(const Layout& layout, const std::set<int>& useful) const
    {
        std::vector<Layout> layouts;
        const auto copy = [&]() -> std::vector<int>& { return layouts.emplace_back(layout).factors; };
        const int count = static_cast<int>(layout.factors.size());
        for (int place = 0; place <= count; ++place) {
            for (const int factor : useful) {
                if (count + 1 < m_cellCount) {
                    std::vector<int>& factors = copy();
                    factors.insert(factors.begin() + place, factor);
                }
                if (place < count && std::abs(factor - layout.factors[place]) <= 2)
                    copy()[place] = factor;
            }
        }
        for (int place = 0; place < count; ++place) {
            std::vector<int>& fewer = copy();
            fewer.erase(fewer.begin() + place);
            for (int other = 0; other < place; ++other) {
                std::vector<int>& swapped = copy();
                std::swap(swapped[place], swapped[other]);
            }
        }
        return layouts;
    }

    std::string m_sample;
    double m_weight;
    int m_cellCount;
    int m_largestValue;
};

} // namespace

std::string Layout::code() const
{
    if (factors.empty())
        return {};
    std::string text = std::string(rounds, '+') + '[';
    for (const int factor : factors)
        text.append(">").append(factor, '+');
    return text.append(factors.size(), '<').append("-]");
}

Cells Layout::cells() const
{
    Cells cells;
    for (const int factor : factors)
        cells.values[cells.count++] = static_cast<std::uint8_t>(rounds * factor);
    return cells;
}

Layout chooseLayout(std::string_view bytes, int cellCount, int largestValue)
{
    constexpr int fewestRounds = 4;
    constexpr int mostRounds = 20;
    const Search search(bytes, std::min(cellCount, mostCells), largestValue);
    Layout best;
    for (int rounds = fewestRounds; rounds <= mostRounds; ++rounds) {
        if (Layout layout = search.climb(rounds); search.costOf(layout) < search.costOf(best))
            best = std::move(layout);
    }
    return best;
}

} // namespace tapedeck::generation
