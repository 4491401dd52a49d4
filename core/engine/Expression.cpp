#include "engine/Expression.h"

namespace tapedeck {
namespace {

using Kind = Expression::Kind;

Integer apply(Kind kind, const Integer& left, const Integer& right)
{
    switch (kind) {
    case Kind::Add:
        return left + right;
    case Kind::Subtract:
        return left - right;
    case Kind::Multiply:
        return left * right;
    case Kind::Divide:
        return left / right;
    case Kind::Remainder:
        return left % right;
    case Kind::Equal:
        return left == right;
    case Kind::NotEqual:
        return left != right;
    case Kind::Less:
        return left < right;
    case Kind::LessOrEqual:
        return left <= right;
    case Kind::Greater:
        return left > right;
    case Kind::GreaterOrEqual:
        return left >= right;
    case Kind::And:
        return !left.isZero() && !right.isZero();
    default:
        return !left.isZero() || !right.isZero();
    }
}

Integer apply(Kind kind, const Integer& operand, const Tape& tape)
{
    if (kind == Kind::Negate)
        return 0 - operand;
    if (kind == Kind::Not)
        return operand.isZero();
    const auto index = operand.toInt64();
    return index ? tape.at(*index) : 0;
}

} // namespace

bool Expression::holds(const Tape& tape, Position pointer, StepCount step) const
{
    return terms.empty() || !value(tape, pointer, step).isZero();
}

Integer Expression::value(const Tape& tape, Position pointer, StepCount step) const
{
    thread_local std::vector<Integer> stack;
    stack.clear();
    for (const Term& term : terms) {
        if (term.operands() == 2) {
            const Integer right = std::move(stack.back());
            stack.pop_back();
            stack.back() = apply(term.kind, stack.back(), right);
        } else if (term.operands() == 1) {
            stack.back() = apply(term.kind, stack.back(), tape);
        } else if (term.kind == Kind::Cell) {
            stack.push_back(tape.value(pointer));
        } else if (term.kind == Kind::Step) {
            // In halves, because the last step does not fit a signed 64-bit number.
            stack.push_back(Integer(static_cast<std::int64_t>(step / 2)) + static_cast<std::int64_t>(step - step / 2));
        } else {
            stack.emplace_back(term.kind == Kind::Pointer ? tape.indexOf(pointer) : term.number);
        }
    }
    return stack.empty() ? Integer(1) : std::move(stack.back());
}

} // namespace tapedeck
