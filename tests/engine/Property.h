#pragma once

#include "machine/Machine.h"

#include <functional>

namespace tapedeck::test {

/// Checks a RapidCheck property on `cases` inputs from a fixed seed, and prints the smallest failing one.
/// If the variable `RC_PARAMS` is set, as in `seed=7 max_success=100000`, it decides instead.
[[nodiscard]] bool holdsFor(int cases, const std::function<void()>& property);

/// The first thing in which two machines differ, in words; empty if there is none.
std::string difference(const Machine& actual, const Machine& expected);

} // namespace tapedeck::test
