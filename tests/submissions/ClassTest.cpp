#include "files/Encoding.h"
#include "files/ExerciseFile.h"
#include "submissions/Refusals.h"
#include "submissions/Zip.h"
#include "support/Process.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

using Files = std::vector<NamedFile>;

const QByteArray right = ",+.";
const QByteArray halfRight = "++++++++++[>++++++++++<-]>--."; // Always writes b.
const QByteArray nextLetter =
    R"({"format": "tapedeck-exercise", "version": 2, "title": "Next", "answer": ",+.", "cases": [
    {"name": "secret name", "input": "q", "expect": {"output": "r"}, "points": 2.5, "hidden": true},
    {"name": "first", "input": "a", "expect": {"output": "b"}}],
    "translations": {"de": {"answer": ",+. geheim", "cases": ["geheim", "erster"]}}})";

/// A teacher's folder with the exercise in it.
class Desk {
public:
    QString zip(const Files& files, const QString& name = "download.zip") const
    {
        return writeFile(folder, name, makeZip(files, name));
    }

    /// A name that ends in a slash is an empty folder.
    QString unpacked(const Files& files) const
    {
        for (const NamedFile& file : files) {
            QDir().mkpath(folder.filePath("class/" + file.name.section('/', 0, -2)));
            if (!file.name.endsWith('/'))
                writeFile(folder, "class/" + file.name, file.content);
        }
        return folder.filePath("class");
    }

    Outcome grade(const QStringList& arguments) const { return runCli(QStringList{"grade", exercise} + arguments); }

    /// A line for each student, with these keys of the JSON report.
    QString rows(const QStringList& paths, const QStringList& keys = {"student", "id", "verdict"}) const
    {
        const Outcome outcome = grade(paths + QStringList{"--format", "json"});
        QStringList lines;
        for (const auto row : QJsonDocument::fromJson(outcome.out)["submissions"].toArray()) {
            QStringList fields;
            for (const QString& key : keys)
                fields << row.toObject()[key].toVariant().toString();
            lines << fields.join('|');
        }
        return lines.isEmpty() ? outcome.err : lines.join('\n');
    }

    QTemporaryDir folder;
    QString exercise = writeFile(folder, "next.json", nextLetter);
};

const Files moodle{{"Zoe Zett_11_assignsubmission_file/a.b", right},
                   {"Ann Aa_12_assignsubmission_file/a.b", halfRight},
                   {"Not Listed_99_assignsubmission_file/a.b", right}};

} // namespace

