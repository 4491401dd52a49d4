#include "debug/TraceFolds.h"

#include <algorithm>

namespace tapedeck {

bool TraceFolds::lookAround(Debugger& debugger, StepCount step, const Monitor& monitor)
{
    const auto before = [step](StepCount distance) { return step - std::min(step, distance); };
    const auto after = [&](StepCount distance) { return std::min(step + distance, debugger.history().furthest()); };
    const StepCount known = m_first + m_pcs.size();
    if (m_first <= before(reach) && known > after(reach))
        return true;
    if (m_first > before(reach) || known < before(reach) || m_pcs.size() > 4 * reach) {
        m_first = before(reach + reach / 4);
        m_pcs.clear();
    }
    return extendTo(debugger, after(reach + reach / 4), monitor);
}

bool TraceFolds::lookAt(Debugger& debugger, StepCount first, StepCount last, const Monitor& monitor)
{
    m_first = first;
    m_pcs.clear();
    return extendTo(debugger, last, monitor);
}

bool TraceFolds::extendTo(Debugger& debugger, StepCount last, const Monitor& monitor)
{
    std::uint64_t calls = 0;
    const bool isWhole = debugger.replay(
        m_first + m_pcs.size(), last,
        [this](const Machine& machine, const Transition&) { m_pcs.push_back(machine.registers.pc); },
        [&](StepCount at) { return (!m_pcs.empty() && ++calls % 256 != 0) || !monitor || monitor(at); });
    findSpans(*debugger.machine().program);
    return isWhole;
}

void TraceFolds::findSpans(const Program& program)
{
    m_spans.clear();
    std::vector<TraceSpan> loops; // Those that were entered within reach and not yet left.
    std::vector<TraceSpan> rounds;
    StepCount rowFrom = m_first;
    for (std::size_t index = 0; index + 1 < m_pcs.size(); ++index) {
        const Pc pc = m_pcs[index];
        const Pc next = m_pcs[index + 1];
        const StepCount step = m_first + index + 1;
        const Action action = program.info(pc).action;
        const Pc open = action == Action::Close ? program.partners[pc] : pc;
        if (action != Action::Open && action != Action::Close) {
            if (index + 2 < m_pcs.size() && program.commands[next] == program.commands[pc])
                continue;
            m_spans.push_back({rowFrom, step, TraceSpan::Row, pc - static_cast<Pc>(step - rowFrom - 1)});
            rowFrom = step;
            continue;
        }
        rowFrom = step;
        if (action == Action::Open) {
            loops.push_back({step - 1, 0, TraceSpan::Loop, open});
        } else if (!rounds.empty()) {
            m_spans.emplace_back(rounds.back()).to = step;
            rounds.pop_back();
        }
        if (next == open + 1) {
            rounds.push_back({step, 0, TraceSpan::Round, open, loops.empty() ? 0 : ++loops.back().rounds});
        } else if (!loops.empty()) {
            m_spans.emplace_back(loops.back()).to = step;
            loops.pop_back();
        }
    }
    std::erase_if(m_spans, [](const TraceSpan& span) { return span.to - span.from < 2; });
    std::ranges::sort(m_spans, {}, [](const TraceSpan& span) { return std::pair(span.from, ~span.to); });
}

std::vector<TraceSpan> TraceFolds::lines(StepCount present, const std::set<TraceSpan>& opened) const
{
    std::vector<TraceSpan> lines;
    if (m_first == 0)
        lines.emplace_back();
    auto span = m_spans.begin();
    for (StepCount at = m_first; at + 1 < m_first + m_pcs.size(); at = lines.back().to) {
        while (span != m_spans.end()
               && (span->from < at || (span->from < present && present < span->to) || opened.contains(*span)))
            ++span;
        lines.push_back(span != m_spans.end() && span->from == at ? *span : TraceSpan{at, at + 1});
    }
    return lines;
}

} // namespace tapedeck
