#include "User.h"

#include "panels/tape/TapeView.h"

#include <QTextBrowser>

using namespace tapedeck;
using namespace tapedeck::test;

/// Why, edits in a paused run, the preview, endless loops and hints.
class InsightTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void anEditKeepsThePlaceAndTheTypedInput()
    {
        User user(",>+++>+");
        user.press("End F9 F5");
        user.type("A\n");
        user.press("Alt+0 End Left Left");
        user.type("]");
        VERIFY_HAS(user.status(), "waits");
        user.press("Backspace");
        user.type("+");
        QCOMPARE(user.frame().step(), 5);
        user.press("F5");
        QCOMPARE(user.cells(0, 3), "65 4 0");
    }

    void theTapeFollowsTheCaret()
    {
        User user("+++[>++<-]");
        user.press("End");
        QCOMPARE(user.cells(0, 2), "0 6");
        user.press("Left Alt+PgDown");
        QCOMPARE(user.cells(0, 2), "1 4");
        VERIFY_HAS(user.texts("tape"), "round 2 of 3");
        user.press("Home");
        user.type("+");
        QCOMPARE(user.cells(0, 2), "1 0");
        user.press("Shift+F12");
        QCOMPARE(user.cells(0, 2), "0 0");
    }

    void anEndlessLoopIsNamedAndCanRunOn()
    {
        User user("+++[>++<]");
        user.press("F5");
        VERIFY_HAS(user.texts(), "it tests cell 0, which holds 3");
        const StepCount paused = user.frame().step();
        User::tap("F5");
        QTRY_VERIFY(user.frame().step() > paused + 100'000'000);
        QCOMPARE(user.status(), "Running…");
    }

    void aHintIsListedAndFixed()
    {
        User user("+ add one, then stop");
        user.press("Alt+5");
        VERIFY_HAS(user.texts("problems"), "1:10|Hint: ");
        user.clickRow(user.find<QTreeWidget>("problems"), 0);
        user.press("Alt+0 Alt+Return");
        QCOMPARE(user.document().program().size(), 1);
    }
};

QTEST_MAIN(InsightTest)
#include "InsightTest.moc"
