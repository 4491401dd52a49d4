#include "engine/x64/Emitters.h"

namespace tapedeck::ir::x64 {

void emitHeadroom(Assembly& a, const asmjit::Operand& cell, const Change& change, bool repeats, const Label& tooLittle)
{
    if (a.isUnbounded())
        return a.jumpIfLarge(cell, tooLittle);
    const std::int64_t largest = a.format.largest;
    if (change.highest > largest || -change.lowest > largest)
        return void(a.jmp(tooLittle));

    const std::int64_t drift = repeats ? change.delta : 0;
    if (change.highest > 0 && drift <= 0) {
        a.emit(Inst::kIdCmp, cell, a.immediate(largest - change.highest));
        a.ja(tooLittle);
    }
    if (change.lowest < 0 && drift >= 0) {
        a.emit(Inst::kIdCmp, cell, a.immediate(-change.lowest));
        a.jb(tooLittle);
    }
    if (drift == 0)
        return;
    // The last round goes furthest, and may overshoot the value that it ends on.
    a.widen(rdx, cell);
    a.addMultiple(rdx, rax, static_cast<std::int32_t>(drift));
    const std::int64_t bound = drift > 0 ? largest - change.highest + drift : drift - change.lowest;
    if (std::in_range<std::int32_t>(bound)) {
        a.cmp(rdx, bound);
    } else {
        a.mov(rcx, bound);
        a.cmp(rdx, rcx);
    }
    a.j(drift > 0 ? CondCode::kG : CondCode::kL, tooLittle);
}

} // namespace tapedeck::ir::x64
