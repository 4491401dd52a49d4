#include "User.h"

#include "model/Lesson.h"
#include "widgets/Colors.h"

#include <QApplication>
#include <QDirIterator>
#include <QSettings>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

int recoveryCopies(const User& user)
{
    int count = 0;
    for (QDirIterator files(user.folder.filePath("data"), {"*.json"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext(); files.next())
        ++count;
    return count;
}

} // namespace

/// Files, settings, and what must not be lost.
class KeepingTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void savingKeepsTheEncodingAndLineEnds_data()
    {
        QTest::addColumn<TextFormat>("format");
        QTest::newRow("UTF-8 with a mark") << TextFormat{"UTF-8", true, "\r\n"};
        QTest::newRow("UTF-16") << TextFormat{"UTF-16BE", true, "\n"};
        QTest::newRow("legacy") << TextFormat{"windows-1252", false, "\r"};
    }

    void savingKeepsTheEncodingAndLineEnds()
    {
        QFETCH(TextFormat, format);
        User user(encode("größer\u00a0\n>\n", format), "my größe.b");
        user.type("+\n");
        user.press("Ctrl+S");
        QCOMPARE(contentOf(user.path), encode("+\ngrößer\u00a0\n>\n", format));
        QVERIFY(!QFile::exists(Sidecar::pathFor(user.path)));
    }

    void aFailedSaveKeepsBothTexts()
    {
        User user("\xe4+");
        user.type("→");
        user.willClick("OK");
        user.press("Ctrl+S");
        VERIFY_HAS(user.message, "→");
        QCOMPARE(contentOf(user.path), "\xe4+");
        user.choose("File > Convert to UTF-8");
        user.press("Ctrl+S");
        QCOMPARE(contentOf(user.path), "→ä+");
    }

    void asksBeforeWorkIsLost()
    {
        User user("+", "<b>a&b.b");
        user.type(">");
        user.willClick("Cancel");
        user.press("Ctrl+Q");
        VERIFY_HAS(user.message, "Save the changes to <b>a&b.b?");
        QVERIFY(user.window().isVisible());
        user.willClick("Save");
        user.press("Ctrl+W");
        QCOMPARE(contentOf(user.path), ">+");
        user.choose("File > Open Recent > " + QString(user.path).remove('&'));
        QCOMPARE(user.document().text(), ">+");
    }

    void opensADroppedFileAndRefusesABinary()
    {
        User user("");
        const auto drop = [&](const QString& path) {
            QCOMPARE(user.dropFile(path, *user.editor().viewport()), Qt::CopyAction);
        };
        drop(writeFile(user.folder, "dropped.b", "+++"));
        QCOMPARE(user.document().text(), "+++");
        user.willClick("OK");
        drop(QCoreApplication::applicationFilePath());
        QVERIFY(user.message.contains("binary") || user.message.contains("larger"));
        user.willClick("OK");
        drop(writeFile(user.folder, "huge.b", QByteArray(limits::programBytes + 1, '+')));
        VERIFY_HAS(user.message, "64 MiB");
    }

    void aSidecarFollowsChangesMadeElsewhere()
    {
        User user("++>-<[.,]");
        user.press("Right Right Right F9 Alt+7");
        user.type("hi");
        user.press("Ctrl+S");
        writeFile(user.folder, "program.b", "new line\n++>-<[.,]");
        user.restart({user.path});
        QCOMPARE(user.document().input().data.bytes, "hi");
        user.press("F5");
        QCOMPARE(user.status(), "Paused at a breakpoint, line 2, column 4");
        writeFile(user.folder, "program.b", "..");
        user.restart({user.path});
        VERIFY_HAS(user.texts(), "was dropped");
    }

    void aNoticeGoesWhenItIsNoLongerTrue()
    {
        User user("+-,");
        user.press("F9");
        user.onDialog([](QDialog&) { User::tap("Space Return"); });
        user.choose("Edit > Whole Program > Minify…");
        VERIFY_HAS(user.texts(), "was dropped");
        user.press("Ctrl+Z");
        QCOMPARE(user.document().marks().breakpoints.size(), 1U);
        QVERIFY(!user.texts().contains("was dropped"));

        user.dropFile(writeFile(user.folder, "in.txt", "a\r\n"), *user.find<QPlainTextEdit>("input").viewport());
        VERIFY_HAS(user.texts(), "CRLF");
        user.clickButton("Text", "input");
        QVERIFY(!user.texts().contains("CRLF"));
    }

    void everyKindOfSettingIsReadBack()
    {
        const QTemporaryDir folder;
        const QVariantMap answers{{"a", QString("\"1\",; \\a\n2ä\u2029f😀")}};
        const QByteArray bytes("\0"
                               "1\xff"
                               "a)",
                               5);
        writeFile(folder, "settings.ini", "[later]\nlist=a, b\nodd%20key=@Size(1 2)\n");
        for (const QString& text : {QString(), QString("@Invalid()"), answers["a"].toString()}) {
            {
                Preferences written(folder.path());
                written.set(preference::theme, text);
                written.set(preference::lessonAnswers, answers);
                written.set(preference::layout, bytes);
                written.set(preference::recentFiles, {"a,b"});
                written.set(preference::zoom, -2);
                written.set(preference::motion, false);
            }
            const Preferences read(folder.path());
            QCOMPARE(read[preference::theme], text);
            QCOMPARE(read[preference::lessonAnswers], answers);
            QCOMPARE(read[preference::layout], bytes);
            QCOMPARE(read[preference::recentFiles], QStringList("a,b"));
            QVERIFY(read[preference::zoom] == -2 && !read[preference::motion]);
        }
        const QSettings file(folder.filePath("settings.ini"), QSettings::IniFormat);
        QCOMPARE(file.value("later/list"), QStringList({"a", "b"}));
        QCOMPARE(file.value("later/odd key"), QSize(1, 2));
        QCOMPARE(file.value("version").toInt(), 1);
    }

    void aNewerSidecarIsNotOverwritten()
    {
        User user("+");
        const QByteArray newer = R"({"format": "tapedeck-setup", "version": 99})";
        const QString path = writeFile(user.folder, "program.b.tapedeck", newer);
        user.restart({user.path});
        VERIFY_HAS(user.texts(), "99");
        user.press("F9 Ctrl+S");
        QCOMPARE(contentOf(path), newer);
        user.clickButton("Replace That File");
        QCOMPARE(Sidecar::read(path).breakpoints.size(), 1);
    }

    void noticesWhatOtherProgramsDo()
    {
        User user("+");
        writeFile(user.folder, "program.b", "+++");
        QTRY_VERIFY(user.texts().contains("changed by another program"));
        user.clickButton("Reload");
        QCOMPARE(user.document().text(), "+++");
        QFile::remove(user.path);
        QTRY_VERIFY(user.texts().contains("deleted"));
        user.press("Ctrl+S");
        QCOMPARE(contentOf(user.path), "+++");
    }

    void remembersTheLayoutAndResetsIt()
    {
        User user("+");
        user.press("Alt+7 Ctrl+Shift+W");
        const QFont codeFont = user.editor().font();
        user.choose("View > Theme > Dark");
        QCOMPARE(user.editor().font(), codeFont);
        user.press("Ctrl+Q");
        user.restart();
        QVERIFY(!user.panel("input").isVisible());
        QVERIFY(Colors::of(user.window().palette()).isDark);
        user.choose("View > Layout > Reset Layout");
        user.choose("View > Theme > Light");
        QVERIFY(user.panel("input").isVisible());
    }

    void theReleasedSettingsAndRecoveryOpenWhole()
    {
        User user;
        const auto copy = [&](const QString& name, const QString& place) {
            QVERIFY(QDir().mkpath(QFileInfo(user.folder.filePath(place)).path()));
            writeFile(user.folder, place,
                      contentOf(TAPEDECK_SOURCE_DIR "/tests/released/" + name)
                          .replace("FOLDER", user.folder.path().toUtf8()));
        };
        user.restart();
        QVERIFY(user.workspace().preferences().flush());
        copy("sum.b", "sum.b");
        copy("sum.b.tapedeck", "sum.b.tapedeck");
        copy("settings.ini", "config/settings.ini");
        copy("recovery.json", "data/recovery/id/name.json");
        user.restart();
        const Preferences& preferences = user.workspace().preferences();
        QCOMPARE(preferences[preference::zoom], 2);
        QCOMPARE(preferences[preference::recentFiles], QStringList(user.folder.filePath("sum.b")));
        QCOMPARE(preferences[preference::passedLessons], QStringList(Lesson::all().front().id));
        QVERIFY(!user.panel("lesson").isVisible() && user.panel("trace").isVisible());
        QVERIFY(user.document().text().contains(" and was never saved"));
        QCOMPARE(user.document().settings().tapeSize, 32);
        QCOMPARE(user.document().marks().breakpoints.at(0).condition, "rest == 5");
        Lesson::open(user.workspace(), Lesson::all().front());
        QCOMPARE(user.document().text().trimmed(), "++ +++ my own five");
    }

    void damagedSettingsDoNotStopTheStart()
    {
        User user("+");
        user.press("Ctrl+Q");
        user.restart();
        writeFile(user.folder, "config/settings.ini",
                  "\xff\x01[\n[window]\nlayout=@ByteArray(\\xff\\x01)\ngeometry=7\n[view]\nzoom=99999\ntheme=7\n[tape]"
                  "\nbase=-3\n[run]\nspeed=fast\n");
        user.restart({user.path});
        user.press("F5");
        QCOMPARE(user.cells(0, 1), "1");
    }

    void saveAsDoesNotTakeAnotherTabsFile()
    {
        User user("+");
        user.press("Ctrl+N");
        user.willEnter(user.folder.filePath("other"));
        user.press("Ctrl+S");
        QCOMPARE(user.workspace().current().file().name(), "other.b");
        user.willEnter(user.path);
        user.willClick("Yes");
        user.willClick("OK");
        user.press("Ctrl+Shift+S");
        VERIFY_HAS(user.message, "open in another tab");
        QCOMPARE(contentOf(user.path), "+");
    }

    void aRecoveryCopyGoesWhenItsTextIsSavedOrClosed()
    {
        User user("+");
        user.type("-");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(user), 1, 60'000);
        user.press("Ctrl+S");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(user), 0, 60'000);
        user.type("-");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(user), 1, 60'000);
        user.workspace().close(user.workspace().current());
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(user), 0, 60'000);
    }

    void unsavedTextOutlivesAKilledProcess()
    {
        User user("+");
        // A second instance is this test program again, which types and then waits to be killed.
        QProcess other;
        other.start(QCoreApplication::applicationFilePath(), {"--type-and-wait", user.folder.path()});
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies(user), 2, 60'000);
        user.restart();
        QCOMPARE(user.document().text(), "");
        other.kill();
        QVERIFY(other.waitForFinished());
        writeFile(user.folder, "program.b", "newer");
        user.restart();
        QCOMPARE(user.workspace().tabs().size(), 2);
        Tab* program = user.workspace().tabOf(user.path);
        QVERIFY(program && program->file().isModified() && program->file().onDisk().conflict());
        QCOMPARE(program->document().text(), "+ünsaved");
        user.workspace().setCurrent(*program);
        user.press("Ctrl+Tab Ctrl+Return");
        QCOMPARE(user.document().text(), "-");
        QTRY_VERIFY(user.texts("lesson").contains("Cases passed"));
    }
};

int main(int argc, char** argv)
{
    KeepingTest::initMain();
    const QApplication application(argc, argv);
    if (const QStringList arguments = QCoreApplication::arguments(); arguments.value(1) == "--type-and-wait") {
        Ide ide(arguments[2] + "/config", arguments[2] + "/data");
        ide.workspace().open(arguments[2] + "/program.b").document().buffer().replaceAll("+ünsaved");
        Lesson::open(ide.workspace(), Lesson::all().front());
        ide.workspace().current().document().buffer().replaceAll("-");
        return QApplication::exec();
    }
    KeepingTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "KeepingTest.moc"
