#include "User.h"

#include "panels/editor/Gutter.h"

#include <QApplication>
#include <QClipboard>
#include <QTextBlock>
#include <QToolTip>

using namespace tapedeck;
using namespace tapedeck::test;

class EditingTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static QColor inkAt(User& user, int column)
    {
        user.editor().viewport()->repaint();
        QColor ink;
        for (const QTextLayout::FormatRange& range : user.editor().document()->begin().layout()->formats())
            ink =
                column >= range.start && column < range.start + range.length ? range.format.foreground().color() : ink;
        return ink;
    }

    static std::vector<Offset> breakpoints(User& user)
    {
        std::vector<Offset> offsets;
        for (const Breakpoint& breakpoint : user.document().marks().breakpoints)
            offsets.push_back(user.document().program().offsets[breakpoint.pc]);
        return offsets;
    }

private slots:
    void aCommaInACommentLooksLikeACommand()
    {
        User user("so, 7 ,");
        QCOMPARE(inkAt(user, 2), inkAt(user, 6));
        QVERIFY(inkAt(user, 2) != inkAt(user, 0));
        QCOMPARE(inkAt(user, 4), inkAt(user, 0));
        Settings settings;
        settings.dialect.digits = true;
        user.document().setSettings(settings);
        QVERIFY(inkAt(user, 4) != inkAt(user, 0));
    }

    void closesBracketsAndTypesOverThem()
    {
        User user("");
        user.type("+[>[-");
        QCOMPARE(user.document().text(), "+[>[-]]");
        user.type("]<]\n  [");
        user.press("Backspace");
        user.type("+\n-");
        QCOMPARE(user.document().text(), "+[>[-]<]\n  +\n  -");

        User other("", "header.bf2");
        other.type("%+%>");
        QCOMPARE(other.document().text(), "%+%>");
    }

    void findsAndReplaces()
    {
        User user("+[-]>[-]< Clear");
        user.press("End Left Left Left Left Left Left F9 Home Ctrl+H");
        user.type("[-]\n");
        QCOMPARE(user.editor().selection(), (TextRange{5, 8}));
        VERIFY_HAS(user.texts(), "2 of 2");
        user.press("Tab");
        user.type("[+]+");
        user.clickButton("Replace All");
        QCOMPARE(user.document().text(), "+[+]+>[+]+< Clear");
        QCOMPARE(breakpoints(user), std::vector<Offset>{10});
        user.press("Escape Ctrl+Z");
        QCOMPARE(user.document().text(), "+[-]>[-]< Clear");
    }

    void goesToALineAndToAPartner()
    {
        User user("a\nb[\n]");
        user.willEnter("2:2");
        user.press("Ctrl+G");
        QCOMPARE(user.editor().selection().begin, 3);
        user.press("Ctrl+M");
        QCOMPARE(user.editor().selection().begin, 5);
    }

    void theGutterSetsBreakpointsAndFolds()
    {
        User user("+[\n  now -\n]");
        auto& gutter = *user.editor().findChild<Gutter*>();
        const auto rowOf = [&](Offset offset) { return user.editor().rectOf(offset).center().toPoint().y(); };
        user.click(gutter, {5, rowOf(4)});
        QCOMPARE(breakpoints(user), std::vector<Offset>{9});
        user.click(gutter, {gutter.width() - 4, rowOf(0)});
        const QTextBlock inside = user.editor().document()->findBlockByNumber(1);
        QVERIFY(!inside.isVisible());
        user.press("F5");
        QVERIFY(inside.isVisible());
        user.press("Shift+F5 Ctrl+K End Backspace");
        QVERIFY(inside.isVisible());
    }

    void undoBringsADeletedBreakpointBack()
    {
        User user("+>-");
        user.press("Right F9 Delete");
        QVERIFY(breakpoints(user).empty());
        user.press("Ctrl+Z");
        QCOMPARE(breakpoints(user), std::vector<Offset>{1});
    }

    void replacesLookalikes()
    {
        User user("+[−]…");
        user.press("Alt+5");
        VERIFY_HAS(user.texts("problems"), "1:3|Warning: '−' looks like '-'");
        user.clickButton("Replace the look-alikes with commands");
        QCOMPARE(user.document().text(), "+[-]...");
    }

    void hoveringExplains()
    {
        User user("+[->+<]");
        QWidget* viewport = user.editor().viewport();
        const QPoint point = user.editor().rectOf(6).center().toPoint();
        QHelpEvent hover(QEvent::ToolTip, point, viewport->mapToGlobal(point));
        QApplication::sendEvent(viewport, &hover);
        VERIFY_HAS(QToolTip::text(), "data[ptr+1]");
    }

    void aVeryLongLineStaysOneLine()
    {
        const QByteArray line = QByteArray("+>").repeated(3000);
        User user(line);
        const int seam = user.editor().document()->begin().length() - 1;
        QVERIFY(seam < line.size());
        user.editor().select({static_cast<Offset>(seam), static_cast<Offset>(seam)});
        user.press("Backspace Delete Left Delete");
        user.type("x");
        const QByteArray edited = QByteArray(line).replace(seam - 2, 3, "x");
        QCOMPARE(user.document().text(), edited);
        user.press("Ctrl+A Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), edited);
        user.press("Ctrl+End Ctrl+V Ctrl+S F9 F5");
        QCOMPARE(contentOf(user.path), edited + edited);
        QCOMPARE(user.status(), QString("Paused at a breakpoint, line 1, column %1").arg(2 * edited.size()));
        QVERIFY(user.editor().viewport()->rect().contains(user.editor().rectOf(user.marker()).center().toPoint()));
    }

    void deletingAPieceOfALongLineLeavesOneLine()
    {
        User user(QByteArray(3700, '+'));
        QTextCursor piece(user.editor().document()->findBlockByNumber(1));
        piece.movePosition(QTextCursor::NextBlock, QTextCursor::KeepAnchor); // As a triple click selects.
        user.editor().setTextCursor(piece);
        user.press("Delete");
        QCOMPARE(user.document().text(), QString(3700 - 720, '+'));
    }

    void theEditMenuActsWhereTheKeyboardIs()
    {
        User user("+++");
        user.press("Alt+7");
        user.type("abc");
        for (const char* place : {"Alt+7", "Ctrl+Shift+L"}) {
            user.press(place);
            user.choose("Edit > Select All");
            user.choose("Edit > Cut");
            QCOMPARE(user.document().text(), "+++");
        }
        QCOMPARE(QApplication::clipboard()->text(), "abc");
        user.press("F11");
        QVERIFY(user.editor().isVisible());
    }

    void formattingIsOneUndoStepAndKeepsBreakpoints()
    {
        const QByteArray code = "++[>+++[>++<-]<-]>>. done";
        User user(code);
        user.press("End Left Left Left Left Left Left F9 F5");
        user.choose("Edit > Whole Program > Format");
        QVERIFY(user.document().text().count('\n') > 2);
        QCOMPARE(breakpoints(user), std::vector<Offset>{static_cast<Offset>(user.document().text().indexOf('.'))});
        QCOMPARE(user.marker(), user.document().text().indexOf('.'));
        user.press("Ctrl+Z");
        QCOMPARE(user.document().text(), code);
        QCOMPARE(breakpoints(user), std::vector<Offset>{19});
        user.willClick("OK");
        user.choose("Edit > Whole Program > Minify…");
        QCOMPARE(user.document().text(), "++[>+++[>++<-]<-]>>.\n");
    }

    void convertsToOokAndStepsIt()
    {
        User user("++>+");
        user.choose("Edit > Whole Program > Convert to Ook!");
        QVERIFY(user.document().text().startsWith("Ook. Ook."));
        user.press("F11 F11");
        QCOMPARE(user.editor().marked()->length(), 9);
        user.press("F5");
        QCOMPARE(user.cells(0, 2), "2 1");
        user.choose("Edit > Whole Program > Convert to Brainfuck");
        QCOMPARE(user.document().program().symbols(0, 9), "++>+");
    }

    void generatesAProgram()
    {
        User user("");
        user.onDialog([&](QDialog&) {
            user.type("Grüß dich");
            User::tap("Tab Tab Return");
        });
        user.choose("Edit > Whole Program > Generate a Program That Prints a Text…");
        user.press("F5");
        QCOMPARE(user.output(), "Grüß dich");
    }

    void theTranslationFollowsTheSteps()
    {
        User user("+++[->+<]");
        user.choose("Edit > Whole Program > Translate");
        user.clickButton("Python");
        user.press("F10 F10");
        const auto& text = user.find<QPlainTextEdit>("translation");
        QCOMPARE(text.extraSelections().size(), 1);
        VERIFY_HAS(text.extraSelections().front().cursor.block().text(), "while");
        QVERIFY(!text.extraSelections().front().cursor.block().layout()->formats().isEmpty());
        user.clickButton("Java");
        VERIFY_HAS(text.toPlainText(), "class Main");
    }

    void theStackGoesBackToo()
    {
        User user("3{4{}");
        Settings settings;
        settings.dialect.digits = settings.dialect.stack = true;
        user.document().setSettings(settings);
        user.press("F5 F8");
        QCOMPARE(user.frame().stack, (std::vector<Integer>{3, 7}));
    }
};

QTEST_MAIN(EditingTest)
#include "EditingTest.moc"
