#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

/// The tape at evenly spread steps of a run: the data for a picture with cells across and steps down.
struct TapeOverTime {
    struct Row {
        StepCount step;
        Position pointer;
        std::vector<std::int64_t> values; ///< Those that do not fit are clamped.
    };

    Position firstCell = 0;
    std::int64_t stride = 1; ///< A column shows the first of this many cells.
    std::vector<Row> rows;
};

/// At most `rows` steps from `first` to `last`, both included, and at most `columns` of the cells visited by then.
/// The steps must have been reached. Nothing if the monitor interrupts it.
std::optional<TapeOverTime> sampleTape(Debugger& debugger, StepCount first, StepCount last, int rows, int columns,
                                       const Monitor& monitor = {});

} // namespace tapedeck
