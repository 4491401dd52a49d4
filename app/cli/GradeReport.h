#pragma once

#include "tools/exercise/Checker.h"

#include <QString>

namespace tapedeck::cli {

/// What is kept of one submission's result for the report.
struct Grade {
    struct Case {
        Verdict verdict;
        StepCount steps;
        QString detail;
    };

    Grade(QString file, const ExerciseResult& result, const Exercise& exercise);

    QString file;
    Verdict verdict;
    std::size_t passed;
    QString detail; ///< On the first case that fails.
    std::vector<Case> cases;
};

std::string gradesAsTable(const std::vector<Grade>& grades);
std::string gradesAsCsv(const Exercise& exercise, const std::vector<Grade>& grades);
std::string gradesAsJson(const Exercise& exercise, const std::vector<Grade>& grades);

} // namespace tapedeck::cli
