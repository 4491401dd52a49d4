#include "engine/StraightCode.h"

#include "engine/Branch.h"

#include <utility>

namespace tapedeck::ir {

void StraightCode::noteAddition(Pc pc, std::int32_t offset, bool isPerRound)
{
    if (!m_instrumentation.countsAdditions)
        return;
    if (m_uncounted.empty() || m_program.commands[pc - 1] != m_program.commands[pc])
        m_uncounted.push_back(
            {.kind = Kind::Count, .isPerRound = isPerRound, .offset = offset, .tally = static_cast<std::int32_t>(pc)});
    ++m_uncounted.back().value;
}

void StraightCode::moveOn(std::int64_t cost, bool wholeLoop)
{
    m_at.pc = (wholeLoop ? m_program.partners[m_at.pc] : m_at.pc) + 1;
    m_at.owed += static_cast<std::int32_t>(cost);
    addUnpaidSteps(cost);
}

void StraightCode::addUnpaidSteps(std::int64_t steps)
{
    m_unpaid += steps;
    m_code.slack = std::max(m_code.slack, m_unpaid);
}

std::int32_t StraightCode::tallyFor(Pc close) const
{
    return m_instrumentation.counts ? static_cast<std::int32_t>(close) : none;
}

bool StraightCode::hasTrap(Pc open) const
{
    return Probes::hasTrapInLoop(m_instrumentation.traps, open, m_program.partners[open]);
}

std::size_t StraightCode::addExiting(Op op)
{
    flush();
    op.exit = m_runs.exitAt(m_at);
    return m_runs.add(op);
}

void StraightCode::settle()
{
    flush();
    addExiting({.kind = Kind::Settle, .cost = std::exchange(m_at.owed, 0)});
    m_unpaid = 0;
}

void StraightCode::flush()
{
    for (const auto& [offset, change] : m_pending)
        check(change, 0, nullptr);
    addCounts();
    for (const auto& [offset, change] : m_pending) {
        if ((change.delta & m_mask) == 0)
            continue;
        const auto known = m_known.find(offset);
        if (known == m_known.end()) {
            m_runs.add({.kind = Kind::Add, .offset = offset, .value = change.delta & m_mask});
            continue;
        }
        known->second = (known->second + change.delta) & m_mask;
        if (m_lastLinear && m_runs[*m_lastLinear].offset == offset && m_settings.wraps() && !m_instrumentation.watches)
            m_runs[*m_lastLinear].after = static_cast<std::uint32_t>(known->second);
        else
            m_runs.add({.kind = Kind::Set, .offset = offset, .value = known->second});
    }
    m_pending.clear();
    m_lastLinear.reset();
    m_flushed = m_at;
}

std::optional<std::int64_t> StraightCode::knownValue() const
{
    const auto known = m_known.find(m_at.offset);
    if (known == m_known.end())
        return std::nullopt;
    const auto pending = m_pending.find(m_at.offset);
    return (known->second + (pending == m_pending.end() ? 0 : pending->second.delta)) & m_mask;
}

bool StraightCode::replaceBranch()
{
    if (!driftOf(m_at.pc).runsOnce || !m_settings.wraps() || m_instrumentation.watches || keepsCounts()
        || hasTrap(m_at.pc))
        return false;
    flush();
    const auto branch = Branch::of(m_program, m_at.pc, m_settings, m_known, m_at.offset);
    if (!branch || needsReserve(branch->emptying.body.front()) || branch->once.cost > m_slackLimit / 2)
        return false;
    const Stretch& once = branch->once;
    addTargets(addExiting({.kind = Kind::Once,
                           .offset = m_at.offset,
                           .cost = once.cost,
                           .low = static_cast<std::int32_t>(m_at.offset + once.reach.first),
                           .high = static_cast<std::int32_t>(m_at.offset + once.reach.last)}),
               once);
    addUnpaidSteps(once.cost);
    addLinear(branch->emptying);
    moveOn(1, true);
    m_flushed = m_at;
    return true;
}

void StraightCode::replaceLinear(const LoopShape& shape)
{
    if (foldLinear(shape))
        return;
    addLinear(shape);
    moveOn(1, true);
    m_flushed = m_at;
}

void StraightCode::addLinear(const LoopShape& shape)
{
    flush();
    const Stretch& body = shape.body.front();
    for (const Change& change : body.changes)
        check(change, m_at.offset, &shape);

    const bool usesReserve = needsReserve(body);
    m_lastLinear = addExiting({.kind = Kind::Linear,
                               .usesReserve = usesReserve,
                               .offset = m_at.offset,
                               .value = shape.multiplier,
                               .cost = body.cost,
                               .low = static_cast<std::int32_t>(m_at.offset + body.reach.first),
                               .high = static_cast<std::int32_t>(m_at.offset + body.reach.last),
                               .tally = tallyFor(m_program.partners[m_at.pc])});
    addTargets(*m_lastLinear, body);
    if (m_instrumentation.countsAdditions)
        addCountsOfRounds();
    m_known[m_at.offset] = 0;
    if (!usesReserve)
        addUnpaidSteps(m_mostRounds * body.cost);
}

void StraightCode::addCounts()
{
    for (const Op& count : m_uncounted)
        m_runs.add(count);
    m_uncounted.clear();
}

void StraightCode::addCountsOfRounds()
{
    std::int32_t offset = m_at.offset;
    for (Pc pc = m_at.pc + 1; pc < m_program.partners[m_at.pc]; ++pc) {
        if (m_program.info(pc).action == Action::Move)
            offset += m_program.info(pc).amount;
        else
            noteAddition(pc, offset, true);
    }
    raiseWeight(std::ssize(m_uncounted));
    addCounts();
}

void StraightCode::check(const Change& change, std::int32_t base, const LoopShape* loop)
{
    const int direction = loop && loop->multiplier < 0 ? -1 : 1;
    Op op{.multiplier = static_cast<std::int8_t>(loop ? direction : 0),
          .offset = base + change.offset,
          .value = change.delta,
          .low = change.lowest,
          .high = change.highest,
          .counter = base};
    for (const Kind kind : {Kind::Headroom, Kind::Unwatched}) {
        if (kind == Kind::Headroom ? !m_settings.wraps() : m_instrumentation.watches) {
            op.kind = kind;
            op.exit = m_runs.exitAt(m_flushed);
            m_runs.add(op);
        }
    }
}

bool StraightCode::needsReserve(const Stretch& body) const
{
    return m_settings.cellBits == CellBits::Unbounded || m_mostRounds * body.cost > m_slackLimit / 2;
}

void StraightCode::addTargets(std::size_t loop, const Stretch& body)
{
    for (const Change& change : body.changes) {
        if (change.offset == 0 || (change.delta & m_mask) == 0)
            continue;
        const auto known = m_known.extract(m_at.offset + change.offset);
        m_runs.add({.kind = Kind::Target,
                    .isKnown = !known.empty(),
                    .offset = m_at.offset + change.offset,
                    .value = change.delta & m_mask,
                    .after = known ? static_cast<std::uint32_t>(known.mapped()) : 0});
        ++m_runs[loop].count;
    }
    raiseWeight(std::ssize(body.changes) - 3);
}

bool StraightCode::foldLinear(const LoopShape& shape)
{
    const auto counter = knownValue();
    if (!counter || !m_settings.wraps() || keepsCounts())
        return false;
    const Stretch& body = shape.body.front();
    const auto rounds = static_cast<std::int64_t>((static_cast<std::uint64_t>(*counter) * shape.multiplier) & m_mask);
    if (rounds * body.cost > m_slackLimit / 2)
        return false;
    for (const Change& change : body.changes) {
        const std::int32_t offset = m_at.offset + change.offset;
        m_pending.try_emplace(offset, Change{offset}).first->second.delta += rounds * change.delta;
    }
    m_runs.visit({m_at.offset + body.reach.first, m_at.offset + body.reach.last});
    moveOn(1 + rounds * body.cost, true);
    return true;
}

} // namespace tapedeck::ir
