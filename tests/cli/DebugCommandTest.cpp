#include "cli/Session.h"
#include "cli/Terminal.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck::test;

namespace {

/// The answer to the last of the commands, which `;` separates.
QJsonObject lastReply(QByteArray commands, const QStringList& options = {})
{
    const QStringList arguments{"debug", "--json", "-e", "++[>+++\n.<-]>,.", "--input", "x"};
    const QByteArrayList lines = runCli(arguments + options, commands.replace(';', '\n')).out.trimmed().split('\n');
    return lines.size() == commands.count('\n') + 1 ? QJsonDocument::fromJson(lines.back()).object() : QJsonObject();
}

} // namespace

class DebugCommandTest : public QObject {
    Q_OBJECT

private slots:
    void commandsLeadToAStep_data()
    {
        QTest::addColumn<int>("step");
        QTest::newRow("step 5;back 2;s") << 4;
        QTest::newRow("step 9223372036854775808;step 9223372036854775808") << 22;
        QTest::newRow("goto 7;back 99") << 0;
        QTest::newRow("next;next") << 19;
        QTest::newRow("goto 19;reverse-next") << 2;
        QTest::newRow("until 2:1;out") << 19;
        QTest::newRow("break 2:1 if cell == 6;continue") << 15;
        QTest::newRow("break 2 skip 1;c;c;reverse-continue") << 15;
        QTest::newRow("name 1 sum;watch sum;c;c") << 6;
        QTest::newRow("break 1:3;watch 1;delete 1;c") << 5;
        QTest::newRow("c;last-change 0") << 17;
        QTest::newRow("c;origin 1") << 15;
        QTest::newRow("step 2;set 0 1;c") << 14;
        QTest::newRow("step 2;set ptr 5;c") << 6;
        QTest::newRow("step 2;set cell cell - 0x1;c") << 14;
        QTest::newRow("name 5 far;step 2;set ptr far;c") << 6;
        QTest::newRow("step 2\r;\r;state\r") << 2;
    }

    void commandsLeadToAStep()
    {
        const QJsonObject reply = lastReply(QTest::currentDataTag());
        QCOMPARE(reply["error"].toString(), "");
        QTEST(reply["step"].toInt(-1), "step");
    }

    void thePromptEditsRecallsAndCompletes()
    {
        Terminal terminal({"debug", "-e", "+++>+++++"});
        const auto enter = [&](const QByteArray& keys, const QByteArray& reply) {
            const bool isAsked = terminal.shows("(tapedeck) ");
            terminal.type(keys);
            return isAsked && terminal.shows(reply);
        };
        QVERIFY(enter("tep 2\1s\r", "Paused at step 2"));
        QVERIFY(enter("\33[A\r", "Paused at step 4"));
        QVERIFY(enter("na\t0 zähler\r", "cell 0 is zähler"));
        QVERIFY(enter("last-\tzä\t\r", "Paused at step 2"));
        QVERIFY(enter("rev\t\t", "reverse-continue  reverse-next"));
        QVERIFY(enter("\3", "\n"));
        QVERIFY(enter("state\r", "Paused at step 2"));
        QVERIFY(terminal.shows("(tapedeck) "));
        terminal.type("\4");
        QCOMPARE(terminal.exitStatus(), 0);
    }

    void aRefusedCommandSaysWhyAndChangesNothing_data()
    {
        QTest::addColumn<QString>("error");
        QTest::newRow("jump \"") << "There is no command 'jump'";
        QTest::newRow("step two") << "not 'two'";
        QTest::newRow("next 2") << "'2' is not expected";
        QTest::newRow("goto") << "STEP is missing";
        QTest::newRow("out") << "not inside a loop";
        QTest::newRow("break 9:1") << "no command at or after line 9";
        QTest::newRow("break 1:1 if cell = 1") << "Use == to compare (column 19)";
        QTest::newRow("watch sum") << "No cell is named 'sum'";
        QTest::newRow("delete 4") << "with the number 4";
        QTest::newRow("set 0 256") << "256 does not fit";
        QTest::newRow("origin 0") << "no output byte 0";
    }

    void aRefusedCommandSaysWhyAndChangesNothing()
    {
        QFETCH(QString, error);
        QJsonObject reply = lastReply(QByteArray("step;") + QTest::currentDataTag());
        const QString given = reply.take("error").toString();
        QVERIFY2(given.contains(error), qPrintable(given));
        QCOMPARE(reply, lastReply("step"));
    }

    void goingBackUnwritesOutput()
    {
        QCOMPARE(lastReply("c;output")["output"].toString(), "030678");
        QCOMPARE(lastReply("c;back;output")["output"].toString(), "0306");
    }

    void aSetupFileBringsItsBreakpointsAndNames()
    {
        const QTemporaryDir folder;
        const QString setup = writeFile(folder, "a.tapedeck", R"({"format": "tapedeck-setup", "version": 1,
            "names": {"1": "sum"}, "breakpoints": [{"line": 2, "column": 1, "condition": "sum > 3"}]})");
        QCOMPARE(lastReply("c", {"--setup", setup})["step"].toInt(), 15);
        QCOMPARE(lastReply("watch 0", {"--setup", setup})["id"].toInt(), 2);
    }

    void thePromptAsksForInputOnce()
    {
        Session session({"debug", "-e", ",.,."});
        QVERIFY(session.shows("Paused at step 0, before 1:1\n    ,.,.\n    ^\n"));
        session.type("continue\nhi\n");
        QVERIFY(session.shows("hi\nFinished at step 4"));
        session.type("goto 0\ncontinue\n");
        QVERIFY(session.shows("Finished at step 4"));
        QCOMPARE(session.leave(), 0);
    }

    void controlCPausesAndTheSessionGoesOn()
    {
        Session session({"debug", "-e", ".[]", "--memory", "63"});
        session.type("break 1:3 if cell == 0\ncontinue\n");
        QVERIFY(session.shows("?"));
        session.pressControlC();
        QVERIFY(session.shows("Interrupted at step "));
        session.pressControlC();
        session.type("goto 1\n");
        QVERIFY(session.shows("Paused at step 1,"));
        QCOMPARE(session.leave(), 0);
    }

    void controlCLeavesAWaitForInput()
    {
        Session session({"debug", "-e", ".,", "--memory", "63"});
        session.type("continue\n");
        QVERIFY(session.shows("?\n"));
        session.pressControlC();
        QVERIFY(session.shows("Interrupted at step 1,"));
        session.type("continue\nA\n");
        QVERIFY(session.shows("[(65)]"));
        QCOMPARE(session.leave(), 0);
    }
};

QTEST_GUILESS_MAIN(DebugCommandTest)
#include "DebugCommandTest.moc"
