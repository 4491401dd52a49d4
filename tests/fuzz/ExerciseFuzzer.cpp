// Exercises: reading, saving again, and checking the model answer.

#include "Fuzzing.h"

#include "files/ExerciseFile.h"
#include "language/Unicode.h"
#include "tools/exercise/Checker.h"

using namespace tapedeck;
using namespace tapedeck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    Exercise exercise;
    try {
        exercise = parseExercise(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)), "a");
    } catch (const Refusal&) {
        return 0;
    }
    const QByteArray saved = exerciseToJson(exercise);
    require(exerciseToJson(parseExercise(saved, "a")) == saved, "an exercise reads back");
    const ExerciseResult result =
        checkSubmission(exercise, fromUtf8(exercise.textsIn("de").answer), {}, std::chrono::milliseconds(20));
    require(result.cases.size() == exercise.cases.size(), "every case gets a verdict");
    return 0;
}