class ClassTest : public QObject {
    Q_OBJECT

private slots:
    void layouts_data()
    {
        QTest::addColumn<QStringList>("names");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* tag, const QStringList& names, const QString& expected) {
            QTest::newRow(tag) << names << expected;
        };
        row("Moodle",
            {"Zoe Zett_11_assignsubmission_file/solution.b.txt",
             "Zoe Zett_11_assignsubmission_onlinetext/onlinetext.html", "Örn Oo_12_assignsubmission_file_/src/A.BF",
             "Zoe Zett_13_assignsubmission_file/a.pdf", "Ann Aa_14_assignsubmission_file/.DS_Store",
             "__MACOSX/Örn Oo_12_assignsubmission_file_/._a.b"},
            "Ann Aa|14|missing\nÖrn Oo|12|passed\nZoe Zett|11|passed\nZoe Zett|13|missing");
        row("Moodle without folders", {"Ann Aa_1_assignsubmission_file_my_2_a.b", "Ann Aa_1_assignsubmission_file_b.b"},
            "Ann Aa|1|passed");
        row("Moodle in a folder, and a latecomer", {"week/Ann Aa_1_assignsubmission_file/a.b", "week/late.b"},
            "Ann Aa|1|passed\nlate||passed");
        row("ILIAS",
            {"Week 1/Week 1.xlsx", "Week 1/Abgaben/Aa_Ann_a_aa_301/a.b", "Week 1/Abgaben/Team 4/Bb_Bob_bbb_302/a.b",
             "Week 1/Abgaben/Cc_Cy_ccc_303/"},
            "Ann Aa|301|passed\nBob Bb|302|passed\nCy Cc|303|missing");
        row("ILIAS with letters that it lacks, and endings that it does not know",
            {"Blatt_3_WS_2026/Abgaben/Y__ld__z_Ada_ay_302/nextb.sec", "Blatt_3_WS_2026/Abgaben/_____xw_7/a.b",
             "Blatt_3_WS_2026/Abgaben/Roth_Ida_ir_301/apdf.sec", "Blatt_3_WS_2026/Abgaben/odd/a.b",
             "Blatt_3_WS_2026/Feedback_files/to_Roth_Ida_ir_301/from_Aa_Ann_aa_1/a.b"},
            "_____xw|7|passed\nAda Y__ld__z|302|passed\nIda Roth|301|missing\nodd||passed");
        row("ILIAS teams",
            {"B/Abgaben/Team 5/a.b", "B/Abgaben/Team 6/Aa_Ann_aa_1/a.b", "B/Abgaben/Team 6/Bb_Bob_bb_2/a.pdf",
             "B/Abgaben/Team 7/"},
            "Ann Aa|1|passed\nBob Bb|2|passed\nTeam 5|5|passed\nTeam 7|7|missing");
        row("two students' folders that look like ILIAS's", {"ann/my_hw_v_2/a.b", "bob/my_hw_v_2/a.b"},
            "ann||passed\nbob||passed");
        row("a team whose name looks hidden", {".NET_3_assignsubmission_file/a.b"}, ".NET|3|passed");
        row("Canvas",
            {"aaann_LATE_1234_5678_solution-1.b", "aaann_LATE_1234_5679_hw_1_2_x.pdf", "bbbob_77_text.html",
             "LATE_anon_Xy3z9_5680_a.b"},
            "aaann|1234|passed\nanon|Xy3z9|passed\nbbbob|77|missing");
        row("not Canvas", {"hw_1_2_ann.b", "hw_1_2_bob.b"}, "hw_1_2_ann||passed\nhw_1_2_bob||passed");
        row("not ILIAS", {"ann/my_hw_v_2/a.b", "bob/a.b"}, "ann||passed\nbob||passed");
        row("plain", {"ann/deep/a.b", "bob.b", "bob.b.tapedeck", "cy/a.b.tapedeck", "list.pdf"},
            "ann||passed\nbob||passed\ncy||missing");
        row("plain in a folder", {"hw_1_ws_2026/ann/a.b", "hw_1_ws_2026/bob/a.b"}, "ann||passed\nbob||passed");
        row("one student", {"ann/a.b", "ann/b.b"}, "ann||passed");
    }

    void layouts()
    {
        QFETCH(QStringList, names);
        QFETCH(QString, expected);
        Files files;
        for (const QString& name : names)
            files.push_back({name, name.endsWith('/') ? QByteArray() : right});
        const Desk desk;
        QCOMPARE(desk.rows({desk.zip(files)}), expected);
        QCOMPARE(desk.rows({desk.unpacked(files)}), expected);
    }

    void aShellPatternMayNameTheStudentsFolders()
    {
        const Desk desk;
        const QString root = desk.unpacked({{"Ann Aa_1_assignsubmission_file/a.b", right},
                                            {"Ann Aa_1_assignsubmission_onlinetext/", {}},
                                            {"Bob Bb_2_assignsubmission_file/", {}}});
        QStringList paths;
        for (const QFileInfo& info : QDir(root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            paths << info.filePath();
        QCOMPARE(desk.rows(paths), "Ann Aa|1|passed\nBob Bb|2|missing");
    }

    void theBestProgramCountsAndTheRowSaysWhatWasThere()
    {
        const Desk desk;
        const QString path = desk.zip({{"ann/old.b", halfRight},
                                       {"ann/work.zip", makeZip({{"hw/new.b", right}}, {})},
                                       {"bob/essay.pdf", right},
                                       {"cy/work.zip", "broken"},
                                       {"di/a.b", halfRight}});
        const QStringList rows = desk.rows({path}, {"points", "max_points", "verdict", "detail"}).split('\n');
        QCOMPARE(rows.value(0),
                 "3.5|3.5|passed|The best program counts, which is work.zip/hw/new.b. Also handed in: old.b.");
        QCOMPARE(rows.value(1), "0|3.5|missing|No program was handed in. There is only essay.pdf.");
        QCOMPARE(rows.value(2), "0|3.5|unreadable|Cannot read work.zip: It is not a zip, or its end is missing.");
        QVERIFY(rows.value(3).startsWith("1|3.5|wrong-output|Case 1: secret name. The first character"));
    }

    void namesSurviveFromWindowsAndMacOs()
    {
        const Desk desk;
        // libarchive marks no ASCII name as UTF-8, and neither system marks its own.
        QByteArray zip =
            makeZip({{"J#rg Wei%/a.b", right}, {"Rene@@/a.b", right}, {"Zoë/a.b", right}, {"win\\a.b", right}}, {});
        zip.replace("J#rg Wei%", "J\x94rg Wei\xE1").replace("Rene@@", "Rene\xCC\x81");
        const QString path = writeFile(desk.folder, "class.zip", zip);
        const Outcome outcome = runProcess("env", {"LC_ALL=C", TAPEDECK_CLI, "grade", desk.exercise, path});
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY(outcome.out.contains("Zoë"));
        QCOMPARE(desk.rows({path}, {"student"}), "Jörg Weiß\nRené\nwin\nZoë");
    }

    void namesInCodePages_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("encoding");
        for (const char* name : {"João", "Özil", "Weiß", "Tomás", "Bär", "Simões", "Émile", "Özüm", "île", "Zoë"}) {
            for (const char* encoding : {"IBM850", "Windows-1252"})
                QTest::addRow("%s in %s", name, encoding) << name << encoding;
        }
        for (const char* name : {"能登", "ソニア", "表", "山田 太郎", "十和田", "hw表示"})
            QTest::newRow(name) << name << "Shift_JIS";
    }

    void namesInCodePages()
    {
        QFETCH(QString, name);
        QFETCH(QString, encoding);
        QByteArray bytes;
        if (!tryTo([&] { bytes = encode(name, {encoding}); }))
            QSKIP("Qt has been built without this encoding");
        const Desk desk;
        const QByteArray standIn(bytes.size(), '#');
        QByteArray zip = makeZip({{standIn + "/a.b", right}, {"zz/a.b", right}}, {});
        const QString path = writeFile(desk.folder, "class.zip", zip.replace(standIn + "/a.b", bytes + "/a.b"));
        QVERIFY2(desk.rows({path}, {"student"}).split('\n').contains(name), qPrintable(desk.rows({path})));
    }

    void followsNoLink()
    {
        const Desk desk;
        const QString root = desk.unpacked({{"ann/a.b", right}, {"bob/", {}}});
        QVERIFY(QFile::link(root + "/ann/a.b", root + "/bob/a.b") && QFile::link(root, root + "/bob/up"));
        QCOMPARE(desk.rows({root}, {"verdict", "detail"}),
                 "passed|\nmissing|No program was handed in. There is only a.b (a link, which is not followed) and up "
                 "(a link, which is not followed).");
    }

    void oneStudentCannotHoldUpTheClass()
    {
        const Desk desk;
        const QString path = desk.zip({{"ann/a.b", QByteArray(2 << 20, '+')},
                                       {"bob.zip", makeZip(Files(40, {"a.b", QByteArray(1 << 20, ' ')}), {})},
                                       {"cy.zip", makeZip(Files(2001, {"a.b", {}}), {})},
                                       {"di/a.b", right}});
        const QStringList rows = desk.rows({path}, {"verdict", "detail"}).split('\n');
        QVERIFY2(rows.value(0).contains("1 MiB") && rows.value(1).contains("32 MiB") && rows.value(2).contains("2000"),
                 qPrintable(rows.join('\n')));
        QCOMPARE(rows.value(3), "passed|");
    }

    void oddPathsAndAnEmptyZipStillGiveRows()
    {
        const Desk desk;
        const QString path = desk.zip({{QString("a/").repeated(30'000) + "Ann Aa_1_assignsubmission_file/a.b", right},
                                       {"../../bob.b", right},
                                       {"cy.zip", makeZip({}, {})}});
        QCOMPARE(desk.rows({path}), "Ann Aa|1|passed\nbob||passed\ncy||missing");
    }

    void refusesWhatIsNoClass()
    {
        const Desk desk;
        const QString cut = writeFile(desk.folder, "cut.zip", makeZip(moodle, {}).chopped(60));
        for (const auto& [path, cause] :
             {std::pair(cut, "its end is missing"), {desk.unpacked({{"a.pdf", {}}}), "holds no student's"}}) {
            const Outcome outcome = desk.grade({path});
            QCOMPARE(outcome.exitCode, 2);
            QVERIFY2(outcome.err.contains(cause), outcome.err);
        }
    }

    void namesThePunctuationThatCostTheMarks()
    {
        const Desk desk;
        const QString path =
            desk.zip({{"ann.b", "Name, Matr.-Nr. 4711\n,+."}, {"bob.b", "Name, Matr.-Nr. 4711\n,++."}});
        const QStringList rows = desk.rows({path}, {"detail"}).split('\n');
        QVERIFY2(rows[0].contains("commands: “,” (1:5), “.” (1:11), “-” (1:12) and “.” (1:15)."), qPrintable(rows[0]));
        QVERIFY(!rows[1].contains("punctuation"));
    }

    void csvGainsColumnsAndSuitsExcel()
    {
        const Desk desk;
        const QString path = desk.zip({{"=Ann;Aa_007_assignsubmission_file/a.b", right}});
        const QByteArray plain = desk.grade({path, "--format", "csv"}).out;
        QVERIFY(plain.startsWith("file,passed,total,verdict,detail,case_1,case_2,student,id,points,max_points\n"));
        QVERIFY2(plain.endsWith(",passed,\"'=Ann;Aa\",007,3.5,3.5\n"), plain);
        const QByteArray excel = desk.grade({path, "--excel"}).out;
        QVERIFY2(excel.startsWith("\uFEFFfile;passed;") && excel.endsWith(";007;3,5;3,5\r\n"), excel);
    }

    void feedbackGivesAwayNoHiddenCase()
    {
        const Desk desk;
        const QString path = desk.zip({{"Ann Aa_12_assignsubmission_file/a.b", ",."}, {"bob/a.b", halfRight}});
        QCOMPARE(desk.grade({path, "--feedback", desk.folder.filePath("out")}).exitCode, 1);
        QCOMPARE(
            contentOf(desk.folder.filePath("out/Ann Aa_12_assignsubmission_file_feedback.txt")),
            "Next\nName: Ann Aa\nFile: a.b\n\nPoints: 0 of 3.5. Cases passed: 0 of 2.\nCase 1: first. Given: “a”. "
            "The first "
            "character of the output is 97 (“a”), but should be 98 (“b”). Expected “b”, got “a”. That is 1 too low: "
            "look for a “+” too few or a “-” too many.\nHidden cases passed: 0 of 1.\n");
        QCOMPARE(
            contentOf(desk.folder.filePath("out/bob_feedback.txt")),
            "Next\nName: bob\nFile: a.b\n\nPoints: 1 of 3.5. Cases passed: 1 of 2.\nHidden cases passed: 0 of 1.\n");
        QCOMPARE(desk.grade({path, "--feedback", path}).exitCode, 2);
    }

    void everyReportMentionsAWarningAndNoOptionThatGradeLacks()
    {
        const Desk desk;
        const QString zip = desk.zip({{"ann.b", ",[–>++<]"}, {"bob.b", QByteArray(2 << 20, '+')}, {"cy.b", "+[>+]"}});
        const QString feedback = desk.folder.filePath("feedback");
        for (const char* format : {"table", "csv", "json"}) {
            const QByteArray report = desk.grade({zip, "--format", format, "--feedback", feedback}).out;
            QVERIFY2(report.contains("'–' looks like '-'") && report.contains("1 MiB") && !report.contains("--"),
                     report);
        }
        QCOMPARE(contentOf(feedback + "/ann_feedback.txt").count("'–' looks like '-'"), 1);
    }

    void fillsMoodlesWorksheet_data()
    {
        QTest::addColumn<QByteArray>("sheet");
        QTest::addColumn<QByteArray>("filled");
        QTest::newRow("English")
            << QByteArray("\uFEFFIdentifier,\"Full name\",Grade,\"Maximum Grade\",\"Last modified (grade)\",\"Feedback "
                          "comments\"\n"
                          "\"Participant 11\",\"Zoe Zett\",,7.00,-,\n\"Participant 12\",\"Ann Aa\",1.00,7.00,-,\"My "
                          "\"\"own\"\",\nwords\"\n"
                          "\"Participant 13\",\"No Show\",,7.00,-,\n")
            << QByteArray("\"Participant 11\",\"Zoe Zett\",7.00,7.00,-,\"<p>[Tapedeck] Next: Points: 3.5 of "
                          "3.5. Cases passed: 2 of 2. <br>Hidden cases passed: 1 of 1. [/Tapedeck]</p>\"\n"
                          "\"Participant 12\",\"Ann Aa\",2.00,7.00,-,\"My "
                          "\"\"own\"\",\nwords\"\n\"Participant 13\",\"No Show\",,7.00,-,\n");
        QTest::newRow("German, saved by Excel")
            << encode("ID;Vollständiger Name;Bewertung;Bestwertung\nTeilnehmer/in12;Änn;;10,00\n;;;\n",
                      {"windows-1252", false, "\r\n"})
            << QByteArray("Teilnehmer/in12,Änn,\"2,86\",\"10,00\"\n");
        QTest::newRow("Excel's first line")
            << QByteArray("sep=,\r\nA,B,C,D,E\r\nP11,Zoe,,2.00,Y\r\n") << QByteArray("P11,Zoe,2.00,2.00,Y\n");
        QTest::newRow("a separator that only that line names")
            << QByteArray("\"sep=|\"\nID|Grade|Maximum grade\nP11||2.00\n") << QByteArray("P11,2.00,2.00\n");
        QTest::newRow("a title") << QByteArray("Week 1, group A\n\nID;Grade;Maximum grade\nP11;;2.00\n")
                                 << QByteArray("P11,2.00,2.00\n");
        QTest::newRow("another language")
            << QByteArray("A,B,C,D,E\nX 11,Zoe,,\"20,00\",Y\n") << QByteArray("\"X 11\",Zoe,\"20,00\",\"20,00\",Y\n");
        QTest::newRow("French teams, and a maximum without decimals")
            << QByteArray("Identifiant,Nom,Statut,Groupe,Note,Note maximale\nP5,A,-,Zoe: Zett,,20\nP11,B,-,X,,20\n")
            << QByteArray("P5,A,-,\"Zoe: Zett\",20.00,20\nP11,B,-,X,,20\n");
        QTest::newRow("a number under another name")
            << QByteArray("ID,Full name,Grade,Maximum grade\nP11,Zoe Zett,,1\nP12,Other,,1\n")
            << QByteArray("P11,\"Zoe Zett\",1.00,1\nP12,Other,,1\n");
        QTest::newRow("a team with a participant's number")
            << QByteArray("Identifier,Name,Group,Grade,Maximum grade\nP5,A,Zoe Zett,,1.00\nP11,B,Other,,1.00\n")
            << QByteArray("P5,A,\"Zoe Zett\",1.00,1.00\nP11,B,Other,,1.00\n");
    }

    void fillsMoodlesWorksheet()
    {
        QFETCH(QByteArray, sheet);
        const Desk desk;
        const QString out = desk.folder.filePath("filled.csv");
        const Outcome outcome = desk.grade(
            {desk.zip(moodle), "--worksheet", writeFile(desk.folder, "w.csv", sheet), "--worksheet-output", out});
        QVERIFY2(outcome.err.contains("Not Listed"), outcome.err);
        QTEST(contentOf(out).mid(contentOf(out).indexOf('\n') + 1), "filled");
    }

    void refusesAWorksheetThatDoesNotFit()
    {
        const Desk desk;
        const QString out = desk.folder.filePath("filled.csv");
        for (const auto& [sheet, cause] : {std::pair("", "not a Moodle"),
                                           {"ID,Name,Grade,Scale\nP11,A,,good\n", "not a Moodle"},
                                           {"ID,Name,Grade,Maximum grade\nP11,A,,1.00\nP12,B\n", "line 3"},
                                           {"ID,Name,Grade,Maximum grade\nP1,A,,1.00\n", "No participant"}}) {
            const Outcome outcome = desk.grade(
                {desk.zip(moodle), "--worksheet", writeFile(desk.folder, "w.csv", sheet), "--worksheet-output", out});
            QVERIFY2(outcome.exitCode == 2 && outcome.err.contains(cause) && !QFile::exists(out), outcome.err);
        }
    }

    void version2IsWrittenOnlyWhereItIsNeeded()
    {
        const Exercise exercise = parseExercise(nextLetter, "e.json");
        QVERIFY(exerciseToJson(exercise).contains("\"version\": 2"));
        QVERIFY(parseExercise(exerciseToJson(exercise), "e.json") == exercise);
        const QByteArray copy = exerciseToJson(exercise.forStudents());
        QVERIFY(copy.contains("\"version\": 1") && copy.contains("erster"));
        for (const char* secret : {"secret", "geheim", ",+.", "\"q\""})
            QVERIFY2(!copy.contains(secret), secret);
        for (const auto& [good, bad] :
             {std::pair("\"version\": 2", "\"version\": 1"), {"2.5", "-1"}, {"2.5", "0.125"}, {"2.5", "\"2\""}})
            QVERIFY_THROWS_EXCEPTION(Refusal, parseExercise(QByteArray(nextLetter).replace(good, bad), "e.json"));
    }
};

QTEST_GUILESS_MAIN(ClassTest)
#include "ClassTest.moc"
