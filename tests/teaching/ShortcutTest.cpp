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
