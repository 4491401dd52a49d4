#include "engine/Formulas.h"

#include <algorithm>

namespace tapedeck::ir {
namespace {

using Sum = Formulas::Sum;

class FormulaWriter {
public:
    explicit FormulaWriter(std::uint32_t mask)
        : m_mask(mask)
    {
    }

    Formulas run(std::span<const Op> ops) &&
    {
        constexpr std::size_t mostOps = 96;
        for (const Op& op : ops) {
            if ((m_formulas.length >= mostOps && op.kind != Kind::Target) || !take(op))
                break;
            ++m_formulas.length;
        }
        std::erase_if(m_formulas.results, [this](const auto& result) { return isUnchanged(result); });
        return std::move(m_formulas);
    }

private:
    bool take(const Op& op)
    {
        if (op.kind == Kind::Linear || op.kind == Kind::Once)
            return takeLoop(op);
        if (op.kind == Kind::Target && op.isKnown)
            resultAt(op.offset) = {op.offset, {op.after}, false};
        if (op.kind == Kind::Add)
            add(resultAt(op.offset).sum, {1}, op.value);
        else if (op.kind == Kind::Target)
            add(resultAt(op.offset).sum, m_rounds, op.value);
        else if (op.kind == Kind::Set)
            resultAt(op.offset) = {op.offset, {static_cast<std::uint32_t>(op.value)}, false};
        else
            return false;
        return true;
    }

    bool takeLoop(const Op& op)
    {
        constexpr std::int32_t mostSteps = 1 << 20; // So the sum of all costs fits an instruction.
        Formulas::Result& counter = resultAt(op.offset);
        const std::size_t needed = std::size_t{counter.isAdded} + std::size_t{op.kind == Kind::Once};
        if (op.usesReserve || op.low != none || op.high != none || op.tally != none
            || std::int64_t{m_mask} * op.cost > mostSteps
            || m_formulas.variables.size() + needed > Formulas::mostVariables)
            return false;
        if (counter.isAdded)
            add(counter.sum, newVariable({op.offset}), 1);
        counter.isAdded = false;
        m_rounds = {};
        if (op.kind == Kind::Once) {
            m_rounds = flagFor(counter.sum);
        } else {
            add(m_rounds, counter.sum, op.value);
            counter.sum = {op.after};
        }
        if (!staysWithin(m_rounds, m_mask)) {
            pay(m_rounds, op.cost);
            return true;
        }
        // A count that cannot wrap is paid term by term, together with all others of that kind.
        m_formulas.fixedCost += static_cast<std::int32_t>(m_rounds.constant) * op.cost;
        for (std::size_t index = 0; index < m_formulas.variables.size(); ++index)
            pay(variable(index), signedFactor(m_rounds.factors[index]) * op.cost);
        return true;
    }

    void pay(const Sum& rounds, std::int32_t cost)
    {
        const auto same = std::ranges::find(m_formulas.payments, rounds, &Formulas::Payment::rounds);
        if (same != m_formulas.payments.end())
            same->cost += cost;
        else if (cost != 0)
            m_formulas.payments.push_back({rounds, cost});
    }

    [[nodiscard]] std::int32_t signedFactor(std::uint32_t factor) const
    {
        return static_cast<std::int32_t>(factor > m_mask / 2 ? factor - m_mask - 1 : factor);
    }

    /// Whether the sum lies between 0 and `most` without wrapping, whatever the variables are.
    [[nodiscard]] bool staysWithin(const Sum& sum, std::int64_t most) const
    {
        std::int64_t lowest = sum.constant;
        std::int64_t highest = sum.constant;
        for (std::size_t index = 0; index < m_formulas.variables.size(); ++index) {
            const std::int64_t largest = m_formulas.variables[index].offset == none ? 1 : m_mask;
            const std::int64_t term = signedFactor(sum.factors[index]) * largest;
            (term < 0 ? lowest : highest) += term;
        }
        return lowest >= 0 && highest <= most;
    }

    static Sum variable(std::size_t index)
    {
        Sum sum;
        sum.factors[index] = 1;
        return sum;
    }

    Sum newVariable(const Formulas::Variable& definition)
    {
        m_formulas.variables.push_back(definition);
        return variable(m_formulas.variables.size() - 1);
    }

    Sum flagFor(const Sum& test)
    {
        if (staysWithin(test, 1))
            return test;
        for (std::size_t index = 0; index < m_formulas.variables.size(); ++index) {
            const Formulas::Variable& known = m_formulas.variables[index];
            if (known.offset == none && known.test == test)
                return variable(index);
        }
        return newVariable({none, test});
    }

    Formulas::Result& resultAt(std::int32_t offset)
    {
        const auto found = std::ranges::find(m_formulas.results, offset, &Formulas::Result::offset);
        return found == m_formulas.results.end() ? m_formulas.results.emplace_back(Formulas::Result{offset}) : *found;
    }

    void add(Sum& sum, const Sum& more, std::int64_t times) const
    {
        const auto factor = static_cast<std::uint32_t>(times);
        sum.constant = (sum.constant + more.constant * factor) & m_mask;
        for (std::size_t index = 0; index < sum.factors.size(); ++index)
            sum.factors[index] = (sum.factors[index] + more.factors[index] * factor) & m_mask;
    }

    [[nodiscard]] bool isUnchanged(const Formulas::Result& result) const
    {
        if (result.isAdded)
            return result.sum == Sum();
        const auto own = std::ranges::find(m_formulas.variables, result.offset, &Formulas::Variable::offset);
        return own != m_formulas.variables.end() && result.sum == variable(own - m_formulas.variables.begin());
    }

    const std::uint32_t m_mask;
    Formulas m_formulas;
    Sum m_rounds; ///< Of the last loop.
};

} // namespace

int Formulas::Sum::terms() const
{
    return static_cast<int>(std::ranges::count_if(factors, [](std::uint32_t factor) { return factor != 0; }));
}

Formulas Formulas::of(std::span<const Op> ops, std::uint32_t mask)
{
    return FormulaWriter(mask).run(ops);
}

bool Formulas::areShorter(std::span<const Op> ops) const
{
    const auto workFor = [](const Sum& sum) { return sum.terms() - int{sum.constant == 0 && sum.terms() == 1}; };
    int work = 0;
    for (const Variable& variable : variables)
        work += variable.offset == none ? 3 + workFor(variable.test) : 1;
    for (const Result& result : results)
        work += 1 + int{result.isAdded} + workFor(result.sum);
    for (const Payment& payment : payments)
        work += 2 + workFor(payment.rounds);
    int plainWork = 0;
    for (const Op& op : ops.first(length))
        plainWork += op.kind == Kind::Linear || op.kind == Kind::Once ? 4 : 2;
    return !payments.empty() && work + 2 < plainWork;
}

} // namespace tapedeck::ir
