#include "files/Catalogue.h"
#include "files/ExerciseFile.h"
#include "files/ProgramFile.h"
#include "files/Sidecar.h"
#include "language/Unicode.h"
#include "support/Paths.h"
#include "tools/Hints.h"
#include "tools/exercise/Checker.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace tapedeck;

namespace {

const QString examples = TAPEDECK_SOURCE_DIR "/resources/examples";
const QString lessons = TAPEDECK_SOURCE_DIR "/resources/lessons";

/// With the example's own input, unless another is given.
QString outputOf(const QString& file, const std::optional<InputData>& input = {})
{
    const QString path = examples + '/' + file;
    const std::u16string text = readProgram(path).text.toStdU16String();
    const Settings settings = settingsForFile(file.toStdString());
    const InputData own =
        load(text, settings).program->input.value_or(Sidecar::read(Sidecar::pathFor(path)).input.data);
    const CaseResult run = deriveCase(text, settings, input.value_or(own), {}).run;
    return QString::fromStdString(run.verdict == Verdict::Passed ? run.output : std::string(verdictName(run.verdict)));
}

QString song()
{
    QString text;
    for (int tapes = 12; tapes > 0; --tapes)
        text += QString("%1 tape%2 on the shelf,\nplay one to the end.\n\n").arg(tapes).arg(tapes > 1 ? "s" : "");
    return text + "No tapes left!\n";
}

QString factorials()
{
    QString text;
    for (quint64 n = 1, factorial = 1; n <= 20; factorial *= ++n)
        text += QString("%1! = %2\n").arg(n).arg(factorial);
    return text;
}

QString bounce()
{
    QString text = "\x1b[H\x1b[JO";
    for (int colour = 31; colour <= 36; ++colour)
        text += QString("\x1b[%1m").arg(colour) + QString("\b.\x1b[BO").repeated(5) + QString("\b.\x1b[AO").repeated(5);
    return text + "\x1b[m" + QString(6, '\n');
}

/// Code comes first on a line, so a command after a letter has strayed into a comment.
QString strayCommandIn(const QString& text)
{
    static const QRegularExpression stray("\\p{L}.*[-+<>.,\\[\\]]");
    return stray.match(text).captured();
}

std::string commandsOf(const std::string& text)
{
    const auto program = load(fromUtf8(text)).program;
    return program->symbols(0, program->size());
}

void addRowsOf(const QString& folder)
{
    QTest::addColumn<QString>("path");
    for (const CatalogueEntry& entry : readCatalogue(folder, "en"))
        QTest::newRow(qPrintable(entry.id)) << entry.path;
}

} // namespace

class ContentTest : public QObject {
    Q_OBJECT

private slots:
    void cataloguesListEveryFileInBothLanguages()
    {
        for (const QString& folder : {examples, lessons}) {
            const auto english = readCatalogue(folder, "fr");
            const auto german = readCatalogue(folder, "de_CH");
            QStringList listed{"index.json"};
            for (std::size_t index = 0; index < english.size(); ++index) {
                listed << english[index].id;
                QVERIFY(english[index].summary != german[index].summary);
            }
            listed.sort();
            QCOMPARE(listed, QDir(folder).entryList({"*.b", "*.bf2", "*.json"}, QDir::Files, QDir::Name));
            QVERIFY(english.size() >= 12);
        }
    }

    void example_data() { addRowsOf(examples); }

