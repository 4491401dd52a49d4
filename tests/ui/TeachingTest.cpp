#include "User.h"

#include "files/ExerciseFile.h"
#include "panels/start/StartPage.h"

#include <QMenuBar>
#include <QTextBrowser>

using namespace tapedeck;
using namespace tapedeck::test;

class TeachingTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static void openFromStartPage(User& user, int column, int row)
    {
        user.press("Ctrl+Shift+L");
        user.clickRow(*user.find<StartPage>().findChildren<QTreeWidget*>().at(column), row);
    }

    static QByteArray exported(User& user, const QString& name, const QString& keys)
    {
        user.onDialog([keys](QDialog&) { User::tap(keys); });
        user.willEnter(user.folder.filePath(name));
        user.clickButton("Export…");
        return contentOf(user.folder.filePath(name));
    }

private slots:
    void aLessonGoesFromFailingToPassing()
    {
        User user;
        openFromStartPage(user, 0, 0);
        user.clickButton("Check");
        QTRY_VERIFY(user.texts("lesson").contains("should hold"));
        user.clickButton("Debug case");
        VERIFY_HAS(user.status(), "Finished");
        const QString answer = QString::fromStdString(readExercise(":/lessons/01-counting.json").texts.answer);
        user.press("Alt+0 Ctrl+A");
        user.type(answer);
        user.press("Ctrl+Return");
        QTRY_VERIFY(user.texts("lesson").contains("Passed."));
        user.clickButton("Next lesson");
        QCOMPARE(user.workspace().current().file().name(), "02-pointer.b");

        user.restart();
        QCOMPARE(User::textsIn(user.find<StartPage>()).count("✓"), 1);
        openFromStartPage(user, 0, 0);
        QCOMPARE(user.document().text().simplified(), answer.simplified());
    }

    void theStartPageOpensExamples()
    {
        User user;
        openFromStartPage(user, 1, 0);
        user.press("F5");
        VERIFY_HAS(user.output(), "Hello");
    }

    void aClickerDrivesThePresentation()
    {
        User user("++>+");
        const QRect traceBefore = user.panel("trace").geometry();
        const int usualHeight = user.editor().fontMetrics().height();
        user.press("F12");
        QVERIFY(user.window().isFullScreen());
        QVERIFY(!user.panel("trace").isVisible() && !user.window().menuBar()->isVisible());
        QVERIFY(user.editor().fontMetrics().height() > 1.5 * usualHeight);
        user.press("PgDown PgDown PgDown PgUp");
        QCOMPARE(user.cells(0, 1), "1");
        VERIFY_HAS(user.texts("explanation"), "1 becomes 2");
        user.press("Escape");
        QVERIFY(!user.window().isFullScreen());
        QTRY_COMPARE(user.panel("trace").geometry(), traceBefore);
    }

    void aPresentationTakesArrowsAndShowsTheWholeLoop()
    {
        User user(QByteArray("\n").repeated(30) + "+\n[\n>\n+\n<\n-\n]" + QByteArray("\n").repeated(30));
        user.press("F12 Right Down Right Right Left");
        QCOMPARE(user.frame().step(), 2);
        for (const Offset bracket : {32, 42})
            QVERIFY(user.editor().viewport()->rect().contains(user.editor().rectOf(bracket).toRect())
                    && !user.editor().rectOf(bracket).isEmpty());
    }

    void predictAsksBeforeItShows()
    {
        User user("++>+");
        user.press("F12 Shift+F12 PgDown");
        QVERIFY(user.texts("explanation").contains('?') && !user.texts("explanation").contains("becomes"));
        user.press("PgDown");
        VERIFY_HAS(user.texts("explanation"), "Answer: 1");
        user.press("PgDown");
        QCOMPARE(user.frame().step(), 1);

        user.type("3\n");
        VERIFY_HAS(user.texts("explanation"), "Not quite. Answer: 2");
        user.type("\n1\n");
        VERIFY_HAS(user.texts("explanation"), "Right: Cell 1");
    }

    void aPresentationKeepsItsLayoutAndItsCode()
    {
        User user("+]");
        user.press("F12 PgDown");
        user.type(".");
        QCOMPARE(user.document().text(), "+]");
        QVERIFY(!user.panel("problems").isVisible() && !user.panel("reference").isVisible());
        VERIFY_HAS(user.texts("explanation"), "Unmatched ']'");

        User asked(",");
        asked.press("F5 F12");
        asked.type("A\n");
        QCOMPARE(asked.cells(0, 1), "65");
    }

    void fitsASmallScreenInGerman()
    {
        User user;
        user.choose("View > Language > Deutsch");
        user.press("F1");
        QVERIFY(user.window().minimumSizeHint().width() <= 1000 && user.window().minimumSizeHint().height() <= 700);
    }

    void exportsAHandout()
    {
        User user("+>,. <script>\n!\nA");
        user.document().markBook().nameCell(0, "first");
        user.press("F5");
        QVERIFY(exported(user, "t.pdf", "Return").startsWith("%PDF"));
        const QByteArray html = exported(user, "t.html", "Alt+O Down Return");
        QVERIFY(html.contains("&lt;script&gt;") && !html.contains("<script>"));
        QCOMPARE(
            exported(user, "t.csv", "Alt+T Ctrl+A 4 Alt+O Down Alt+B Down Return"),
            "step,command,ptr,first,[1],in,out\n0,,0,0,0,,\n1,'+,0,1,0,,\n2,>,1,1,0,,\n3,\",\",,,,65,\n4,.,,,,,\n");
        VERIFY_HAS(QString(exported(user, "t.txt", "Alt+O End Alt+B Home Return")),
                   "   4 |      . |   1 |    1 | (65)|     |   A |");
    }

    void checksAProgramAgainstAnExercise()
    {
        User user(",+.");
        const QString path = writeFile(user.folder, "next.json", R"-({"format": "tapedeck-exercise", "version": 1,
            "title": "Next", "text": "<b>Next</b> ![](program.b)", "cases": [{"input": "a", "expect": {"output": "b"}}]})-");
        user.willEnter(path);
        user.press("Ctrl+O");
        VERIFY_HAS(user.find<QTextBrowser>("lesson").toPlainText(), "<b>Next</b>");
        user.press("Ctrl+W");
        user.willEnter(path);
        user.choose("Learn > Check This Program against an Exercise…");
        QTRY_VERIFY(user.texts("lesson").contains("Passed."));
    }

    void comparesMachinesAndGoesToTheDifference()
    {
        User user("++<+");
        user.choose("View > Panel > Compare");
        QTRY_VERIFY_WITH_TIMEOUT(user.texts("compare").contains("classic|Fault|2|Step 3: tape edge"), 60'000);
        user.clickButton("Go to the difference");
        QCOMPARE(user.marker(), 2);
        user.clickButton("Open on that machine");
        user.press("F11");
        VERIFY_HAS(user.status(), "Fault");
    }

    void theReferenceHasTheCommandsAndAscii()
    {
        User user("");
        user.press("F1");
        VERIFY_HAS(user.find<QTextBrowser>("reference").toPlainText(), "data[ptr] += 1");
        VERIFY_HAS(user.find<QTextBrowser>("reference").toPlainText(), "jump past the matching ]");
        user.clickButton("ASCII");
        VERIFY_HAS(user.find<QTextBrowser>("reference").toPlainText().simplified(), "65 A");
    }

    void aListWithAMistakeOutlivesAChangeOfLanguage()
    {
        User user(",");
        user.clickButton("Numbers", "input");
        user.type("3 4x");
        user.choose("View > Language > Deutsch");
        user.choose("Ansicht > Sprache > English");
        QCOMPARE(user.find<QPlainTextEdit>("input").toPlainText(), "3 4x");
        QVERIFY(user.document().inputProblem());
    }

    void switchesToGermanInTheMiddleOfARun()
    {
        User user("+++");
        user.press("F11 F11");
        user.choose("View > Language > Deutsch");
        QCOMPARE(user.status(), "Angehalten bei Zeile 1, Spalte 2");
        user.press("F11");
        VERIFY_HAS(user.texts("explanation"), "Zelle 0");
        user.choose("Ansicht > Sprache > English");
        QCOMPARE(user.status(), "Paused at line 1, column 3");
    }
};

QTEST_MAIN(TeachingTest)
#include "TeachingTest.moc"
