#pragma once

#include "engine/Expression.h"
#include "language/InputData.h"
#include "machine/Machine.h"

#include <rapidcheck.h>

namespace tapedeck::test {

/// A program, the machine that it runs on and its input.
struct Scenario {
    std::string text;
    Settings settings;
    InputData input;

    /// The machine at step 0. Many programs never end, so give a budget.
    [[nodiscard]] Machine start() const;
};

std::ostream& operator<<(std::ostream& stream, const Scenario& scenario);

/// Programs of at least one command, with paired brackets. They lean towards the loops that the optimiser rewrites,
/// and use the `digits` and `stack` extensions now and then.
rc::Gen<std::string> programTexts();

/// Every machine option, leaning towards tiny rings, near edges and presets at the ends of a cell's range.
rc::Gen<Settings> machineSettings();

rc::Gen<Scenario> scenarios();

/// Well-formed conditions that are not empty.
rc::Gen<Expression> conditions();

/// For use inside a property: a number from `low` to `high`, both included, that shrinks towards `low`.
std::int64_t pick(std::int64_t low, std::int64_t high);

/// Likewise one of `choices`, shrinking towards the first.
template <typename Value>
Value pickOf(std::initializer_list<Value> choices)
{
    return choices.begin()[pick(0, std::ssize(choices) - 1)];
}

/// Likewise true in one of so many cases, shrinking towards false.
inline bool oneIn(int cases)
{
    return pick(1, cases) == cases;
}

} // namespace tapedeck::test
