#include "files/Sidecar.h"
#include "submissions/Feedback.h"
#include "submissions/GradeReport.h"
#include "submissions/MarkingFile.h"
#include "submissions/SheetFiles.h"
#include "submissions/Worksheet.h"
#include "support/Process.h"

#include <QDir>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

const QByteArray twice = ",[->++<]";
const QByteArray thrice = ",[->+++<]";
const QString ann = "Ann_1_assignsubmission_file/";

/// A folder with a sheet in it, whose tasks are to double and to triple. A program for one earns a point in the other.
class Course {
public:
    Course()
    {
        QDir(folder.path()).mkdir("hw");
        addTask("hw2-teacher.json", 2);
        addTask("hw10-lehrkraft.json", 3);
    }

    void addTask(const QString& name, int factor) const
    {
        const QString json = R"({"format": "tapedeck-exercise", "version": 2, "title": "Times %1", "answer": "secret",
            "cases": [{"input": {"numbers": [0]}, "expect": {"cells": {"1": 0}}},
                      {"input": {"numbers": [1]}, "expect": {"cells": {"1": %1}}, "hidden": true}]})";
        writeFile(folder, "hw/" + name, json.arg(factor).toUtf8());
    }

    ClassGrades grade(const std::vector<NamedFile>& files) const
    {
        const QString zip = writeFile(folder, "class.zip", makeZip(files, {}));
        return gradeClass(readSheet(sheet), readStudents({zip.toStdString()})).value_or(ClassGrades());
    }

    /// Ann's comment after filling in a worksheet that had this one.
    Worksheet::Filled fill(const ClassGrades& grades, const QString& comment) const
    {
        const QString csv = "ID,Full name,Grade,Maximum grade,Feedback comments\nP1,Ann,,4,\"" + comment + "\"\n";
        return Worksheet::read(writeFile(folder, "w.csv", csv.toUtf8())).fill(grades);
    }

    QTemporaryDir folder;
    QString sheet = folder.filePath("hw");
};

QString pointsIn(const ClassGrades& grades)
{
    QStringList rows;
    for (const StudentGrades& student : grades.students)
        rows << QString("%1+%2").arg(grades.points(student, 0)).arg(grades.points(student, 1));
    return rows.join(' ');
}

} // namespace

class SheetTest : public QObject {
    Q_OBJECT

private slots:
    void aProgramEarnsPointsOnlyForItsOwnTask()
    {
        const Course course;
        const QByteArray sidecar = Sidecar{.exercise = "../hw/hw2.json"}.toJson();
        const ClassGrades grades = course.grade({{"a/hw2.b", thrice},
                                                 {"a/HW 10.b.txt", twice},
                                                 {"b/x.b", thrice},
                                                 {"b/x.b.tapedeck", sidecar},
                                                 {"c/x.b", thrice},
                                                 {"c/y.b", twice},
                                                 {"c/z.b", "["},
                                                 {"d/hw10.b", thrice},
                                                 {"d/hw10.b.tapedeck", sidecar}});
        QCOMPARE(pointsIn(grades), "1+1 1+0 2+2 0+2");
        QCOMPARE(detailOf(grades.students[2], grades.sheet, Reader::Ide),
                 "Times 2: y.b is named after no task, and counts here, where it earns most. Times 3: x.b is named "
                 "after no task, and counts here, where it earns most. Counted for no task: z.b.");
    }

    void aFoldersTasks()
    {
        const Course course;
        course.addTask("hw2.json", 9);
        writeFile(course.folder, "hw/grades.json", R"({"format": "tapedeck-grades"})");
        const Sheet sheet = readSheet(course.sheet);
        QCOMPARE(sheet.tasks.size(), 2U);
        QCOMPARE(sheet.tasks[0].title(), "Times 2");
        const std::vector<NamedFile> copies = tasksInZip(writeFile(course.folder, "hw.zip", sheetForStudents(sheet)));
        QCOMPARE(copies.size(), 2U);
        QVERIFY(copies[1].name == "hw10.json" && !copies[1].content.contains("secret")
                && !copies[1].content.contains("hidden"));
        numberTasks(course.sheet, {sheet.tasks[1].path, sheet.tasks[0].path});
        QCOMPARE(QDir(course.sheet).entryList(QDir::Files).join(' '),
                 "1-hw10-lehrkraft.json 2-hw2-teacher.json 2-hw2.json grades.json");
        course.addTask("2_HW2.json", 9);
        QVERIFY_THROWS_EXCEPTION(Refusal, readSheet(course.sheet));
        QFile::remove(course.sheet + "/2_HW2.json");
        writeFile(course.folder, "hw/damaged.json", "{");
        QVERIFY_THROWS_EXCEPTION(Refusal, readSheet(course.sheet));
    }

