#include "User.h"

#include "panels/start/StartPage.h"

#include <QClipboard>
#include <QComboBox>
#include <QScrollBar>
#include <QTextBrowser>

using namespace tapedeck;
using namespace tapedeck::test;

class FirstMinuteTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static void openLesson(User& user, int number)
    {
        user.press("Ctrl+Shift+L");
        user.clickRow(*user.find<StartPage>().findChild<QTreeWidget*>(), number - 1);
    }

    static void check(User& user)
    {
        user.press("Ctrl+Return");
        QTRY_VERIFY(user.workspace().current().lesson()->result());
        user.settle();
    }

    static void answer(User& user, const QString& code)
    {
        QGuiApplication::clipboard()->setText(code);
        user.press("Alt+0 Ctrl+A Ctrl+V");
        check(user);
    }

private slots:
    void theTapeShowsTheStartAndTheFirstStepDoesOne()
    {
        User user;
        user.press("Ctrl+Shift+L");
        user.clickButton("Begin with lesson 1");
        QCOMPARE(user.cells(0, 2), "0 0");
        user.clickButton("Step");
        QCOMPARE(user.cells(0, 1), "1");
        user.press("F8");
        QCOMPARE(user.cells(0, 1), "0");
        user.press("Shift+F5 F10");
        QCOMPARE(user.cells(0, 1), "3");

        // Nor do an edit and a change of the preferences bring the preview back.
        user.press("Shift+F5 Alt+0 Ctrl+End Ctrl++");
        user.type("+");
        QCOMPARE(user.cells(0, 1), "0");
        check(user);
        user.type("+");
        user.press("F11");
        QCOMPARE(user.frame().step(), 1);
    }

    void theFirstClickOfAClickerDoesAStep()
    {
        User user;
        openLesson(user, 1);
        user.press("F12 PgDown");
        QCOMPARE(user.cells(0, 1), "1");
    }

    void aVerdictGivesTheLikelyCause()
    {
        User user;
        openLesson(user, 1);
        answer(user, "++++++");
        VERIFY_HAS(user.texts("lesson"), "should hold 5. That is 1 too high");
        openLesson(user, 20);
        check(user);
        VERIFY_HAS(user.texts("lesson"), "Add 48 first.");
    }

    void typingGoesOnAfterAClickOnCheck()
    {
        User user;
        openLesson(user, 1);
        user.clickButton("Check");
        user.type("+++");
        user.clickButton("Check");
        QTRY_VERIFY(user.texts("lesson").contains("Passed."));
        user.clickButton("Next lesson");
        user.type("+");
        QVERIFY(user.document().text().endsWith("\n+"));
    }

    void aVerdictDoesNotAdviseAnotherMachine()
    {
        User user;
        openLesson(user, 11);
        answer(user, ",+[.,+]");
        VERIFY_HAS(user.texts("lesson"), "the input is used up, but the cell that it tests does not become 0.");
    }

    void aHiddenCaseIsDescribedButNotGiven()
    {
        User user;
        openLesson(user, 3);
        check(user);
        QCOMPARE(user.find<QComboBox>("lesson").count(), 1);
        answer(user, "[-]" + QString(66, '+') + ".-.+++.");
        const QString said = user.texts("lesson");
        VERIFY_HAS(said, "A hidden case fails: another letter in cell 0. The output is wrong. The result is the same");
        QVERIFY(!said.contains("80") && !said.contains("POR") && !said.contains("Passed."));
        QVERIFY(!user.find<QComboBox>("lesson").isVisible());
        QCOMPARE(user.document().settings().memory, std::vector<Integer>{66});
    }

    void theWholeCourse_data()
    {
        QTest::addColumn<bool>("isGerman");
        QTest::newRow("English") << false;
        QTest::newRow("German") << true;
    }

    void theWholeCourse()
    {
        QFETCH(bool, isGerman);
        User user;
        user.window().resize(1366, 740);
        if (isGerman)
            user.choose("View > Language > Deutsch");
        openLesson(user, 1);
        const QRect place = user.panel("lesson").geometry();
        for (int number = 1; number <= 20; ++number) {
            const Lesson& lesson = *user.workspace().current().lesson();
            check(user);
            QVERIFY(lesson.result()->firstFailure());
            const auto& task = *user.panel("lesson").findChild<QTextBrowser*>("task");
            QVERIFY(task.toPlainText().startsWith(isGerman ? "Aufgabe:" : "Your task:"));
            QCOMPARE(task.visibleRegion().boundingRect(), task.rect());
            QCOMPARE(task.verticalScrollBar()->maximum(), 0);
            for (const QLabel* label : user.panel("lesson").findChildren<QLabel*>()) {
                if (label->isVisible() && label->wordWrap()) {
                    QVERIFY2(label->height() >= label->heightForWidth(label->width()), qPrintable(label->text()));
                    QVERIFY(label->mapToGlobal(QPoint()).y() >= task.mapToGlobal(task.rect().bottomLeft()).y());
                }
            }
            QCOMPARE(user.panel("lesson").geometry(), place);
            answer(user, QString::fromStdString(lesson.texts().answer));
            QCOMPARE(lesson.result()->verdict(), Verdict::Passed);
            if (number < 20)
                user.clickButton(isGerman ? "Nächste Lektion" : "Next lesson");
        }
        user.press("Ctrl+Shift+L");
        QCOMPARE(User::textsIn(user.find<StartPage>()).count("✓"), 20);
        QCOMPARE(user.find<StartPage>().findChild<QTreeWidget*>()->verticalScrollBar()->maximum(), 0);
        if (isGerman)
            user.choose("Ansicht > Sprache > English");
    }

    void theStartPageLeadsOn()
    {
        User user;
        openLesson(user, 1);
        answer(user, "+++++");
        user.press("Ctrl+Shift+L");
        VERIFY_HAS(User::textsIn(user.find<StartPage>()), "Passed: 1 of 20");
        user.clickButton("Go on with lesson 2");
        QCOMPARE(user.workspace().current().file().name(), "02-pointer.b");
    }

    void aHintTakesThePlaceOfTheResult()
    {
        User user;
        openLesson(user, 19);
        check(user);
        user.clickButton("Hints ▾");
        User::tap("H");
        user.settle();
        const auto& text = user.find<QTextBrowser>("lesson");
        const QTextCursor hint = text.document()->find("Hint:");
        QVERIFY(!hint.isNull() && text.viewport()->rect().contains(text.cursorRect(hint).center()));
        QVERIFY(!user.texts("lesson").contains("should hold"));
        check(user);
        VERIFY_HAS(user.texts("lesson"), "should hold");
    }

    void eachControlHasATooltip()
    {
        User user;
        openLesson(user, 1);
        const auto* dock = static_cast<QDockWidget*>(&user.panel("lesson"));
        for (const QWidget* page : {dock->widget(), static_cast<QWidget*>(&user.find<StartPage>())}) {
            for (const QAbstractButton* button : page->findChildren<QAbstractButton*>())
                QVERIFY2(!button->toolTip().isEmpty(), qPrintable(button->text()));
        }
        QVERIFY(!user.find<QComboBox>("lesson").toolTip().isEmpty());
    }
};

QTEST_MAIN(FirstMinuteTest)
#include "FirstMinuteTest.moc"
