#include "User.h"

#include "model/Idioms.h"
#include "panels/editor/Decorations.h"

#include <QApplication>
#include <QClipboard>
#include <QToolTip>

#include <cmath>

using namespace tapedeck;
using namespace tapedeck::test;

/// Lines, idioms, finding commands, and what the editor tells about its text.
class ProgrammersEditorTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    /// With `*` before each breakpoint, `|` at the caret and `^` at the selection's other end.
    static QString shown(const User& user)
    {
        std::multimap<Offset, QChar, std::greater<>> signs;
        for (const Breakpoint& breakpoint : user.document().marks().breakpoints)
            signs.emplace(user.document().program().offsets[breakpoint.pc], '*');
        const QTextCursor caret = user.editor().textCursor();
        signs.emplace(user.document().buffer().offsetOf(caret.position()), '|');
        if (caret.hasSelection())
            signs.emplace(user.document().buffer().offsetOf(caret.anchor()), '^');
        QString text = user.document().text();
        for (const auto& [offset, sign] : signs)
            text.insert(offset, sign);
        return text;
    }

    static QString withoutCaret(QString text) { return text.remove('|').remove('^'); }

    static QString joined(const std::vector<Decorations::Label>& labels)
    {
        QStringList texts;
        for (const Decorations::Label& label : labels)
            texts << label.text;
        return texts.join(" / ");
    }
    static QString notes(const User& user) { return joined(Decorations(user.editor()).lineNotes()); }
    static QString lengths(const User& user) { return joined(Decorations(user.editor()).rowLengths()); }

    static double luminance(const QColor& color)
    {
        const auto linear = [](double part) {
            return part < 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
    }

private slots:
    void aLineKeyIsOneUndoStep_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("after");
        const auto row = [](const char* text, const char* before, const char* key, const char* after) {
            QTest::addRow("%s, %s", before, key) << text << before << key << after;
        };
        row("+\n\n-\n>", "F9 Shift+Down Shift+Down Shift+Down", "Tab", "^    *+\n\n    -\n|>");
        row("+-", "End Shift+Left", "Tab", "    +|-^");
        row("+-", "Right F9", "Tab", "+   |*-");
        row("\t+", "End", "Ctrl+]", "\t\t+|");
        row("      +\n\t-\n >\n<", "F9 Ctrl+A", "Shift+Tab", "^  *+\n-\n>\n<|");
        row("    +", "End", "Ctrl+[", "+|");
        row("+>\n-", "F9 Shift+Right", "Ctrl+D", "*+>\n^+|>\n-");
        row("+\n-", "Ctrl+A", "Ctrl+D", "+\n-\n^+\n-|");
        row("+>\n-\n.", "Right F9 Down F9", "Alt+Up", "*-|\n+*>\n.");
        row("+\n-\n..", "F9 Ctrl+End F9 Ctrl+Home Shift+Down Shift+Down", "Alt+Down", ".*.\n^*+\n-|");
        row("+ a\n+ b", "F9", "Ctrl+Shift+Down", "+ b\n|*+ a");
        row("++\n--\n>", "F9 Down F9 Right", "Ctrl+Shift+K", "*++\n>|");
        row("++\n-", "Ctrl+End", "Ctrl+Shift+K", "+|+");
        row("+->", "Right F9 Shift+Right", "[", "+[^*-|]>");
        row("+-]", "Right Shift+Right", "[", "+[^-|]]");
        row("  +[-]", "End", "Return", "  +[-]\n  |");
        row("  +[ go\n]", "Down F9 Up End", "Return", "  +[ go\n      |\n*]");
        row("+[]", "End Left F9", "Return", "+[\n    |\n*]");
    }

    void aLineKeyIsOneUndoStep()
    {
        QFETCH(QString, text);
        QFETCH(QString, before);
        QFETCH(QString, key);
        QFETCH(QString, after);
        User user(text.toUtf8());
        user.press(before);
        const QString original = withoutCaret(shown(user));
        user.press(key);
        QCOMPARE(shown(user), after);
        user.press("Ctrl+Z");
        QCOMPARE(withoutCaret(shown(user)), original);
        user.press("Ctrl+Shift+Z");
        QCOMPARE(withoutCaret(shown(user)), withoutCaret(after));
    }

    void aLineMovesPastItsLikeAndStopsAtTheEnds()
    {
        User user("+\n+\n-");
        user.press("F9 Alt+Up Alt+Down");
        QCOMPARE(shown(user), "+\n|*+\n-");
        user.press("Alt+Down Alt+Down");
        QCOMPARE(shown(user), "+\n-\n|*+");
    }

    void aLoopIsTypedAsItIsRead()
    {
        User user("");
        user.type("+[\n>+[\n-\n]\n<-\n]");
        QCOMPARE(shown(user), "+[\n    >+[\n        -\n    ]\n    <-\n]|");
    }

    void aVeryLongLineIsOneLineToEveryKey()
    {
        const QString line = "  " + QString("+>").repeated(1500);
        User user(line.toUtf8() + "\n-");
        user.editor().select({2000, 2000});
        const QString marked = QString(line).insert(2000, "|*");
        user.press("F9 Alt+Down");
        QCOMPARE(shown(user), "-\n" + marked);
        user.press("Ctrl+] Shift+Tab Alt+Up Ctrl+D");
        QCOMPARE(shown(user), withoutCaret(marked) + '\n' + QString(marked).remove('*') + "\n-");
        user.press("Ctrl+Shift+K Ctrl+Home");
        user.editor().select({1440, 1440});
        user.press("Return");
        QCOMPARE(shown(user), withoutCaret(marked).insert(1440, "\n  |") + "\n-");
    }

    void aReadOnlyTextRefuses()
    {
        User user("");
        const QString text = "    +\n-\n" + (QString(1023, 'x') + '\n').repeated(limits::editorBytes / 1024);
        user.document().buffer().replaceAll(text);
        user.settle();
        user.press("Ctrl+Home Shift+Right Ctrl+] Ctrl+[ Ctrl+D Alt+Down Ctrl+Shift+K [ Return");
        VERIFY_HAS(QToolTip::text(), "read-only");
        user.command("idiom clear");
        QVERIFY(user.document().text() == text);
    }

    void theKeyboardCanLeaveAndItsKeysStayBehind()
    {
        User user("+\n-");
        user.press("Escape Right Shift+Tab");
        QVERIFY(user.editor().hasFocus());
        user.press("Escape Tab");
        QVERIFY(!user.editor().hasFocus());
        user.press("Alt+1 Ctrl+D Alt+Down Ctrl+Shift+K");
        QCOMPARE(user.document().text(), "+\n-");
        user.command("duplicate lines");
        QCOMPARE(user.document().text(), "+\n+\n-");
        user.press("Ctrl+N Tab Ctrl+D");
        QCOMPARE(user.document().text(), "    \n    ");
    }

    void theStatusBarSumsUpTheSelection()
    {
        User user(">> go [-<+>] <<< +[>]");
        user.press("Shift+Right");
        VERIFY_HAS(user.texts(), "1 command, net move +1");
        user.press("Shift+End");
        VERIFY_HAS(user.texts(), "15 commands, net move depends on the tape");
        user.press("Shift+Left Shift+Left Shift+Left");
        VERIFY_HAS(user.texts(), "12 commands, net move -1");
        user.press("Ctrl+N");
        QVERIFY(!user.texts().contains("net move"));
        user.press("Ctrl+W Home");
        QVERIFY(!user.texts().contains("net move"));
    }

    void aLongRowShowsItsLength()
    {
        User user(QByteArray(212, '+') + "\n++++++++\n----- ----- ----- -----");
        QCOMPARE(lengths(user), "×212 / ×20");
        user.press("Ctrl+End");
        user.type("-");
        QCOMPARE(lengths(user), "×212 / ×21");
        user.press("Left Left");
        QVERIFY(!Decorations(user.editor()).rowLengths().back().rect.intersects(user.editor().cursorRect()));
        QApplication::clipboard()->setText(QString(5000, '>'));
        user.press("Ctrl+A Ctrl+V");
        QCOMPARE(lengths(user), "×5,000");
    }

    void findSkipsCommentsAndReplaceKeepsThem()
    {
        User user("+[ - > + < ] .\n[- take one\n>+<]>[->+<]");
        user.press("End F9 Home Ctrl+H");
        user.type("[->+<]");
        VERIFY_HAS(user.texts(), "1 of 1");
        user.clickButton("Skip comments");
        VERIFY_HAS(user.texts(), "3 of 3");
        user.press("F3");
        QCOMPARE(user.editor().selection(), (TextRange{1, 12}));
        user.press("Shift+F3 Shift+F3");
        VERIFY_HAS(user.texts(), "2 of 3");
        user.press("Tab");
        user.type("[-]\n");
        QCOMPARE(user.document().text(), "+[ - > + < ] .\n[-] take one\n>[->+<]");
        user.clickButton("Replace All");
        QCOMPARE(withoutCaret(shown(user)), "+[-] *.\n[-] take one\n>[-]");
        user.press("Ctrl+F");
        user.type("take");
        VERIFY_HAS(user.texts(), "No command to find");
        user.press("Alt+C");
        QTRY_VERIFY(user.texts().contains("1 of 1"));
        for (const QWidget* control : user.find<FindBar>().findChildren<QWidget*>())
            QVERIFY(control->focusPolicy() == Qt::NoFocus || !control->toolTip().isEmpty());
    }

    void aGreatManyMatchesAreReplacedAroundABreakpoint()
    {
        const QString half = QString("+ -x").repeated(6000);
        User user((half + '.' + half).toUtf8());
        user.editor().select({24'000, 24'000});
        user.press("F9 Ctrl+H");
        user.clickButton("Skip comments");
        user.type("+-");
        user.press("Tab");
        user.type(">");
        user.clickButton("Replace All");
        QVERIFY(withoutCaret(shown(user)) == QString(">x").repeated(6000) + "*." + QString(">x").repeated(6000));
    }

    void eachIdiomDoesWhatItSays()
    {
        User user("");
        // The pointer ends on cell 0, which is then raised by 1.
        const auto run = [&](const QString& name, int first, int second, const QString& own = {}) {
            user.press("Shift+F5");
            user.document().buffer().replaceAll(QString(first, '+') + '>' + QString(second, '+') + '<');
            user.press("Ctrl+End");
            user.command(name);
            if (!own.isEmpty())
                user.type(own);
            if (name == "If-Else") {
                user.press("Down Down Down Down");
                user.type(">>>+<<<");
            }
            user.press("Ctrl+End");
            user.type("+");
            user.press("F5");
            return user.status().startsWith("Finished") ? user.cells(0, 9) : user.status();
        };
        user.document().setSettings(
            {.cellBits = CellBits::Sixteen, .overflow = Overflow::Error, .tapeEdge = TapeEdge::Error, .tapeSize = 9});
        QCOMPARE(run("Clear a Cell", 5, 2), "1 2 0 0 0 0 0 0 0");
        QCOMPARE(run("Move a Value", 5, 2), "1 7 0 0 0 0 0 0 0");
        QCOMPARE(run("Copy a Value", 5, 0), "6 5 0 0 0 0 0 0 0");
        QCOMPARE(run("If", 5, 0, ">+<"), "1 1 0 0 0 0 0 0 0");
        QCOMPARE(run("If", 0, 0, ">+<"), "1 0 0 0 0 0 0 0 0");
        QCOMPARE(run("If-Else", 5, 0, ">>+<<"), "1 0 1 0 0 0 0 0 0");
        QCOMPARE(run("If-Else", 0, 0, ">>+<<"), "1 0 0 1 0 0 0 0 0");
        for (const auto& [first, second] : {std::pair(0, 0), {3, 3}, {0, 2}, {2, 0}, {2, 5}, {5, 2}})
            QCOMPARE(run("Equal", first, second), QString("%1 0 0 0 0 0 0 0 0").arg(first == second ? 2 : 1));
        for (const int number : {0, 9, 10, 100, 255, 907}) {
            QCOMPARE(run("Print a Number", number, 0), QString("%1 0 0 0 0 0 0 0 0").arg(number + 1));
            QCOMPARE(user.output(), QString::number(number));
        }
    }

    void anIdiomTakesTheIndentAndTheSpelling()
    {
        User user("+[\n  >\n]");
        user.press("Down End");
        user.choose("Edit > Insert an Idiom > Clear a Cell");
        QCOMPARE(shown(user), "+[\n  >\n  [-]  count this cell down to zero\n  |\n]");
        user.press("Ctrl+Z");
        QCOMPARE(user.document().text(), "+[\n  >\n]");
        for (const char* plus : {"Ook. Ook.", "OOK. OOK.", ". ."}) {
            User ape(plus, "program.ook");
            ape.press("End");
            ape.command("Move a Value");
            QCOMPARE(ape.document().program().symbols(0, 99), "+[->+<]");
        }
    }

    void noCommentOfAnIdiomHoldsACommand()
    {
        User user("");
        for (const char* language : {"deutsch", "english"}) {
            user.command(language);
            for (const Idiom& idiom : Idiom::all()) {
                for (const Idiom::Line& line : idiom.lines)
                    QVERIFY2(!line.comment.contains(QRegularExpression(R"([-+<>\[\].,{}#!?%()/\d])")),
                             qPrintable(line.comment));
            }
        }
    }

    void theLineNotesFollowTheRun()
    {
        User user("++\n[\n>+<-\n]");
        const auto third = [&] { return notes(user).section(" / ", 2, 2); };
        const QString preview = notes(user);
        QCOMPARE(third(), "ptr 0 · [0] 2→1 · [1] 0→1");
        user.press("F11");
        QCOMPARE(notes(user), preview);
        user.press("F5");
        QCOMPARE(third(), "ptr 0 · [0] 1→0 · [1] 1→2");
        user.press("F8 F8 F8 F8 F8 F8");
        QCOMPARE(third(), "ptr 0 · [0] 2→1 · [1] 0→1");
        user.document().session().setCell(1, "40");
        user.press("F5");
        QCOMPARE(third(), "ptr 0 · [0] 1→0 · [1] 40→41");
        user.press("Ctrl+Home Return");
        QCOMPARE(third(), "ptr 0 · [0] 1→0 · [1] 40→41");
        user.press("Shift+F5");
        QCOMPARE(notes(user), preview);
        user.press("F11 Shift+F12");
        QCOMPARE(notes(user), "");
    }

    void theLineNotesKnowWhatWasTyped()
    {
        User user(",\n+");
        user.press("F5");
        QCOMPARE(notes(user), "ends on cell 0 / ends on cell 0");
        user.type("A\n");
        QCOMPARE(notes(user), "ptr 0 · [0] 0→65 / ptr 0 · [0] 65→66");
    }

    void whatIsPaintedInPiecesEqualsTheWhole()
    {
        User user("++ a\n[\n>++++++++++++++++<-\n]\n[ dead\n+- ]" + QByteArray("\n>+").repeated(40) + "\n"
                  + QByteArray("+>").repeated(1200));
        QApplication::setCursorFlashTime(0);
        const QString keys =
            "+ Down Right F9 Down End Left Left Left Backspace + + Shift+Home Down Down x Ctrl+Z Up Up Up "
            "Ctrl+K Ctrl+K F11 F11 F11 F10 F11 F11 F5 Ctrl+Shift+D F8 Shift+F5 Ctrl+Home [ Ctrl+Z "
            "Alt+Down PgDown PgDown Ctrl+End - ] Backspace Up Up Return Ctrl+Home Ctrl+F + Escape";
        for (const QString& key : keys.split(' ')) {
            user.press(key);
            QTest::qWait(5);
            const QRect place(user.editor().mapTo(&user.window(), QPoint()), user.editor().size());
            const auto onScreen = [&] {
                return user.window().screen()->grabWindow(user.window().winId()).toImage().copy(place);
            };
            const QImage pieces = onScreen();
            QVERIFY(pieces.pixelColor(place.width() / 2, 1).isValid() && !pieces.allGray());
            user.editor().repaint();
            QVERIFY2(pieces == onScreen(), qPrintable(key));
        }
    }

    void textStaysReadable()
    {
        User user(QByteArray("+>").repeated(1000));
        user.press(QString("Ctrl+- ").repeated(12).trimmed());
        QVERIFY(user.editor().font().pointSizeF() >= 8);
        QVERIFY(user.editor().smallFont({}, 0.72).pointSizeF() >= 8);
    }

    void theHottestCodeCanBeReadOnDark()
    {
        User user("-[>+.<-] x");
        user.command("dark");
        user.press("F5");
        user.document().session().profile();
        user.settle();
        const QImage image = user.editor().viewport()->grab().toImage();
        const QColor behind = image.pixelColor(user.editor().rectOf(4).topLeft().toPoint() + QPoint(2, 2));
        QVERIFY(Colors::of(user.editor().palette()).isDark && behind != Colors::dark().card);
        for (const QTextLayout::FormatRange& range : user.editor().document()->begin().layout()->formats())
            QVERIFY((luminance(range.format.foreground().color()) + 0.05) / (luminance(behind) + 0.05) >= 4.5);
    }
};

QTEST_MAIN(ProgrammersEditorTest)
#include "ProgrammersEditorTest.moc"
