#pragma once

#include "tools/exercise/Checker.h"
#include "wording/ProblemText.h"

namespace tapedeck {

/// Puts the results of checking an exercise into words, as plain text.
class VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)
public:
    /// A word or two: `Wrong output`.
    static QString label(Verdict verdict);
    /// `Case 2`, or `Case 2: no input`. `index` counts from 0.
    static QString caseTitle(const ExerciseTexts& texts, std::size_t index);
    /// How the case at `index` fails, and its likely cause; empty if it passes.
    static QString failure(const Exercise& exercise, std::size_t index, const CaseResult& result,
                           const CellNames& names, Reader reader = Reader::Ide);
    /// The program's warnings that could explain a failure; often empty.
    static QString warnings(const CaseResult& result);
    /// Both of these.
    static QString detail(const Exercise& exercise, std::size_t index, const CaseResult& result, const CellNames& names,
                          Reader reader = Reader::Ide);
    /// For a program's own case, whose output can be long: a wrong one is told by its first wrong byte and its step.
    static QString ownFailure(const Exercise& exercise, std::size_t index, const CaseResult& result,
                              const CellNames& names, Reader reader = Reader::Ide);
    /// `Cases passed: 2 of 3.`
    static QString summary(const ExerciseResult& result);
    /// Where a wrong output first differs, without quoting it, its likely cause, and the `warnings`.
    static QString firstDifference(const CaseResult& result, std::string_view expected, const CellNames& names);
    /// What a student may know of a hidden case that fails: its name, and how it fails without any of its values.
    static QString hiddenFailure(const ExerciseTexts& texts, std::size_t index, const CaseResult& result);

private:
    static QString symptom(const Exercise& exercise, std::size_t index, const CaseResult& result,
                           const CellNames& names, Reader reader);
    /// It names no value of the case.
    static QString cause(const LikelyCause& cause, const CellNames& names);
    static QString ordinal(std::size_t number);
    static QString difference(const CaseResult& result, std::string_view expected);
    static QString wrongOutput(const CaseResult& result, std::string_view expected);
    static QString problem(const CaseResult& result, Reader reader);
};

} // namespace tapedeck
