#pragma once

#include "debug/Endless.h"
#include "machine/Loader.h"
#include "tools/exercise/BoundedRun.h"
#include "tools/exercise/Exercise.h"

namespace tapedeck {

enum class Verdict : std::uint8_t {
    Passed,
    WrongOutput,
    WrongCell,
    WrongPointer,
    Fault,
    StepLimit,
    OutputLimit,
    TimeLimit,
    TooLong,
    Malformed,
    Unreadable, ///< For a caller that could not get the submission's text.
    Cancelled,
    Missing, ///< For a student who handed in no program.
};

/// The word that stands for a verdict in reports, such as `wrong-output`.
std::string_view verdictName(Verdict verdict);

struct PlacedWarning {
    Problem problem;
    Place place;

    bool operator==(const PlacedWarning&) const = default;
};

/// The mistake that a failure points to.
struct LikelyCause {
    enum class Kind : std::uint8_t {
        Unknown,
        InputNeverRead,
        NothingWrites,
        LoopNeverEntered,
        LoopDrifts,
        WrappedBelowZero,
        MissingLineEnd,
        ExtraLineEnd,
        Reversed,
        DigitAsValue,
        DigitAsCode,
        WroteNeighbour,
        ValueInNeighbour,
        OneTooHigh,
        OneTooLow,
        PointerTooFarLeft,
        PointerTooFarRight,
        AlwaysTheSame,
    };

    Kind kind = Kind::Unknown;
    CellIndex cell = 0;      ///< The neighbour that holds the right value.
    CellIndex meantCell = 0; ///< Where that value belongs.
    Place loop = {};

    bool operator==(const LikelyCause&) const = default;
};

struct CaseResult {
    Verdict verdict = Verdict::Passed;
    StepCount steps = 0; ///< That were run.
    /// Where to pause a debugger: before the `.` that wrote the first wrong byte, else where the run stopped.
    StepCount stepToShow = 0;
    std::optional<Place> place;     ///< Of the command at `stepToShow`, or of the error in a malformed program.
    std::optional<Problem> problem; ///< For `Fault`, `StepLimit`, `Malformed` and `Unreadable`.
    std::string output;
    std::size_t wrongByte = 0; ///< The first that differs, from 0. One of the two outputs may end there.
    CellIndex wrongCell = 0;
    Integer found;                       ///< That cell's value, the pointer, or for `TooLong` the number of commands.
    std::optional<Endless> endless;      ///< For `StepLimit`, if the program has been shown never to finish.
    std::vector<PlacedWarning> warnings; ///< A few of the program's, if the case fails and they could explain that.
    LikelyCause cause = {};

    bool operator==(const CaseResult&) const = default;
};

/// A command that was meant as the punctuation of a comment.
struct Punctuation {
    char symbol;
    Place place;
};

struct ExerciseResult {
    std::vector<CaseResult> cases; ///< One for each of the exercise's.
    /// If the program fails, but would pass every case without these.
    std::vector<Punctuation> punctuation;

    [[nodiscard]] double points(const Exercise& exercise) const;
    [[nodiscard]] std::size_t passedCount() const;
    [[nodiscard]] std::optional<std::size_t> firstFailure() const;
    /// That of the first case that fails.
    [[nodiscard]] Verdict verdict() const;
};

/// Runs a program text on every case. Each may use an equal share of what is left of `time`.
ExerciseResult checkSubmission(const Exercise& exercise, const std::u16string& text, const std::stop_token& stop = {},
                               std::chrono::milliseconds time = std::chrono::seconds(10));

/// Which parts of a run a case expects.
struct Expectations {
    bool output = true;
    bool cells = false; ///< From cell 0 to the pointer and the cells that are not zero; at most 1,000.
    bool pointer = false;
    std::vector<CellIndex> chosenCells; ///< These cells, whatever `cells` says.
};

struct DerivedCase {
    CaseResult run; ///< The case is usable only if this says `Passed`.
    ExerciseCase exerciseCase;
};

/// Makes a case of what a program does with an input. Its step limit leaves room for answers a hundred times slower.
DerivedCase deriveCase(const std::u16string& text, const Settings& settings, const InputData& input,
                       const Expectations& expectations, const StopCondition& until = {});

} // namespace tapedeck
