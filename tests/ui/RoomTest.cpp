#include "User.h"

#include "panels/start/StartPage.h"
#include "panels/tape/TapeView.h"
#include "panels/trace/TraceView.h"

#include <QTextBlock>

using namespace tapedeck;
using namespace tapedeck::test;

/// Layouts, maximising, and the views that make a large program readable.
class RoomTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void aPanelMaximisesAndReturns()
    {
        User user("+");
        const QRect before = user.panel("console").geometry();
        user.doubleClick(user.find<DockTitle>("console"), {20, 10});
        QVERIFY(!user.editor().isVisible() && user.panel("console").width() > 1300
                && user.panel("console").height() > 500);
        user.press("Ctrl+Shift+M");
        QCOMPARE(user.panel("console").geometry(), before);
        user.press("Alt+8 Ctrl+Shift+M Ctrl+Q");
        user.restart({user.path});
        QCOMPARE(user.panel("console").geometry(), before);
    }

    void theOwnLayoutSurvivesTheOthers()
    {
        User user("+");
        user.press("Alt+7 Ctrl+Shift+W");
        user.press("Ctrl+2");
        QVERIFY(user.panel("input").isVisible() && !user.panel("trace").isVisible());
        user.press("Ctrl+3");
        const auto& console = user.find<ConsoleView>();
        QVERIFY(console.viewport()->width() > 80 * console.fontMetrics().horizontalAdvance('0'));
        user.press("Ctrl+Q");
        user.restart({user.path});
        user.press("Ctrl+1");
        QVERIFY(!user.panel("input").isVisible() && user.panel("trace").isVisible());
    }

    void theStartPageClearsThePanels()
    {
        User user("+");
        user.press("Ctrl+Shift+L");
        QVERIFY(!user.panel("tape").isVisible());
        user.press("Ctrl+W");
        QVERIFY(user.panel("tape").isVisible());
    }

    void noButtonIsClippedInANarrowWindow()
    {
        User user(",");
        user.choose("View > Language > Deutsch");
        user.command("compare");
        user.press("F11 Alt+7");
        user.type("x");
        for (const int width : {1366, 910}) {
            user.window().showNormal();
            user.window().resize(width, 700);
            QTest::qWait(50);
            for (const QAbstractButton* button : user.window().findChildren<QAbstractButton*>()) {
                if (!button->visibleRegion().isEmpty() && !button->text().isEmpty())
                    QVERIFY2(button->visibleRegion().boundingRect().width() >= button->sizeHint().width() - 2,
                             qPrintable(button->text()));
            }
        }
    }

    void theGridLinesUpByTheStride()
    {
        User user("+>>>>>>>+>>>>>>>+[<<<<<<<]");
        auto& tape = user.find<TapeView>();
        user.press("F5 Alt+1 Ctrl+Shift+M Home");
        QVERIFY(tape.isGrid());
        user.willClick("OK");
        user.choose("View > Tape > Row Width…");
        QCOMPARE(tape.cellRect(14).left(), tape.cellRect(0).left());
        QVERIFY(tape.cellRect(14).top() > tape.cellRect(7).top());
        user.click(tape, tape.cellRect(1).center());
        user.press("Down Ctrl+F9");
        QCOMPARE(user.document().marks().watches.at(0).cell, 8);
    }

    void regionsPinsAndFind()
    {
        User user(QByteArray(100, '>') + ",>,<" + QByteArray(100, '<') + "+\n!\nhi");
        user.press("F5 Alt+1");
        user.willEnter("hi");
        user.press("Ctrl+F");
        QCOMPARE(user.find<TapeView>().chosenCell(), 100);
        user.willEnter("word");
        user.choose("Debug > Name a Range…");
        user.choose("Debug > Pin in View");
        user.press("Ctrl+S");
        user.restart({user.path});
        user.press("F5");
        QCOMPARE(user.cells(100, 2), "104 ?");
        QCOMPARE(user.document().marks().regions, (std::vector<CellRegion>{{100, 8, "word"}}));
    }

    void cellsChangedSinceTheLastPauseAreKnown()
    {
        User user("+>++>+");
        user.press("F11 F11 F5");
        QCOMPARE((*user.frame().cellsBefore)[0], 1);
        QCOMPARE((*user.frame().cellsBefore)[1], 0);
    }

    void theTraceFoldsAndOpens()
    {
        User user("+++[>++<-]>.");
        user.press("F5");
        const auto ends = [&] {
            std::vector<StepCount> steps;
            for (const TraceLine& line : user.frame().trace)
                steps.push_back(line.span.to);
            return steps;
        };
        QCOMPARE(ends(), (std::vector<StepCount>{0, 3, 22, 23, 24}));
        user.press("Alt+6 Up Up Space");
        QCOMPARE(ends(), (std::vector<StepCount>{0, 3, 4, 10, 16, 22, 23, 24}));
        auto& trace = user.find<TraceView>();
        user.click(trace, {100, trace.rowRect(3).center().y()});
        QCOMPARE(ends().at(1), 1);
        user.choose("View > Fold the Trace");
        QCOMPARE(ends().back() - ends().front() + 1, ends().size());
    }

    void animatesFastInBothDirections()
    {
        User user("-[>-[>-[-]<-]<-]+>");
        user.workspace().preferences().set(preference::speed, 100'000'000);
        user.press("Right F9 F7");
        QTRY_VERIFY(user.status().contains("breakpoint"));
        user.press("F7");
        QTRY_VERIFY_WITH_TIMEOUT(user.status().contains("Finished"), 30'000);
        user.press("Shift+F7");
        QTRY_COMPARE_WITH_TIMEOUT(user.status(), "Paused at a breakpoint, line 1, column 2", 30'000);
    }

    void deadAndUnrunCodeIsDimmed()
    {
        User user("[a+]+>[-]");
        user.editor().viewport()->repaint();
        const QTextLayout::FormatRange last = user.editor().document()->begin().layout()->formats().back();
        QVERIFY(last.start == 0 && last.length == 4);
        user.press("F5");
        const auto look = [&](Offset offset) {
            return user.editor()
                .viewport()
                ->grab(user.editor().rectOf(offset).toRect().adjusted(1, 0, -1, 0))
                .toImage();
        };
        const QImage ran = look(4);
        const QImage neverRan = look(7);
        user.press("Ctrl+Shift+D");
        QVERIFY(look(4) == ran && look(7) != neverRan);
    }
};

QTEST_MAIN(RoomTest)
#include "RoomTest.moc"
