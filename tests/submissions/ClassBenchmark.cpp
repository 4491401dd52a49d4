// Marks a zip of 300 students on 20 cases, where every tenth program never ends, and then cancels the same work.

#include "submissions/Grading.h"
#include "submissions/Zip.h"

#include "bench/Suite.h"
#include "files/Bytes.h"

#include <QTemporaryDir>

#include <thread>

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

Exercise multiplication()
{
    Exercise exercise;
    for (int number = 1; number <= 20; ++number) {
        ExerciseCase& one = exercise.cases.emplace_back();
        one.settings.maxSteps = ExerciseCase::defaultSteps;
        one.input.numbers = {number, 7};
        one.cells[2] = std::int64_t{number} * 7;
    }
    return exercise;
}

/// Gives the zip's path.
std::string writeClass(const QTemporaryDir& folder, const QByteArray& endless)
{
    std::vector<NamedFile> files(300);
    for (int index = 0; index < std::ssize(files); ++index) {
        files[index] = {QString("Student %1_%1_assignsubmission_file/answer.b").arg(index),
                        index % 10 == 0 ? endless : ",>,<[->[->+>+<<]>>[-<<+>>]<<<]"};
    }
    const QString path = folder.filePath("class.zip");
    saveFile(path, makeZip(files, path));
    return path.toStdString();
}

void addClass(Suite& suite, const std::string& name, const QByteArray& endless)
{
    suite.add(name + ": marking", [=](State& state) {
        const QTemporaryDir folder;
        const std::string path = writeClass(folder, endless);
        timed(state, [&] { gradeClass(multiplication(), readStudents({path})); });
    });
    suite.add(name + ": cancelling", [=](State& state) {
        const QTemporaryDir folder;
        const std::string path = writeClass(folder, endless);
        std::jthread job([&](const std::stop_token& stop) {
            gradeClass(multiplication(), readStudents({path}, stop), {.stop = stop});
        });
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        timed(state, [&] { job = {}; });
    });
}

} // namespace

int main(int argc, char** argv)
{
    Suite suite(argc, argv);
    addClass(suite, "forget to count down", ",>,<[>[->+>+<<]>>[-<<+>>]<<<]");
    addClass(suite, "walk along the tape", ",[>+]");
    addClass(suite, "flood the output", ",[.]");
    addClass(suite, "count in several cells", ",[>+[>+[>+[+>+<]<+]<+]<]");
    return suite.run();
}
