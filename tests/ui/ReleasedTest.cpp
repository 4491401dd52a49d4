#include "User.h"

#include <QDir>

using namespace tapedeck;
using namespace tapedeck::test;

/// What release 3e9f9ec stored, in the window.
class ReleasedTest : public QObject {
    Q_OBJECT

    static void copy(const User& user, const QString& name, const QString& folder = ".")
    {
        QVERIFY(QDir().mkpath(user.folder.filePath(folder)));
        QByteArray content = contentOf(sourcePath("tests/released/3e9f9ec/" + name));
        QVERIFY(!content.isEmpty());
        writeFile(user.folder, folder + '/' + name, content.replace("FOLDER", user.folder.path().toUtf8()));
    }

    static void copyProgram(const User& user)
    {
        for (const char* name : {"hw1.b", "hw1.b.tapedeck", "hw1.json"})
            copy(user, name);
    }

    static void verifySetUp(const User& user)
    {
        QCOMPARE(user.workspace().current().file().path(), user.folder.filePath("hw1.b"));
        QCOMPARE(user.workspace().current().file().exercisePath(), user.folder.filePath("hw1.json"));
        const Lesson* lesson = user.workspace().current().lesson();
        QVERIFY(lesson);
        QCOMPARE(lesson->exercise().texts.title, "Add two numbers");
        QCOMPARE(user.document().input(), (PreparedInput{{.numbers = {30, 35}}}));
        const Marks& marks = user.document().marks();
        QCOMPARE(marks.breakpoints.size(), 1);
        QCOMPARE(user.document().program().placeOf(marks.breakpoints[0].pc), (Place{2, 2}));
        QCOMPARE(marks.outputBreaks.size(), 1);
        QCOMPARE(marks.outputBreaks[0].bytes, "A");
        QCOMPARE(marks.names, (CellNames{{0, "sum"}}));
        QCOMPARE(marks.pinnedCells, std::vector<CellIndex>{1});
        const CellRegion pair{.first = 0, .count = 2, .name = "pair", .format = CellRegion::Format::Hex};
        QCOMPARE(marks.regions, std::vector<CellRegion>{pair});
        QCOMPARE(marks.rowWidth, 4);
    }

public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void theSettingsOpenWhole()
    {
        User user;
        user.restart();
        QVERIFY(user.workspace().preferences().flush());
        copyProgram(user);
        copy(user, "settings.ini", "config");
        user.restart();
        const Preferences& preferences = user.workspace().preferences();
        QCOMPARE(preferences[preference::zoom], 1);
        QCOMPARE(preferences[preference::recentFiles], QStringList(user.folder.filePath("hw1.b")));
        QCOMPARE(preferences[preference::layoutName], "debug");
        // Only in the Debug layout does the console have the right side to itself.
        QCOMPARE(user.window().dockWidgetArea(user.window().findChild<QDockWidget*>("console")),
                 Qt::RightDockWidgetArea);
        QCOMPARE(user.window().dockWidgetArea(user.window().findChild<QDockWidget*>("explanation")),
                 Qt::BottomDockWidgetArea);
    }

    void theProgramOpensWithItsSetUpAndPausesAtItsBreakpoint()
    {
        User user;
        copyProgram(user);
        user.restart({user.folder.filePath("hw1.b")});
        verifySetUp(user);
        user.press("F5");
        QCOMPARE(user.marker(), user.document().text().indexOf('-'));
    }

    void theRecoveryCopyOpensWhole()
    {
        User user;
        copyProgram(user);
        QVERIFY(QFile::remove(user.folder.filePath("hw1.b.tapedeck"))); // The set-up must come from the copy.
        copy(user, "recovery.json", "data/recovery/id");
        user.restart();
        QCOMPARE(user.document().text(), ",>,  read both\n[-<+>]<.\nnot saved");
        verifySetUp(user);
    }
};

QTEST_MAIN(ReleasedTest)
#include "ReleasedTest.moc"
