#pragma once

#include "machine/Io.h"
#include "machine/Loader.h"

namespace tapedeck {

enum class Target : std::uint8_t { C, Java, Python };

constexpr std::array<std::string_view, 3> targetNames{"c", "java", "python"};

struct TranslationOptions {
    Target target = Target::C;
    bool literal = false; ///< A statement for each command, instead of one for each row of equal commands.
    /// Built into the result, in place of the input that the program's text carries.
    std::optional<InputData> input;
};

struct Translation {
    std::string text; ///< UTF-8
    /// For each pc, the line of `text` that does its work, from 1. In Python a `]` has the line of its `while`.
    std::vector<std::uint32_t> lines;
};

/// A program with the output and the exit status that `loaded` has on its machine.
/// Throws a Refusal if the program has errors or the target cannot honour a setting.
Translation translate(const LoadedProgram& loaded, const TranslationOptions& options);
/// The same without holding the text, which can be twenty times as long as the program. Returns the `lines`.
std::vector<std::uint32_t> translate(const LoadedProgram& loaded, const TranslationOptions& options, OutputSink& text);

} // namespace tapedeck