    void correctionsReachEveryExportAsText()
    {
        const Course course;
        ClassGrades grades = course.grade({{ann + "hw2.b", thrice}});
        grades.setPoints(grades.students[0], 0, 1.5);
        grades.setComment(grades.students[0], "=<b>Nearly");
        QVERIFY(gradesAsCsv(grades, CsvStyle::Plain, Reader::Ide).endsWith(",1.5,0,Ann,1,1.5,4,task_1,'=<b>Nearly\n"));
        const QString feedback = feedbackOn(grades.students[0], grades).join('\n');
        QVERIFY2(feedback.startsWith("Points: 1.5 of 4.") && feedback.contains("set by hand"), qPrintable(feedback));
        const QByteArray csv = course.fill(grades, "Mine.").csv;
        QVERIFY2(csv.contains("Ann,1.50,4") && csv.contains("=&lt;b&gt;Nearly") && csv.contains("Mine."), csv);
        const ClassGrades report = parseMarking(gradesAsJson(grades, Reader::Ide), "g.json", {}).grades;
        QCOMPARE(gradesAsJson(report, Reader::Ide), gradesAsJson(grades, Reader::Ide));
    }

    void aSecondFillingReplacesOnlyOurPart()
    {
        const Course course;
        const ClassGrades grades = course.grade({{ann + "hw2.b", twice}});
        for (const char* old :
             {"Hello. <p>[Tapedeck] Old: stale [/Tapedeck] Mine.</p>", "Hello. [Tapedeck] Old: stale [/Tapedeck] Mine.",
              "Hello. <p>Old: Points: 1 of 4. Cases passed: 1 of 4.<br>stale</p> Mine."}) {
            const QByteArray csv = course.fill(grades, old).csv;
            QVERIFY2(csv.contains("Hello.") && csv.contains("Mine.") && !csv.contains("stale")
                         && csv.count("[Tapedeck] hw: Points: 2 of 4.") == 1,
                     csv);
        }
        const Worksheet::Filled filled = course.fill(grades, "Old: Points: 1 of 4. Cases passed: 1 of 4.More. Mine.");
        QVERIFY2(filled.csv.contains("Mine.") && !filled.csv.contains("1 of 4"), filled.csv);
        QVERIFY(filled.report.contains("Read the comments for Ann.") && filled.report.contains("worksheet first"));
    }

    void aMarkingOpensWithoutItsSourcesAndKnowsWhatHasChanged()
    {
        const Course course;
        ClassGrades grades = course.grade(
            {{ann + "hw2.b", thrice}, {ann + "hw10.b", "["}, {"bob/hw2.b", QByteArray(99, '\0')}, {"cy/a.pdf", {}}});
        grades.setPoints(grades.students[0], 0, 2);
        grades.setPoints(grades.students[0], 1, 1);
        grades.setComment(grades.students[1], "Unreadable");
        const QByteArray json = markingToJson({grades, course.folder.filePath("class.zip")}, course.folder.path());
        const StoredMarking stored = parseMarking(json, "m.json", "/moved");
        QCOMPARE(stored.classPath, "/moved/class.zip");
        const ClassGrades opened = replayRecords(stored.grades).value_or(ClassGrades());
        QCOMPARE(gradesAsJson(opened, Reader::Ide), gradesAsJson(grades, Reader::Ide));
        for (std::size_t index = 0; index < 3; ++index)
            QCOMPARE(feedbackOn(opened.students[index], opened), feedbackOn(grades.students[index], grades));
        QVERIFY_THROWS_EXCEPTION(
            Refusal, parseMarking(QByteArray(json).replace("\"version\": 1", "\"version\": 2"), "m.json", {}));

        ClassGrades again = course.grade({{ann + "hw2.b", thrice}, {ann + "hw10.b", thrice}});
        again.corrections = opened.corrections;
        QCOMPARE(pointsIn(again), "2+1");
        QVERIFY(!again.isOverrideOutdated(again.students[0], 0) && again.isOverrideOutdated(again.students[0], 1));
        QCOMPARE(again.strayCorrections(), QStringList("bob"));
    }

    void bothReleasesGradesRead()
    {
        for (const auto& [path, points] : {std::pair("grades.json", 3.0), {"3e9f9ec/grades.json", 4.5}}) {
            const ClassGrades grades = readMarking(sourcePath("tests/released/") + path).grades;
            QCOMPARE(grades.sheet.title(), "Add two numbers");
            QCOMPARE(grades.sheet.maxPoints(), points);
            QCOMPARE(grades.points(grades.students.at(0)), points);
            QCOMPARE(grades.students[0].tasks[0].result.cases.at(2).steps, 506U);
        }
    }
};

QTEST_GUILESS_MAIN(SheetTest)
#include "SheetTest.moc"
