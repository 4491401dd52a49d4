#include "User.h"

#include "submissions/Zip.h"
#include "support/FailingDisk.h"

#include <QDirIterator>
#include <cstring>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

const QByteArray task =
    R"({"format": "tapedeck-exercise", "version": 1, "title": "T", "cases": [{"expect": {"pointer": 0}}]})";

/// Everything that the user has been told: in the last dialog, and in the window.
QString told(const User& user)
{
    return user.message + user.texts();
}

/// Has `write` fail at each stage, and then lets it succeed. It is told whether it is to fail.
void failAtEachStage(User& user, const QString& path, const std::function<void(bool fails)>& write,
                     FailingDisk::Fault fault = {})
{
    const QByteArray old = contentOf(path);
    QVERIFY(!old.isEmpty());
    fault.folder = QFileInfo(path).path().toStdString();
    const bool isWrittenInPlace = std::filesystem::hard_link_count(path.toStdString()) > 1;
    for (int stage = 0; stage <= (isWrittenInPlace ? FailingDisk::Flush : FailingDisk::Rename); ++stage) {
        fault.stage = FailingDisk::Stage(stage);
        const FailingDisk disk(fault);
        user.message.clear();
        write(true);
        QTRY_VERIFY2(told(user).contains(std::strerror(FailingDisk::errorAt(fault.stage))), qPrintable(told(user)));
        VERIFY_HAS(told(user), QFileInfo(path).fileName());
        QCOMPARE(contentOf(path), old);
        QCOMPARE(QFileInfo(path).dir().entryList({".tapedeck-*"}, QDir::Files | QDir::Hidden), QStringList());
    }
    write(false);
    QTRY_VERIFY(contentOf(path) != old);
    QVERIFY(!user.texts().contains("annot write"));
}

QString oldFile(User& user, const QString& name)
{
    QDir(user.folder.path()).mkdir("out");
    return writeFile(user.folder, "out/" + name, "old");
}

void willReplace(User& user, const QString& path, bool expectsMessage = false)
{
    user.willEnter(path);
    user.willClick("Yes");
    if (expectsMessage)
        user.willClick("OK");
}

QString onlyFileIn(const QString& folder, const QString& pattern)
{
    QDirIterator files(folder, {pattern}, QDir::Files, QDirIterator::Subdirectories);
    return files.hasNext() ? files.next() : QString();
}

} // namespace

