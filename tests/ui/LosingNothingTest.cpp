#include "User.h"

#include "files/ExerciseFile.h"
#include "panels/trace/TraceView.h"

#include <filesystem>

using namespace tapedeck;
using namespace tapedeck::test;

/// Ways in which work could be lost or altered without a word.
class LosingNothingTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void aMistakeInTheNumbersKeepsTheSidecar()
    {
        User user(",");
        user.clickButton("Numbers", "input");
        user.type("3 4");
        user.press("Ctrl+S");
        user.type("x");
        user.press("Ctrl+S");
        QCOMPARE(Sidecar::read(Sidecar::pathFor(user.path)).input.data.numbers, (std::vector<std::int64_t>{3, 4}));
        VERIFY_HAS(user.texts(), "before its mistake");
        user.willClick("Cancel");
        user.press("Ctrl+W");
    }

    void aSidecarThatAppearsIsOfferedAndKept()
    {
        User user("+");
        const QByteArray theirs = Sidecar{.names = {{0, "theirs"}}}.toJson();
        const QString path = writeFile(user.folder, "program.b.tapedeck", theirs);
        user.type(">");
        user.press("Ctrl+S");
        QCOMPARE(contentOf(path), theirs);
        user.clickButton("Load");
        QCOMPARE(user.document().nameOf(0), "theirs");
    }

    void anAddedSuffixAsksBeforeReplacing()
    {
        User user("+");
        const QString other = writeFile(user.folder, "other.b", "old");
        user.willEnter(user.folder.filePath("other"));
        user.willClick("No");
        user.press("Ctrl+Shift+S");
        VERIFY_HAS(user.message, "“other.b” already exists");
        QCOMPARE(contentOf(other), "old");
    }

    void aDropAtASoftBreakAddsOnlyItsText()
    {
        User user(QByteArray(3000, '+'));
        QMimeData data;
        data.setText("x");
        user.drop(data, *user.editor().viewport(), {0, user.editor().rectOf(720).center().toPoint().y()});
        QCOMPARE(user.document().text(), QString(3000, '+').insert(720, 'x'));
    }

    void allOfALongOutputIsSavedAfterStop()
    {
        User user("-[>-[>-[>+.<-]<-]<-]");
        user.press("F5 Shift+F5");
        user.willEnter(user.folder.filePath("all.out"));
        user.clickButton("Save…", "console");
        QCOMPARE(contentOf(user.folder.filePath("all.out")).size(), 255 * 255 * 255);
    }

    void replacingAGreatManyKeepsBreakpoints()
    {
        User user(QByteArray("+a\n").repeated(6000));
        user.press("Down Down F9 Ctrl+H");
        user.type("a");
        user.press("Tab");
        user.type(">>");
        user.clickButton("Replace All");
        QCOMPARE(user.document().text(), QString("+>>\n").repeated(6000));
        QCOMPARE(user.document().marks().breakpoints.at(0).pc, 6);
    }

    void debugCaseLeavesTheOwnInputAndMachine()
    {
        User user(",.");
        const QString exercise = user.folder.filePath("task.json");
        Settings machine;
        machine.cellBits = CellBits::Sixteen;
        saveExercise(exercise,
                     {.texts = {.title = "Task"},
                      .machine = machine,
                      .cases = {{.settings = machine, .input = {.bytes = "a"}, .output = "b"}}});
        user.press("Alt+7");
        user.type("mine");
        user.willEnter(exercise);
        user.choose("Learn > Check This Program against an Exercise…");
        user.clickButton("Debug case");
        QCOMPARE(user.cells(0, 1), "97");
        user.press("Ctrl+S");
        const Sidecar saved = Sidecar::read(Sidecar::pathFor(user.path));
        QVERIFY(saved.input.data.bytes == "mine" && !saved.settings);
        user.clickButton("Back to My Own");
        user.press("F5");
        QCOMPARE(user.output(), "m");
    }

    void anExportOutlivesAClickPauseAndStopAndClosingAsks()
    {
        User user("+>+>+>");
        user.press("F5");
        const QString path = user.folder.filePath("slow");
        std::atomic<bool> mayEnd = false;
        user.workspace().current().exportTo(path, [&](Debugger&, const Monitor& monitor, OutputSink& file) {
            mayEnd.wait(false);
            file.write("done");
            return monitor(0);
        });
        QTest::mouseClick(&user.find<TraceView>(), Qt::LeftButton, {}, user.find<TraceView>().rowRect(2).center());
        QTRY_COMPARE(user.frame().step(), 2);
        User::tap("F6 Shift+F5");
        user.willClick("No");
        User::tap("Ctrl+W");
        QTRY_VERIFY(user.message.contains("Give it up?"));
        mayEnd = true;
        mayEnd.notify_one();
        user.settle();
        QCOMPARE(contentOf(path), "done");
    }

    void anExportShowsItsProgressAndCanBeCancelled()
    {
        User user("+");
        user.press("F5");
        const QString path = writeFile(user.folder, "slow", "old");
        user.workspace().current().exportTo(path, [&](Debugger&, const Monitor& monitor, OutputSink& file) {
            file.write("new");
            while (monitor(1234))
                QThread::msleep(1);
            return false;
        });
        QTRY_VERIFY(user.texts().contains("slow, at step 1,234…"));
        user.clickButton("Cancel");
        QTRY_VERIFY(!user.texts().contains("slow"));
        QCOMPARE(contentOf(path), "old");
    }

    void anUntitledTabAsksAboutItsSetup()
    {
        User user;
        user.press("F9");
        user.willClick("Discard");
        user.press("Ctrl+W Alt+7");
        user.type("input");
        user.willClick("Cancel");
        user.press("Ctrl+W");
        QCOMPARE(user.document().input().data.bytes, "input");
    }

    void savingKeepsHardLinks()
    {
        User user("+++++");
        std::filesystem::create_hard_link(user.path.toStdString(), user.folder.filePath("link.b").toStdString());
        user.press("Delete Ctrl+S");
        QCOMPARE(contentOf(user.folder.filePath("link.b")), "++++");
    }

    void aNameWithAColonIsAFile()
    {
        User user("+", "./:a.b");
        const QString before = QDir::currentPath();
        QDir::setCurrent(user.folder.path());
        user.restart({":a.b"});
        const int exitCode = runCli({"run", ":a.b"}).exitCode;
        QDir::setCurrent(before);
        QCOMPARE(exitCode, 0);
        QCOMPARE(user.workspace().current().file().path(), QDir::cleanPath(user.path));
    }

    void anotherHostsLockGoesStale()
    {
        User user("+");
        QVERIFY(QDir().mkpath(user.folder.filePath("data/recovery/id")));
        writeFile(user.folder, "data/recovery/id/a.json",
                  contentOf(TAPEDECK_SOURCE_DIR "/tests/released/recovery.json"));
        QFile lock(
            writeFile(user.folder, "data/recovery/id/lock", "1\ntapedeck\nanother-host\nanother-id\nanother-boot\n"));
        user.restart();
        QCOMPARE(user.document().text(), "");
        QVERIFY(lock.open(QIODevice::ReadOnly)
                && lock.setFileTime(QDateTime::currentDateTime().addSecs(-180), QFile::FileModificationTime));
        user.restart();
        VERIFY_HAS(user.document().text(), "was never saved");
    }

    void aFileDroppedOnTheInputIsCopiedAsInput()
    {
        User user(",");
        QCOMPARE(user.dropFile(writeFile(user.folder, "in.txt", "xyz"), *user.find<QPlainTextEdit>("input").viewport()),
                 Qt::CopyAction);
        QCOMPARE(user.document().input().data.bytes, "xyz");
    }

    void generateKeepsANoBreakSpace()
    {
        User user("");
        user.onDialog([&](QDialog&) {
            user.type("1\u00a0m");
            User::tap("Tab Tab Return");
        });
        user.choose("Edit > Whole Program > Generate a Program That Prints a Text…");
        user.press("F5");
        QCOMPARE(user.workspace().current().session().transcript().output, "1\u00a0m");
    }
};

QTEST_MAIN(LosingNothingTest)
#include "LosingNothingTest.moc"
