#include "engine/x64/Jit.h"

#include "engine/x64/Emitters.h"
#include "engine/x64/Frame.h"
#include "platform/Compiler.h"
#include "platform/Memory.h"

namespace tapedeck::ir {
namespace x64 {
namespace {

/// Emits the operations as one function.
class FunctionWriter {
public:
    FunctionWriter(asmjit::CodeHolder& holder, const Code& code, const Settings& settings, bool hasAvx2)
        : m_a(holder, settings)
        , m_cache(m_a)
        , m_bounds(m_a)
        , m_frame(m_a, m_cache, m_bounds, hasAvx2)
        , m_code(code)
        , m_settings(settings)
        , m_hasAvx2(hasAvx2)
    {
    }

    /// Returns a label for each entry.
    std::vector<Label> run(const std::stop_token& stop) &&
    {
        for (std::size_t entry = 0; entry < m_code.entries.size(); ++entry)
            m_entries.push_back(m_a.newLabel());
        std::vector<bool> isLoopHead(m_code.ops.size());
        for (const Op& op : m_code.ops) {
            if (op.kind == Kind::Close)
                isLoopHead[op.jump] = true;
        }
        m_frame.begin();
        for (m_index = 0; m_index < m_code.ops.size() && !stop.stop_requested(); ++m_index) {
            for (; isEntry(m_index); ++m_nextEntry) {
                m_cache.clear();
                if (isLoopHead[m_index])
                    m_a.align(asmjit::AlignMode::kCode, loopAlignment);
                m_a.bind(m_entries[m_nextEntry]);
            }
            if (!emitAsFormulas())
                emit(m_code.ops[m_index]);
        }
        m_frame.end();
        return std::move(m_entries);
    }

private:
    /// A short loop then lies in few of the blocks in which processors fetch and predict.
    static constexpr std::uint32_t loopAlignment = 32;

    [[nodiscard]] bool isEntry(std::size_t index) const
    {
        return m_nextEntry < m_code.entries.size() && m_code.entries[m_nextEntry].op == index;
    }

    [[nodiscard]] Label labelOf(std::uint32_t op) const
    {
        const auto entry = std::partition_point(m_code.entries.begin(), m_code.entries.end(),
                                                [op](const Entry& candidate) { return candidate.op < op; });
        return m_entries[entry - m_code.entries.begin()];
    }

    Label exitOf(const Op& op, const Label& resume = {}) { return m_frame.exitOf(op, resume); }

    /// Emits the operations from here on as formulas, if that is shorter, and moves to the last of them.
    bool emitAsFormulas()
    {
        if (m_index < m_plainUntil || !m_a.wraps || m_code.ops[m_index].kind == Kind::Target || m_countsAdditions)
            return false;
        const std::size_t end =
            m_nextEntry < m_code.entries.size() ? m_code.entries[m_nextEntry].op : m_code.ops.size();
        const auto ops = std::span(m_code.ops).subspan(m_index, end - m_index);
        const auto formulas = Formulas::of(ops, static_cast<std::uint32_t>(m_a.format.largest));
        m_plainUntil = m_index + formulas.length;
        if (!formulas.areShorter(ops))
            return false;
        m_cache.clear();
        emitFormulas(m_a, formulas);
        m_index += formulas.length - 1;
        return true;
    }

    void emit(const Op& op)
    {
        switch (op.kind) {
        case Kind::Add:
            return emitAdd(op.offset, asmjit::imm(m_a.immediate(op.value)), Inst::kIdAdd);
        case Kind::Set:
            return emitSet(op.offset, op.value);
        case Kind::Linear:
        case Kind::Once:
            return emitLinear(op);
        case Kind::Target:
            return emitTarget(op);
        case Kind::Scan:
            m_cache.clear();
            return emitScan(m_a, m_bounds, op, m_hasAvx2, exitOf(op));
        case Kind::Open:
            m_cache.writeBack();
            return emitJump(m_cache.operand(op.offset), CondCode::kE, op);
        case Kind::Close:
        case Kind::EndIf:
            return emitLoopEnd(op);
        case Kind::Settle:
            m_a.sub(fuelRegister, op.cost);
            return void(m_a.jl(exitOf(op)));
        case Kind::Guard:
            return emitGuard(op, exitOf(op));
        case Kind::Output:
            return emitOutput(op);
        case Kind::Steady:
            emitRounds(op);
            m_a.cmp(eax, op.count);
            return void(m_a.jae(exitOf(op)));
        case Kind::Trap:
            m_cache.clear();
            return emitCondition(m_a, m_code.conditions[op.count], m_code.exits[op.exit], m_settings,
                                 m_code.passes[op.count], exitOf(op));
        case Kind::Unwatched:
            return emitUnwatched(op);
        case Kind::Count:
            return emitCount(op);
        case Kind::Cycle:
            m_cache.clear();
            return emitCycle(m_a, m_bounds, m_code.cycles[op.count], op.offset);
        case Kind::Headroom:
            return emitHeadroomTest(op);
        case Kind::Leave:
            return void(m_a.jmp(exitOf(op)));
        }
    }

