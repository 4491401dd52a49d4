#include "engine/x64/Scans.h"

#include "engine/Scan.h"

namespace tapedeck::ir::x64 {
namespace {

int knob(const char* name, int fallback)
{
    const char* v = getenv(name);
    return v ? atoi(v) : fallback;
}

// In all of these, rax is the distance from the loop's cell in bytes.
Mem cellAhead(const Assembly& a, const Op& op, int bytes, int size)
{
    return ptr(baseRegister, rax, 0, op.offset * a.cellBytes + bytes, size);
}

void emitScalarSearch(Assembly& a, const Op& op)
{
    const Label again = a.newLabel();
    a.bind(again);
    a.add(rax, op.move * a.cellBytes);
    a.cmp(cellAhead(a, op, 0, a.cellBytes), 0);
    a.jne(again);
}

void emitVectorSearch(Assembly& a, const Op& op, int vectorBytes, ScanLanes lanes)
{
    const int stride = op.move * a.cellBytes;
    const int window = op.move > 0 ? 0 : a.cellBytes - vectorBytes;
    const Label again = a.newLabel();
    a.add(rax, stride - lanes.rounds * stride);
    a.bind(again);
    a.add(rax, lanes.rounds * stride);
    if (vectorBytes == 32) {
        const auto equal = a.cellBytes == 1 ? Inst::kIdVpcmpeqb
            : a.cellBytes == 2              ? Inst::kIdVpcmpeqw
                                            : Inst::kIdVpcmpeqd;
        a.emit(equal, ymm1, ymm0, cellAhead(a, op, window, vectorBytes));
        a.vpmovmskb(ecx, ymm1);
    } else {
        a.movdqu(xmm1, cellAhead(a, op, window, vectorBytes));
        a.emit(a.cellBytes == 1       ? Inst::kIdPcmpeqb
                   : a.cellBytes == 2 ? Inst::kIdPcmpeqw
                                      : Inst::kIdPcmpeqd,
               xmm1, xmm0);
        a.pmovmskb(ecx, xmm1);
    }
    a.and_(ecx, static_cast<std::int32_t>(lanes.mask));
    a.jz(again);
    a.emit(op.move > 0 ? Inst::kIdBsf : Inst::kIdBsr, ecx, ecx);
    a.lea(rax, ptr(rax, rcx, 0, window));
}

/// rcx = rax / divisor × factor, where the division is known to be exact and so is a multiplication.
void emitExactQuotient(Assembly& a, std::int64_t divisor, std::int64_t factor)
{
    const int twos = std::countr_zero(static_cast<std::uint64_t>(divisor));
    const auto odd = static_cast<std::uint64_t>(divisor >> twos);
    std::uint64_t inverse = odd;
    for (int round = 0; round < 5; ++round)
        inverse *= 2 - odd * inverse;
    const auto multiplier = static_cast<std::int64_t>(inverse * factor);
    a.mov(rcx, rax);
    if (twos > 0)
        a.sar(rcx, twos);
    if (multiplier == static_cast<std::int32_t>(multiplier)) {
        a.imul(rcx, rcx, multiplier);
    } else {
        a.mov(rdx, multiplier);
        a.imul(rcx, rdx);
    }
}

} // namespace

void emitScan(Assembly& a, const Op& op, bool hasAvx2, const Label& leave)
{
    const int stride = op.move * a.cellBytes;
    const int vectorBytes = hasAvx2 && knob("AVX", 1) ? 32 : 16;
    const ScanLanes lanes = ScanLanes::of(vectorBytes, a.cellBytes, op.move);
    const Label found = a.newLabel();
    const Label done = a.newLabel();
    a.cmp(a.cell(op.offset), 0);
    a.je(done);
    a.xor_(eax, eax);
    const bool vector = lanes.rounds >= knob("LANES", 8);
    for (int round = 1; round <= knob(vector ? "PRE" : "UNROLL", 2); ++round) {
        a.mov(rax, round * stride);
        a.cmp(a.cell(op.offset + round * op.move), 0);
        a.je(found);
    }
    if (vector)
        emitVectorSearch(a, op, vectorBytes, lanes);
    else
        emitScalarSearch(a, op);

    a.bind(found);
    a.lea(rdx, cellAhead(a, op, 0, 0));
    a.cmp(rdx, op.move > 0 ? lastRegister : firstRegister);
    a.j(op.move > 0 ? CondCode::kG : CondCode::kL, leave);
    emitExactQuotient(a, stride, op.cost);
    a.cmp(rcx, fuelRegister);
    a.jg(leave);
    a.sub(fuelRegister, rcx);
    a.add(baseRegister, rax);
    if (op.tally != none) {
        emitExactQuotient(a, stride, 1);
        a.mov(rdx, field(offsetof(Context, closings)));
        a.add(qword_ptr(rdx, op.tally * 8), rcx);
    }
    a.bind(done);
}

} // namespace tapedeck::ir::x64
