#include "User.h"

#include "panels/console/ConsoleView.h"
#include "panels/console/InputLine.h"
#include "panels/tape/TapeView.h"

#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>

using namespace tapedeck;
using namespace tapedeck::test;

class RunningTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void theFirstStartIsReadyToStep()
    {
        User user;
        user.press("F11 F11 F11 F11");
        QCOMPARE(user.cells(0, 2), "6 7");
        VERIFY_HAS(user.texts("explanation"), "from cell 1 (b) to cell 0 (a)");
    }

    void breaksAndSteps()
    {
        User user("++>+++[<+>-]<.");
        user.click(*user.editor().viewport(), user.editor().rectOf(8).center().toPoint(), Qt::ControlModifier);
        user.press("F5");
        QCOMPARE(user.status(), "Paused at a breakpoint, line 1, column 9");
        QCOMPARE(user.marker(), 8);
        QCOMPARE(user.cells(0, 2), "2 3");
        user.press("F11");
        QCOMPARE(user.marker(), 9);
        QCOMPARE(user.cells(0, 2), "3 3");
        user.clickButton("Continue");
        QCOMPARE(user.cells(0, 2), "3 2");
        user.choose("Debug > Remove All Breakpoints and Watches");
        user.press("Shift+F11");
        QCOMPARE(user.marker(), 12);
        user.press("F5");
        QCOMPARE(user.status(), "Finished after 24 steps");
        QCOMPARE(user.output(), "\\x05");
    }

    void stepsOverAndRunsToTheCursor()
    {
        User user("++++[>++<-]>>+");
        user.press("F10 F10");
        QCOMPARE(user.marker(), 4);
        user.press("F10");
        QCOMPARE(user.cells(0, 2), "0 8");
        user.press("End Left Ctrl+F10");
        QCOMPARE(user.marker(), 13);
        user.press("Ctrl+Shift+F5");
        QCOMPARE(user.marker(), 0);
        user.press("Shift+F5");
        QCOMPARE(user.marker(), -1);
    }

    void aBreakpointSurvivesEditsAndARerun()
    {
        User user("+++>++");
        user.press("Right Right Right F9 F5");
        QCOMPARE(user.marker(), 3);
        user.press("Home");
        user.type("note\n++");
        QCOMPARE(user.marker(), 8);
        user.press("F5");
        QCOMPARE(user.status(), "Paused at a breakpoint, line 2, column 6");
        QCOMPARE(user.cells(0, 1), "5");
        user.press("Shift+F5 F5");
        QCOMPARE(user.marker(), 10);
    }

    void anotherInputMakesTheRunStale()
    {
        User user(",+");
        user.press("F11 Alt+7");
        user.type("a");
        QCOMPARE(user.marker(), -1);
        VERIFY_HAS(user.texts(), "has changed since this run began");
    }

    void aCommentCanBeEditedDuringARun()
    {
        User user("+>+");
        user.press("F11 F11");
        user.type("one ");
        QCOMPARE(user.marker(), 5);
        user.press("F11");
        QCOMPARE(user.frame().step(), 2);
    }

    void readsStaticInput()
    {
        User user(",>,>,");
        user.press("Alt+7");
        user.type("AB");
        user.clickButton("Repeat");
        user.press("F5");
        QCOMPARE(user.cells(0, 3), "65 66 65");
        user.clickButton("Numbers", "input");
        VERIFY_HAS(user.texts("input"), "'AB'");
        user.press("F5");
        VERIFY_HAS(user.status(), "'AB'");
        user.press("Ctrl+A");
        user.type("3 4 20");
        user.press("F5");
        QCOMPARE(user.cells(0, 3), "3 4 20");
        user.willEnter(writeFile(user.folder, "in.txt", "xyz"));
        user.clickButton("File…");
        user.press("F5");
        QCOMPARE(user.cells(0, 3), "120 121 122");
    }

    void showsTheInputThatAProgramCarries()
    {
        User user("%+++%,>,(7 8 9)", "list.bf2");
        user.press("F5");
        QCOMPARE(user.cells(0, 4), "7 8 0 ?");
        VERIFY_HAS(user.texts("input"), "2 read; 3 repeat");
    }

    void takesTypedInput()
    {
        User user(",[.,]+");
        user.press("F5");
        VERIFY_HAS(user.status(), "Waiting for input");
        QVERIFY(user.find<InputLine>().isAsking());
        user.type("hé\n");
        QCOMPARE(user.output(), "hé\nhé");
        QCOMPARE(user.frame().state, RunState::AwaitingInput);
        user.press("Ctrl+D");
        VERIFY_HAS(user.status(), "Finished");
        QCOMPARE(user.document().text(), ",[.,]+");
    }

    void theInputPanelShowsNewInputAtOnce()
    {
        User user(",");
        user.press("F5");
        user.type("a\n");
        user.press("Alt+7");
        user.type("four");
        VERIFY_HAS(user.texts("input"), "0 of 4 read");
    }

    void hintsAtTheEndOfInputSetting()
    {
        User user("-[>,<-]");
        user.press("F5 Ctrl+D");
        VERIFY_HAS(user.texts("console"), "keeps reading past the end");
    }

    void showsCopiesAndSavesOutput()
    {
        User user(",[.,]\n!\na\tb\xc3\xa4");
        user.press("F5");
        QCOMPARE(user.output(), "a       bä");
        user.clickButton("Copy");
        QCOMPARE(QApplication::clipboard()->text(), "a\tbä");
        user.clickButton("Hex", "console");
        VERIFY_HAS(user.output(), "61 09 62 c3 a4");
        user.willEnter(user.folder.filePath("out"));
        user.clickButton("Save…", "console");
        QCOMPARE(contentOf(user.folder.filePath("out.out")), "a\tb\xc3\xa4");
    }

    void aFaultLeavesItsStateToInspect()
    {
        User user("++\n<+");
        user.choose("Run > Machine > Classic – 30,000 cells, as in 1993");
        user.press("F5");
        VERIFY_HAS(user.status(), "Fault at line 2, column 1: ");
        QCOMPARE(user.marker(), 3);
        QCOMPARE(user.cells(-1, 2), "? 2");
        user.press("F8");
        QCOMPARE(user.cells(0, 1), "1");
    }

    void aMalformedProgramDoesNotStart()
    {
        User user("+\n+]");
        user.press("F5");
        VERIFY_HAS(user.status(), "Cannot run: Unmatched ']'");
        VERIFY_HAS(user.texts("problems"), "2:2|Error");
        QCOMPARE(user.editor().selection().begin, 3);
    }

    void pausesAndStopsAnEndlessLoop_data()
    {
        QTest::addColumn<QByteArray>("program");
        for (const char* program : {"+[]", "+[+.-]", "+[>+[-]<]"})
            QTest::newRow(program) << QByteArray(program);
    }

    void pausesAndStopsAnEndlessLoop()
    {
        QFETCH(QByteArray, program);
        User user(program);
        if (!program.contains('.'))
            user.press("F5");
        User::tap("F5");
        QTRY_VERIFY(user.frame().state == RunState::Running && user.frame().step() > 1000);
        QCOMPARE(user.status(), "Running…");
        user.press("F6");
        VERIFY_HAS(user.status(), "Paused at line 1");
        User::tap("F5");
        QTRY_COMPARE(user.frame().state, RunState::Running);
        user.press("Shift+F5");
        VERIFY_HAS(user.status(), "Ready");
    }

    void takesABreakpointWhileRunning()
    {
        User user("+[>+<]");
        user.press("F5");
        User::tap("F5");
        QTRY_COMPARE(user.frame().state, RunState::Running);
        User::tap("End Left Left");
        user.press("F9");
        QCOMPARE(user.marker(), 4);
    }

    void animatesUpToABreakpointAndBack()
    {
        User user("++++++>");
        user.workspace().preferences().set(preference::speed, 200);
        user.press("End F9 F7");
        QTRY_VERIFY(user.status().contains("breakpoint"));
        QCOMPARE(user.cells(0, 1), "6");
        user.press("Shift+F7");
        QTRY_COMPARE(user.status(), "Paused at line 1, column 1");
    }

    void stopsAnAnimationThatIsCountingHits()
    {
        User user("+[>+<]");
        user.workspace().current().session().goTo(100'000'000);
        user.settle();
        user.document().markBook().add(Breakpoint{.pc = 3, .skip = 1'000'000'000'000});
        User::tap("Shift+F7");
        QTRY_VERIFY(user.frame().step() < 100'000'000 || user.status().startsWith("Replaying"));
        user.press("Shift+F5");
        VERIFY_HAS(user.status(), "Ready");
    }

    void offersAMachineOnWhichItFinishes()
    {
        User user("+<+");
        user.choose("Run > Machine > Classic – 30,000 cells, as in 1993");
        user.press("F5");
        user.clickButton("Switch to standard");
        user.press("F5");
        VERIFY_HAS(user.status(), "Finished");
    }

    void showsAFinalHashAndTakesFrenchDigits()
    {
        User user("++#");
        Settings settings;
        settings.dialect.hash = true;
        user.document().setSettings(settings);
        user.press("F5 Alt+\"");
        QCOMPARE(user.status(), "Finished at the final #, at step 2");
        QVERIFY(!user.panel("breakpoints").visibleRegion().isEmpty());
    }

    void eachTabHasItsOwnMachineAndRun()
    {
        User user("-");
        user.press("F5 Ctrl+N");
        user.type("-");
        user.onDialog([&](QDialog& dialog) {
            User::tap("Alt+C Down Alt+S Ctrl+A");
            user.type("lots\n");
            VERIFY_HAS(User::textsIn(dialog), "Tape size must be a whole number from 1 to 1073741824, not 'lots'");
            User::tap("Ctrl+A");
            user.type("1,000\n");
        });
        user.choose("Run > Machine > Settings…");
        user.press("F5");
        QCOMPARE(user.cells(0, 1), "65535");
        QCOMPARE(user.document().settings().tapeSize, 1000);
        user.press("Ctrl+Tab");
        QCOMPARE(user.cells(0, 1), "255");
    }

    void theTapeFollowsScrollsAndSpeaks()
    {
        User user(QByteArray(100, '>') + "+++");
        user.press("F5");
        QCOMPARE(user.cells(100, 1), "3");
        QCOMPARE(user.cells(0, 1), "?");
        auto* spoken = QAccessible::queryAccessibleInterface(&user.find<TapeView>());
        QCOMPARE(spoken->text(QAccessible::Name), "Tape");
        VERIFY_HAS(spoken->text(QAccessible::Value), "Cell 100 holds 3. The pointer is here.");
        user.willEnter("-5000");
        user.press("Ctrl+J Left");
        QCOMPARE(spoken->textInterface()->text(0, -1), "Cell -5001 holds 0.");
    }

    void aScreenReaderIsToldWhatEachMoveDid()
    {
        User user(",+.>[");
        const auto spoken = [&] { return user.window().findChild<QWidget*>("announcement")->accessibleName(); };
        user.press("F11");
        VERIFY_HAS(spoken(), "Cannot run: Unmatched '['");
        user.press("Ctrl+A");
        user.type("++++++++[>++++++++<-]>+.+.+.");
        user.press("F11 F11");
        QCOMPARE(spoken(),
                 "Step 1: plus 1. Cell 0 is now 1. The pointer is on cell 0. Next: plus 1. Paused at line 1, column 2");
        user.press("F5");
        VERIFY_HAS(spoken(), "write. The pointer is on cell 1. It holds 67. Output: ABC. Finished");
        user.press("F8 F11");
        VERIFY_HAS(spoken(), "Output: 67 (“C”).");
        user.press("Alt+1 Left");
        QCOMPARE(spoken(), "Cell 0 holds 0.");
    }

    void valuesAreShownAndReadInEveryBase()
    {
        QCOMPARE(valueText(200, NumberBase::Signed, CellBits::Eight), "-56");
        QCOMPARE(valueText(10, NumberBase::Hex, CellBits::Eight), "0A");
        QCOMPARE(valueText(-255, NumberBase::Hex, CellBits::Unbounded), "-FF");
    }

    void closesInTheMiddleOfAnything_data()
    {
        QTest::addColumn<QByteArray>("program");
        QTest::addColumn<bool>("searches");
        QTest::newRow("run") << QByteArray("+[.]") << false;
        QTest::newRow("wait for input") << QByteArray(",") << false;
        QTest::newRow("search") << QByteArray("+[>+<.]") << true;
    }

    void closesInTheMiddleOfAnything()
    {
        QFETCH(QByteArray, program);
        QFETCH(bool, searches);
        User user(program);
        for (const char* closing : {"Ctrl+W", "Ctrl+Q"}) {
            SessionModel& session = user.workspace().open(user.path).session();
            if (searches)
                session.goTo(limits::steps);
            else
                User::tap("F5");
            QTRY_VERIFY(session.isMoving() || session.state() == RunState::AwaitingInput);
            User::tap(closing);
        }
        QCOMPARE(user.workspace().tabs().size(), 1);
        QVERIFY(!user.window().isVisible());
    }
};

QTEST_MAIN(RunningTest)
#include "RunningTest.moc"
