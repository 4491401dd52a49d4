#include "support/Process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck::test;

class InsightCommandTest : public QObject {
    Q_OBJECT

private slots:
    void whyReadsAsASum()
    {
        const QStringList debug{"debug", "-e", ",>++[<+++>-]<-", "--input-numbers", "254"};
        const Outcome readable = runCli(debug, "continue\nwhy 0\n");
        QVERIFY2(readable.out.endsWith("Cell 0 holds 3 at step 21.\n"
                                       "  3 = 254 + 6 − 1 − 256 (wrapped) in cell 0 (step 21)\n"
                                       "    254 from input byte 0, read at 1:1 (step 1)\n"
                                       "    6 = 2 × 3, rounds of the loop at 1:5 times what each adds (step 16)\n"
                                       "      2 from “++” at 1:3 (step 4)\n"
                                       "      3 from “+++” at 1:7 (step 16)\n"
                                       "    −1 from “-” at 1:14 (step 21)\n"),
                 readable.out);
        const Outcome json = runCli(debug + QStringList{"--json"}, "goto 3\nwhy 1\n");
        QVERIFY2(json.out.contains(R"("why":{"cell":1,"since":0,"cause":"start","base":0,)"
                                   R"("parts":[{"line":1,"column":3,"amount":1,"last":3}]},"tree":{"value":1,)"),
                 json.out);
        const QByteArray last = runCli(debug + QStringList{"--json"}, "continue\nwhy 0\n").out.split('\n').at(1);
        const QJsonValue tree = QJsonDocument::fromJson(last)["tree"];
        QCOMPARE(tree["wrap"].toInt(), -256);
        QCOMPARE(tree["operands"].toArray(), (QJsonArray{254, 6, -1}));
        QCOMPARE(tree["children"][1]["children"][1]["column"].toInt(), 7);
    }

    void printAndDumpShowValues()
    {
        const QStringList debug{"debug", "-e", ",>,", "--input", "Hi"};
        const Outcome shown = runCli(debug, "c\nprint [0] * 2 - 0x10 / 3\ndump ptr - 2 4\ndump 0\ndump 0 -1\n");
        QVERIFY2(shown.out.contains("\n139\n  -1: 00 48 69 00" + QByteArray(38, ' ') + "|.Hi.|\n"), shown.out);
        QCOMPARE(shown.out.count("error: COUNT"), 2);
        const Outcome json = runCli(debug + QStringList{"--json"}, "c\nprint -7 / 2\ndump 1 2\n");
        QVERIFY2(json.out.contains(R"("value":-3})") && json.out.contains(R"("values":[105,0]})"), json.out);
    }

    void reloadSaysWhereItLandsOrWhatIsWrong()
    {
        const QTemporaryDir folder;
        const QByteArray good = writeFile(folder, "new text.b", "++-\n>.").toUtf8();
        const QByteArray bad = writeFile(folder, "bad.b", "+\n [").toUtf8();
        const Outcome outcome =
            runCli({"debug", "-e", "+++>."},
                   "break 1:3\nbreak 1:5\ngoto 4\nreload " + bad + "\nreload\nreload " + good + "\nlist\n");
        QVERIFY2(outcome.out.contains("bad.b:2:2: Unmatched '['"), outcome.out);
        QVERIFY(outcome.out.contains("error: FILE is missing"));
        QVERIFY(outcome.out.contains("went back from step 4 to step 2"));
        QVERIFY2(outcome.out.endsWith("written: 0\n2  break 2:2\n"), outcome.out);
    }

    void endlessLoopsAreNamed_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char* code, const char* message) {
            QTest::newRow(code) << code << QByteArray(message);
        };
        row("+++[>++<]",
            ":1:4: error: This loop never ends: it tests cell 0, which holds 3, and nothing in it changes");
        row("+[[-]++]", ":1:2: error: This loop never ends: it tests cell 0, and each round leaves 2 in that cell");
        row("+++[--]", "changes by -2 in each round and so skips 0");
        row(",+[-,+]", "does not notice. It would end with --eof minus-one");
        row("+[<+]", "keeps moving left");
    }

    void endlessLoopsAreNamed()
    {
        QFETCH(QString, code);
        QFETCH(QByteArray, message);
        const Outcome outcome = runCli({"run", "--stop-endless", "--dump-state", "-", "-e", code}, "abc");
        QCOMPARE(outcome.exitCode, 5);
        QVERIFY2(outcome.err.contains(message), outcome.err);
        QVERIFY(outcome.out.startsWith(R"({"status":"endless")"));
    }

    void debugSaysWhyALoopNeverEnds()
    {
        const Outcome outcome = runCli({"debug", "-e", "+++[>++<]"}, "continue\n");
        QVERIFY2(outcome.out.contains(". This loop never ends: it tests cell 0, which holds 3"), outcome.out);
    }

    void aReloadPrintsNothingAgain()
    {
        const QTemporaryDir folder;
        const QByteArray path = writeFile(folder, "new.b", ".>-[>-[-]<-]+").toUtf8();
        const Outcome outcome = runCli({"debug", "-e", ".>-[>-[-]<-]", "--memory", "63"}, "c\nreload " + path + '\n');
        QCOMPARE(outcome.out.count('?'), 1);
    }

    void aStreamCannotBeProvedEndless()
    {
        QCOMPARE(runCli({"run", "--stop-endless", "--stream", "-e", "+"}).exitCode, 2);
    }

    void hintsLeaveTheStatusAlone()
    {
        const Outcome outcome = runCli({"check", "--hints", "-e", "+ add one, then stop"});
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY2(
            outcome.err.startsWith("<code>:1:10: hint: This “,” reads as punctuation, but it is a command and will "
                                   "run [prose]\n"),
            outcome.err);
    }

    void hintsPastFiveOfAKindAreCounted()
    {
        const QByteArray messages = runCli({"check", "--hints", "-e", QString("<> ").repeated(40)}).err;
        QCOMPARE(messages.count(": hint: "), 5);
        QVERIFY2(messages.endsWith("<code>: note: 35 more of this kind [cancel]\n"), messages);
    }
};

QTEST_GUILESS_MAIN(InsightCommandTest)
#include "InsightCommandTest.moc"