    /// Whether the cell is needed again soon, before the registers are given up.
    [[nodiscard]] bool isUsedAgain(std::int32_t offset) const
    {
        for (std::size_t index = m_index + 1; index < m_index + 16 && !isEntry(index); ++index) {
            const Op& op = m_code.ops[index];
            if (op.kind <= Kind::Target || op.kind == Kind::Once || op.kind == Kind::Steady
                || op.kind == Kind::Output) {
                if (op.offset == offset)
                    return true;
            } else if (op.kind == Kind::Open || op.kind == Kind::Close) {
                if (op.offset + op.move == offset || op.kind == Kind::Close)
                    return op.offset + op.move == offset;
            } else if (op.kind != Kind::Unwatched && op.kind != Kind::Count && op.kind != Kind::Guard
                       && op.kind != Kind::Headroom) {
                return false;
            }
        }
        return false;
    }

    void emitAdd(std::int32_t offset, const asmjit::Operand& amount, Inst::Id instruction)
    {
        if (m_cache.holds(offset) || isUsedAgain(offset))
            m_a.emit(instruction, m_cache.change(offset, true), amount);
        else
            m_a.emit(instruction, m_a.cell(offset), amount.isReg() ? m_a.narrow(amount.as<Gp>()) : amount);
    }

    void emitSet(std::int32_t offset, std::int64_t value)
    {
        if (isUsedAgain(offset)) {
            m_a.mov(m_cache.change(offset, false), m_a.immediate(value));
        } else {
            m_cache.forget(offset);
            m_a.mov(m_a.cell(offset), m_a.immediate(value));
        }
    }

    /// eax = the rounds that a loop on the operation's cell has left.
    void emitRounds(const Op& op)
    {
        if (op.kind == Kind::Once)
            return m_a.setIfNotZero(eax, m_cache.operand(op.offset));
        m_a.widen(eax, m_cache.operand(op.offset));
        if (op.value == 1)
            return;
        if (!m_a.wraps)
            return void(m_a.neg(rax));
        if (m_a.immediate(op.value) == -1)
            m_a.neg(eax);
        else
            m_a.imul(eax, eax, m_a.immediate(op.value));
        m_a.widen(eax, m_a.narrow(eax));
    }

    void emitGuard(const Op& op, const Label& outside)
    {
        if (op.low != none)
            m_bounds.test(Bounds::Side::Low, op.low, outside);
        if (op.high != none)
            m_bounds.test(Bounds::Side::High, op.high, outside);
    }

    // There is no branch on zero rounds: adding zero to a cell in the tape's margin does no harm.
    void emitLinear(const Op& op)
    {
        emitRounds(op);
        if (op.low != none || op.high != none) {
            const Label inside = m_a.newLabel();
            emitGuard(op, exitOf(op, inside));
            m_a.bind(inside);
        }
        if (op.usesReserve) {
            m_a.imul(rcx, rax, op.cost);
            m_a.cmp(reserveRegister, rcx);
            m_a.jb(exitOf(op));
            m_a.sub(reserveRegister, rcx);
        } else {
            m_a.pay(rax, op.cost);
        }
        m_a.tally(op, rax);
        if (op.kind == Kind::Linear)
            emitSet(op.offset, op.after);
    }

    void emitTarget(const Op& op)
    {
        const std::int32_t factor = m_a.immediate(op.value);
        if (factor == 1 || factor == -1)
            return emitAdd(op.offset, m_a.wide(rax), factor == 1 ? Inst::kIdAdd : Inst::kIdSub);
        if (factor == 2)
            m_a.lea(m_a.wide(rcx), ptr(rax, rax));
        else
            m_a.imul(m_a.wide(rcx), m_a.wide(rax), factor);
        emitAdd(op.offset, m_a.wide(rcx), Inst::kIdAdd);
    }

    void emitHeadroomTest(const Op& op)
    {
        const Change change{op.offset, op.value, op.low, op.high};
        if (op.multiplier == 0)
            return emitHeadroom(m_a, m_cache.operand(op.offset), change, false, exitOf(op));
        const bool isCounter = op.offset == op.counter;
        if (isCounter && !m_a.isUnbounded() && op.multiplier > 0 && op.low == -1 && op.high == 0)
            return; // It only counts down to zero.
        const Label resume = m_a.newLabel();
        const Label leave = exitOf(op, resume);
        emitRounds({.kind = Kind::Linear, .offset = op.counter, .value = op.multiplier});
        if (isCounter && (m_a.isUnbounded() || op.multiplier < 0)) {
            m_a.cmp(rax, m_a.isUnbounded() ? mostUnboundedRounds : 0);
            m_a.ja(leave);
        } else {
            emitHeadroom(m_a, m_cache.operand(op.offset), change, true, leave);
        }
        m_a.bind(resume);
    }

