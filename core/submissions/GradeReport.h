#pragma once

#include "submissions/Grading.h"
#include "wording/ProblemText.h"

#include <QJsonObject>

namespace tapedeck {

/// For the teacher: how one case fails.
QString detailOfCase(const Grade& grade, const Exercise& exercise, std::size_t index, Reader reader);
/// How a task's first failing case fails, and `remarksOn` its grade.
QString detailOf(const StudentGrades& student, const Sheet& sheet, std::size_t task, Reader reader);
/// The same for all tasks, and what else there is to say of the student's work.
QString detailOf(const StudentGrades& student, const Sheet& sheet, Reader reader);
/// What there is to say apart from the cases: why this program counts, and which other files there were.
QString remarksOn(const Grade& grade, const Sheet& sheet);

enum class CsvStyle {
    Plain,
    Excel, ///< As Excel expects it where the decimal sign is a comma: a byte-order mark, semicolons and CRLF.
};

/// What the cases say of one task, in the keys that reports and stored markings share.
QJsonObject resultAsJson(const StudentGrades& student, const Sheet& sheet, std::size_t task, Reader reader);

QByteArray gradesAsCsv(const ClassGrades& grades, CsvStyle style, Reader reader);
QByteArray gradesAsJson(const ClassGrades& grades, Reader reader);

} // namespace tapedeck
