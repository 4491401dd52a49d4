#include "User.h"

#include "panels/console/ConsoleView.h"
#include "panels/console/InputLine.h"
#include "panels/console/TerminalView.h"
#include "panels/loops/LoopsModel.h"
#include "panels/tape/TapeView.h"

#include <QScrollBar>
#include <QTableView>

using namespace tapedeck;
using namespace tapedeck::test;

/// The panels keep still, and show what is true of the present run.
class PanelsTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static QString loopRow(const User& user, int row)
    {
        const auto& model = user.find<LoopsModel>();
        QStringList columns;
        for (int column = 0; column < model.columnCount(); ++column)
            columns << model.index(row, column).data().toString();
        return columns.join('|');
    }
    static CellRange cellsInView(const User& user)
    {
        return user.workspace().current().aids().tapeFrame().snapshot.cells.range();
    }

private slots:
    void wideOutputScrollsAndKeepsItsSize()
    {
        User user(",[.,]");
        auto& console = user.find<ConsoleView>();
        const QFont usual = console.font();
        user.press("F5");
        user.type(QString(70, 'x') + '\n');
        QCOMPARE(console.font(), usual);
        QVERIFY(console.horizontalScrollBar()->maximum() > 0);
    }

    void theTerminalScrollsToItsCursor()
    {
        User user(",[.,]\n!\n\x1b[2J\x1b[20;1Hlow");
        user.press("F5");
        auto& terminal = user.find<TerminalView>();
        QVERIFY(terminal.rectOf({}).height() >= terminal.fontMetrics().height() - 1);
        QVERIFY(terminal.viewport()->rect().contains(terminal.rectOf({1, 19}).center().toPoint()));
        QVERIFY(terminal.horizontalScrollBar()->maximum() > 0);
        user.click(*terminal.viewport(), terminal.rectOf({1, 19}).center().toPoint());
        QCOMPARE(user.output().trimmed(), "l");
    }

    void theTapeStaysUntilThePointerLeavesIt()
    {
        User user(QByteArray(60, '>') + "<<+");
        QCOMPARE(cellsInView(user).first, 0);
        const CellRange start = cellsInView(user);
        user.press("F11");
        while (user.frame().snapshot.pointer < start.last) {
            user.press("F11");
            QCOMPARE(cellsInView(user), start);
        }
        user.press("F11");
        QCOMPARE(cellsInView(user).first, 1);
        user.press("Ctrl+Shift+F5");
        QCOMPARE(cellsInView(user), start);
        user.press("F5");
        QVERIFY(cellsInView(user).contains(58));
    }

    void negativeCellsStayForTheProgramThatUsesThem()
    {
        User user("<<+>>");
        user.press("F5");
        user.press("Ctrl+Shift+F5 F11 F11");
        QCOMPARE(cellsInView(user).first, -2);
        for (const char* keys : {"F5", "Ctrl+Shift+F5", "Shift+F5", "F11", "Shift+F5"}) {
            user.press(keys);
            QCOMPARE(cellsInView(user).first, -2);
        }
        user.press("Ctrl+A");
        user.type("+");
        QCOMPARE(cellsInView(user).first, 0);
    }

    void aWideGridScrollsAndOneRowSaysWhyItIgnoresTheWidth()
    {
        User user(QByteArray(110, '>'));
        user.willEnter("120");
        user.command("Row Width");
        VERIFY_HAS(user.texts(), "room for several rows");
        user.press("F5 Alt+1 Ctrl+Shift+M");
        const auto& tape = user.find<TapeView>();
        QVERIFY(tape.cellRect(110).width() > tape.fontMetrics().horizontalAdvance("255"));
        QVERIFY(tape.rect().contains(tape.cellRect(110)));
        user.press("Home");
        QVERIFY(tape.rect().contains(tape.cellRect(0)));
        user.press("Ctrl+Shift+M");
        QVERIFY(!user.texts().contains("room for several rows"));
    }

    void anEarlierRunIsNamed()
    {
        User user("+.");
        user.press("F5");
        QVERIFY(!user.texts("console").contains("earlier run"));
        user.type("+");
        VERIFY_HAS(user.texts("console"), "earlier run");
        user.press("F5");
        QVERIFY(!user.texts("console").contains("earlier run"));
        user.press("Shift+F5");
        VERIFY_HAS(user.texts("console"), "earlier run");
    }

    void predictShowsNothingThatIsToCome()
    {
        User user(",.+.[-]\n!\nA");
        user.press("F5 Alt+4");
        user.willEnter("2");
        user.press("Ctrl+Shift+G");
        QCOMPARE(user.output(), "AB");
        user.press("Shift+F12");
        QCOMPARE(user.output(), "A");
        QCOMPARE(user.frame().trace.back().span.to, 2);
        QCOMPARE(user.frame().furthest, 2);
        user.press("Shift+F12");
        QCOMPARE(user.output(), "AB");
    }

    void theLoopsFormATree()
    {
        User user("++[>+++[>+<-]<-][.]");
        user.press("Alt+4");
        QCOMPARE(loopRow(user, 1), "    [>+<-]|1:8||||");
        user.willEnter("15");
        user.press("Ctrl+Shift+G");
        QCOMPARE(loopRow(user, 0), "▾ [>+++[>+<-]<-]|1:3|▶ 1|0|86.7%|33.3%");
        QCOMPARE(loopRow(user, 1), "    [>+<-]|1:8|▶ 2|1|53.3%|53.3%");
        VERIFY_HAS(user.texts("loops"), "up to step 15.");
        user.press("F5");
        VERIFY_HAS(loopRow(user, 1), "||6|");
        auto& view = user.find<QTableView>("loops");
        user.click(*view.viewport(), view.visualRect(view.model()->index(1, 1)).center());
        QCOMPARE(user.editor().selection(), (TextRange{7, 13}));
        user.press("Alt+4 Up Left");
        VERIFY_HAS(loopRow(user, 1), "[.]");
        user.click(*view.viewport(), {6, 6});
        QCOMPARE(view.model()->rowCount(), 3);
        user.clickButton("Hottest");
        QVERIFY(loopRow(user, 0).startsWith("[>+<-]"));
    }

    void theTreeTakesManyLoopsAndDeepNesting()
    {
        User user("+" + QByteArray(100'000, '[') + "-" + QByteArray(100'000, ']')
                  + QByteArray("+[-]").repeated(200'000));
        user.press("Alt+4 F5");
        QCOMPARE(user.find<LoopsModel>().rowCount(), 300'000);
        VERIFY_HAS(loopRow(user, 99'999), "(100000)   [-]|1:100001||1|");
        VERIFY_HAS(user.texts("loops"), "up to step 1,000,002.");
    }

    void aLayoutWithTheProfilePanelInFrontOpens()
    {
        User user("+");
        auto* profile = new QDockWidget(&user.window());
        profile->setObjectName("profile");
        user.window().tabifyDockWidget(user.window().findChild<QDockWidget*>("trace"), profile);
        profile->show();
        profile->raise();
        user.press("Alt+7 Ctrl+Shift+W Ctrl+Q");
        user.restart({user.path});
        QVERIFY(!user.panel("input").isVisible());
        QVERIFY(user.find<Panel>("trace").isInSight() || user.find<Panel>("picture").isInSight());
    }

    void otherInputReplacesTheFuture()
    {
        User user(",[+.,]");
        user.press("F5");
        user.type("a\n");
        user.type("x\n");
        user.press("Ctrl+D");
        user.willEnter("8");
        user.press("Ctrl+Shift+G");
        VERIFY_HAS(user.texts("console"), "later steps are forgotten");
        user.click(user.find<InputLine>(), {30, 10});
        user.type("12\n");
        QCOMPARE(user.frame().step(), 8);
        QCOMPARE(user.frame().furthest, 8);
        user.press("F5");
        QCOMPARE(user.frame().state, RunState::AwaitingInput);
        const Transcript& transcript = user.workspace().current().session().transcript();
        QCOMPARE(transcript.output, "b\v23\v");
        QCOMPARE(transcript.typed, "a\n12\n");
    }

    void preparedInputCanBeReplacedBeforeARead()
    {
        User user(",>,\n!\nab");
        user.press("F5 F8 Alt+8");
        user.type("z\n");
        user.press("F5");
        QCOMPARE(user.cells(0, 2), "97 122");
        user.press("Ctrl+Shift+F5 F5");
        QCOMPARE(user.cells(0, 2), "97 98");
    }

    void theInputLineHasAHistory()
    {
        User user(",[.,]");
        user.press("F5");
        user.type("one\ntwo\nth");
        user.press("Up Up Up Down Down");
        user.type("ree\n");
        user.press("Up Up Return");
        QCOMPARE(user.workspace().current().session().transcript().output, "one\ntwo\nthree\ntwo\n");
    }

    void theTerminalEchoesAlsoInThePast()
    {
        User user(",.,.,.,.,.,+.");
        user.document().setInput({.data = {.bytes = "\x1b[2J?"}});
        user.press("F5");
        user.type("a\n");
        QCOMPARE(user.output(), "?a\nb");
        user.press("F8");
        QCOMPARE(user.output(), "?a");
        user.press("F8 F8");
        QCOMPARE(user.output(), "?");
        user.press("F5 Alt+8 Left Return");
        QCOMPARE(user.marker(), 12);
    }

    void aLoopThatPrintsForEverIsNamedAndRunsOn()
    {
        User user("+[.]");
        User::tap("F5");
        QTRY_VERIFY(user.texts().contains("line 1, column 2 prints for ever"));
        QCOMPARE(user.frame().state, RunState::Running);
        user.clickButton("Stop the Run");
        QVERIFY(!user.texts().contains("prints for ever"));
    }

    void anExerciseAboutNumbersShowsNumbers()
    {
        User user;
        QFile file(user.folder.filePath("three.json"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(R"({"format": "tapedeck-exercise", "version": 1, "title": "T", "starter": "+++.",
                       "cases": [{"expect": {"output": "\u0003"}}]})");
        file.close();
        user.willEnter(file.fileName());
        user.press("Ctrl+O F5");
        QCOMPARE(user.output().simplified(), "0 3");
        user.clickButton("Text", "console");
        user.press("F5");
        QCOMPARE(user.output(), "\\x03");
    }

    void aHandoutFoldsItsLoops()
    {
        User user("+++[>++<-]>.");
        user.press("F5");
        for (const QString ending : {"html", "csv", "txt"}) {
            user.onDialog([&](QDialog&) {
                User::tap(ending == "html" ? "Alt+I Tab Space Alt+O Down Return" : "Alt+O Down Return");
            });
            QFile file(user.folder.filePath("t." + ending));
            user.willEnter(file.fileName());
            user.clickButton("Export…");
            QVERIFY(file.open(QIODevice::ReadOnly));
            VERIFY_HAS(QString(file.readAll()).section("×5", -1), "[…] ×3");
        }
    }

    void aFoldedPdfTakesALongRunOnOnePage()
    {
        User user("-[>-[-]<-]");
        user.press("F5");
        user.onDialog([](QDialog&) { User::tap("Alt+T Ctrl+A 1 3 1 5 8 2 Alt+I Tab Space Return"); });
        QFile file(user.folder.filePath("t.pdf"));
        user.willEnter(file.fileName());
        QCOMPARE(user.frame().furthest, 131'582);
        user.clickButton("Export…");
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll().count("/Type /Page\n"), 1);
    }

    void everyButtonHasAToolTip()
    {
        User user(",");
        for (const char* id : {"tape", "console", "input", "trace", "picture", "loops"}) {
            for (const QToolButton* button : user.panel(id).findChild<Panel*>()->tools()->findChildren<QToolButton*>())
                QVERIFY2(button->toolTip().size() > button->text().size(), qPrintable(button->text()));
        }
    }
};

QTEST_MAIN(PanelsTest)
#include "PanelsTest.moc"
