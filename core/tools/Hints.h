#pragma once

#include "machine/Loader.h"

namespace tapedeck {

enum class HintKind : std::uint8_t { Prose, Endless, Dead, Cancel };

/// `prose`, `endless`, `dead` or `cancel`.
std::string_view hintName(HintKind kind);

struct HintFix {
    TextRange range;
    std::u16string replacement;

    bool operator==(const HintFix&) const = default;
};

/// A likely mistake in a text that is no error.
struct Hint {
    HintKind kind = HintKind::Prose;
    Pc pc = 0;       ///< The first command that it is about.
    TextRange range; ///< The punctuation, the `[`, or the pair that cancels.
    std::optional<HintFix> fix;

    bool operator==(const Hint&) const = default;
};

struct HintList {
    std::vector<Hint> hints;                  ///< In the order of the text.
    std::map<HintKind, std::size_t> unlisted; ///< How many more there are, of the kinds that have more.
};

/// The first few hints of each kind, in linear time. The program may have errors.
HintList listHints(const LoadedProgram& loaded, std::size_t mostOfKind);
/// The same without the counts.
std::vector<Hint> findHints(const LoadedProgram& loaded,
                            std::size_t mostOfKind = std::numeric_limits<std::size_t>::max());

} // namespace tapedeck
