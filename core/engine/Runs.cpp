#include "engine/Runs.h"

namespace tapedeck::ir {

void Runs::start(Point point, Access access)
{
    m_start = {.point = point,
               .low = static_cast<std::int32_t>(m_safe.first),
               .high = static_cast<std::int32_t>(m_safe.last),
               .needsZero = access == Access::OpenOnZero,
               .isInternal = access == Access::Internal};
    m_access = access;
}

std::uint32_t Runs::end(Drift drift)
{
    addGuard(!drift.left, !drift.right);
    if (!drift.left)
        m_start.low = static_cast<std::int32_t>(m_safe.first);
    if (!drift.right)
        m_start.high = static_cast<std::int32_t>(m_safe.last);
    m_start.op = static_cast<std::uint32_t>(m_code.ops.size());
    if (m_access != Access::FromBefore)
        m_code.entries.push_back(m_start);
    addGuard(true, true);
    m_lastStart = {m_start.op, static_cast<std::uint32_t>(m_code.ops.size()), m_safe};
    if (m_access != Access::FromBefore && m_lastStart.unguarded != m_start.op)
        m_code.entries.push_back({.point = m_start.point, .op = m_lastStart.unguarded, .isInternal = true});
    for (Op& op : m_ops) {
        if (op.kind == Kind::Linear || op.kind == Kind::Once) {
            op.low = op.low < m_safe.first ? op.low : none;
            op.high = op.high > m_safe.last ? op.high : none;
        }
        m_code.ops.push_back(op);
    }
    m_ops.clear();
    return m_start.op;
}

/// Adds a Guard for the sides on which the run goes further than its start takes for granted.
void Runs::addGuard(bool forLow, bool forHigh)
{
    const Op guard{.kind = Kind::Guard,
                   .low = forLow && m_safe.first < m_start.low ? static_cast<std::int32_t>(m_safe.first) : none,
                   .high = forHigh && m_safe.last > m_start.high ? static_cast<std::int32_t>(m_safe.last) : none};
    if (guard.low != none || guard.high != none)
        m_code.ops.emplace_back(guard).exit = exitAt(m_start.point);
}

std::size_t Runs::add(const Op& op)
{
    m_ops.push_back(op);
    return m_ops.size() - 1;
}

std::uint32_t Runs::exitAt(Point point)
{
    m_code.exits.push_back(point);
    return static_cast<std::uint32_t>(m_code.exits.size() - 1);
}

void Runs::allowFor(Drift drift, std::int32_t offset)
{
    m_safe = {drift.left ? offset : m_safe.first, drift.right ? offset : m_safe.last};
}

} // namespace tapedeck::ir
