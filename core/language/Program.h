#pragma once

#include "language/InputData.h"
#include "language/Problem.h"
#include "language/Sections.h"

namespace tapedeck {

/// The index of a command, from 0; comments are not counted.
using Pc = std::uint32_t;

/// A parsed text. It can be run if it has no errors; an editor can use it either way.
struct Program {
    static constexpr Pc noPartner = ~Pc{0};

    SourceText source;
    Dialect dialect;
    Sections sections;
    std::vector<Command> commands;
    std::vector<Offset> offsets;    ///< Where each command starts.
    std::vector<Pc> partners;       ///< For a paired bracket the other one, else `noPartner`.
    std::vector<Pc> hashMarks;      ///< The commands that follow a `#`, if that extension is on; `size()` for the end.
    std::optional<InputData> input; ///< A BF2 list or a `!` section.
    std::vector<Problem> problems;  ///< In the order of the text.
    /// The `[` of each outermost loop that is never entered, in order: it opens a program that starts on a zero cell,
    /// or follows a `]`. People write comments there.
    std::vector<Pc> deadLoops;

    [[nodiscard]] Pc size() const { return static_cast<Pc>(commands.size()); }
    [[nodiscard]] bool hasErrors() const;
    [[nodiscard]] const CommandInfo& info(Pc pc) const { return infoOf(commands[pc]); }
    [[nodiscard]] TextRange rangeOf(Pc pc) const;
    /// What stands between the two words of an Ook! command.
    [[nodiscard]] TextRange betweenWords(Pc pc) const;
    [[nodiscard]] Place placeOf(Pc pc) const { return source.placeOf(offsets[pc]); }

    /// The command whose text covers `offset`.
    [[nodiscard]] std::optional<Pc> commandAt(Offset offset) const;
    /// The command at `offset`, or else the first one after it.
    [[nodiscard]] std::optional<Pc> commandFrom(Offset offset) const;
    /// The `[` of at most `most` loops around `pc`, innermost first. A loop holds its `]` but not its `[`.
    [[nodiscard]] std::vector<Pc> loopsAround(Pc pc, std::size_t most) const;
    /// Whether `offset` lies in one of the `deadLoops`, brackets included.
    [[nodiscard]] bool isInDeadLoop(Offset offset) const;
    /// The text of the `deadLoops` that overlap `range`, each from its `[` to its `]`. A binary search finds them.
    [[nodiscard]] std::vector<TextRange> deadLoopsIn(TextRange range) const;
    /// The symbols of the commands from `begin` up to `end`.
    [[nodiscard]] std::string symbols(Pc begin, Pc end) const;
};

} // namespace tapedeck
