#include "files/ExerciseFile.h"
#include "files/Sidecar.h"
#include "language/Parser.h"
#include "support/Process.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

class ReleasedFilesTest : public QObject {
    Q_OBJECT

    const Settings m_ring{.profile = "ring", .tapeEdge = TapeEdge::Wrap, .tapeSize = 32};
    const CellNames m_names{{0, "sum"}, {1, "rest"}};

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(sourcePath("tests/released"))); }

    void theSidecarOpensWhole()
    {
        const Sidecar sidecar = Sidecar::read("sum.b.tapedeck");
        const Program program = parse(QString(contentOf("sum.b")).toStdU16String());
        std::vector<Problem> dropped;
        QCOMPARE(sidecar.settings, m_ring);
        QCOMPARE(sidecar.input, (PreparedInput{{.numbers = {30, 35}}}));
        QCOMPARE(sidecar.marksFor(program, dropped), (Marks{{{1, 6, "rest == 5"}}, {{2, 0, false}}, m_names}));
        QCOMPARE(program.placeOf(6), (Place{3, 4}));
    }

    void theExerciseOpensWholeAndGivesTheSameGrades()
    {
        QCOMPARE(exerciseToJson(readExercise("sum-exercise.json")), contentOf("sum-exercise.json"));
        const QByteArray report = runCli({"grade", "sum-exercise.json", "sum.b", "--format", "json"}).out;
        QJsonObject grades = QJsonDocument::fromJson(report).object();
        QJsonObject row = grades["submissions"].toArray().first().toObject();
        for (const char* added : {"student", "id", "points", "max_points"})
            QVERIFY(!row.take(added).isUndefined());
        grades["submissions"] = QJsonArray{row};
        QCOMPARE(QJsonDocument(grades).toJson(), contentOf("grades.json"));
    }
};

QTEST_GUILESS_MAIN(ReleasedFilesTest)
#include "ReleasedFilesTest.moc"
