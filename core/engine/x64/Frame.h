#pragma once

#include "engine/x64/Bounds.h"
#include "engine/x64/CellCache.h"

#include <deque>

namespace tapedeck::ir::x64 {

/// Emits the way into the function, `uint32_t (Context*, const void* entry)`, and the ways out, behind all else.
class Frame {
public:
    Frame(Assembly& assembly, CellCache& cache, Bounds& bounds, bool hasAvx2)
        : m_a(assembly)
        , m_cache(cache)
        , m_bounds(bounds)
        , m_hasAvx2(hasAvx2)
        , m_prologue(assembly.newLabel())
    {
    }

    /// The prologue comes last, as it depends on the guards.
    void begin() { m_a.jmp(m_prologue); }

    /// A way out, with the cells as they are cached now. Given `resume`, it goes back there instead while rax is zero.
    Label exitOf(const Op& op, const Label& resume = {})
    {
        return m_exits.emplace_back(Exit{m_a.newLabel(), op.exit, m_cache.state(), resume}).label;
    }

    void end()
    {
        const Label epilogue = m_a.newLabel();
        m_a.bind(epilogue);
        emitEpilogue();
        for (const Exit& exit : m_exits) {
            m_a.bind(exit.label);
            if (exit.resume.isValid()) {
                m_a.test(rax, rax);
                m_a.jz(exit.resume);
            }
            m_cache.spill(exit.cells);
            m_a.mov(eax, exit.index);
            m_a.jmp(epilogue);
        }
        m_a.bind(m_prologue);
        emitPrologue();
    }

private:
    static constexpr std::array savedRegisters{rbx, rbp, r12, r13, r14, r15};

    struct Exit {
        Label label;
        std::uint32_t index;
        CellCache::State cells;
        Label resume;
    };

    void emitPrologue()
    {
        for (const Gp& saved : savedRegisters)
            m_a.push(saved);
        m_a.sub(rsp, Bounds::stackBytes);
        m_a.mov(contextRegister, rdi);
        m_a.mov(baseRegister, field(offsetof(Context, base)));
        m_a.mov(fuelRegister, field(offsetof(Context, fuel)));
        m_a.mov(reserveRegister, field(offsetof(Context, reserve)));
        m_a.mov(watchRegister, field(offsetof(Context, watchMarks)));
        if (m_hasAvx2)
            m_a.vpxor(xmm0, xmm0, xmm0);
        else
            m_a.pxor(xmm0, xmm0);
        m_bounds.emitLimits();
        m_a.jmp(rsi);
    }

    void emitEpilogue()
    {
        m_a.mov(field(offsetof(Context, base)), baseRegister);
        m_a.mov(field(offsetof(Context, fuel)), fuelRegister);
        m_a.mov(field(offsetof(Context, reserve)), reserveRegister);
        if (m_hasAvx2)
            m_a.vzeroupper();
        m_a.add(rsp, Bounds::stackBytes);
        std::for_each(savedRegisters.rbegin(), savedRegisters.rend(), [this](const Gp& saved) { m_a.pop(saved); });
        m_a.ret();
    }

    Assembly& m_a;
    CellCache& m_cache;
    Bounds& m_bounds;
    const bool m_hasAvx2;
    const Label m_prologue;
    std::deque<Exit> m_exits;
};

} // namespace tapedeck::ir::x64