    void example()
    {
        const QMap<QString, QString> outputs{{"hello.b", "Hello, world!\n"},
                                             {"cat.b", "What goes in comes out.\n"},
                                             {"lower-case.b", "tapedeck\n"},
                                             {"counted-loop.b", "*****\n"},
                                             {"reverse.b", "desserts\n"},
                                             {"add.b", "7\n"},
                                             {"copy.b", "**\n"},
                                             {"multiply.b", "*\n"},
                                             {"decimal.b", "237\n"},
                                             {"factorials.b", factorials()},
                                             {"countdown-song.b", song()},
                                             {"bounce.b", bounce()},
                                             {"sort.b", "1235789\n"},
                                             {"guess.b", "Guess my digit!\nYour go: "},
                                             {"header-and-list.bf2", "TAPE\n"}};
        QFETCH(QString, path);
        QCOMPARE(outputOf(QTest::currentDataTag()), outputs[QTest::currentDataTag()]);
        const QString text = readProgram(path).text;
        QVERIFY(load(text.toStdU16String(), settingsForFile(path.toStdString())).program->problems.empty());
        QVERIFY(findHints(load(text.toStdU16String(), settingsForFile(path.toStdString()))).empty());
        QVERIFY(!Sidecar::read(Sidecar::pathFor(path)).names.empty());
        QCOMPARE(strayCommandIn(text), QString());
        for (const QString& line : text.split('\n'))
            QVERIFY2(line.size() <= 72, qPrintable(line));
    }

    void decimalWritesEveryByte()
    {
        for (int number = 0; number < 256; ++number)
            QCOMPARE(outputOf("decimal.b", InputData{.numbers = {number}}), QString::number(number) + '\n');
    }

    void sortSortsAnyDigits()
    {
        for (const std::string digits :
             {"", "4", "90", "0123456789", "9876543210", "31415926535897932384626433832795"}) {
            std::string sorted = digits;
            std::ranges::sort(sorted);
            QCOMPARE(outputOf("sort.b", InputData{digits}), QString::fromStdString(sorted + '\n'));
        }
    }

    void guessingGameIsPlayable()
    {
        QCOMPARE(outputOf("guess.b", InputData{"6\n\n88\r\n7\n1\n"}),
                 "Guess my digit!\nYour go: Higher\nYour go: Higher\nYour go: Lower\nYour go: Yes!\n");
        QCOMPARE(outputOf("guess.b", InputData{"9"}), "Guess my digit!\nYour go: Lower\nYour go: ");
    }

    void lesson_data() { addRowsOf(lessons); }

    void lesson()
    {
        QFETCH(QString, path);
        const Exercise lesson = readExercise(path);
        for (const char* language : {"en", "de"}) {
            const ExerciseTexts texts = lesson.textsIn(language);
            QCOMPARE(checkSubmission(lesson, fromUtf8(texts.answer)).verdict(), Verdict::Passed);
            QVERIFY(findHints(load(fromUtf8(texts.answer), lesson.cases.front().settings)).empty());
            const Verdict starter = checkSubmission(lesson, fromUtf8(texts.starter)).verdict();
            QVERIFY(starter != Verdict::Passed && starter != Verdict::Malformed);
            QCOMPARE(strayCommandIn(QString::fromStdString(texts.starter + texts.answer)), QString());
            QVERIFY(std::ranges::any_of(readCatalogue(lessons, language), [&](const CatalogueEntry& entry) {
                return entry.path == path && entry.title.toStdString() == texts.title;
            }));
        }
        // The panel lists the cases up to the first hidden one, and tells of a hidden one by its name.
        QVERIFY(std::ranges::is_sorted(lesson.cases, {}, &ExerciseCase::hidden) && !lesson.cases.front().hidden);
        QCOMPARE(std::ranges::count(lesson.texts.caseNames, ""), 0);
        const ExerciseTexts german = lesson.translations.at("de");
        static const QRegularExpression familiar(R"(\b([Dd]u|[Dd]ein\w*|[Dd]ich|[Dd]ir|Runden?)\b)");
        QCOMPARE(familiar.match(QString::fromStdString(german.text + german.hint + german.answer)).captured(),
                 QString());
        QVERIFY(!german.text.empty() && !german.hint.empty());
        QCOMPARE(commandsOf(german.starter), commandsOf(lesson.texts.starter));
        QCOMPARE(german.names.size(), lesson.texts.names.size());
        QCOMPARE(german.caseNames.size(), lesson.cases.size());
    }
};

QTEST_GUILESS_MAIN(ContentTest)
#include "ContentTest.moc"
