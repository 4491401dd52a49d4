#pragma once

#include "machine/Loader.h"
#include "tools/explain/Explanation.h"

#include <stop_token>

namespace tapedeck {

/// The first step after which two machines differ: in a cell, the pointer, or in that only one of them faults.
struct Difference {
    enum Reason {
        CellWidth, ///< Or what leaving a cell's range does.
        TapeEdge,
        EndOfInput,
        AsciiOnly,
        AddingComma, ///< One dialect is BF2.
        Dialect,     ///< The dialects find different commands in the text; this is reported at step 0.
    };

    Reason reason = Dialect;
    StepCount step = 0;             ///< The machines are equal here, and differ after the next command.
    std::optional<TextRange> range; ///< That command, or for `Dialect` the first that only one of them has.
    Explanation first;              ///< What each machine does there; not set for `Dialect`.
    Explanation second;

    bool operator==(const Difference&) const = default;
};

/// Nothing if the runs are equal up to their end or to the earlier step limit, or if `stop` was requested. The two
/// must have the same preset cells, pointer and newline setting. Throws a Refusal if one of them cannot start.
std::optional<Difference> firstDifference(const LoadedProgram& first, const LoadedProgram& second,
                                          const InputData& input, const std::stop_token& stop = {});

} // namespace tapedeck
