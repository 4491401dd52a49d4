#pragma once

#include "engine/Ir.h"

namespace tapedeck::ir {

/// The cycles of the loop that opens at `open`: at most two, the cheapest first.
///
/// Division and comparison count down with inner loops that serve as branches, such as
/// `[->>+<-[>>>]>[[<+>-]>+>>]<<<<<]`. They have no closed form as a whole, but nearly all their rounds take one path,
/// and that has. A loop whose counter has a stride with no inverse, such as `[-->+<]`, has only the one path.
std::vector<Cycle> findCycles(const Program& program, Pc open, const Settings& settings);

} // namespace tapedeck::ir
