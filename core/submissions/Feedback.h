#pragma once

#include "submissions/Grading.h"

namespace tapedeck {

/// What a student is told, a line at a time: the points first, then the first few failures of each task, and last the
/// teacher's comment. Of hidden cases it says only how many were passed. Cases are numbered as in the students' copy.
QStringList feedbackOn(const StudentGrades& student, const ClassGrades& grades);

/// Writes a text file for each student, into a zip if the path ends so and else into that folder. The files of
/// Moodle's students are named so that Moodle can hand them out. Throws a Refusal.
void saveFeedback(const QString& path, const ClassGrades& grades);

} // namespace tapedeck
