#pragma once

#include "debug/Debugger.h"

namespace tapedeck {

/// A stretch of a trace as a table for people, with a column for each cell.
struct Handout {
    static constexpr StepCount mostRows = 5000;
    static constexpr StepCount mostFoldedSteps = 1'000'000;
    static constexpr std::int64_t mostCells = 32;

    /// What is left for students to fill in. The first row is always given. Nothing in a blank row tells which way
    /// a bracket has gone, so after one they hold no command, pointer or input either.
    enum class Blanks { None, SecondHalf, Values, ValuesAndPointer };

    struct Row {
        std::string step;
        std::string command;
        std::string pointer;
        std::vector<std::string> cells;
        std::optional<std::size_t> pointerColumn;
        std::string input;
        std::string output;
    };

    /// All text is UTF-8. The caller may replace the headings, which are English or the cells' names.
    std::string title;
    std::string program;
    Row headings;
    std::vector<Row> rows;
    /// Each is left out if it is empty.
    std::string nameLabel; ///< Stands before a line to write on.
    std::string instruction;
    std::string legend;
    /// The same rows with their blanks filled in, or on an answer sheet with them left blank. Empty without blanks.
    std::vector<Row> counterpart;

    /// The same tables with all values given. HTML shades those that were blank.
    [[nodiscard]] Handout answerSheet() const;

    [[nodiscard]] std::string toText() const;
    /// Only the table.
    [[nodiscard]] std::string toCsv() const;
    /// Laid out for A4 paper. Cells that do not fit beside each other go into further tables.
    [[nodiscard]] std::string toHtml() const;
    /// Which way `toHtml` expects the paper to lie.
    [[nodiscard]] bool isLandscape() const { return headings.cells.size() > 10; }
};

/// The steps from `first` to `last`, as far as the run has got and `mostRows` allow. Nothing if it is interrupted.
std::optional<Handout> makeHandout(Debugger& debugger, StepCount first, StepCount last, Handout::Blanks blanks,
                                   const Monitor& monitor = {});
/// The same with one row for each whole loop (`[…] ×3`), each round of another loop (`…] #2`) and each row of equal
/// commands (`+ ×5`), over at most `mostFoldedSteps`. Blank rows do not tell a loop's rounds, or the steps after it.
std::optional<Handout> makeFoldedHandout(Debugger& debugger, StepCount first, StepCount last, Handout::Blanks blanks,
                                         const Monitor& monitor = {});

} // namespace tapedeck
