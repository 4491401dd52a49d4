#include "cli/Session.h"

#include <QTest>

using namespace tapedeck::test;

class RunCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Sanitizers reserve more address space than a cap allows.
    static bool isSanitized() { return !QByteArray(TAPEDECK_SANITIZE).isEmpty(); }

    Outcome runCapped(const QString& arguments, const QByteArray& program, int mebibytes = 4096)
    {
        const QString cap = isSanitized() ? "" : QString("ulimit -v %1; ").arg(mebibytes * 1024);
        writeFile(m_folder, "a.b", program);
        return runShell(cap + "cd '" + m_folder.path() + "'; cli " + arguments + " a.b");
    }

private slots:
    void theExitStatusTellsWhatHappened_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char* command, int status, const QByteArray& message) {
            QTest::newRow(command) << status << message;
        };
        row("cli run -e '+–'", 0, "<code>:1:2: warning: '–' looks like '-'");
        row("cli run -e '+<' --profile classic", 1, "<code>:1:2: error: The pointer cannot move left of cell 0");
        row("cli trace -e - --overflow error", 1, "Underflow");
        row("cli run", 2, "Give one program");
        row("cli run no-such-file.b", 2, "Cannot read no-such-file.b: No such file or directory");
        row("cli run $'gr\\xFCn.b'", 2, "The name is not valid UTF-8");
        row("cli run -e + --cell-bits 9", 2, "7, 8, 16, 32, unbounded");
        row("cli run -e + --input a --input-numbers 1", 2, "only one of");
        row("cli run -e , --input-numbers '1 x'", 2, "'x' is not a whole number");
        row("cli run -e , --input-hex '00 f'", 2, "'f' is not hexadecimal");
        row("cli run -e , --input-hex 00 --input a", 2, "only one of");
        row("cli check -e + --memory 256", 2, "256 does not fit");
        row("cli debug -", 2, "standard input");
        row("printf '\\n 漢]' | cli check -", 3, "<stdin>:2:3: error: Unmatched ']'");
        row("cli check -e '漢]'", 3, "\n    漢]\n      ^\n");
        row("cli check -e $'\\e[2J'", 3, "\n    \uFFFD[2J\n");
        row("cli run -e '+[]' --max-steps 1000 --stats", 4, "steps: 1000\n");
        row("cli run -e '<<+>>>>' --stats", 0, "cells: 5\n");
        row("cli run -e '<<+>>>>' --stats --stream", 0, "cells: 5\n");
        row("cli run -e '-[[->+<]>-]>>><<' --stats --engine jit", 0, "cells: 259\n");
        row("cli run -e '-[[->+<]>-]>>><<' --stats --engine step", 0, "cells: 259\n");
        row("cli run -e '+[>+]' --tape-size 9", 1, "limit of 9 cells. --tape-size");
        row("cli run -e 'no words' --syntax ook --stream", 0, "<code>:1:1: warning: This text is read as Ook!");
        row("cli run -e + --dump-state no-folder/state.json", 2, "Cannot write no-folder/state.json");
    }

    void theExitStatusTellsWhatHappened()
    {
        QFETCH(QByteArray, message);
        const Outcome outcome = runShell(QTest::currentDataTag());
        QVERIFY2(outcome.err.contains(message), outcome.err);
        QTEST(outcome.exitCode, "status");
    }

    void inputComesFromAnOptionElseTheTextElseStandardInput()
    {
        QCOMPARE(runCli({"run", "-e", ",[.,]\n!\ntext", "--input", "option"}, "typed").out, "option");
        QCOMPARE(runCli({"run", "-e", ",[.,]\n!\ntext"}, "typed").out, "text");
        QCOMPARE(runCli({"run", "-e", ",[.,]"}, "typed").out, "typed");
        QCOMPARE(runCli({"run", "-e", ",.,.,.", "--input-numbers", "65 66", "--input-repeat"}).out, "ABA");
    }

    void inputCanBeGivenInHex()
    {
        QCOMPARE(runCli({"run", "-e", ",[.,]", "--input-hex", "41, 0x42 fF0a"}).out, "AB\xFF\n");
        QCOMPARE(runCli({"run", "-e", ",.,.,.", "--input-hex", "41 42", "--input-repeat"}).out, "ABA");
        QCOMPARE(runCli({"run", "-e", ",[.,]", "--input-hex", ""}, "typed").out, "");
    }

    void outputCanBeListedAsNumbersOrHex()
    {
        for (const QString run : {"cli run", "cli run --stream"}) {
            QCOMPARE(runShell(run + " -e '.-.' --output numbers --cell-bits 16").out, "0 255\n");
            QCOMPARE(runShell(run + " -e ',[.,]' --output hex --input $'\\xAB\\n' --newline crlf").out, "ab 0a\n");
            QCOMPARE(runShell(run + " -e '.<' --output hex --profile classic").out, "00\n");
            QCOMPARE(runShell(run + " -e + --output hex").out, "");
        }
    }

    void everyCommandKnowsCommentsAndAnInlineBang()
    {
        const QString options = " --extensions comments,bang";
        const QString program = " -e $',+. // one more, and print!\\n!A'" + options;
        QCOMPARE(runShell("cli run" + program).out, "B");
        QCOMPARE(runShell("cli run --stream --input a" + program).out, "b");
        QVERIFY(runShell("cli run --stream" + program).err.startsWith("<code>:2:1: error: A ! section"));
        QVERIFY(runShell("cli trace" + program).out.endsWith("   3->   .   [(66)]   => B\n"));
        QCOMPARE(runShell("cli check --portable" + program).exitCode, 0);
        for (const QString format : {"cli format", "cli format --minify"})
            QCOMPARE(runShell(format + program + " | cli run -" + options).out, "B");
    }

    void optionsOverrideASetupFile()
    {
        const QString setup = writeFile(m_folder, "a.tapedeck", R"({"format": "tapedeck-setup", "version": 1,
            "machine": {"memory": "65"}, "input": {"text": "b"}})");
        QCOMPARE(runCli({"run", "-e", ".,.", "--setup", setup}).out, "Ab");
        QCOMPARE(runCli({"run", "-e", ".,.", "--setup", setup, "--memory", "67", "--input", "d"}).out, "Cd");
    }

    void theStateIsDumpedAfterAFaultToo()
    {
        const QString path = m_folder.filePath("state.json");
        QCOMPARE(runCli({"run", "-e", "<+.\n>>>", "--tape-size", "3", "--dump-state", path}).exitCode, 1);
        QCOMPARE(contentOf(path),
                 R"({"status":"fault","step":5,"pc":5,"line":2,"column":3,"ptr":1,"first":-1,)"
                 R"("cells":[1,0,0],"output_bytes":1})"
                 "\n");
    }

    void aMarkAfterTheLastCommandPrintsTheStateOnce()
    {
        for (const QString options : {"--engine step", "--engine ir", "--engine jit", "--stream"}) {
            const QString run = "cli run --extensions hash " + options;
            const QByteArray state = runShell(run + " -e '-[>-[.-]<-]#' > /dev/null").err;
            QVERIFY2(state.startsWith(R"({"status":"finished")") && state.count('\n') == 1, state);
            QCOMPARE(runShell(run + " -e '#'").err.count('\n'), 1);
            QVERIFY(!runShell(run + " -e '<#' --profile classic").err.contains("status"));
        }
    }

    void theTraceComesInThreeForms()
    {
        const QString trace = "cli trace -e '>,.' --input A --tape-edge error --tape-size 3 ";
        QCOMPARE(runShell(trace).out,
                 "   0->       [(0), 0, 0]\n   1->   >   [0, (0), 0]\n"
                 "   2->   ,   [0, (65), 0]   <= 65\n   3->   .   [0, (65), 0]   => A\n");
        QCOMPARE(runShell(trace + "--from 2 --count 1 --format csv").out,
                 "step,command,ptr,first,cells,input,output\n2,\",\",1,0,0 65 0,65,\n");
        QCOMPARE(runShell(trace + "--from 3 --format jsonl").out,
                 R"({"step":3,"command":".","ptr":1,"first":0,"cells":[0,65,0],"input":null,"output":65})"
                 "\n");
        QCOMPARE(runShell("cli trace -e '-[-]' --cell-bits 32 --from 8589934592").out, "8589934592->   ]   [(0)]\n");
    }

    void outputAppearsBeforeAWaitForInput()
    {
        Session session({"run", "-e", ".,[.,]", "--memory", "63"});
        QVERIFY(session.shows("?"));
        session.type("one\n");
        QVERIFY(session.shows("one\n"));
        QCOMPARE(session.leave(), 0);
    }

    void outputAppearsWhileTheProgramRuns()
    {
        Session session({"run", "-e", ".[]", "--memory", "63"});
        QVERIFY(session.shows("?"));
        session.pressControlC();
        QCOMPARE(session.leave(), -1);
    }

    void aClosedPipeEndsTheRunQuietly()
    {
        for (const QString command : {"cli run", "cli trace", "echo continue | cli debug"}) {
            const Outcome outcome = runShell(command + " -e '+[.]' | head -c 5");
            QCOMPARE(outcome.err, "");
            QCOMPARE(outcome.exitCode, 0);
        }
    }

    void aFailedWriteIsStatusTwo()
    {
        for (const QString command : {"run -e +.", "trace -e +", "debug -e +", "run -e + --dump-state /dev/fd/1",
                                      "format -e +", "translate --to c -e +", "generate a", "--help", "--version"}) {
            const Outcome outcome = runShell("cli " + command + " > /dev/full");
            QVERIFY2(outcome.err.contains("No space left on device"), qPrintable(command));
            QCOMPARE(outcome.exitCode, 2);
        }
    }

    void aMillionNestedLoopsRun()
    {
        const QByteArray program = '+' + QByteArray(1'000'000, '[') + ".-" + QByteArray(1'000'000, ']');
        QCOMPARE(runCapped("run", program).out, "\1");
        QCOMPARE(runCapped("format --minify", program).out, program + '\n');
        for (const char* command : {"format", "translate --to python"})
            QCOMPARE(runCapped(QString(command) + " > /dev/null", program).exitCode, 0);
    }

    void twentyMegabytesOnOneLineRun()
    {
        const Outcome outcome = runCapped("run", QByteArray("+[->+<]>><").repeated(2'000'000) + '.');
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.out, "\x80");
    }

    void aMillionUnmatchedBracketsGiveAHundredShortMessagesAndACount()
    {
        const Outcome outcome = runCapped("check", QByteArray(1'000'000, '['));
        QCOMPARE(outcome.err.count("Unmatched"), 100);
        QVERIFY(outcome.err.endsWith("999900 more errors are not listed\n"));
        QVERIFY(outcome.err.size() < 25'000);
        QCOMPARE(outcome.exitCode, 3);
    }

    void everyCommandRefusesWhatIsPastALimitByName()
    {
        const std::pair<QByteArray, const char*> refused[] = {
            {QByteArray(1000001, '[') + QByteArray(1000001, ']'), "nesting is deeper than the limit of 1000000"},
            {QByteArray((64 << 20) + 1, '+'), "larger than the limit of 64 MiB"},
            {contentOf(TAPEDECK_CLI).left(1 << 20), "a.b is a binary file"}};
        for (const auto& [program, message] : refused) {
            for (const char* command : {"run", "check", "trace", "debug", "format", "translate --to c"}) {
                const Outcome outcome = runCapped(command, program);
                QVERIFY2(outcome.err.contains(message), command + outcome.err);
                QCOMPARE(outcome.exitCode, 3);
            }
        }
    }

    void aTranslationIsNotHeldInMemory()
    {
        const QByteArray program = (QByteArray(30, '[') + QByteArray(1000, '.') + QByteArray(30, ']')).repeated(2000);
        const Outcome outcome = runCapped("translate --to c --literal > /dev/null", program, 256);
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome.exitCode, 0);
    }

    void aLackOfMemoryIsReported()
    {
        if (isSanitized())
            QSKIP("There is no cap on memory");
        const Outcome outcome = runCapped("run --cell-bits 32 --tape-size 1000000000 --pointer 999999999", "+", 256);
        QVERIFY2(outcome.err.contains("not enough memory"), outcome.err);
        QCOMPARE(outcome.exitCode, 1);
    }

    void aLackOfMemoryForLargeNumbersIsReported()
    {
        if (isSanitized())
            QSKIP("There is no cap on memory");
        const QString options = "--profile liberal --extensions stack --memory " + QString(100'000, '9');
        const Outcome outcome = runCapped("run " + options, "[{+]", 256);
        QVERIFY2(outcome.err.contains("not enough memory"), outcome.err);
        QCOMPARE(outcome.exitCode, 1);
    }

    void aRunawayTapeOrStackStopsAtItsLimit()
    {
        QVERIFY(runCapped("run", "+[>+]").err.contains("limit of 16777216 cells"));
        QVERIFY(runCapped("run --extensions stack", "+[{]").err.contains("limit of 16777216 values"));
    }
};

QTEST_GUILESS_MAIN(RunCommandTest)
#include "RunCommandTest.moc"
