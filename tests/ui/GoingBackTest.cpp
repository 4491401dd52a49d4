#include "User.h"

#include "panels/console/ConsoleView.h"
#include "panels/picture/PictureView.h"
#include "panels/tape/TapeView.h"
#include "panels/timeline/Timeline.h"
#include "panels/trace/TraceView.h"

#include <QTreeWidget>

using namespace tapedeck;
using namespace tapedeck::test;

class GoingBackTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static constexpr const char* abc = "++++++++[>++++++++<-]>+.+.+.";

    static void selectCell(User& user, CellIndex cell)
    {
        user.click(user.find<TapeView>(), user.find<TapeView>().cellRect(cell).center());
    }

private slots:
    void stepsBackOverAndContinuesInReverse()
    {
        User user("+++[>+<-]>");
        user.press("F5 F8");
        QCOMPARE(user.marker(), 9);
        user.press("Shift+F8");
        QCOMPARE(user.marker(), 3);
        user.press("Right Right Right Right Right F9 Ctrl+End Ctrl+F10 F5 F5 F5");
        QCOMPARE(user.cells(0, 2), "0 3");
        user.clickButton("Reverse");
        QCOMPARE(user.cells(0, 2), "1 2");
        user.clickButton("Back");
        QCOMPARE(user.marker(), 4);
    }

    void walksFromOutputToItsCause()
    {
        User user(abc);
        user.press("F5");
        auto& console = user.find<ConsoleView>();
        user.click(*console.viewport(), console.rectOfByte(1).center());
        QCOMPARE(user.marker(), 25);
        QCOMPARE(user.output(), "ABC");
        VERIFY_HAS(user.texts("console"), "Grey output lies ahead");
        selectCell(user, 1);
        user.choose("Debug > Go to Last Change");
        QCOMPARE(user.marker(), 24);
        user.press("Ctrl+L Ctrl+L");
        QCOMPARE(user.cells(0, 2), "1 63");
        selectCell(user, 5);
        user.press("Ctrl+L");
        VERIFY_HAS(user.status(), "ell 5");
        user.press("Alt+8 End Left Return");
        QCOMPARE(user.frame().snapshot.registers.outputWritten, 0);
    }

    void theTimelineAndTheTraceMoveEverything()
    {
        User user(abc);
        user.press("F5");
        auto& timeline = user.find<Timeline>();
        QTest::mousePress(&timeline, Qt::LeftButton, {}, timeline.pointOf(90).toPoint());
        QTest::mouseMove(&timeline, timeline.pointOf(5).toPoint());
        QTest::mouseRelease(&timeline, Qt::LeftButton, {}, timeline.pointOf(5).toPoint());
        user.settle();
        QCOMPARE(user.marker(), 5);
        QCOMPARE(user.cells(0, 2), "5 0");
        auto& trace = user.find<TraceView>();
        user.click(trace, trace.rowRect(3).center());
        QCOMPARE(user.cells(0, 1), "3");
        user.press("Down");
        QCOMPARE(user.frame().step(), 4);
    }

    void theTraceReachesPast32Bits()
    {
        User user("-[-]+");
        Settings settings;
        settings.cellBits = CellBits::ThirtyTwo;
        user.document().setSettings(settings);
        user.willEnter("8,000,000,000");
        user.press("Ctrl+Shift+G");
        auto& trace = user.find<TraceView>();
        user.click(trace, trace.rowRect(7'999'999'998).center());
        QCOMPARE(user.frame().step(), 7'999'999'998);
        QCOMPARE(user.cells(0, 1), "294967297");
    }

    void anEditDropsTheOldFuture()
    {
        User user(abc);
        user.press("F5 F8");
        selectCell(user, 1);
        user.onDialog([&](QDialog& dialog) {
            user.type("300\n");
            VERIFY_HAS(User::textsIn(dialog), "300");
            User::tap("Ctrl+A");
            user.type("'z'\n");
        });
        user.press("Return");
        QCOMPARE(user.output(), "AB");
        user.press("F5");
        QCOMPARE(user.output(), "ABz");
        selectCell(user, 4);
        user.choose("Debug > Move Pointer Here");
        QCOMPARE(user.frame().snapshot.pointer, 4);
    }

    void typedInputIsNotAskedForTwice()
    {
        User user(",.");
        user.press("F5");
        user.type("q\n");
        user.press("Ctrl+F8 F5");
        VERIFY_HAS(user.status(), "Finished");
        QCOMPARE(user.cells(0, 1), "113");
    }

    void namesConditionsAndSkipCounts()
    {
        User user("+++++++++[>+<-]");
        selectCell(user, 1);
        user.willEnter("sum");
        user.press("F2 Alt+0 End Left Left");
        user.onDialog([&](QDialog& dialog) {
            user.type("sum = 3\n");
            VERIFY_HAS(User::textsIn(dialog), "Column 5: ");
            user.type(">");
            User::tap("Alt+H Ctrl+A 2 Return");
        });
        user.press("Shift+F9 F5");
        QCOMPARE(user.cells(1, 1), "6");
        user.press("Alt+3");
        VERIFY_HAS(user.texts("breakpoints"), "1:14|-|if sum > 3, from hit 3 on");
    }

    void thePanelEnablesJumpsAndRemoves()
    {
        User user("+>+>+");
        user.press("End F9 Home");
        selectCell(user, 1);
        user.choose("Debug > Watch");
        user.press("F5");
        QCOMPARE(user.status(), "Paused at line 1, column 4, because cell 1 has changed");
        user.press("Alt+3");
        user.clickRow(user.find<QTreeWidget>("breakpoints"), 0);
        QCOMPARE(user.editor().selection().begin, 4);
        user.press("Space F5");
        VERIFY_HAS(user.status(), "Finished");
        user.press("Down Delete");
        QVERIFY(user.document().marks().watches.empty());
        QCOMPARE(user.document().marks().breakpoints.size(), 1);
    }

    void profilesInTheLoopsPanel()
    {
        User user("++[>+++[>+<-]<-]");
        user.press("F5 Ctrl+Shift+O");
        VERIFY_HAS(user.texts("loops"), "Counted up to step 49.");
        QCOMPARE(user.workspace().current().session().counts()->byCommand.at(9), 6);
        user.clickButton("Clear", "loops");
        QVERIFY(!user.workspace().current().session().counts());
    }

    void aCancelledSearchChangesNothing()
    {
        User user("+[>+<.]");
        user.press("F11 F11");
        user.workspace().current().session().goTo(limits::steps);
        QTRY_VERIFY(user.status().startsWith("Replaying"));
        user.clickButton("Cancel");
        QCOMPARE(user.frame().step(), 1);
    }

    void thePictureZoomsGoesToAStepAndSaves()
    {
        User user("-[>+>++<<-]");
        user.press("F5");
        user.choose("View > Panel > Tape over time");
        auto& view = user.find<PictureView>();
        QCOMPARE(view.picture()->samples().rows.back().step, user.frame().furthest);
        QCOMPARE(view.picture()->samples().rows.back().values, (std::vector<std::int64_t>{0, 255, 254}));
        user.click(view);
        const StepCount middle = user.frame().step();
        QVERIFY(middle > 1000 && middle < 1500);
        user.press("+ + + + +");
        const auto& rows = view.picture()->samples().rows;
        QCOMPARE(rows[1].step, rows[0].step + 1);
        QVERIFY(rows.front().step <= middle && middle <= rows.back().step);
        user.willEnter(user.folder.filePath("run.png"));
        user.clickButton("Save…", "picture");
        QCOMPARE(QImage(user.folder.filePath("run.png")).size(), QSize(1600, 1000));
    }
};

QTEST_MAIN(GoingBackTest)
#include "GoingBackTest.moc"
