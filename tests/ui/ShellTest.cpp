#include "User.h"

#include "widgets/Colors.h"

#include <QMenuBar>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

bool isInSight(const User& user, const QString& id)
{
    return user.find<Panel>(id).isInSight();
}

} // namespace

/// Where things are found, and that they stay where they are.
class ShellTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void withoutAFileTheStartPageShows()
    {
        User user("");
        QVERIFY(QDir(user.folder.filePath("config")).removeRecursively());
        user.restart();
        QVERIFY(user.find<StartPage>().isVisible());
        QCOMPARE(user.document().text(), "");
        QCOMPARE(user.window().menuBar()->actions().size(), 7);
    }

    void thePaletteFindsThingsInEitherLanguage()
    {
        User user("++");
        user.command("continue");
        QCOMPARE(user.status(), "Finished after 2 steps");
        user.command("dunkel");
        QVERIFY(Colors::of(user.window().palette()).isDark);
        user.command("deutsch");
        user.command("theme light");
        QVERIFY(!Colors::of(user.window().palette()).isDark);
        user.command("breakpoints");
        QVERIFY(isInSight(user, "breakpoints"));
        user.command("lesson 2");
        QCOMPARE(user.workspace().current().file().name(), "02-pointer.b");
        user.command("beispiel 1");
        user.press("F5");
        VERIFY_HAS(user.output(), "llo");
        user.command("english");
    }

    void thePaletteShowsKeysAndTakesArrowsAndClicks()
    {
        User user("+++");
        Palette& palette = user.find<Palette>();
        User::tap("Ctrl+Shift+P");
        QTest::keyClicks(palette.focusWidget(), "step");
        VERIFY_HAS(User::textsIn(palette), "Step|Run|F11\nStep Over|Run|F10");
        QTest::keyClick(palette.focusWidget(), Qt::Key_Down);
        QCOMPARE(palette.findChild<ListView*>()->currentRow(), 1);
        user.clickRow(*palette.findChild<ListView*>(), 1);
        QVERIFY(!palette.isVisible() && user.workspace().current().session().isLive());
        user.command("no such thing");
        VERIFY_HAS(palette.findChild<QLineEdit*>()->text(), "no such");
        QTest::keyClick(palette.focusWidget(), Qt::Key_Escape);
        user.settle();
        user.type("-");
        QCOMPARE(user.document().text(), "-+++");
    }

    void noKeyOrMnemonicIsGivenTwice()
    {
        User user("+");
        for (const char* language : {"deutsch", "english"}) {
            QMultiMap<QString, QString> owners;
            for (const QAction* action : user.window().actions()) {
                for (const QKeySequence& key : action->shortcuts())
                    owners.insert(key.toString(), action->text());
            }
            QList<QWidget*> menus{user.window().menuBar()};
            for (qsizetype index = 0; index < menus.size(); ++index) {
                for (const QAction* action : menus[index]->actions()) {
                    if (action->menu())
                        menus << action->menu();
                    if (const QString key = QKeySequence::mnemonic(action->text()).toString(); !key.isEmpty())
                        owners.insert(index == 0 ? key : QString::number(index) + key, action->text());
                }
            }
            QStringList clashes;
            for (const QString& key : owners.uniqueKeys()) {
                if (owners.count(key) > 1)
                    clashes << owners.values(key).join(" = ");
            }
            user.command(language);
            QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join("; ")));
        }
    }

    void everyLinkOfTheManualLeadsSomewhere()
    {
        User user("+");
        user.press("Shift+F1");
        auto& manual = user.find<ManualPage>();
        QVERIFY(manual.isVisible());
        QTextCursor link = manual.document()->find("Using the IDE");
        link.setPosition(link.selectionStart() + 2);
        user.click(*manual.viewport(), manual.cursorRect(link).center());
        QCOMPARE(manual.source(), QUrl("qrc:/manual/docs/guide.md"));

        QList<QUrl> links{QUrl("qrc:/manual/README.md")};
        QSet<QUrl> places;
        QStringList dead;
        for (qsizetype index = 0; index < links.size(); ++index) {
            const QUrl page = links[index].adjusted(QUrl::RemoveFragment);
            if (!places.contains(page) && QFile::exists(':' + page.path())) {
                places.insert(page);
                manual.setSource(page);
                QList<QTextLayout::FormatRange> spans;
                for (QTextBlock block = manual.document()->begin(); block.isValid(); block = block.next())
                    spans << block.textFormats();
                for (const QTextLayout::FormatRange& span : spans) {
                    for (const QString& name : span.format.anchorNames())
                        places.insert(page.resolved(QUrl('#' + name)));
                    if (const QUrl target = page.resolved(span.format.anchorHref()); target.scheme() == "qrc")
                        links << target;
                }
            }
            if (!places.contains(links[index]))
                dead << links[index].toString();
        }
        QVERIFY2(dead.isEmpty() && places.size() > 50, qPrintable(dead.join(' ')));
    }

    void everyButtonHasAToolTip()
    {
        User user("+");
        user.command("lesson 1");
        QStringList bare;
        for (const QAbstractButton* button : user.window().findChildren<QAbstractButton*>()) {
            if (!button->text().isEmpty() && button->toolTip().isEmpty())
                bare << button->text();
        }
        QVERIFY2(bare.isEmpty(), qPrintable(bare.join(", ")));
    }

    void growingOutputOnlyOffersALayout()
    {
        User user("++++++++++>-[<.>-]");
        const QRect before = user.panel("console").geometry();
        user.press("F5");
        QTRY_VERIFY(user.texts().contains("has more room"));
        QCOMPARE(user.panel("console").geometry(), before);
        user.clickButton("Switch to It");
        QVERIFY(user.panel("console").height() > 2 * before.height());
    }

    void problemsGoesBackOnceTheProgramCanRun()
    {
        User user("+]");
        user.press("F5");
        QVERIFY(isInSight(user, "problems"));
        user.press("Alt+0 End Backspace");
        QVERIFY(isInSight(user, "explanation"));
    }

    void aClickOnATitleChoosesThePanelToMaximise()
    {
        User user("+");
        user.click(user.find<DockTitle>("console"), {20, 10});
        user.press("Ctrl+Shift+M");
        QVERIFY(user.panel("console").width() > 1300);
        user.press("Ctrl+Shift+M");
        QTabBar& tabs = user.find<QTabBar>("explanation");
        user.click(tabs, tabs.tabRect(1).center());
        user.press("Ctrl+Shift+M");
        QVERIFY(user.panel("breakpoints").width() > 1300);
    }

    void theLessonStaysInEveryLayout()
    {
        User user("");
        user.command("lesson 1");
        for (const char* keys : {"Ctrl+2", "Ctrl+3", "Ctrl+1", "F12 Escape"}) {
            user.press(keys);
            QTRY_VERIFY2(isInSight(user, "lesson"), keys);
        }
        user.press("Ctrl+N Ctrl+2");
        QVERIFY(!isInSight(user, "lesson"));
    }

    void tabsThatDoNotFitGoIntoAMenu()
    {
        User user("+");
        user.window().showNormal();
        user.window().resize(900, 700);
        user.press("Ctrl+3");
        QTabBar& tabs = user.find<QTabBar>("explanation");
        QVERIFY(!tabs.isTabVisible(tabs.count() - 1) && tabs.width() >= tabs.sizeHint().width());
        user.clickButton("Input", "explanation");
        QVERIFY(isInSight(user, "input"));
    }

    void aNewProgramInAPresentationTakesTyping()
    {
        User user("+");
        user.press("F12 Ctrl+N");
        user.type("++");
        user.press("PgDown PgDown");
        QCOMPARE(user.document().text(), "++");
        QCOMPARE(user.cells(0, 1), "1");
    }

    void aPresentationHasCountersTheReferenceAndRows()
    {
        User user("+++[->>+<<]" + QByteArray("\n").repeated(30));
        user.press("F12 Ctrl+F12 PgDown PgDown PgDown PgDown PgDown");
        VERIFY_HAS(user.texts("tape"), "step 7   pc 7");
        user.press("PgUp");
        QCOMPARE(user.frame().step(), 5);
        QVERIFY(user.editor().viewport()->height() / user.editor().fontMetrics().lineSpacing() >= 15);
        user.press("F1");
        QVERIFY(isInSight(user, "reference"));
        user.press("Escape");
        QVERIFY(user.window().isFullScreen() && isInSight(user, "explanation"));
    }
};

QTEST_MAIN(ShellTest)
#include "ShellTest.moc"
