#pragma once

#include "debug/Debugger.h"
#include "machine/Loader.h"

#include <stop_token>

namespace tapedeck {

struct PreviewRequest {
    LoadedProgram loaded;
    InputData input;
    bool asksAtEnd = false;  ///< A real run would ask for more input, so the preview ends there.
    Pc caret = 0;            ///< The command after the caret; the program's size for its end.
    std::uint64_t round = 1; ///< Which arrival at that command, from 1.
    StepCount budget = 250'000;
};

/// What one pass through a line of the text did.
struct LineEffect {
    struct Change {
        CellIndex cell;
        Integer before;
        Integer after;

        bool operator==(const Change&) const = default;
    };
    static constexpr std::size_t mostChanges = 16;

    std::int64_t line = 1;
    CellIndex pointer = 0;       ///< After the line.
    std::vector<Change> changes; ///< From left to right, and at most `mostChanges`.
    std::size_t moreChanges = 0;

    bool operator==(const LineEffect&) const = default;
};

struct Preview {
    enum Outcome { Reached, NotReached, BudgetSpent, NeedsInput, Fault };

    Outcome outcome = Reached;
    Machine machine; ///< As it reaches the caret, or else where the run stopped.
    std::uint64_t round = 1;
    std::uint64_t arrivals = 0;
    bool areAllArrivals = false; ///< Otherwise the run was cut short, and there may be more.
    /// In order, for the lines that the run got through. Those of the innermost loop around the caret show the chosen
    /// round, if that was reached; all others show their first pass.
    std::vector<LineEffect> lines;
};

/// Runs the program from its start. Nothing if it is stopped; throws a Refusal if the program cannot run.
std::optional<Preview> previewAt(const PreviewRequest& request, const std::stop_token& stop = {});

/// For each line its pass that is under way at the run's present step, else its latest, else its next, as far as that
/// lies within `reach` steps. The lines are those of `text`, which has the run's commands. Nothing if it is
/// interrupted.
std::optional<std::vector<LineEffect>> linesOfRun(Debugger& run, const Program& text, const Monitor& monitor = {},
                                                  StepCount reach = 100'000);

} // namespace tapedeck
