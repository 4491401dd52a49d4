#pragma once

#include "machine/Settings.h"

namespace tapedeck {

/// When a run read, wrote or was edited, as finely as a timeline can show it.
class Events {
public:
    enum Kind : std::uint8_t { Read = 1, Write = 2, Edit = 4 };
    /// Events are told apart down to one part in this many of the run.
    static constexpr StepCount resolution = 1024;

    /// Something of these kinds happened in the steps from `first` to `last`. They come in the order of the run.
    void add(StepCount first, StepCount last, std::uint8_t kinds);
    void dropAfter(StepCount step);

    /// The kinds in each of `resolution + 1` equal parts of a run of `length` steps.
    [[nodiscard]] std::vector<std::uint8_t> overview(StepCount length) const;

private:
    struct Span {
        StepCount first;
        StepCount last;
        std::uint8_t kinds;
    };

    std::vector<Span> m_spans;
};

} // namespace tapedeck
