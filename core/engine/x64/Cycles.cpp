#include "engine/x64/Emitters.h"

namespace tapedeck::ir::x64 {
namespace {

/// The rounds that take the limit's cell no further than its value. If it moves away from that and does not wrap, a
/// huge number. Overwrites rdx and rsi.
void emitDistance(Assembly& a, const Gp& rounds, const Cycle::Limit& limit, std::int32_t offset)
{
    a.widen(rounds, a.cell(offset + limit.offset));
    if (limit.value != 0)
        a.sub(rounds, a.wraps ? a.immediate(limit.value) : limit.value);
    if (limit.delta > 0)
        a.neg(rounds);
    if (a.wraps && (limit.value != 0 || limit.delta > 0))
        a.widen(rounds, a.narrow(rounds));
    const auto stride = static_cast<std::uint32_t>(std::abs(limit.delta));
    if (!std::has_single_bit(stride)) {
        a.xchg(rax, rounds);
        a.xor_(edx, edx);
        a.mov(esi, stride);
        a.div(rsi);
        a.xchg(rax, rounds);
    } else if (stride > 1) {
        a.shr(rounds, std::countr_zero(stride));
    }
}

} // namespace

void emitCycle(Assembly& a, Bounds& bounds, const Cycle& cycle, std::int32_t offset)
{
    const Label skip = a.newLabel();
    emitDistance(a, rax, cycle.limits.front(), offset);
    a.cmp(rax, Cycle::fewestRounds);
    a.jb(skip);
    bounds.test(Bounds::Side::Low, static_cast<std::int32_t>(offset + cycle.reach.first), skip);
    bounds.test(Bounds::Side::High, static_cast<std::int32_t>(offset + cycle.reach.last), skip);
    for (const Cycle::Test& test : cycle.tests) {
        a.cmp(a.cell(offset + test.offset), a.immediate(test.value));
        a.j(test.isEqual ? CondCode::kNE : CondCode::kE, skip);
    }
    for (std::size_t index = 1; index < cycle.limits.size(); ++index) {
        emitDistance(a, rcx, cycle.limits[index], offset);
        a.cmp(rcx, rax);
        a.cmovb(rax, rcx);
    }
    if (!a.wraps) {
        a.cmp(rax, mostUnboundedRounds);
        a.ja(skip);
    }
    for (const Change& change : cycle.changes) {
        if (!a.wraps)
            emitHeadroom(a, a.cell(offset + change.offset), change, true, skip);
        if (cycle.mindsWatches) {
            a.cmp(a.watchMark(offset + change.offset), 0);
            a.jne(skip);
        }
    }
    a.imul(rcx, rax, cycle.cost);
    a.cmp(reserveRegister, rcx);
    a.jb(skip);
    a.sub(reserveRegister, rcx);
    for (const Change& change : cycle.changes) {
        const bool isSingle = std::abs(change.delta) == 1;
        if (change.delta == 0)
            continue;
        if (!isSingle)
            a.imul(rcx, rax, change.delta);
        a.emit(change.delta == -1 ? Inst::kIdSub : Inst::kIdAdd, a.cell(offset + change.offset),
               a.narrow(isSingle ? rax : rcx));
    }
    a.bind(skip);
}

} // namespace tapedeck::ir::x64
