#include "engine/x64/Emitters.h"

#include <bit>
#include <utility>

namespace tapedeck::ir::x64 {
namespace {

using Term = Expression::Term;
using Terms = std::span<const Term>;
using TermKind = Expression::Kind;

std::optional<CondCode> comparisonOf(TermKind kind)
{
    constexpr CondCode codes[] = {CondCode::kE,  CondCode::kNE, CondCode::kL,
                                  CondCode::kLE, CondCode::kG,  CondCode::kGE};
    if (kind < TermKind::Equal || kind > TermKind::GreaterOrEqual)
        return std::nullopt;
    return codes[static_cast<int>(kind) - static_cast<int>(TermKind::Equal)];
}

/// Splits `a && b && c` into its parts, from the left.
std::vector<Terms> conjunctsOf(Terms terms)
{
    std::vector<Terms> parts;
    while (terms.back().kind == TermKind::And) {
        std::size_t start = terms.size() - 1;
        for (int missing = 1; missing > 0;)
            missing += terms[--start].operands() - 1;
        parts.push_back(terms.subspan(start, terms.size() - 1 - start));
        terms = terms.first(start);
    }
    parts.push_back(terms);
    std::reverse(parts.begin(), parts.end());
    return parts;
}

class ConditionEmitter {
public:
    ConditionEmitter(Assembly& assembly, Point point, const Settings& settings, const Label& mayHold)
        : m_a(assembly)
        , m_point(point)
        , m_ringSize(settings.tapeEdge == TapeEdge::Wrap ? settings.tapeSize : 0)
        , m_shift(std::countr_zero(static_cast<unsigned>(assembly.cellBytes)))
        , m_mayHold(mayHold)
    {
    }

    /// A condition is mostly a row of comparisons joined by `&&`, and mostly the first one settles it.
    void run(Terms terms, const Label& holds)
    {
        const Label isFalse = m_a.newLabel();
        const std::vector<Terms> parts = conjunctsOf(terms);
        for (std::size_t part = 0; part + 1 < parts.size(); ++part)
            m_a.j(negateCond(test(parts[part])), isFalse);
        m_a.j(test(parts.back()), holds);
        m_a.bind(isFalse);
    }

private:
    /// Returns the flags' state if the terms hold.
    CondCode test(Terms terms)
    {
        const auto comparison = comparisonOf(terms.back().kind);
        if (!comparison) {
            evaluate(terms);
            m_a.test(valueRegisters[0], valueRegisters[0]);
            return CondCode::kNE;
        }
        const Term& right = terms[terms.size() - 2];
        const bool isImmediate = right.kind == TermKind::Number && std::in_range<std::int32_t>(right.number);
        evaluate(terms.first(terms.size() - (isImmediate ? 2 : 1)));
        if (isImmediate)
            m_a.cmp(valueRegisters[0], right.number);
        else
            m_a.cmp(valueRegisters[0], valueRegisters[1]);
        return *comparison;
    }

    /// Leaves the values in the first value registers.
    void evaluate(Terms terms)
    {
        std::size_t depth = 0;
        for (const Term& term : terms) {
            depth = depth + 1 - term.operands();
            if (depth > valueRegisters.size())
                return void(m_a.jmp(m_mayHold));
            const Gp& result = valueRegisters[depth - 1];
            if (term.operands() == 0)
                load(term, result);
            else if (term.operands() == 1)
                unary(term.kind, result);
            else
                binary(term.kind, result, valueRegisters[depth]);
        }
    }

    void positionOf(const Gp& result, const Gp& address, std::int32_t offset = 0)
    {
        m_a.lea(result, ptr(address, offset * m_a.cellBytes));
        m_a.sub(result, field(offsetof(Context, origin)));
        if (m_shift > 0)
            m_a.sar(result, m_shift);
    }

    void addRingIfNegative(const Gp& value)
    {
        m_a.lea(rax, ptr(value, static_cast<std::int32_t>(m_ringSize)));
        m_a.test(value, value);
        m_a.cmovs(value, rax);
    }

    void load(const Term& term, const Gp& result)
    {
        if (term.kind == TermKind::Number) {
            m_a.mov(result, term.number);
        } else if (term.kind == TermKind::Cell) {
            m_a.widen(result, m_a.cell(m_point.offset));
            leaveIfLarge(result);
        } else if (term.kind == TermKind::Pointer) {
            positionOf(result, baseRegister, m_point.offset);
            if (m_ringSize > 0)
                addRingIfNegative(result);
        } else {
            m_a.mov(result, field(offsetof(Context, lastStep)));
            m_a.sub(result, reserveRegister);
            m_a.sub(result, fuelRegister);
            m_a.add(result, m_point.owed);
            m_a.js(m_mayHold);
        }
    }

