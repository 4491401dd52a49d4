#include "User.h"

#include "files/ExerciseFile.h"
#include "panels/start/StartPage.h"
#include "submissions/Zip.h"

#include <QHeaderView>
#include <QTableWidget>
#include <QTextBrowser>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

const QByteArray multiply = ",>,<[->[->+>+<<]>>[-<<+>>]<<<]";
const QByteArray nextLetter =
    R"({"format": "tapedeck-exercise", "version": 1, "title": "Next", "starter": ",.", "cases": [
    {"input": "ab", "expect": {"output": "ac"}}, {"name": "other", "input": "xx", "expect": {"output": "xy"}, "machine": {"profile": "ring"}}],
    "translations": {"de": {"title": "Weiter", "cases": ["eins", "zwei"]}}})";

enum Column { Name, Given, Output = 4, Cells, Points = 7, Hidden };

QTableWidget& tableIn(const QDialog& editor)
{
    return *editor.findChild<QTableWidget*>();
}

void clickField(User& user, QDialog& editor, int row, Column column)
{
    QTableWidget& table = tableIn(editor);
    user.click(*table.viewport(), table.visualItemRect(table.item(row, column)).topLeft() + QPoint(9, 11));
}

void typeField(User& user, QDialog& editor, int row, Column column, const QString& text)
{
    clickField(user, editor, row, column);
    User::tap("F2 Ctrl+A");
    user.type(text + '\n');
}

/// For after a dialog that another one opened.
void returnTo(QDialog& dialog)
{
    QTRY_COMPARE(QApplication::activeModalWidget(), &dialog);
    dialog.activateWindow();
    QTRY_COMPARE(QGuiApplication::focusWindow(), dialog.windowHandle());
}

QTreeWidget& listIn(User& user, int index)
{
    return *user.panel("class").findChildren<QTreeWidget*>().at(index);
}

} // namespace

class CourseTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static void write(User& teacher, QDialog& editor)
    {
        QTRY_VERIFY(User::textsIn(editor).contains("Choose what counts"));
        User::tap("Alt+K");
        teacher.type("Leave a*b*1 in *cell 2*.");
        VERIFY_HAS(editor.findChild<QTextBrowser*>()->toPlainText(), "Leave a*b*1 in cell 2.");
        User::tap("Alt+L");
        teacher.type("2");
        QTRY_VERIFY(User::textsIn(editor).contains("ignores its input"));
        QCOMPARE(tableIn(editor).item(0, Cells)->text(), "2=12");

        User::tap("Alt+A");
        QTRY_COMPARE(tableIn(editor).rowCount(), 2);
        typeField(teacher, editor, 1, Name, "zero");
        typeField(teacher, editor, 1, Given, "0 x");
        QTRY_VERIFY(User::textsIn(editor).contains("Case 2, Input: "));
        typeField(teacher, editor, 1, Given, "0 5");
        User::tap("Alt+A");
        QTRY_COMPARE(tableIn(editor).rowCount(), 3);
        typeField(teacher, editor, 2, Given, "9 11");
        typeField(teacher, editor, 2, Points, "2");
        clickField(teacher, editor, 2, Hidden);
        QTRY_VERIFY(User::textsIn(editor).contains("Cases: 3, of which hidden: 1. Points: 4."));
        QCOMPARE(tableIn(editor).item(2, Cells)->text(), "2=99");

        teacher.willClick("Cancel");
        User::tap("Escape");
        returnTo(editor);
        VERIFY_HAS(teacher.message, "Save the changes");
        teacher.willEnter(teacher.folder.filePath("hw1-teacher.json"));
        teacher.willEnter(teacher.folder.filePath("hw1.json"));
        teacher.willClick("OK");
        User::tap("Alt+E");
        QTRY_VERIFY(teacher.message.contains("Hand out hw1.json"));
        returnTo(editor);
        User::tap("Escape");
    }

    static void answer(const QByteArray& handout, QByteArray& handedIn)
    {
        User student;
        const QString exercise = writeFile(student.folder, "hw1.json", handout);
        student.willEnter(exercise);
        student.press("Ctrl+O");
        VERIFY_HAS(student.texts("lesson"), "hand in hw1.b");
        student.press("Alt+0");
        student.type(",>,>++");
        student.press("Ctrl+Return");
        VERIFY_HAS(student.texts("lesson"), "Given\n3 4\nExpected\n[2]=12\nActual\n[2]=2");
        QCOMPARE(student.cells(0, 3), "3 4 2");
        student.press("Ctrl+A");
        student.type("Name, Matr.-Nr. 4711\n" + multiply);
        VERIFY_HAS(student.texts("lesson"), "Before your edit: Cases passed: 0 of 2.");
        student.press("Ctrl+Return");
        VERIFY_HAS(student.texts("lesson"), "would pass without the punctuation");
        student.press("Ctrl+Home Shift+End Delete Ctrl+Return");
        VERIFY_HAS(student.texts("lesson"), "Passed.");
        const QString saved = student.folder.filePath("hw1.b");
        student.willEnter(saved);
        student.press("Ctrl+S");
        VERIFY_HAS(student.texts("lesson"), "Hand in hw1.b");

        for (const QString& path : {saved, exercise}) {
            student.restart({path});
            QCOMPARE(student.workspace().current().file().path(), saved);
            QVERIFY(!student.workspace().current().file().isModified());
            student.press("Ctrl+Return");
            VERIFY_HAS(student.texts("lesson"), "Passed.");
        }
        handedIn = contentOf(saved);
    }

    static void inspect(User& teacher)
    {
        QTRY_VERIFY(teacher.texts("class").contains("1 of 3 pass every case"));
        VERIFY_HAS(teacher.texts("class"), "<b>Änn|1|✗ Wrong cell|Case 2: zero.");
        QHeaderView& header = *listIn(teacher, 0).header();
        teacher.click(*header.viewport(), {header.sectionViewportPosition(1) + 12, 8});
        QCOMPARE(listIn(teacher, 0).topLevelItem(0)->text(0), "No Program");

        teacher.clickRow(listIn(teacher, 0), 1);
        VERIFY_HAS(teacher.window().windowTitle(), "<b>Änn – a.b");
        QCOMPARE(teacher.document().effectiveInput().numbers, (std::vector<std::int64_t>{0, 5}));
        QCOMPARE(teacher.cells(2, 1), "12");
        const QString text = teacher.document().text();
        teacher.press("Alt+0 Delete");
        teacher.type("+");
        QCOMPARE(teacher.document().text(), text);
        teacher.clickRow(listIn(teacher, 0), 2);
        VERIFY_HAS(teacher.window().windowTitle(), "Zoe Zett – hw1.b");
        QCOMPARE(teacher.workspace().tabs().size(), 3U);

        teacher.clickButton("Cases", "class");
        VERIFY_HAS(teacher.texts("class"), "Case 2: zero|1 of 2|Wrong cell");
        QCOMPARE(listIn(teacher, 1).topLevelItem(2)->text(0), "Case 1");
        const int hidden = listIn(teacher, 1).topLevelItem(0)->text(0) == "Case 3 (hidden)" ? 0 : 1;
        teacher.clickRow(listIn(teacher, 1), hidden);
        QVERIFY(listIn(teacher, 0).topLevelItem(0)->isHidden() && listIn(teacher, 0).topLevelItem(2)->isHidden());
        teacher.clickRow(listIn(teacher, 0), 1);
        QCOMPARE(teacher.document().effectiveInput().numbers, (std::vector<std::int64_t>{9, 11}));
    }

