#include "Shorthands.h"

#include "files/Encoding.h"
#include "files/ExerciseFile.h"
#include "support/Process.h"
#include "wording/VerdictText.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// `members` has single quotes for double ones.
QByteArray fileWith(const QByteArray& members)
{
    return QByteArray("{'format': 'tapedeck-exercise', 'version': 1,\n'title': 'Größe',\n" + members + '}')
        .replace('\'', '"');
}

Exercise exerciseWith(const QByteArray& members)
{
    return parseExercise(fileWith(members), "e.json");
}

const QByteArray echo = "'machine': {'profile': 'classic'}, 'names': {'1': 'b'}, 'max-commands': 20, 'cases': "
                        "[{'input': 'ab', 'expect': {'output': 'ab', 'cells': {'1': 0}, 'pointer': 0}}]";

} // namespace

class ExerciseTest : public QObject {
    Q_OBJECT

private slots:
    void verdicts_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* code, const char* expected) {
            QTest::newRow(QByteArray(code).replace('\n', ' ')) << code << expected;
        };
        row(",.,.", "passed at 4: ");
        row(",.,.\n!\nxy", "passed at 4: ");
        row(",.,+.-",
            "wrong-output at 4: The second character of the output is 99 (“c”), but should be 98 (“b”). "
            "Expected “ab”, got “ac”.");
        row(",.,", "wrong-output at 3: The output ends too early: 98 (“b”) should come next. Expected “ab”, got “a”.");
        row(",.,.>.",
            "wrong-output at 5: The third character of the output, 0, is one too many. "
            "Expected “ab”, got “ab\\x00”.");
        row("nothing", "wrong-output at 0: The program writes nothing, but should write “ab”.");
        row(",.,.>+<", "wrong-cell at 7: Cell 1 (b) ends up holding 1, but should hold 0.");
        row(",.,.>", "wrong-pointer at 5: The pointer ends up on cell 1 (b), but should be on cell 0.");
        row("+\n <", "fault at 1: Line 2, column 2, after step 1: The pointer");
        row("+[]", "step-limit at 10000000: Line 1, column 2: This loop never ends: it tests cell 0, which holds 1,");
        row("-[>-[>-[-]<-]<-]", "step-limit at 10000000: The program is still running at step 10000000");
        row("+[.]", "output-limit at 131078: The program writes far more than expected");
        row("+++++++++++++++++++++", "too-long at 0: The program has 21 commands, and the most allowed is 20.");
        row("+]", "malformed at 0: Line 1, column 2: ");
    }

    void verdicts()
    {
        QFETCH(QString, code);
        QFETCH(QString, expected);
        const Exercise exercise = exerciseWith(echo);
        const CaseResult result = checkSubmission(exercise, code.toStdU16String()).cases.at(0);
        const QString text =
            QString("%1 at %2: ").arg(QString::fromUtf8(verdictName(result.verdict))).arg(result.stepToShow)
            + VerdictText::detail(exercise, 0, result, exercise.texts.names);
        QCOMPARE(text.left(expected.size()), expected);
    }

    void aVerdictGivesTheLikelyCause_data()
    {
        QTest::addColumn<QByteArray>("cases");
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QByteArray& cases, const char* code, const char* cause) {
            QTest::addRow("%s: %s", code, cause) << cases << code << cause;
        };
        const QByteArray move = "{'memory': [3], 'expect': {'cells': {'2': 3}, 'pointer': 0}},"
                                "{'memory': [9], 'expect': {'cells': {'2': 9}, 'pointer': 0}}";
        row(move, "[->>+<<]>>+<<", "That is 1 too high");
        row(move, "-[->>+<<]", "That is 1 too low");
        row(move, "[->+<]", "The value that belongs in cell 2 is next door, in cell 1.");
        row(move, "[->>+<<]>", "Move it to the left");
        row(move, "[->>-<<]", "went below 0");
        row(move, ">[->+<]", "The loop at line 1, column 2 is never entered");
        row(move, "[->>+<+]", "Each round of the loop at line 1, column 1 ends on another cell.");
        row(move, ">>++++<<", "The result is the same in every case");
        row(move, "[->>++<<]", "");
        row(move, ">[a comment]<[->>+++<<]", "");
        const QByteArray digit = "{'input': '34', 'expect': {'output': ['7']}}";
        row(digit, "+.", "The input is never read");
        row(digit, ",", "and the program has none");
        row(digit, ",++++.", "Only the line end is missing");
        row(digit, ",[-]+++++++.", "Add 48 first");
        row(digit, ",>,[-<+>]<.", "That is 48 too high");
        row(digit, ",++++>.", "The right value was next door, in cell 0.");
        const QByteArray swap = "{'input': 'no', 'expect': {'output': 'on'}}";
        row(swap, ",.,.", "in the opposite order");
        row(swap, ",>,.<.[-]++++++++++.", "a line end that is not asked for");
        // A loop that only this case skips, and a wrong decision, are neither a dead loop nor a slip in counting.
        const QByteArray isZero = "{'memory': [0], 'expect': {'cells': {'1': 1}}}, "
                                  "{'memory': [5], 'expect': {'cells': {'1': 0}}}";
        row(isZero, "[>+<[-]]", "");
    }

    void aVerdictGivesTheLikelyCause()
    {
        QFETCH(QByteArray, cases);
        QFETCH(QString, code);
        QFETCH(QString, cause);
        const Exercise exercise =
            exerciseWith("'machine': {'profile': 'classic', 'tape-size': 10}, 'cases': [" + cases + ']');
        const CaseResult result = checkSubmission(exercise, code.toStdU16String()).cases.at(0);
        const QString text = VerdictText::failure(exercise, 0, result, {});
        QVERIFY(result.verdict != Verdict::Passed);
        QVERIFY2(cause.isEmpty() ? result.cause == LikelyCause() : text.contains(cause), qPrintable(text));
    }

    void gradeGivesTheLikelyCauseToo()
    {
        const QTemporaryDir folder;
        const Outcome outcome =
            runCli({"grade", writeFile(folder, "e.json", fileWith(echo)), writeFile(folder, "a.b", "+.")});
        QVERIFY2(outcome.out.contains("The input is never read"), outcome.out);
    }

    void aVerdictMentionsTheWarningsThatCouldExplainIt()
    {
        const auto warningsOn = [](const char16_t* code, const char* profile = "standard") {
            const Exercise exercise = exerciseWith(QByteArray("'machine': {'profile': '") + profile
                                                   + "'}, 'cases': [{'input': 'a', 'expect': {'output': 'a'}}]");
            const CaseResult result = checkSubmission(exercise, code).cases.at(0);
            const QString detail = VerdictText::detail(exercise, 0, result, {}, Reader::CommandLine);
            return detail.section("Warning at ", 1);
        };
        QCOMPARE(warningsOn(u",[–>++<]–"),
                 "line 1, column 3: '–' looks like '-', but it is a comment and does nothing.");
        QVERIFY(warningsOn(u",[-］").contains("looks like ']'"));
        QCOMPARE(warningsOn(u"%+%,"), "line 1, column 1: This looks like BF2.");
        QVERIFY(warningsOn(u"+\n!\n,.").endsWith("the commands after it are input."));
        QVERIFY(warningsOn(u"+[>+]", "bf2").contains("no BF2 header"));
        QCOMPARE(warningsOn(u",+.", "bf2"), "");
        QCOMPARE(warningsOn(u",.–"), "");
    }

    void findsTheWrongByteAmongConvertedLineEnds()
    {
        const Exercise exercise = exerciseWith(
            "'machine': {'newline': 'crlf'}, 'cases': [{'input': ['a', 'b'], 'expect': {'output': ['a', 'c']}}]");
        const CaseResult result = checkSubmission(exercise, u",[.,]").cases.at(0);
        QCOMPARE(result.output, "a\nb\n");
        QCOMPARE(result.wrongByte, 2U);
        QCOMPARE(result.stepToShow, 11U);
    }

    void stopsWhenCancelledOrOutOfTime()
    {
        const Exercise exercise =
            exerciseWith("'cases': [{'max-steps': 9000000000000000000, 'expect': {'pointer': 0}}]");
        const auto verdictOf = [&](const char16_t* text, int milliseconds) {
            return checkSubmission(exercise, text, {}, std::chrono::milliseconds(milliseconds)).verdict();
        };
        QCOMPARE(verdictOf(u"-[>-[>-[>-[>-[>-[>-[>[-]+[>]<<-]<-]<-]<-]<-]<-]<-]", 20), Verdict::TimeLimit);
        QCOMPARE(verdictOf(u"+[>+<]", 60'000), Verdict::StepLimit);
        std::stop_source source;
        source.request_stop();
        QCOMPARE(checkSubmission(exercise, u"+[]", source.get_token()).verdict(), Verdict::Cancelled);
    }

    void derivedCasesSurviveSaving()
    {
        const std::u16string code = u",.<-->>,";
        Exercise exercise{.texts = {.title = "<b>",
                                    .text = "a\n\nb\n",
                                    .starter = "+",
                                    .names = {{-1, "x"}},
                                    .caseNames = {"one", ""}},
                          .translations = {{"de", {.hint = "Tipp", .caseNames = {"eins"}}}},
                          .machine = settingsOf("memory=1")};
        for (const auto& [options, input] :
             {std::pair<QString, InputData>{"memory=2 3", {"\xff"}},
              {"liberal;memory=0 0 99999999999999999999", {.numbers = {7}, .repeat = true}}}) {
            const DerivedCase derived = deriveCase(code, settingsOf(options), input, {true, true, true});
            QCOMPARE(derived.run.verdict, Verdict::Passed);
            exercise.cases.push_back(derived.exerciseCase);
        }
        QCOMPARE(exercise.cases[0].output, "\xff");
        QVERIFY(exercise.cases[0].cells == (std::map<CellIndex, Integer>{{-1, 254}, {0, 255}, {1, 0}}));
        const QTemporaryDir folder;
        saveExercise(folder.filePath("e.json"), exercise);
        QVERIFY(readExercise(folder.filePath("e.json")) == exercise);
        QCOMPARE(checkSubmission(exercise, code).passedCount(), 2U);
        QCOMPARE(exercise.textsIn("de_AT").hint, "Tipp");
        QCOMPARE(exercise.textsIn("de").title, "<b>");
        QCOMPARE(exercise.textsIn("fr").caseName(0), "one");

        exercise.cases.clear();
        QVERIFY_THROWS_EXCEPTION(Refusal, saveExercise(folder.filePath("e.json"), exercise));
        QCOMPARE(readExercise(folder.filePath("e.json")).cases.size(), 2U);
        QCOMPARE(deriveCase(u"<", settingsOf("classic"), {}, {}).run.verdict, Verdict::Fault);
        QCOMPARE(deriveCase(u"[", {}, {}, {}).run.verdict, Verdict::Malformed);
    }

    void savingKeepsAZeroWidthNoBreakSpace()
    {
        Exercise exercise = parseExercise(fileWith(echo), "e.json");
        exercise.texts.text = "a\n\uFEFFb\n";
        QCOMPARE(parseExercise(exerciseToJson(exercise), "e.json").texts.text, exercise.texts.text);
    }

    void readsWhatWindowsEditorsSave()
    {
        const QString text = QString::fromUtf8(fileWith(echo));
        for (const TextFormat& format : {TextFormat{"UTF-8", true, "\r\n"}, TextFormat{"UTF-16LE", true, "\r\n"},
                                         TextFormat{"UTF-16BE", false}, TextFormat{"windows-1252", false, "\r\n"}})
            QCOMPARE(parseExercise(encode(text, format), "e.json").texts.title, "Größe");
    }

    void namesTheBadKey_data()
    {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<ProblemKind>("kind");
        using enum ProblemKind;
        const auto row = [](const char* key, const QByteArray& members, ProblemKind kind = JsonBadValue) {
            QTest::newRow(key) << members << kind;
        };
        row("cases", "'cases': []");
        row("starter-file", "'starter-file': 'a.b', " + echo, JsonUnknownKey);
        row("cases[0].expect", "'cases': [{'input': 'a'}]");
        row("cases[0].expect.ouput", "'cases': [{'expect': {'ouput': 'a', 'pointer': 0}}]", JsonUnknownKey);
        row("cases[0].input.file", "'cases': [{'input': {'file': 'a'}, 'expect': {'pointer': 0}}]", JsonUnknownKey);
        row("cases[0].expect.cells[1]", "'cases': [{'expect': {'cells': [1, 256]}}]");
        row("cases[0].expect.cells.-1",
            "'machine': {'profile': 'classic'}, 'cases': [{'expect': {'cells': {'-1': 0}}}]");
        row("cases[0].memory", "'cases': [{'memory': [256], 'expect': {'pointer': 0}}]");
        row("cases[0].max-steps", "'cases': [{'max-steps': 0, 'expect': {'pointer': 0}}]");
        row("machine.tape-size", "'machine': {'tape-size': 1000000000}, 'cases': [{'expect': {'pointer': 0}}]",
            JsonPastLimit);
        row("translations.de.cases", "'translations': {'de': {'cases': ['a', 'b']}}, " + echo);
    }

    void namesTheBadKey()
    {
        QFETCH(QByteArray, members);
        try {
            exerciseWith(members);
            QFAIL("The file was accepted");
        } catch (const Refusal& refusal) {
            QTEST(refusal.problem().kind, "kind");
            QCOMPARE(refusal.problem().values.at(1).c_str(), QTest::currentDataTag());
        }
    }

    void gradesAWholeClass()
    {
        const QTemporaryDir folder;
        const QString exercise = writeFile(folder, "e.json", fileWith(echo));
        const QString good = writeFile(folder, "good.b", encode(",.,.", {"UTF-16LE", true}));
        const Outcome outcome =
            runCli({"grade", exercise, writeFile(folder, "endless.b", "+[]"), writeFile(folder, "flood.b", "+[.]"),
                    writeFile(folder, "open.b", "["), folder.filePath("missing.b"), "/dev/null",
                    writeFile(folder, "huge.b", QByteArray(2 << 20, '+')), good, "--format", "json"});
        QCOMPARE(outcome.exitCode, 1);
        QCOMPARE(outcome.err, "");
        QStringList verdicts;
        for (const auto submission : QJsonDocument::fromJson(outcome.out)["submissions"].toArray())
            verdicts << submission.toObject()["verdict"].toString();
        QCOMPARE(verdicts.join(' '), "step-limit output-limit malformed unreadable unreadable unreadable passed");

        const Outcome table = runCli({"grade", exercise, good});
        QCOMPARE(table.exitCode, 0);
        QVERIFY2(table.out.contains("good.b  1/1     passed\n"), table.out);
        QCOMPARE(runCli({"grade", good, good}).exitCode, 2);
        QCOMPARE(runCli({"grade", exercise, good, "--encoding", "none"}).exitCode, 2);
    }

    void readsNamesThatAreNotUtf8()
    {
        const QTemporaryDir folder;
        writeFile(folder, "e.json", fileWith(echo));
        const QString script = "cd \"$1\" && printf ,.,. > `printf '\\374.b'` && \"$0\" grade e.json *.b && rm *.b";
        QCOMPARE(runProcess("sh", {"-c", script, TAPEDECK_CLI, folder.path()}).exitCode, 0);
    }

    void fileNamesStayText()
    {
        const QTemporaryDir folder;
        const QString exercise = writeFile(folder, "e.json", fileWith(echo));
        writeFile(folder, "=1+1.b", ",.,.");
        writeFile(folder, "a,\"b\x1b.b", ",.,.");
        const QString before = QDir::currentPath();
        QDir::setCurrent(folder.path());
        const Outcome outcome = runCli({"grade", "--format", "csv", exercise, "=1+1.b", "a,\"b\x1b.b"});
        QDir::setCurrent(before);
        QCOMPARE(outcome.out,
                 "file,passed,total,verdict,detail,case_1,student,id,points,max_points\n"
                 "'=1+1.b,1,1,passed,,passed,'=1+1,,1,1\n"
                 "\"a,\"\"b\uFFFD.b\",1,1,passed,,passed,\"a,\"\"b\uFFFD\",,1,1\n");
    }
};

QTEST_GUILESS_MAIN(ExerciseTest)
#include "ExerciseTest.moc"
