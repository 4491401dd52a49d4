#pragma once

#include "tools/translate/Parts.h"
#include "tools/translate/Template.h"

namespace tapedeck::translation {

/// How a target spells the program on one machine.
struct Spelling {
    std::string_view add; ///< `~` stands for the sign, and `$` for the amount.
    std::string_view loopOpen;
    std::string_view loopClose; ///< Empty if indentation closes a block.
};

/// All that differs between the targets. The texts are templates; `factsOf` lists what they may use.
///
/// The prologue defines `move`, `add`, `output`, `input`, `push`, `pop`, `dump` and `steps`, as far as they are needed.
/// The statements of the first part follow it.
struct Language {
    std::string_view prologue;
    std::string_view nextPart; ///< Ends a function and starts the one with `${number}`, in class `${group}` if any.
    std::string_view epilogue; ///< Ends the last function and the file.
    std::string_view commentStart;
    std::string_view statementEnd;
    std::string_view emptyBlock;
    int indent;        ///< Levels that a function's statements have.
    int partsPerGroup; ///< 0 if functions need no grouping into classes.
    PartLimits limits;

    /// Throws a Refusal for settings that the target cannot honour.
    Spelling (*spelling)(const Settings&);
    /// Adds what only this target needs, such as `preset` and `inputData` as literals.
    void (*addFacts)(Facts&, const Settings&, const InputData&);
    /// Makes a line of printable characters safe to follow `commentStart`.
    std::string (*comment)(std::u16string_view);
};

extern const Language cLanguage;
extern const Language javaLanguage;
extern const Language pythonLanguage;

} // namespace tapedeck::translation
