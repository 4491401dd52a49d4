#pragma once

#include "tools/exercise/Exercise.h"

#include <QString>

namespace tapedeck {

/// These take any usual encoding and line end. They throw a Refusal that names the file and the line or key.
Exercise readExercise(const QString& path);
Exercise parseExercise(const QByteArray& bytes, const QString& name);

/// The content of a file that reads back as this exercise.
QByteArray exerciseToJson(const Exercise& exercise);

/// Checks that the exercise can be read back before it replaces the file. Throws a Refusal.
void saveExercise(const QString& path, const Exercise& exercise);

} // namespace tapedeck