/// Every kind of file that the window writes, on a disk that fails.
class FailingWritesTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void aProgram_data()
    {
        QTest::addColumn<bool>("isLinked");
        QTest::addColumn<QString>("keys");
        QTest::newRow("alone") << false << "+ -";
        QTest::newRow("hard-linked, growing") << true << "+ -";
        QTest::newRow("hard-linked, shrinking") << true << "Delete Delete";
    }
    void aProgram()
    {
        QFETCH(bool, isLinked);
        QFETCH(QString, keys);
        User user("");
        const QString path = oldFile(user, "a.b");
        writeFile(user.folder, "out/a.b", "0123456789");
        if (isLinked)
            std::filesystem::create_hard_link(path.toStdString(), user.folder.filePath("link.b").toStdString());
        user.restart({path});
        user.press(keys);
        const QString text = user.document().text();
        failAtEachStage(user, path, [&](bool fails) {
            if (fails)
                user.willClick("OK");
            user.press("Ctrl+S");
            QCOMPARE(user.document().text(), text);
            QCOMPARE(user.window().windowTitle().contains("•"), fails);
        });
        QCOMPARE(contentOf(isLinked ? user.folder.filePath("link.b") : path), text);
    }

    void aSidecar()
    {
        User user("");
        const QString path = oldFile(user, "a.b");
        user.restart({path});
        user.type("+>");
        user.press("F9 Ctrl+S Home F9");
        const auto save = [&](bool fails) {
            user.press("Ctrl+S");
            QCOMPARE(user.document().marks().breakpoints.size(), 2U);
            QCOMPARE(user.window().windowTitle().contains("•"), fails);
        };
        failAtEachStage(user, Sidecar::pathFor(path), save, {.filesBefore = 1});
    }

    void aRecoveryCopyAndTheSettings_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("keys");
        QTest::addColumn<int>("stage");
        for (int stage = 0; const char* name : FailingDisk::stageNames) {
            QTest::addRow("a recovery copy, at %s", name) << "*.json"
                                                          << "+" << stage;
            QTest::addRow("the settings, at %s", name) << "*.ini"
                                                       << "Ctrl+-" << stage++;
        }
    }
    void aRecoveryCopyAndTheSettings()
    {
        QFETCH(QString, pattern);
        QFETCH(QString, keys);
        QFETCH(int, stage);
        User user("");
        user.press(keys);
        QTRY_VERIFY(!onlyFileIn(user.folder.path(), pattern).isEmpty());
        const QString path = onlyFileIn(user.folder.path(), pattern);
        const QByteArray old = contentOf(path);
        {
            const FailingDisk disk({QFileInfo(path).path().toStdString(), FailingDisk::Stage(stage)});
            user.press(keys);
            QTRY_VERIFY(user.texts().contains(std::strerror(FailingDisk::errorAt(FailingDisk::Stage(stage)))));
            VERIFY_HAS(user.texts(), path);
            QCOMPARE(contentOf(path), old);
        }
        user.press(keys);
        QTRY_VERIFY(!user.texts().contains(path));
        QVERIFY(contentOf(path) != old);
    }

    void aRecoveryCopyThatCannotBeReadIsNamedAndKept()
    {
        User user("+");
        QVERIFY(QDir().mkpath(user.folder.filePath("data/recovery/id")));
        const QString path = writeFile(user.folder, "data/recovery/id/a.json", "{\"format\": \"tapedeck-recov");
        for (const QStringList& paths : {QStringList(), QStringList(user.path)}) {
            user.restart(paths);
            VERIFY_HAS(user.texts(), path);
            QVERIFY(QFile::exists(path));
        }
        user.clickButton("Delete the Copy");
        QVERIFY(!QFile::exists(path) && !user.texts().contains(path));
    }

    void anExerciseItsDraftAndTheStudentsCopy()
    {
        User user("+.");
        user.onDialog([&](QDialog& editor) {
            const QString own = oldFile(user, "own.json");
            User::tap("Alt+K");
            user.type("The task");
            QTRY_VERIFY(!onlyFileIn(user.folder.path(), "*.draft").isEmpty());
            const QString draft = onlyFileIn(user.folder.path(), "*.draft");
            const QByteArray old = contentOf(draft);
            {
                const FailingDisk disk({QFileInfo(draft).path().toStdString(), FailingDisk::Middle});
                user.type(".");
                QTRY_VERIFY(user.texts().contains(draft));
                QCOMPARE(contentOf(draft), old);
            }
            user.type(".");
            QTRY_VERIFY(!user.texts().contains(draft));
            failAtEachStage(user, own, [&](bool fails) {
                willReplace(user, own, fails);
                user.settle();
                user.press("Ctrl+S");
                QCOMPARE(editor.isWindowModified(), fails);
            });
            const QString copy = oldFile(user, "copy.json");
            failAtEachStage(user, copy, [&](bool) {
                willReplace(user, copy, true);
                user.clickButton("Export for Students…");
            });
            User::tap("Escape");
        });
        user.choose("Learn > Make an Exercise from This Program…");
    }

    void whatAPanelSaves_data()
    {
        QTest::addColumn<QByteArray>("program");
        QTest::addColumn<QString>("opening");
        QTest::addColumn<QString>("panel");
        QTest::addColumn<bool>("isJob");
        QTest::addColumn<int>("size");
        QTest::newRow("output") << QByteArray("+.+.+.") << ""
                                << "console" << false << 0;
        QTest::newRow("long output") << QByteArray("-[>-[>-[>+.<-]<-]<-]") << ""
                                     << "console" << true << 255 * 255 * 255;
        QTest::newRow("picture") << QByteArray("+>+") << "View > Panel > Tape over time"
                                 << "picture" << false << 0;
        QTest::newRow("translation") << QByteArray("+>+") << "Edit > Whole Program > Translate"
                                     << "translation" << true << 0;
    }
    void whatAPanelSaves()
    {
        QFETCH(QByteArray, program);
        QFETCH(QString, opening);
        QFETCH(QString, panel);
        QFETCH(bool, isJob);
        QFETCH(int, size);
        User user(program);
        user.press("F5");
        if (!opening.isEmpty())
            user.choose(opening);
        QTest::qWait(300);
        user.settle();
        const QString path = oldFile(user, "saved.x");
        const auto save = [&](bool fails) {
            willReplace(user, path, fails && !isJob);
            user.clickButton("Save…", panel);
        };
        failAtEachStage(user, path, save, {.size = size});
    }

    void aHandout()
    {
        User user("+>+");
        user.press("F5");
        const QString path = oldFile(user, "sheet.pdf");
        failAtEachStage(user, path, [&](bool) {
            user.onDialog([](QDialog&) { User::tap("Return"); });
            willReplace(user, path);
            user.clickButton("Export…");
        });
    }

    void aMarkingAndItsRecoveryCopy()
    {
        User user("");
        user.dropFile(writeFile(user.folder, "task.json", task), user.editor());
        user.dropFile(writeFile(user.folder, "class.zip", makeZip({{"Ann/a.b", "+"}}, {})), user.editor());
        QTRY_VERIFY(user.texts("class").contains("1 of 1"));
        user.workspace().marking().setComment(0, "Good");
        QTRY_VERIFY(!onlyFileIn(user.folder.path(), "*.marking").isEmpty());
        const QString copy = onlyFileIn(user.folder.path(), "*.marking");
        const QByteArray old = contentOf(copy);
        {
            const FailingDisk disk({QFileInfo(copy).path().toStdString(), FailingDisk::Middle});
            user.workspace().marking().setComment(0, "Better");
            QTRY_VERIFY(user.texts().contains(copy));
            QCOMPARE(contentOf(copy), old);
        }
        user.workspace().marking().setComment(0, "Best");
        QTRY_VERIFY(!user.texts().contains(copy));
        const QString path = oldFile(user, "marking.json");
        failAtEachStage(user, path, [&](bool fails) {
            willReplace(user, path, fails);
            user.clickButton("Save •", "class");
            QCOMPARE(user.workspace().marking().isModified(), fails);
        });
    }

    void aSheetForStudentsItsTasksAndTheHandIn()
    {
        User user("");
        QDir(user.folder.path()).mkdir("sheet");
        const auto chooseInSheetMenu = [&](const QString& key) {
            user.clickButton("Sheet ▾");
            QTest::keyClicks(QApplication::activePopupWidget(), key);
            user.settle();
        };
        user.workspace().sheet().open(user.folder.filePath("sheet"));
        user.settle();
        const QString exercise = writeFile(user.folder, "a-teacher.json", task);
        {
            const FailingDisk disk({user.folder.filePath("sheet").toStdString(), FailingDisk::Middle});
            user.willEnter(exercise);
            user.willClick("OK");
            chooseInSheetMenu("a");
            VERIFY_HAS(user.message, "a-teacher.json");
            QVERIFY(QDir(user.folder.filePath("sheet")).isEmpty());
        }
        user.willEnter(exercise);
        chooseInSheetMenu("a");
        const QString zip = oldFile(user, "hw.zip");
        failAtEachStage(user, zip, [&](bool) {
            willReplace(user, zip, true);
            chooseInSheetMenu("s");
        });
        QDir(user.folder.path()).mkdir("out/hw");
        const QString unpacked = writeFile(user.folder, "out/hw/a.json", task);
        failAtEachStage(user, unpacked, [&](bool fails) {
            user.willClick("Yes");
            if (fails)
                user.willClick("OK");
            user.dropFile(zip, user.editor());
        });
        writeFile(user.folder, "out/hw/a.b", "+");
        const QString handIn = oldFile(user, "answers.zip");
        failAtEachStage(user, handIn, [&](bool) {
            willReplace(user, handIn, true);
            user.clickButton("Pack to hand in…");
        });
    }

    void grades_data()
    {
        QTest::addColumn<QString>("entry");
        for (const char* entry : {"CSV…", "JSON…", "Fill In Moodle's Grading Worksheet…", "Feedback Files as a Zip…"})
            QTest::newRow(entry) << entry;
    }
    void grades()
    {
        QFETCH(QString, entry);
        User user("");
        user.dropFile(writeFile(user.folder, "task.json", task), user.editor());
        user.dropFile(writeFile(user.folder, "class.zip", makeZip({{"Ann_12_assignsubmission_file/a.b", "+"}}, {})),
                      user.editor());
        QTRY_VERIFY(user.texts("class").contains("1 of 1"));
        const QString sheet = writeFile(user.folder, "sheet.csv",
                                        "Identifier,Full name,Grade,Maximum grade\nParticipant 12,Ann,,10.00\n");
        const QString path = oldFile(user, "grades.zip");
        const bool isWorksheet = entry.contains("Worksheet");
        failAtEachStage(user, path, [&](bool fails) {
            if (isWorksheet)
                user.willEnter(sheet);
            willReplace(user, path, fails || isWorksheet);
            user.choose("Learn > Export the Grades > " + entry);
        });
    }
};

QTEST_MAIN(FailingWritesTest)
#include "FailingWritesTest.moc"
