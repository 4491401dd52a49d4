#include "files/ExerciseFile.h"
#include "files/Sidecar.h"
#include "language/Parser.h"
#include "support/Process.h"
#include "tools/exercise/Checker.h"

#include <QDir>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

class Release3e9f9ecTest : public QObject {
    Q_OBJECT

    static std::u16string answer() { return QString(contentOf("hw1.b")).toStdU16String(); }

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(sourcePath("tests/released/3e9f9ec"))); }

    void theSidecarOpensWhole()
    {
        const Sidecar sidecar = Sidecar::read("hw1.b.tapedeck");
        QCOMPARE(sidecar.exercise, "hw1.json");
        QCOMPARE(sidecar.input, (PreparedInput{{.numbers = {30, 35}}}));
        QVERIFY(!sidecar.settings);

        const Program program = parse(answer());
        std::vector<Problem> dropped;
        const Marks marks = sidecar.marksFor(program, dropped);
        QVERIFY(dropped.empty());
        QCOMPARE(marks.breakpoints, (std::vector<Breakpoint>{{.id = 1, .pc = 4}}));
        QCOMPARE(program.placeOf(4), (Place{2, 2}));
        QCOMPARE(marks.outputBreaks, (std::vector<OutputBreak>{{.id = 2, .bytes = "A"}}));
        QCOMPARE(marks.names, (CellNames{{0, "sum"}}));
        QCOMPARE(marks.pinnedCells, std::vector<CellIndex>{1});
        const CellRegion pair{.first = 0, .count = 2, .name = "pair", .format = CellRegion::Format::Hex};
        QCOMPARE(marks.regions, std::vector<CellRegion>{pair});
        QCOMPARE(marks.rowWidth, 4);
        QVERIFY(marks.watches.empty());
    }

    void theSidecarIsSavedAsItWas() { QCOMPARE(Sidecar::read("hw1.b.tapedeck").toJson(), contentOf("hw1.b.tapedeck")); }

    void theTeachersExerciseOpensWhole()
    {
        const Exercise exercise = readExercise("hw1-teacher.json");
        QCOMPARE(exerciseToJson(exercise), contentOf("hw1-teacher.json"));
        QVERIFY(exerciseToJson(exercise).contains(R"("version": 2)"));
        QVERIFY(exercise.cases.at(2).hidden);
        QCOMPARE(exercise.cases.at(2).points, 2.5);

        const ExerciseResult result = checkSubmission(exercise, answer());
        QCOMPARE(result.points(exercise), 4.5);
        QCOMPARE(result.cases.at(0).steps, 181);
        QCOMPARE(result.cases.at(1).steps, 6);
        QCOMPARE(result.cases.at(2).steps, 506);
    }

    void theStudentsCopyLacksTheHiddenCase()
    {
        const Exercise copy = readExercise("hw1.json");
        QCOMPARE(copy.cases.size(), 2);
        QCOMPARE(exerciseToJson(copy), contentOf("hw1.json"));
        QCOMPARE(exerciseToJson(readExercise("hw1-teacher.json").forStudents()), contentOf("hw1.json"));
    }

    void theGradesAreTheSame()
    {
        QCOMPARE(runCli({"grade", "hw1-teacher.json", "hw1.b", "--format", "json"}).out, contentOf("grades.json"));
    }
};

QTEST_GUILESS_MAIN(Release3e9f9ecTest)
#include "Release3e9f9ecTest.moc"
