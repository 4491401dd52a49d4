// Marks a zip of 300 students on 20 cases, where every tenth program never ends, and then cancels the same work.
// Then it marks 300 students on a sheet of five such tasks.

#include "submissions/Grading.h"
#include "submissions/Zip.h"

#include "bench/Suite.h"
#include "files/Bytes.h"

#include <QTemporaryDir>

#include <thread>

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

/// The product has to end up in this cell.
Exercise multiplication(CellIndex cell)
{
    Exercise exercise;
    for (int number = 1; number <= 20; ++number) {
        ExerciseCase& one = exercise.cases.emplace_back();
        one.settings.maxSteps = ExerciseCase::defaultSteps;
        one.input.numbers = {number, 7};
        one.cells[cell] = std::int64_t{number} * 7;
    }
    return exercise;
}

Sheet oneTask()
{
    return {.tasks = {{"product.json", multiplication(2)}}};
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
        timed(state, [&] { gradeClass(oneTask(), readStudents({path})); });
    });
    suite.add(name + ": cancelling", [=](State& state) {
        const QTemporaryDir folder;
        const std::string path = writeClass(folder, endless);
        std::jthread job(
            [&](const std::stop_token& stop) { gradeClass(oneTask(), readStudents({path}, stop), {.stop = stop}); });
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        timed(state, [&] { job = {}; });
    });
}

/// Every tenth program never ends. Those that are not named after their tasks come in another order.
void addSheet(Suite& suite, const std::string& name, bool areNamed)
{
    suite.add("five tasks, " + name, [=](State& state) {
        const QByteArray endless[] = {",>,<[>[->+>+<<]>>[-<<+>>]<<<]", ",[>+]", ",[.]", ",[>+[>+[>+[+>+<]<+]<+]<]"};
        Sheet sheet{.path = "sheet", .isFolder = true};
        std::vector<NamedFile> files;
        for (int task = 0; task < 5; ++task) {
            sheet.tasks.push_back({QString("task%1.json").arg(task), multiplication(2 + task)});
            const QByteArray right = ",>,<[->[->+>+<<]>>[-<<+>>]<<<]" + (">>" + QByteArray("[->+<]>").repeated(task));
            for (int student = 0; student < 300; ++student) {
                const QString file =
                    areNamed ? QString("task%1.b").arg(task) : QString("answer%1.b").arg((2 * task + student) % 5);
                files.push_back({QString("Student %1_%1_assignsubmission_file/").arg(student) + file,
                                 (student + task) % 10 == 0 ? endless[student / 10 % 4] : right});
            }
        }
        const QTemporaryDir folder;
        const QString path = folder.filePath("class.zip");
        saveFile(path, makeZip(files, path));
        timed(state, [&] { gradeClass(sheet, readStudents({path.toStdString()})); });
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
    addSheet(suite, "named after them", true);
    addSheet(suite, "named anyhow", false);
    return suite.run();
}
