#include "debug/Events.h"

#include <algorithm>

namespace tapedeck {

void Events::add(StepCount first, StepCount last, std::uint8_t kinds)
{
    m_spans.push_back({first, last, kinds});
    if (m_spans.size() < 8 * resolution)
        return;
    std::vector<Span> merged;
    for (const Span& span : m_spans) {
        if (merged.empty() || span.last - merged.back().first > last / resolution) {
            merged.push_back(span);
        } else {
            merged.back().last = span.last;
            merged.back().kinds |= span.kinds;
        }
    }
    m_spans = std::move(merged);
}

void Events::dropAfter(StepCount step)
{
    std::erase_if(m_spans, [step](const Span& span) { return span.first > step; });
    if (!m_spans.empty())
        m_spans.back().last = std::min(m_spans.back().last, step);
}

std::vector<std::uint8_t> Events::overview(StepCount length) const
{
    std::vector<std::uint8_t> parts(resolution + 1);
    const auto partOf = [length](StepCount step) {
        return std::min(resolution,
                        static_cast<StepCount>(static_cast<double>(step)
                                               / static_cast<double>(std::max<StepCount>(length, 1)) * resolution));
    };
    for (const Span& span : m_spans) {
        for (StepCount part = partOf(span.first); part <= partOf(span.last); ++part)
            parts[part] |= span.kinds;
    }
    return parts;
}

} // namespace tapedeck