    void cellAt(const Gp& index)
    {
        // From here on, the index counts from the first visited cell.
        m_a.mov(rcx, field(offsetof(Context, first)));
        positionOf(rcx, rcx);
        m_a.sub(index, rcx);
        m_a.jo(m_mayHold);
        if (m_ringSize > 0) {
            m_a.mov(ecx, m_ringSize);
            remainder(index, rcx);
            addRingIfNegative(index);
        }
        // The cell after the last visited one is zero, as all others outside are.
        m_a.mov(rcx, field(offsetof(Context, first)));
        m_a.mov(rax, field(offsetof(Context, last)));
        m_a.add(rax, m_a.cellBytes);
        m_a.sub(rax, rcx);
        if (m_shift > 0)
            m_a.shr(rax, m_shift);
        m_a.cmp(index, rax);
        m_a.cmova(index, rax);
        m_a.widen(index, ptr(rcx, index, m_shift, 0, m_a.cellBytes));
        leaveIfLarge(index);
    }

    void leaveIfLarge(const Gp& cell)
    {
        if (m_a.isUnbounded())
            m_a.jumpIfLarge(cell, m_mayHold);
    }

    void remainder(const Gp& left, const Gp& right)
    {
        m_a.mov(rax, left);
        m_a.cqo(rdx, rax);
        m_a.idiv(rdx, rax, right);
        m_a.mov(left, rdx);
    }

    void compare(const Gp& left, const asmjit::Operand& right, CondCode condition)
    {
        m_a.xor_(eax, eax);
        m_a.emit(Inst::kIdCmp, left, right);
        m_a.set(condition, al);
        m_a.mov(left, rax);
    }

    void unary(TermKind kind, const Gp& value)
    {
        if (kind == TermKind::CellAt)
            return cellAt(value);
        if (kind == TermKind::Not)
            return compare(value, asmjit::imm(0), CondCode::kE);
        m_a.neg(value);
        m_a.jo(m_mayHold);
    }

    void binary(TermKind kind, const Gp& left, const Gp& right)
    {
        if (kind == TermKind::Add || kind == TermKind::Subtract) {
            m_a.emit(kind == TermKind::Add ? Inst::kIdAdd : Inst::kIdSub, left, right);
            m_a.jo(m_mayHold);
        } else if (kind == TermKind::Multiply) {
            m_a.imul(left, right);
            m_a.jo(m_mayHold);
        } else if (kind == TermKind::Remainder || kind == TermKind::Divide) {
            m_a.test(right, right);
            m_a.jle(m_mayHold);
            remainder(left, right);
            if (kind == TermKind::Divide)
                m_a.mov(left, rax);
        } else if (kind == TermKind::And) {
            m_a.test(right, right);
            m_a.cmovz(left, right);
            compare(left, asmjit::imm(0), CondCode::kNE);
        } else if (kind == TermKind::Or) {
            m_a.or_(left, right);
            compare(left, asmjit::imm(0), CondCode::kNE);
        } else if (const auto comparison = comparisonOf(kind)) {
            compare(left, right, *comparison);
        }
    }

    Assembly& m_a;
    Point m_point;
    std::int64_t m_ringSize;
    int m_shift;
    Label m_mayHold;
};

/// `SkipCount::allow`, which jumps where that gives false.
void emitSkip(Assembly& a, SkipCount* skips, Point point, const Label& stop)
{
    const Label done = a.newLabel();
    a.mov(rax, field(offsetof(Context, lastStep)));
    a.sub(rax, reserveRegister);
    a.sub(rax, fuelRegister);
    a.add(rax, point.owed + 1);
    a.mov(rcx, asmjit::imm(skips));
    a.cmp(rax, qword_ptr(rcx, offsetof(SkipCount, uncounted)));
    a.jbe(done);
    a.cmp(qword_ptr(rcx, offsetof(SkipCount, left)), 0);
    a.je(stop);
    a.dec(qword_ptr(rcx, offsetof(SkipCount, left)));
    a.mov(qword_ptr(rcx, offsetof(SkipCount, uncounted)), rax);
    a.bind(done);
}

} // namespace

void emitCondition(Assembly& a, const Expression& condition, Point point, const Settings& settings, SkipCount* skips,
                   const Label& mayHold)
{
    if (condition.terms.empty())
        return skips ? emitSkip(a, skips, point, mayHold) : void(a.jmp(mayHold));
    const Label holds = skips ? a.newLabel() : mayHold;
    ConditionEmitter(a, point, settings, mayHold).run(condition.terms, holds);
    if (!skips)
        return;
    const Label done = a.newLabel();
    a.jmp(done);
    a.bind(holds);
    emitSkip(a, skips, point, mayHold);
    a.bind(done);
}

} // namespace tapedeck::ir::x64