private slots:
    void aWholeWeek()
    {
        const QTemporaryDir post;
        {
            User teacher(multiply, "model.b");
            teacher.clickButton("Numbers", "input");
            teacher.type("3 4");
            teacher.onDialog([&](QDialog& editor) { write(teacher, editor); });
            teacher.choose("Learn > Make an Exercise from This Program…");
            for (const char* name : {"hw1.json", "hw1-teacher.json"})
                QVERIFY(QFile::copy(teacher.folder.filePath(name), post.filePath(name)));
        }
        const Exercise handout = readExercise(post.filePath("hw1.json"));
        QVERIFY(handout.texts.answer.empty() && handout.cases.size() == 2);
        QByteArray handedIn;
        answer(contentOf(post.filePath("hw1.json")), handedIn);
        if (QTest::currentTestFailed())
            return;

        User teacher("");
        teacher.dropFile(post.filePath("hw1-teacher.json"), teacher.editor());
        const QByteArray zip = makeZip({{"Zoe Zett_11_assignsubmission_file/hw1.b", handedIn},
                                        {"<b>Änn_12_assignsubmission_file/a.b", ">>" + QByteArray(12, '+')},
                                        {"No Program_13_assignsubmission_file/hw1.json", "{}"}},
                                       {});
        teacher.dropFile(writeFile(post, "moodle.zip", zip), teacher.editor());
        inspect(teacher);

        teacher.willEnter(post.filePath("marks.csv"));
        teacher.choose("Learn > Export the Grades > CSV for a German Excel…");
        VERIFY_HAS(QString(contentOf(post.filePath("marks.csv"))), ";Zoe Zett;11;4;4\r\n");
        teacher.willEnter(
            writeFile(post, "sheet.csv", "Identifier,Full name,Grade,Maximum grade\nParticipant 12,<b>Änn,,10.00\n"));
        teacher.willEnter(post.filePath("filled.csv"));
        teacher.willClick("OK");
        teacher.choose("Learn > Export the Grades > Fill In Moodle's Grading Worksheet…");
        VERIFY_HAS(QString(contentOf(post.filePath("filled.csv"))), "Änn,2.50,10.00");
        VERIFY_HAS(teacher.message, "Not in the worksheet, and so without a grade: No Program and Zoe Zett.");
        teacher.willEnter(post.filePath("feedback.zip"));
        teacher.choose("Learn > Export the Grades > Feedback Files as a Zip…");
        VERIFY_HAS(QString::fromLatin1(contentOf(post.filePath("feedback.zip"))),
                   "Zoe Zett_11_assignsubmission_file_feedback.txt");
    }

    void editingKeepsWhatItDoesNotShow()
    {
        User user;
        const QString path = writeFile(user.folder, "next.json", nextLetter);
        user.restart({path});
        Exercise expected = readExercise(path);
        expected.cases[0].output = "a\n\xff";
        user.willEnter(path);
        user.onDialog([&](QDialog& editor) {
            typeField(user, editor, 0, Output, "a\\n\\xff");
            user.willClick("Save");
            User::tap("Escape");
            QTRY_VERIFY(!editor.isVisible());
        });
        user.choose("Learn > Edit an Exercise…");
        QVERIFY(readExercise(path) == expected);
        QVERIFY(user.workspace().current().lesson()->exercise() == expected);
    }

    void theEditorWarnsOfAStarterThatPassesAndAnAnswerThatFails()
    {
        User user(",+.\n!\na");
        user.onDialog([&](QDialog& editor) {
            User::tap("Alt+R");
            user.type(",+.");
            QTRY_VERIFY(User::textsIn(editor).contains("The starter already passes"));
            User::tap("Alt+W Ctrl+Home");
            user.type("+[]");
            QTRY_VERIFY(User::textsIn(editor).contains("does not finish “Case 1”"));
            user.willClick("Discard");
            User::tap("Escape");
        });
        user.choose("Learn > Make an Exercise from This Program…");
    }

    void anAnswerIsFoundUnderAnyNameAndSurvivesItsExercise()
    {
        User user;
        const QString path = writeFile(user.folder, "next.json", nextLetter);
        user.restart({path});
        user.press("Alt+0");
        user.type(",.");
        user.press("Ctrl+Return");
        VERIFY_HAS(user.texts("lesson"), "The second character of the output is 98");
        QCOMPARE(user.output().trimmed(), "ab");
        QDir(user.folder.path()).mkdir("mine");
        const QString saved = user.folder.filePath("mine/answer.b");
        user.willEnter(saved);
        user.press("Ctrl+S");
        QCOMPARE(Sidecar::read(Sidecar::pathFor(saved)).exercise, "../next.json");
        user.restart({path, path});
        QCOMPARE(user.workspace().current().file().path(), saved);
        QCOMPARE(user.workspace().tabs().size(), 1U);

        QFile::remove(path);
        user.restart({saved});
        VERIFY_HAS(user.texts(), "next.json is not there");
        user.press("Ctrl+S");
        QCOMPARE(Sidecar::read(Sidecar::pathFor(saved)).exercise, "../next.json");
    }

    void markingCanBeCancelled()
    {
        User user;
        const QByteArray slow =
            R"({"format": "tapedeck-exercise", "version": 1, "title": "T", "machine": {"profile": "liberal"},
            "cases": [{"max-steps": 9000000000000000000, "expect": {"pointer": 0}}]})";
        user.restart({writeFile(user.folder, "slow.json", slow)});
        user.dropFile(writeFile(user.folder, "class.zip", makeZip({{"a.b", "+[>+[->+>+<<]>>[-<<+>>]<<<]"}}, {})),
                      user.editor());
        user.clickButton("Cancel", "class");
        VERIFY_HAS(user.texts("class"), "Marking was cancelled.");
    }

    void examplesOpenInGerman()
    {
        User user;
        user.choose("View > Language > Deutsch");
        user.press("Ctrl+Shift+L");
        user.clickRow(*user.find<StartPage>().findChildren<QTreeWidget*>().at(1), 0);
        VERIFY_HAS(user.document().text(), "Ein Zeichen ist eine Zahl");
        QCOMPARE(user.document().nameOf(4), "buchstabe");
        user.choose("Ansicht > Sprache > English");
    }

    void aHandoutHasAnAnswerSheetAndRemembersItsSettings()
    {
        User user("++>+");
        user.press("F5");
        user.onDialog([](QDialog&) { User::tap("Alt+O Down Alt+B Down Down Return"); });
        user.willEnter(user.folder.filePath("first.html"));
        user.clickButton("Export…");
        user.restart({user.path});
        user.press("F5");
        user.onDialog([](QDialog&) { User::tap("Return"); });
        user.willEnter(user.folder.filePath("sheet"));
        user.clickButton("Export…");
        const QString sheet = contentOf(user.folder.filePath("sheet.html"));
        const QString answers = contentOf(user.folder.filePath("sheet-answers.html"));
        for (const char* part : {"Name: ___", "Fill in the cells", "is underlined"})
            VERIFY_HAS(sheet, part);
        QVERIFY(!sheet.contains("<u>2</u>") && answers.contains("<u>2</u>") && answers.contains("Answers: program.b"));
        const auto heading = [](const QString& html) { return html.section("<thead>", 1).section("</thead>", 0, 0); };
        QCOMPARE(heading(answers), heading(sheet));
    }

    void predictNamesWhatItShows()
    {
        User user("++");
        user.press("F11 Shift+F12");
        QCOMPARE(user.panel("explanation").windowTitle(), "Predict");
        user.type("2\n");
        QCOMPARE(user.panel("explanation").windowTitle(), "Answer");
        user.press("Shift+F12");
        QCOMPARE(user.panel("explanation").windowTitle(), "Next command");
    }
};

QTEST_MAIN(CourseTest)
#include "CourseTest.moc"
