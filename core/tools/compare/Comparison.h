#pragma once

#include "tools/compare/Difference.h"

namespace tapedeck {

/// How a program fares on one machine.
struct MachineOutcome {
    static constexpr std::size_t keptOutput = 65'536;

    LoadedProgram loaded;           ///< For `firstDifference` between any two, or to debug on this machine.
    bool isCustom = false;          ///< The user's own machine, where that is none of the profiles.
    std::optional<Status> status;   ///< Nothing if it cannot start.
    std::optional<Problem> problem; ///< Why it cannot start, the fault or the step limit.
    StepCount steps = 0;
    std::string output; ///< The first `keptOutput` bytes.
    std::uint64_t outputSize = 0;
    bool hasSameOutput = true;            ///< As the first machine; beyond `keptOutput` a checksum tells.
    std::optional<Difference> difference; ///< From the first machine, if both can start.
};

enum class Portability { Portable, NotPortable, Undecided };

struct Comparison {
    static constexpr StepCount defaultSteps = 1'000'000'000;

    std::vector<MachineOutcome> machines; ///< The user's own first, then the other profiles.

    /// Portable if it ends on every machine without a difference; undecided if the step limit came first. BF2 is
    /// another dialect, and counts only for a program that is written in it.
    [[nodiscard]] Portability portability() const;
};

/// Runs a text under `own` and under every profile, which take over its extensions, presets, newline setting and step
/// limit (`defaultSteps` if it has none). All get `input`, whatever the text carries. Nothing if `stop` was requested.
std::optional<Comparison> compareMachines(const std::u16string& text, const Settings& own, const InputData& input,
                                          const std::stop_token& stop = {});

} // namespace tapedeck
