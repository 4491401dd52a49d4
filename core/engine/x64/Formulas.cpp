#include "engine/x64/Emitters.h"

namespace tapedeck::ir::x64 {
namespace {

/// The value registers, and then three that are saved on the stack while they are borrowed.
constexpr std::array<Gpq, Formulas::mostVariables> variableRegisters{
    rsi, rdi, r8, r9, r10, r11, r14, watchRegister, contextRegister, reserveRegister};

/// Returns the register that holds the sum: eax, whose bits above the cell's width mean nothing, or a variable's own.
Gp emitSum(Assembly& a, const Formulas::Sum& sum)
{
    std::vector<Gp> plain;
    for (std::size_t index = 0; index < sum.factors.size(); ++index) {
        if (sum.factors[index] == 1)
            plain.push_back(variableRegisters[index]);
    }
    const std::int32_t constant = a.immediate(sum.constant);
    if (plain.size() == 1 && constant == 0 && sum.terms() == 1)
        return plain[0].r32();
    if (plain.empty())
        a.mov(eax, sum.constant);
    else
        a.lea(eax, plain.size() == 1 ? ptr(plain[0], constant) : ptr(plain[0], plain[1], 0, constant));
    for (std::size_t index = 2; index < plain.size(); ++index)
        a.add(eax, plain[index].r32());
    for (std::size_t index = 0; index < sum.factors.size(); ++index) {
        if (sum.factors[index] > 1)
            a.addMultiple(eax, variableRegisters[index].r32(), a.immediate(sum.factors[index]));
    }
    return eax;
}

/// Rounds of the same cost are added up first, since a multiplication takes the place of several additions.
void emitPayments(Assembly& a, std::vector<Formulas::Payment> payments)
{
    std::ranges::stable_sort(payments, {}, &Formulas::Payment::cost);
    std::optional<Gp> total;
    for (std::size_t index = 0; index < payments.size(); ++index) {
        const auto& [sum, cost] = payments[index];
        const Gp rounds = emitSum(a, sum).r64();
        const bool isLast = index + 1 == payments.size() || payments[index + 1].cost != cost;
        if (rounds == rax)
            a.widen(total ? eax : edx, a.narrow(eax));
        if (total == rdx)
            a.add(rdx, rounds);
        else if (total)
            a.lea(rdx, ptr(*total, rounds));
        total = total || rounds == rax ? rdx : rounds;
        if (isLast)
            a.pay(*std::exchange(total, std::nullopt), cost);
    }
}

} // namespace

void emitFormulas(Assembly& a, const Formulas& formulas)
{
    for (std::size_t index = valueRegisters.size(); index < formulas.variables.size(); ++index)
        a.push(variableRegisters[index]);
    for (std::size_t index = 0; index < formulas.variables.size(); ++index) {
        const Formulas::Variable& variable = formulas.variables[index];
        if (variable.offset == none)
            a.setIfNotZero(variableRegisters[index], a.narrow(emitSum(a, variable.test)));
        else
            a.widen(variableRegisters[index], a.cell(variable.offset));
    }
    for (const Formulas::Result& result : formulas.results) {
        const asmjit::Operand value = result.sum.terms() == 0
            ? asmjit::Operand(asmjit::imm(a.immediate(result.sum.constant)))
            : a.narrow(emitSum(a, result.sum));
        a.emit(result.isAdded ? Inst::kIdAdd : Inst::kIdMov, a.cell(result.offset), value);
    }
    if (formulas.fixedCost != 0)
        a.sub(fuelRegister, formulas.fixedCost);
    emitPayments(a, formulas.payments);
    for (std::size_t index = formulas.variables.size(); index > valueRegisters.size(); --index)
        a.pop(variableRegisters[index - 1]);
}

} // namespace tapedeck::ir::x64
