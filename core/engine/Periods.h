#pragma once

#include "engine/Probes.h"
#include "machine/Machine.h"

namespace tapedeck {

/// Now and then steps through a little of a run, to see whether it repeats, and then takes many repetitions at once.
///
/// A *period* comes back to its command and its cell. It takes the same path again as long as each cell that its
/// brackets test either comes back to its value, or was never zero and does not get there. So the loops in it can have
/// any form. Division is the common case: all but the dividend comes back after as many rounds as the divisor says.
class Periods {
public:
    /// `slack` is the engine's, and the scale of what is worth looking for.
    explicit Periods(StepCount slack)
        : m_shortestWait(slack)
        , m_wait(4 * slack)
        , m_fuelLeft(m_wait)
    {
    }

    /// What fast code may use before the next search, which is due at 0.
    [[nodiscard]] StepCount fuelLeft() const { return m_fuelLeft; }
    void spend(StepCount fuel) { m_fuelLeft -= std::min(fuel, m_fuelLeft); }

    /// Advances by at most `budget` steps, and no further than to a trap. Returns the steps that it took one by one.
    StepCount search(Machine& machine, const std::vector<Trap>& traps, StepCount budget);

private:
    StepCount m_shortestWait;
    StepCount m_wait; ///< It grows while searches fail, so that they cost next to nothing.
    StepCount m_fuelLeft;
};

} // namespace tapedeck
