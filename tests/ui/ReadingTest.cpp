#include "User.h"

#include "panels/editor/Decorations.h"
#include "panels/tape/TapeView.h"
#include "panels/translation/PseudoView.h"

#include <QApplication>
#include <QClipboard>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

QString notesIn(const User& user)
{
    QStringList notes;
    for (const Decorations::Label& label : Decorations(user.editor()).lineNotes())
        notes << label.text;
    return notes.join('\n');
}

QString openBranches(const User& user)
{
    QStringList lines;
    const auto& tree = user.find<QTreeWidget>("explanation");
    for (const QTreeWidgetItem* item = tree.topLevelItem(0); item; item = tree.itemBelow(item))
        lines << item->text(0);
    return lines.join('\n');
}

QString nextStatement(const User& user)
{
    const auto& view = user.find<PseudoView>();
    return view.nextLine() ? view.textOf(*view.nextLine()).simplified() : QString();
}

void clickLink(User& user, const QString& text)
{
    auto& list = user.find<QTextBrowser>("lesson");
    QTextCursor link = list.document()->find(text);
    QVERIFY2(!link.isNull(), qPrintable(list.toPlainText()));
    link.setPosition(link.selectionStart() + 2);
    user.click(*list.viewport(), list.cursorRect(link).center());
}

} // namespace

/// Understanding a program that someone else wrote.
class ReadingTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void theEditorKnowsWhereThePointerIs()
    {
        User user(",[\n>>+<<-]>\n[>[->+>+<<]>>[-<<+>>]<<-]\n+[>]");
        user.document().markBook().nameCell(2, "sum");
        user.press("Down Right Right");
        VERIFY_HAS(user.texts(), "at the cursor: cell 2 (sum)");
        VERIFY_HAS(notesIn(user), "ends on cell 0\n");
        VERIFY_HAS(notesIn(user), "each round ends 1 to the right");
        VERIFY_HAS(notesIn(user), "scan, 1 to the right at a time");
        user.press("Down End Left Left");
        QVERIFY(!user.texts().contains("at the cursor: cell"));
        user.type("<");
        QVERIFY(!notesIn(user).contains("each round"));
    }

    void pseudoCodeIsSteppedByStatement()
    {
        User user(",>,[-<+++>]<[.-]\n!\nab");
        user.press("Alt+9 F11");
        VERIFY_HAS(nextStatement(user), "read [0]");
        user.press("F11 F11");
        QCOMPARE(nextStatement(user), "[0] += 3 * [1] ◂ [0] = 97, [1] = 98");
        user.document().markBook().nameCell(0, "total");
        user.settle();
        QCOMPARE(nextStatement(user), "total += 3 * [1] ◂ total = 97, [1] = 98");
        user.press("F11");
        VERIFY_HAS(nextStatement(user), "while total {");
        QCOMPARE(user.cells(0, 2), "135 0");
        user.press("F8");
        QCOMPARE(user.cells(0, 2), "97 98");
        user.press("F11 Down F9 F5");
        VERIFY_HAS(nextStatement(user), "write total");
        QCOMPARE(user.marker(), 13);
        user.press("F9 F8 F10");
        VERIFY_HAS(user.status(), "Finished");

        const StepCount end = user.frame().step();
        user.press("Alt+0 F8");
        QCOMPARE(user.frame().step(), end - 1);
    }

    void aLineAndItsCommandsLightEachOtherUp()
    {
        User user(",>,[-<+++>]<.");
        user.press("Alt+9");
        auto& view = user.find<PseudoView>();
        const auto hover = [&](QWidget& widget, QPoint point) {
            QTest::mouseMove(user.window().windowHandle(), widget.mapTo(&user.window(), point));
            user.settle();
        };
        hover(*view.viewport(), view.rectOf(2).center());
        const std::optional<Region> commands = user.workspace().current().pointedAt();
        QVERIFY(commands && commands->begin <= 3 && commands->end >= 11);
        hover(*user.editor().viewport(), user.editor().rectOf(7).center().toPoint());
        QCOMPARE(view.litLine(), 2);
        QVERIFY(!user.workspace().current().pointedAt());

        user.press("Alt+0 End");
        user.type("]");
        QVERIFY(!view.code());
        user.press("Backspace");
        QTRY_VERIFY(view.code());
    }

    void whyIsATreeDownToTheInput()
    {
        User user(",[->+++++++<]>+.\n!\n\x06");
        user.press("F5 Alt+8 Home Ctrl+I");
        VERIFY_HAS(openBranches(user), "43 = 42 + 1");
        QVERIFY(!openBranches(user).contains("input"));
        user.press("Down Right");
        VERIFY_HAS(openBranches(user), "42 = 6 × 7");
        VERIFY_HAS(openBranches(user), "6 from input byte 0");
        auto& tree = user.find<QTreeWidget>("explanation");
        user.click(*tree.viewport(), tree.visualItemRect(tree.currentItem()->child(0)).topLeft() + QPoint(30, 6));
        QVERIFY(user.frame().step() <= 1 && tree.isVisible());
        user.press("F11");
        QVERIFY(!tree.isVisible());
    }

    void aProgramKeepsAndRunsItsOwnCases()
    {
        User user(",.,+.");
        writeFile(user.folder, "program.two.in", "xx");
        writeFile(user.folder, "program.two.out", "xy");
        user.press("F5");
        user.type("a");
        user.press("Return");
        user.willEnter("<b>typed");
        user.press("Ctrl+Shift+Return");
        user.press("Ctrl+Return Ctrl+S");
        VERIFY_HAS(user.texts("lesson"), "2 of 2");
        QCOMPARE(runCli({"test", user.path}).out, "2 passed, 0 failed\n");

        user.restart({user.path});
        user.press("End Left");
        user.type("+");
        user.press("Ctrl+Return");
        VERIFY_HAS(user.texts("lesson"), "0 of 2");
        clickLink(user, "program.two.out");
        QCOMPARE(user.marker(), 5);
        QCOMPARE(user.cells(0, 1), "122");
        clickLink(user, "<b>typed");
        QCOMPARE(user.cells(0, 1), "12");

        user.willClick("Yes");
        clickLink(user, "remove");
        QVERIFY(user.document().cases().isEmpty() && user.window().windowTitle().contains("•"));
    }

    void aRangeOfCellsIsCopied()
    {
        User user(",>>,>,<<<" + QByteArray(60, '>') + "+" + QByteArray(60, '<') + "\n!\nHi!");
        user.press("F5 Alt+1 Home Shift+Right Shift+Right Shift+Right Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), "72 0 105 33");
        user.choose("View > Tape > Copy as Text");
        QCOMPARE(QApplication::clipboard()->text(), "Hi!");
        auto& tape = user.find<TapeView>();
        user.click(tape, tape.cellRect(2).center());
        user.click(tape, tape.cellRect(3).center(), Qt::ShiftModifier);
        user.choose("View > Tape > Copy as Hex");
        QCOMPARE(QApplication::clipboard()->text(), "69 21");
        user.press("Shift+End Ctrl+C");
        QCOMPARE(QApplication::clipboard()->text(), "105 33" + QString(" 0").repeated(56) + " 1");
    }
};

QTEST_MAIN(ReadingTest)
#include "ReadingTest.moc"
