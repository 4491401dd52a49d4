// The part of Session that reads what a user types for a cell or a value.

#include "session/Session.h"

#include "debug/Condition.h"
#include "language/Unicode.h"

namespace tapedeck {

using TermKind = Expression::Kind;

Machine emptyMachine(const Settings& settings)
{
    return {load({}).program, settings};
}

Integer Session::valueOf(const Expression& expression) const
{
    const auto valueOn = [&](const Machine& machine) {
        return expression.value(machine.tape, machine.registers.position, machine.registers.step);
    };
    if (expression.terms.empty())
        throw Refusal(ProblemKind::ExpectedValue);
    if (isAtRest())
        return valueOn(machine());
    for (const Expression::Term& term : expression.terms) {
        const bool readsState = term.kind >= TermKind::Cell && term.kind <= TermKind::CellAt;
        if (readsState && takesRequests())
            throw Refusal(ProblemKind::NotPaused);
    }
    return valueOn(emptyMachine(m_loaded.settings));
}

Integer Session::evaluate(std::string_view text) const
{
    // A number alone can be larger than one in an expression.
    if (const std::optional<Integer> number = Integer::parse(text))
        return *number;
    return valueOf(parseCondition(text, m_marks.all().names));
}

CellIndex Session::onTape(const Integer& number) const
{
    const std::optional<CellIndex> index = number.toInt64();
    if (!index
        || !(isAtRest() ? machine().tape.canReach(*index) : emptyMachine(m_loaded.settings).tape.canReach(*index)))
        throw Refusal(ProblemKind::CellOffTape,
                      {quotable(number.toString()), std::to_string(m_loaded.settings.tapeSize)});
    return *index;
}

CellIndex Session::cellIndex(std::string_view text) const
{
    if (const std::optional<Integer> number = Integer::parse(text))
        return onTape(*number);
    Expression expression = parseCondition(text, m_marks.all().names);
    std::vector<Expression::Term>& terms = expression.terms;
    if (terms.size() == 1 && terms.back().kind == TermKind::Cell)
        terms.back().kind = TermKind::Pointer;
    else if (!terms.empty() && terms.back().kind == TermKind::CellAt)
        terms.pop_back();
    return onTape(valueOf(expression));
}

Integer Session::valueFor(std::string_view text) const
{
    Integer value = evaluate(text);
    Machine trial = emptyMachine(m_loaded.settings);
    if (value < 0 && trial.settings.wraps() && trial.tape.fits(value + trial.tape.format().largest + 1))
        value = value + trial.tape.format().largest + 1;
    trial.setCell(trial.pointer(), value);
    return value;
}

void Session::setPointer(std::string_view text)
{
    const std::optional<CellIndex> named = cellNamed(m_marks.all().names, text);
    edit({.index = onTape(named ? *named : evaluate(text))});
}

} // namespace tapedeck
