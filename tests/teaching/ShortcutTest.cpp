#include "files/Catalogue.h"
#include "files/ExerciseFile.h"
#include "files/ProgramFile.h"
#include "files/Sidecar.h"
#include "language/Unicode.h"
#include "support/Paths.h"
#include "tools/exercise/Review.h"

#include <QTest>

using namespace tapedeck;

namespace {

const QString resources = TAPEDECK_SOURCE_DIR "/resources/";

bool passes(const Exercise& lesson, const std::string& code)
{
    return checkSubmission(lesson, fromUtf8(code)).verdict() == Verdict::Passed;
}

/// Writes and leaves what one case expects, whatever it is given.
std::string constantFor(const ExerciseCase& one)
{
    std::string code;
    for (const unsigned char byte : one.output.value_or(""))
        code += "[-]" + std::string(byte, '+') + '.';
    for (const auto& [index, value] : one.cells) {
        code +=
            std::string(index, '>') + "[-]" + std::string(value.toInt64().value_or(0), '+') + std::string(index, '<');
    }
    return code;
}

/// Boils what a case gives down to one number in cell 20, and ends there. It needs a tape of 30 cells.
std::string fingerprintFor(const Exercise& lesson)
{
    std::string code;
    for (std::size_t cell = 0; cell < 3; ++cell) {
        const std::size_t far = 20 - cell;
        code += "[-" + std::string(far, '>') + std::string(4 * cell + 1, '+') + std::string(far, '<') + "]>";
    }
    code += std::string(17, '>');
    return lesson.cases.front().input.size() > 0 ? code + ">,[[-<+>],]<" : code;
}

/// Recognises each case that is shown, and gives its expected result as a constant.
std::string tableFor(const Exercise& lesson)
{
    std::map<std::int64_t, std::string> results;
    for (const ExerciseCase& one : lesson.forStudents().cases) {
        const DerivedCase run =
            deriveCase(fromUtf8(fingerprintFor(lesson)), one.settings, one.input, {.chosenCells = {20}});
        results[run.exerciseCase.cells.at(20).toInt64().value_or(0)] =
            std::string(21, '<') + constantFor(one) + std::string(21, '>');
    }
    std::string choice = "[-]>-<";
    for (std::int64_t key = results.rbegin()->first; key >= 0; --key)
        choice.insert(0, "[-").append("]>[-").append(results[key]).append("]<");
    return fingerprintFor(lesson) + ">+<" + choice;
}

/// The commands that the model answer executes in one case, without any loop.
std::string unrolledFor(const Exercise& lesson, const ExerciseCase& one)
{
    Machine machine = load(fromUtf8(lesson.texts.answer), one.settings).start();
    StoredInput input(one.input, one.settings.newline);
    StringSink output;
    Engine engine;
    std::string code;
    while (machine.status() == Status::Paused) {
        if (const char symbol = machine.program->info(machine.registers.pc).symbol; symbol != '[' && symbol != ']')
            code += symbol;
        engine.advance(machine, {input, output}, {1});
    }
    return code;
}

std::string commandsIn(const QString& path)
{
    const auto program = load(readProgram(path).text.toStdU16String(), settingsForFile(path.toStdString())).program;
    return program->symbols(0, program->size());
}

void addRowsOf(const QString& folder)
{
    QTest::addColumn<QString>("path");
    for (const CatalogueEntry& entry : readCatalogue(resources + folder, "en"))
        QTest::newRow(qPrintable(entry.id)) << entry.path;
}

} // namespace

class ShortcutTest : public QObject {
    Q_OBJECT

private slots:
    void noShortcutPassesALesson_data() { addRowsOf("lessons"); }

    void noShortcutPassesALesson()
    {
        QFETCH(QString, path);
        const Exercise lesson = readExercise(path);
        QVERIFY(!isInputIgnorable(lesson));
        for (const char* code : {"", ",[.,]", ",[.[-],]", "[-]>[-]>[-]<<"})
            QVERIFY2(!passes(lesson, code), code);

        const QStringList lines = QString::fromStdString(lesson.texts.answer).split('\n', Qt::SkipEmptyParts);
        for (qsizetype index = 0; index < lines.size(); ++index) {
            QStringList shorter = lines;
            shorter.removeAt(index);
            QVERIFY2(!passes(lesson, shorter.join('\n').toStdString()), qPrintable(lines[index]));
        }

        // Where nothing is given and no length is demanded, a constant is the honest answer.
        if (lesson.cases.size() == 1 && lesson.maxCommands == 0)
            return;
        const bool needsLoop = lesson.texts.answer.find('[') != std::string::npos;
        for (const ExerciseCase& one : lesson.cases) {
            QVERIFY(!passes(lesson, constantFor(one)));
            QVERIFY(!needsLoop || !passes(lesson, unrolledFor(lesson, one)));
        }
    }

    void aTableOfTheShownResultsFails_data() { addRowsOf("lessons"); }

    void aTableOfTheShownResultsFails()
    {
        QFETCH(QString, path);
        Exercise lesson = readExercise(path);
        // These ask for a constant on an empty tape, so there is nothing to vary.
        if (QStringList{"01-counting.json", "02-pointer.json", "07-big-numbers.json"}.contains(
                QTest::currentDataTag())) {
            QCOMPARE(lesson.cases.size(), 1U);
            QVERIFY(lesson.cases[0].input.size() == 0 && lesson.cases[0].settings.memory.empty());
            return;
        }
        for (ExerciseCase& one : lesson.cases) {
            one.settings.tapeSize = std::max<std::int64_t>(one.settings.tapeSize, 30);
            one.settings.maxSteps = ExerciseCase::defaultSteps;
        }
        const std::string table = tableFor(lesson);
        QVERIFY(passes(lesson.forStudents(), table));
        QVERIFY(!passes(lesson, table));
    }

    void theGermanExampleIsTheSameProgram_data() { addRowsOf("examples"); }

    void theGermanExampleIsTheSameProgram()
    {
        QFETCH(QString, path);
        const QString german = resources + "examples/de/" + QTest::currentDataTag();
        QCOMPARE(commandsIn(german), commandsIn(path));
        QVERIFY(readProgram(german).text != readProgram(path).text);
        Sidecar setup = Sidecar::read(Sidecar::pathFor(german));
        const Sidecar english = Sidecar::read(Sidecar::pathFor(path));
        QCOMPARE(std::exchange(setup.names, english.names).size(), english.names.size());
        QCOMPARE(setup.toJson(), english.toJson());
    }
};

QTEST_GUILESS_MAIN(ShortcutTest)
#include "ShortcutTest.moc"
