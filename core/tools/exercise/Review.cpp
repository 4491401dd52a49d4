#include "tools/exercise/Review.h"

#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// Gives the run, which has filled the case only if it says `Passed`.
CaseResult fillCase(ExerciseCase& one, const std::u16string& answer, const std::stop_token& stop)
{
    Expectations checks{.output = one.output.has_value(), .pointer = one.pointer.has_value()};
    for (const auto& [index, value] : one.cells)
        checks.chosenCells.push_back(index);
    const StopCondition until{stop, StopCondition::Clock::now() + std::chrono::seconds(10)};
    DerivedCase derived = deriveCase(answer, one.settings, one.input, checks, until);
    if (derived.run.verdict == Verdict::Passed) {
        one.output = std::move(derived.exerciseCase.output);
        one.cells = std::move(derived.exerciseCase.cells);
        one.pointer = derived.exerciseCase.pointer;
        if (one.settings.maxSteps == 0)
            one.settings.maxSteps = derived.exerciseCase.settings.maxSteps;
    }
    return derived.run;
}

/// Whether `wanted` can be had along with what is `known` already, which it then joins.
template <typename Value>
bool agrees(std::optional<Value>& known, const std::optional<Value>& wanted)
{
    if (!known)
        known = wanted;
    return !wanted || wanted == known;
}

} // namespace

bool isInputIgnorable(const Exercise& exercise)
{
    std::optional<std::string> output;
    std::optional<CellIndex> pointer;
    std::map<CellIndex, std::optional<Integer>> cells;
    bool isGivenAnything = false;
    for (const ExerciseCase& one : exercise.cases) {
        isGivenAnything |= one.input.size() > 0 || one.settings.memory != exercise.cases.front().settings.memory;
        const auto agreesOnCell = [&](const auto& cell) {
            return agrees(cells[cell.first], std::optional(cell.second));
        };
        if (!agrees(output, one.output) || !agrees(pointer, one.pointer)
            || !std::ranges::all_of(one.cells, agreesOnCell))
            return false;
    }
    return isGivenAnything;
}

std::optional<Review> reviewExercise(Exercise exercise, const std::vector<std::size_t>& toFill,
                                     const std::stop_token& stop)
{
    Review review{.exercise = std::move(exercise)};
    const std::u16string answer = fromUtf8(review.exercise.texts.answer);
    for (const std::size_t index : toFill) {
        CaseResult run = fillCase(review.exercise.cases.at(index), answer, stop);
        if (run.verdict != Verdict::Passed && !review.unfilled)
            review.unfilled = {index, std::move(run)};
        if (review.unfilled && review.unfilled->result.verdict != Verdict::Fault)
            break; // The other cases would take as long to fail in the same way.
    }
    for (ExerciseCase& one : review.exercise.cases) {
        if (one.settings.maxSteps == 0)
            one.settings.maxSteps = ExerciseCase::defaultSteps;
    }
    if (!review.unfilled && !review.exercise.cases.empty()) {
        if (!answer.empty())
            review.answer = checkSubmission(review.exercise, answer, stop);
        const std::u16string starter = fromUtf8(review.exercise.texts.starter);
        review.starterPasses = checkSubmission(review.exercise, starter, stop).verdict() == Verdict::Passed;
        review.inputIsIgnorable = isInputIgnorable(review.exercise);
    }
    return stop.stop_requested() ? std::nullopt : std::optional(std::move(review));
}

} // namespace tapedeck
