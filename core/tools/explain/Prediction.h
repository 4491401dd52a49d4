#pragma once

#include "tools/explain/Explanation.h"

namespace tapedeck {

/// A question about the next step, for a class to answer before the step is shown.
struct Prediction {
    enum Subject { Value, Pointer, Jump, Output };

    Subject subject = Value;
    /// The cell's value, the pointer's index, 1 for a jump and 0 for none, or the byte. Nothing if the step faults.
    std::optional<Integer> answer;

    bool operator==(const Prediction&) const = default;
    /// Takes a number. For output it also takes the character, and tries that reading too if the guess is a digit.
    [[nodiscard]] bool accepts(std::string_view guess) const;
};

/// Nothing where there is nothing to ask: at the end, at the step limit, while input is awaited, and before a push.
std::optional<Prediction> predictionFor(const Explanation& explanation);

} // namespace tapedeck
