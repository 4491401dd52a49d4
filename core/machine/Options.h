#pragma once

#include "machine/Settings.h"

namespace tapedeck {

/// One setting as text. The command line, stored files and the IDE all use these names and words.
struct Option {
    std::string_view name;
    std::vector<std::string_view> choices; ///< Empty if it takes a number or a list.
    std::string (*get)(const Option&, const Settings&);
    void (*set)(const Option&, Settings&, std::string_view);
};

std::span<const Option> options();

/// These throw a Refusal for an unknown option, or for a value that the option does not take.
const Option& optionNamed(std::string_view name);
std::string optionValue(const Settings& settings, std::string_view name);
void setOption(Settings& settings, std::string_view name, std::string_view value);

/// Reads a whole number for the option or argument `name`, and throws a Refusal that gives the range otherwise.
std::int64_t numberInRange(std::string_view name, std::string_view word, std::int64_t smallest, std::int64_t largest);
/// The same for a number of steps, from 0 to 2^63.
StepCount stepNumber(std::string_view name, std::string_view word);

} // namespace tapedeck
