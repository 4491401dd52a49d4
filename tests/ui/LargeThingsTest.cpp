#include "User.h"

#include "widgets/TextArea.h"

#include <QApplication>
#include <QClipboard>
#include <QToolTip>

using namespace tapedeck;
using namespace tapedeck::test;

/// Long lines, large programs and long tapes.
class LargeThingsTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void aFloodCanBePastedAsInput()
    {
        User user(",.");
        const QString flood(4'000'000, 'x');
        QApplication::clipboard()->setText(flood);
        user.press("Alt+7 Ctrl+V Backspace");
        user.type("y");
        QCOMPARE(user.document().input().data.bytes, flood.chopped(1).toStdString() + 'y');
        QVERIFY(user.find<TextArea>("input").document()->firstBlock().length() < 1000);
    }

    void aLineThatIsCutSaysSo()
    {
        User user(QByteArray(200'000, '+'));
        QApplication::clipboard()->setText(QString(1'000'000, '+'));
        user.press("Ctrl+F Ctrl+V");
        VERIFY_HAS(QToolTip::text(), "32,767 characters");
        VERIFY_HAS(user.texts(), "1 of 6");
    }

    void everyFieldOfAnExerciseTakesALongLine()
    {
        User user("+.");
        const QString flood(1'000'000, 'x');
        QApplication::clipboard()->setText(flood);
        user.onDialog([&](QDialog& editor) {
            for (TextArea* area : editor.findChildren<TextArea*>()) {
                user.click(*area->viewport());
                user.press("Ctrl+A Ctrl+V");
                QCOMPARE(area->text(), flood);
            }
            user.press("Alt+T Ctrl+V Alt+L Ctrl+V Alt+M Ctrl+V Alt+A Right F2 Ctrl+V Return");
            user.willClick("Discard");
            User::tap("Escape");
        });
        user.choose("Learn > Make an Exercise from This Program…");
    }

    void aProgramPastTheEditorsLimitCanBeDebuggedButNotTypedIn()
    {
        const QByteArray text = "++>+++" + (QByteArray(1023, 'x') + '\n').repeated(limits::editorBytes / 1024);
        User user(text);
        VERIFY_HAS(user.texts(), "larger than 16 MiB");
        user.type("-");
        user.press("Delete Right Right F9 F5");
        QCOMPARE(user.document().text().size(), text.size());
        QCOMPARE(user.cells(0, 2), "2 0");
        user.willClick("OK");
        user.choose("Edit > Whole Program > Minify…");
        QVERIFY(!user.texts().contains("larger than"));
        user.press("Ctrl+Home");
        user.type("-");
        QCOMPARE(user.document().text(), "-++>+++\n");
    }

    void aTapeThatIsOutgrownCanBeRaised()
    {
        User user(QByteArray(100, '>') + "+.");
        Settings small;
        small.tapeSize = 64;
        user.document().setSettings(small);
        user.press("F5");
        user.clickButton("Allow 512 and Run Again");
        QCOMPARE(user.status(), "Finished after 102 steps");
        QVERIFY(!user.texts().contains("may grow to"));
    }

    void theLongestHandoutHasAllItsPages()
    {
        User user("-[" + QByteArray("+>").repeated(31) + QByteArray(31, '<') + "--]");
        user.press("F5");
        user.onDialog([](QDialog&) { User::tap("Alt+T Ctrl+A 4 9 9 9 Return"); });
        user.willEnter(user.folder.filePath("long.pdf"));
        user.clickButton("Export…");
        QVERIFY(contentOf(user.folder.filePath("long.pdf")).count("/Type /Page\n") > 5000 / 50);
    }
};

QTEST_MAIN(LargeThingsTest)
#include "LargeThingsTest.moc"
