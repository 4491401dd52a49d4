#include "files/Sidecar.h"
#include "support/Process.h"

#include <QDir>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

class TestCommandTest : public QObject {
    Q_OBJECT

    static Outcome runOn(const QMap<QString, QByteArray>& files, const QStringList& options = {})
    {
        const QTemporaryDir folder;
        QDir(folder.path()).mkdir("sub");
        for (auto file = files.begin(); file != files.end(); ++file)
            writeFile(folder, file.key(), file.value());
        Outcome outcome = runCli(QStringList{"test", folder.path()} + options);
        outcome.out.replace(folder.path().toUtf8() + '/', "");
        return outcome;
    }

private slots:
    void casesBelongToTheirOwnProgram()
    {
        const Outcome outcome = runOn({{"up.b", ",+."},
                                       {"up.in", "a"},
                                       {"up.out", "b"},
                                       {"up.z.in", "y"},
                                       {"up.z.out", "z"},
                                       {"up.two.BF", ",++."},
                                       {"up.two.in", "a"},
                                       {"up.two.out", "c"},
                                       {"upper.out", "x"},
                                       {"sub/none.b", "+[]"},
                                       {"sub/quiet.b", "+"},
                                       {"sub/quiet.out", ""}});
        QCOMPARE(outcome.out, "4 passed, 0 failed\n");
        QCOMPARE(outcome.exitCode, 0);
    }

    void aWrongByteEndsARunThatWouldNotEnd()
    {
        const Outcome outcome = runOn({{"p.b", ",.\n+.[>+[->+>+<<]>>[-<<+>>]<<<]"}, {"p.in", "a"}, {"p.out", "ac"}},
                                      {"--profile", "liberal"});
        QCOMPARE(QString(outcome.out),
                 "p.b:2:2: Case 1: p.out: Byte 1 of the output is 98 (“b”), but should be 99 (“c”). It is written in "
                 "step 4.\n0 passed, 1 failed\n");
        QCOMPARE(outcome.exitCode, 1);
    }

    void saysWhenOnlyLineEndsDiffer()
    {
        const QByteArray lines = QByteArray("line\n").repeated(20'000);
        const auto differsInLineEnds = [&](const QByteArray& expected) {
            return runOn({{"p.b", ",[.,]"}, {"p.in", lines}, {"p.out", expected}}).out.contains("only in line ends");
        };
        QVERIFY(differsInLineEnds(QByteArray(lines).replace("\n", "\r\n")));
        QVERIFY(!differsInLineEnds(QByteArray(lines).replace("\n", "\r\n") + 'x'));
    }

    void optionsOverrideTheSidecar()
    {
        Sidecar sidecar{.settings = Settings{.cellBits = CellBits::Sixteen}};
        sidecar.cases.append(
            QJsonObject{{"memory", QJsonArray{255}}, {"expect", QJsonObject{{"cells", QJsonArray{256}}}}});
        const QMap<QString, QByteArray> files{{"p.b", "+"}, {"p.b.tapedeck", sidecar.toJson()}};
        QCOMPARE(runOn(files).exitCode, 0);
        QCOMPARE(runOn(files, {"--profile", "liberal"}).exitCode, 0);
        QVERIFY(runOn(files, {"--cell-bits", "8"}).out.contains("should hold 256"));
    }

    void onlyASidecarWithCasesHasVersion2()
    {
        Sidecar sidecar{.names = {{0, "a"}}};
        QVERIFY(sidecar.toJson().contains("\"version\": 1"));
        sidecar.cases.append(QJsonObject{{"expect", QJsonObject{{"pionter", 0}}}});
        QVERIFY(sidecar.toJson().contains("\"version\": 2"));
        const Outcome outcome = runOn({{"p.b", "+"}, {"p.b.tapedeck", sidecar.toJson()}});
        QVERIFY2(outcome.exitCode == 2 && outcome.err.contains("p.b.tapedeck:5:"), outcome.err);
    }
};

QTEST_GUILESS_MAIN(TestCommandTest)
#include "TestCommandTest.moc"
