#include "support/FailingDisk.h"
#include "support/Process.h"

#include <QTest>
#include <cstring>

using namespace tapedeck::test;

/// Every file that `tapedeck-cli` writes, on a disk that fails.
class CommandWritesTest : public QObject {
    Q_OBJECT

private slots:
    void theOldFileStaysWhole_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("written");
        QTest::addColumn<int>("stage");
        const std::pair<const char*, const char*> writers[] = {
            {"run -e +>++ --dump-state out/state.json", "out/state.json"},
            {"run --stream -e +>++ --dump-state out/state.json", "out/state.json"},
            {"grade task.json class --worksheet sheet.csv --worksheet-output out/filled.csv", "out/filled.csv"},
            {"grade task.json class --feedback out/feedback.zip", "out/feedback.zip"},
            {"grade task.json class --feedback out", "out/Ann_12_assignsubmission_file_feedback.txt"}};
        for (const auto& [command, written] : writers) {
            for (int stage = 0; const char* name : FailingDisk::stageNames)
                QTest::addRow("%s, at %s", command, name) << command << written << stage++;
        }
    }
    void theOldFileStaysWhole()
    {
        QFETCH(QString, command);
        QFETCH(QString, written);
        QFETCH(int, stage);
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkpath("out") && QDir(folder.path()).mkpath("class/Ann_12_assignsubmission_file"));
        writeFile(folder, "class/Ann_12_assignsubmission_file/a.b", "+");
        writeFile(
            folder, "task.json",
            R"({"format": "tapedeck-exercise", "version": 1, "title": "T", "cases": [{"expect": {"pointer": 0}}]})");
        writeFile(folder, "sheet.csv", "Identifier,Full name,Grade,Maximum grade\nParticipant 12,Ann,,10.00\n");
        const QString path = writeFile(folder, written, "old");

        QStringList arguments = command.replace(" out", ' ' + folder.filePath("out")).split(' ');
        arguments.prepend(TAPEDECK_CLI);
        const Outcome failed =
            runProcess("env",
                       QStringList{"-C", folder.path(), "FAILING_FOLDER=" + folder.filePath("out"),
                                   "FAILING_STAGE=" + QString::number(stage), "ASAN_OPTIONS=verify_asan_link_order=0",
                                   "LD_PRELOAD=" + QCoreApplication::applicationDirPath() + "/libfailing-disk.so"}
                           + arguments);
        QCOMPARE(failed.exitCode, 2);
        QVERIFY2(failed.err.contains(written.toUtf8()), failed.err);
        QVERIFY2(failed.err.contains(std::strerror(FailingDisk::errorAt(FailingDisk::Stage(stage)))), failed.err);
        QCOMPARE(contentOf(path), "old");
        QCOMPARE(QDir(folder.filePath("out")).entryList(QDir::Files | QDir::Hidden).size(), 1);

        QCOMPARE(runProcess("env", QStringList{"-C", folder.path()} + arguments).exitCode, 0);
        QVERIFY(contentOf(path).size() > 3);
    }

    void aLimitOnTheSizeOfFilesIsAnErrorAndNoSignal()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "state.json", "old");
        for (const QString& target : {"--dump-state " + path, "> " + folder.filePath("output")}) {
            const Outcome outcome = runProcess("sh",
                                               {"-c", "ulimit -f 1; exec \"$0\" run -e \"$1\" " + target, TAPEDECK_CLI,
                                                QString("+.>").repeated(3000)});
            QCOMPARE(outcome.exitCode, 2);
            QVERIFY2(outcome.err.contains(std::strerror(EFBIG)), outcome.err);
        }
        QCOMPARE(contentOf(path), "old");
    }

    void linksModesAndDevicesStayWhatTheyAre()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "state.json", "old");
        const QFile::Permissions mode =
            QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadUser | QFile::WriteUser;
        QVERIFY(QFile::setPermissions(path, mode) && QFile::link("state.json", folder.filePath("link")));
        QCOMPARE(runCli({"run", "-e", "+", "--dump-state", folder.filePath("link")}).exitCode, 0);
        QVERIFY(contentOf(path).contains("finished") && QFileInfo(folder.filePath("link")).isSymLink());
        QCOMPARE(QFile::permissions(path), mode);
        QVERIFY(runCli({"run", "-e", "+", "--dump-state", "/dev/fd/2"}).err.contains("finished"));
    }
};

QTEST_GUILESS_MAIN(CommandWritesTest)
#include "CommandWritesTest.moc"
