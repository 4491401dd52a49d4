#include "engine/x64/Emitters.h"

#include "engine/LoopShape.h"
#include "engine/Scan.h"

namespace tapedeck::ir::x64 {
namespace {

// Most scans are short, and a vector that overlaps a fresh store is slow to load. So the first few cells are tested
// one by one; a hit jumps into a chain that takes one round for each link. The rest are tested two vectors at a time.
class ScanEmitter {
public:
    ScanEmitter(Assembly& assembly, Bounds& bounds, const Op& op, bool hasAvx2)
        : m_a(assembly)
        , m_bounds(bounds)
        , m_op(op)
        , m_stride(op.move * assembly.cellBytes)
        , m_vectorBytes(hasAvx2 ? 32 : 16)
        , m_lanes(ScanLanes::of(2 * m_vectorBytes, assembly.cellBytes, op.move))
    {
    }

    void run(const Label& leave)
    {
        const Label done = m_a.newLabel();
        const Label arrived = m_a.newLabel();
        const Label again = m_a.newLabel();
        const bool counts = m_op.tally != none;
        m_a.cmp(m_a.cell(m_op.offset), 0);
        m_a.je(done);
        if (counts)
            m_a.mov(rsi, baseRegister);
        const Label unfinished = counts ? m_a.newLabel() : leave;

        std::array<Label, singleRounds> chain;
        m_a.bind(again);
        for (int round = 1; round <= singleRounds; ++round) {
            m_a.cmp(m_a.cell(m_op.offset + round * m_op.move), 0);
            m_a.je(chain[singleRounds - round] = m_a.newLabel());
        }
        if (m_lanes.rounds >= fewestLanes)
            searchVectors(unfinished, arrived);
        else
            repeat(singleRounds, again, unfinished);
        if (counts) {
            m_a.bind(unfinished);
            tally(-1);
            m_a.jmp(leave);
        }
        for (const Label& link : chain) {
            m_a.bind(link);
            take(1);
        }

        m_a.bind(arrived);
        m_bounds.test(m_stride > 0 ? Bounds::Side::High : Bounds::Side::Low, m_op.offset, unfinished);
        if (counts)
            tally(0);
        m_a.bind(done);
    }

private:
    static constexpr int singleRounds = 6;
    /// With fewer in two vectors, single tests are as quick. That leaves out all cells of eight bytes.
    static constexpr int fewestLanes = 10;

    void take(int rounds)
    {
        m_a.add(baseRegister, rounds * m_stride);
        m_a.sub(fuelRegister, rounds * m_op.cost);
    }

    void repeat(int rounds, const Label& again, const Label& outOfFuel)
    {
        take(rounds);
        m_a.jge(again);
        m_a.jmp(outOfFuel);
    }

    void searchVectors(const Label& outOfFuel, const Label& arrived)
    {
        const Label again = m_a.newLabel();
        const Label hit = m_a.newLabel();
        const int window = m_stride > 0 ? 0 : m_a.cellBytes - 2 * m_vectorBytes;
        take(singleRounds + 1);
        m_a.mov(rdx, m_lanes.mask);
        m_a.bind(again);
        findZeros(eax, m_op.offset * m_a.cellBytes + window);
        findZeros(ecx, m_op.offset * m_a.cellBytes + window + m_vectorBytes);
        m_a.shl(rcx, m_vectorBytes);
        m_a.or_(rax, rcx);
        m_a.and_(rax, rdx);
        m_a.short_().jnz(hit);
        repeat(m_lanes.rounds, again, outOfFuel);

        m_a.bind(hit);
        m_a.emit(m_stride > 0 ? Inst::kIdBsf : Inst::kIdBsr, rax, rax);
        if (window != 0)
            m_a.add(rax, window);
        m_a.add(baseRegister, rax);
        scaleDistance(m_op.cost);
        m_a.sub(fuelRegister, rax);
        m_a.jmp(arrived);
    }

    /// Sets a bit of `result` for each byte of a cell that is zero.
    void findZeros(const Gp& result, std::int32_t displacement)
    {
        const Mem cells = ptr(baseRegister, displacement, m_vectorBytes);
        const int width = std::countr_zero(static_cast<unsigned>(m_a.cellBytes));
        if (m_vectorBytes == 32) {
            m_a.emit(std::array{Inst::kIdVpcmpeqb, Inst::kIdVpcmpeqw, Inst::kIdVpcmpeqd}[width], ymm1, ymm0, cells);
            m_a.vpmovmskb(result, ymm1);
        } else {
            m_a.movdqu(xmm1, cells);
            m_a.emit(std::array{Inst::kIdPcmpeqb, Inst::kIdPcmpeqw, Inst::kIdPcmpeqd}[width], xmm1, xmm0);
            m_a.pmovmskb(result, xmm1);
        }
    }

    /// rax = rax / stride × factor. The division is exact, and so is a multiplication by an inverse.
    void scaleDistance(std::int64_t factor)
    {
        const int twos = std::countr_zero(static_cast<unsigned>(m_stride));
        const auto multiplier = static_cast<std::int64_t>(inverseOf(m_stride >> twos) * factor);
        if (twos > 0)
            m_a.sar(rax, twos);
        m_a.mov(rcx, multiplier);
        m_a.imul(rax, rcx);
    }

    /// Counts the rounds since the base was copied to rsi.
    void tally(int correction)
    {
        m_a.lea(rax, ptr(baseRegister, correction * m_stride));
        m_a.sub(rax, rsi);
        scaleDistance(1);
        m_a.tally(m_op, rax);
    }

    Assembly& m_a;
    Bounds& m_bounds;
    const Op& m_op;
    const int m_stride; ///< In bytes.
    const int m_vectorBytes;
    const ScanLanes m_lanes;
};

} // namespace

void emitScan(Assembly& a, Bounds& bounds, const Op& op, bool hasAvx2, const Label& leave)
{
    ScanEmitter(a, bounds, op, hasAvx2).run(leave);
}

} // namespace tapedeck::ir::x64
