#include "User.h"

#include "shell/exercise/SheetBar.h"
#include "submissions/Zip.h"

#include <QDirIterator>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

QByteArray times(int factor)
{
    return ",[->" + QByteArray(factor, '+') + "<]";
}

QByteArray taskOfTimes(int factor)
{
    return QString(R"({"format": "tapedeck-exercise", "version": 1, "title": "Times %1", "cases": [
        {"input": {"numbers": [0]}, "expect": {"cells": {"1": 0}}},
        {"input": {"numbers": [1]}, "expect": {"cells": {"1": %1}}}]})")
        .arg(factor)
        .toUtf8();
}

QString tasksInBar(const User& user)
{
    QStringList texts;
    for (const QToolButton* button : user.find<SheetBar>().findChildren<QToolButton*>()) {
        if (button->isCheckable() && button->isVisible())
            texts << button->text();
    }
    return texts.join('|');
}

void chooseInSheetMenu(User& user, const QString& key)
{
    user.clickButton("Sheet ▾");
    QTest::keyClicks(QApplication::activePopupWidget(), key);
    user.settle();
}

void typeInField(User& user, const QString& name, const QString& text)
{
    for (QLineEdit* field : user.panel("class").findChildren<QLineEdit*>()) {
        if (field->accessibleName() == name)
            user.click(*field);
    }
    user.press("Ctrl+A Delete");
    user.type(text);
}

QString writeClass(const User& user, const QString& name, const QByteArray& annsFirst)
{
    return writeFile(user.folder, name,
                     makeZip({{"Änn Aa_1_assignsubmission_file/a.b", annsFirst},
                              {"Bob Bb_2_assignsubmission_file/a.b", times(2)},
                              {"Bob Bb_2_assignsubmission_file/b.b", times(3)}},
                             {}));
}

} // namespace

class SheetWeekTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void fromTheTeacherToTheHandIn()
    {
        QByteArray handout;
        {
            User teacher("");
            QVERIFY(!teacher.find<SheetBar>().isVisible());
            QDir(teacher.folder.path()).mkdir("hw");
            teacher.willEnter(teacher.folder.filePath("hw"));
            teacher.choose("Learn > Make or Open a Sheet…");
            for (const int factor : {2, 3, 4}) {
                teacher.willEnter(
                    writeFile(teacher.folder, QString("x%1-teacher.json").arg(factor), taskOfTimes(factor)));
                chooseInSheetMenu(teacher, "a");
            }
            chooseInSheetMenu(teacher, "l");
            QCOMPARE(tasksInBar(teacher), "1 Times 2|2 Times 4|3 Times 3");
            teacher.willEnter(teacher.folder.filePath("hw.zip"));
            teacher.willClick("OK");
            chooseInSheetMenu(teacher, "s");
            handout = contentOf(teacher.folder.filePath("hw.zip"));
        }
        User student("");
        student.dropFile(writeFile(student.folder, "hw.zip", handout), student.editor());
        QCOMPARE(student.workspace().current().file().suggestedPath(), student.folder.filePath("hw/1-x2.b"));
        student.press("Alt+0");
        student.type(times(2));
        student.willEnter(student.folder.filePath("hw/mine.b"));
        student.press("Ctrl+S");
        student.clickButton("2 Times 4");
        student.press("Alt+0");
        student.type("+");
        QTRY_COMPARE(tasksInBar(student), "✓ 1 Times 2|• 2 Times 4|3 Times 3");
        student.willClick("No");
        student.clickButton("Pack to hand in…");
        VERIFY_HAS(student.message,
                   "Not answered: Times 3.\nNot saved, so your latest changes would be missing: Times 4.");
        student.willEnter(student.folder.filePath("hw/2-x4.b"));
        student.press("Ctrl+S");

        student.restart({student.folder.filePath("hw/mine.b")});
        QTRY_COMPARE(tasksInBar(student), "✓ 1 Times 2|✗ 2 Times 4|3 Times 3");
        QVERIFY(!student.texts().contains("Hand in mine.b"));
        student.willClick("Yes");
        student.willEnter(student.folder.filePath("in.zip"));
        student.willClick("OK");
        student.clickButton("Pack to hand in…");
        VERIFY_HAS(student.message, "It holds 1-x2.b and 2-x4.b.");
        QCOMPARE(readEntries(student.folder.filePath("in.zip").toStdString(), {}).at(0).bytes, times(2));
    }

    void anEveningOfMarking()
    {
        User user("");
        QDir(user.folder.path()).mkdir("hw");
        for (const int factor : {2, 3, 4, 5, 6})
            writeFile(user.folder, QString("hw/%1-teacher.json").arg(QChar('a' + factor - 2)), taskOfTimes(factor));
        user.dropFile(user.folder.filePath("hw"), user.editor());
        user.dropFile(writeClass(user, "class.zip", times(3)), user.editor());
        QTRY_VERIFY(user.texts("class").contains("Änn Aa|1|–|–|–|–|1|"));
        const auto& table = user.find<QTreeWidget>("class");
        QTRY_COMPARE(table.horizontalScrollBar()->maximum(), 0);
        typeInField(user, "Search", "ann\n");
        QVERIFY(table.topLevelItem(1)->isHidden());
        VERIFY_HAS(user.window().windowTitle(), "Änn Aa – a.b");
        typeInField(user, "Points", "15");
        VERIFY_HAS(user.texts("class"), "Änn Aa|1|–");
        typeInField(user, "Points", "1,5");
        typeInField(user, "Comment", "Nearly");
        VERIFY_HAS(user.texts("class"), "Änn Aa|1.5*|–|–|–|–|1.5*|Comment: Nearly");
        for (const QWidget* control : user.panel("class").findChild<Panel*>()->findChildren<QWidget*>()) {
            if (control->isVisible() && (control->inherits("QAbstractButton") || control->inherits("QLineEdit")))
                QVERIFY2(!control->toolTip().isEmpty(), control->metaObject()->className());
        }

        QTRY_VERIFY(
            QDirIterator(user.folder.path(), {"*.marking"}, QDir::Files, QDirIterator::Subdirectories).hasNext());
        QTest::qWait(700); // For the copy with the last key.
        user.crash();
        QTRY_VERIFY(user.texts("class").contains("1.5*|Comment: Nearly") && !user.workspace().marking().isRunning());
        user.willClick("Cancel");
        user.press("Ctrl+Q");
        VERIFY_HAS(user.message, "Save the marking");
        const QString path = user.folder.filePath("marking.json");
        user.willEnter(path);
        typeInField(user, "Search", "");
        user.press("Ctrl+S");
        QVERIFY(QFile::remove(user.folder.filePath("class.zip")));

        user.restart({path});
        QTRY_VERIFY(user.texts("class").contains("1.5*|Comment: Nearly") && !user.workspace().marking().isRunning());
        user.clickButton("Mark again", "class");
        QTRY_VERIFY(user.texts("class").contains("class.zip is not there"));
        VERIFY_HAS(user.texts("class"), "1.5*|Comment: Nearly");
        user.willClick("The Same Class");
        user.dropFile(writeClass(user, "late.zip", times(2)), user.editor());
        QTRY_VERIFY(user.texts("class").contains("Changed since your correction: Änn Aa."));
        typeInField(user, "Search", "!\n");
        user.clickButton("Still holds", "class");
        VERIFY_HAS(user.texts("class"), "1.5*|Comment: Nearly");
    }
};

QTEST_MAIN(SheetWeekTest)
#include "SheetWeekTest.moc"