    void emitJump(const asmjit::Operand& cell, CondCode condition, const Op& op)
    {
        if (cell.isReg())
            m_a.emit(Inst::kIdTest, cell, cell);
        else
            m_a.emit(Inst::kIdCmp, cell, 0);
        m_a.j(condition, labelOf(op.jump));
    }

    void emitLoopEnd(const Op& op)
    {
        const asmjit::Operand cached = m_cache.operand(op.offset + op.move);
        m_cache.clear();
        if (op.move != 0)
            m_a.add(baseRegister, op.move * m_a.cellBytes);
        m_a.sub(fuelRegister, op.cost);
        if (op.kind == Kind::Close)
            m_a.jl(exitOf(op));
        m_a.tally(op, asmjit::imm(1));
        if (op.kind == Kind::Close)
            emitJump(cached.isReg() ? cached : m_a.cell(op.offset), CondCode::kNE, op);
    }

    void emitOutput(const Op& op)
    {
        const Label leave = exitOf(op);
        m_a.widen(eax, m_cache.operand(op.offset));
        if (op.needsAscii) {
            m_a.cmp(rax, 127);
            m_a.ja(leave);
        } else if (m_a.isUnbounded()) {
            m_a.jumpIfLarge(rax, leave);
        }
        m_a.mov(rcx, field(offsetof(Context, output)));
        m_a.cmp(rcx, field(offsetof(Context, outputEnd)));
        m_a.je(leave);
        m_a.mov(byte_ptr(rcx), al);
        m_a.inc(rcx);
        m_a.mov(field(offsetof(Context, output)), rcx);
    }

    void emitUnwatched(const Op& op)
    {
        const Label resume = op.multiplier != 0 ? m_a.newLabel() : Label();
        if (resume.isValid())
            m_a.widen(eax, m_cache.operand(op.counter));
        m_a.cmp(m_a.watchMark(op.offset), 0);
        m_a.jne(exitOf(op, resume));
        if (resume.isValid())
            m_a.bind(resume);
    }

    // After a Linear and its Targets, rax still holds the rounds.
    void emitCount(const Op& op)
    {
        const Label done = m_a.newLabel();
        m_a.cmp(m_a.watchMark(op.offset), 0);
        m_a.je(done);
        if (op.isPerRound)
            m_a.imul(rcx, rax, op.value);
        else
            m_a.mov(ecx, op.value);
        m_a.mov(rdx, field(offsetof(Context, additions)));
        m_a.add(qword_ptr(rdx, op.tally * 8), rcx);
        m_a.bind(done);
    }

    Assembly m_a;
    CellCache m_cache;
    Bounds m_bounds;
    Frame m_frame;
    const Code& m_code;
    const Settings& m_settings;
    const bool m_hasAvx2;
    std::vector<Label> m_entries;
    const bool m_countsAdditions = std::ranges::count(m_code.ops, Kind::Count, &Op::kind) > 0;
    std::size_t m_plainUntil = 0; ///< Formulas were tried up to this operation.
    std::size_t m_index = 0;
    std::size_t m_nextEntry = 0;
};

class MachineCode : public Backend {
public:
    explicit MachineCode(std::size_t size)
        : m_memory(size)
    {
    }

    bool load(asmjit::CodeHolder& holder, const std::vector<Label>& entries)
    {
        if (!m_memory.data() || holder.copyFlattenedData(m_memory.data(), holder.codeSize()) != asmjit::kErrorOk)
            return false;
        for (const Label& entry : entries)
            m_entries.push_back(m_memory.data() + holder.labelOffset(entry));
        return m_memory.makeExecutable();
    }

    std::uint32_t run(Context& context, std::uint32_t entry) const override
    {
        return m_memory.call(&context, m_entries[entry]);
    }

private:
    platform::ExecutableMemory m_memory;
    std::vector<const void*> m_entries;
};

struct ErrorFlag : asmjit::ErrorHandler {
    bool isSet = false;
    void handleError(asmjit::Error, const char*, asmjit::BaseEmitter*) override { isSet = true; }
};

} // namespace
} // namespace x64

std::unique_ptr<Backend> makeJit(const Code& code, const Settings& settings, bool allowAvx2,
                                 const std::stop_token& stop)
{
    const auto isTooLarge = [](const Op& op) { return !std::in_range<std::int32_t>(op.value); };
    if (settings.wraps() ? settings.cellBits == CellBits::Seven : std::ranges::any_of(code.ops, isTooLarge))
        return nullptr;
    x64::ErrorFlag error;
    asmjit::CodeHolder holder;
    holder.init(asmjit::Environment::host());
    holder.setErrorHandler(&error);
    const bool hasAvx2 = allowAvx2 && platform::hasAvx2();
    const auto entries = x64::FunctionWriter(holder, code, settings, hasAvx2).run(stop);
    auto machineCode = std::make_unique<x64::MachineCode>(holder.codeSize());
    if (error.isSet || stop.stop_requested() || !machineCode->load(holder, entries))
        return nullptr;
    return machineCode;
}

} // namespace tapedeck::ir
