#include "Shorthands.h"

#include "machine/Loader.h"
#include "machine/Stepper.h"
#include "wording/ExplanationText.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

struct Run {
    Machine machine;
    StoredInput input;
    StringSink output;

    explicit Run(const QString& code, const QString& options = {}, InputData data = {})
        : machine(load(code.toStdU16String(), settingsOf(options)).start())
        , input(std::move(data))
    {
    }
    Run& after(StepCount steps)
    {
        advance(machine, {input, output}, steps);
        return *this;
    }
    [[nodiscard]] Explanation next(std::optional<std::uint64_t> round = {}) const
    {
        return explain(machine, input.peek(machine.registers.inputRead), round);
    }
};

const CellNames names{{0, "a"}, {1, "b"}, {2, "product"}, {3, "spare"}};
const QString multiply = "[>[->+>+<<]>>[-<<+>>]<<<-]";

} // namespace

class ExplanationTest : public QObject {
    Q_OBJECT

private slots:
    void headline_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("steps");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* code, const char* options, int steps, const char* expected) {
            QTest::addRow("%s %s %d", code, options, steps) << code << options << steps << expected;
        };
        row("+", "memory=0 0 0 3;pointer=3", 0, "Add 1 to cell 3 (spare): 3 becomes 4.");
        row("-", "pointer=4", 0, "Subtract 1 from cell 4: 0 wraps around to 255.");
        row("-", "liberal", 0, "Subtract 1 from cell 0 (a): 0 becomes -1.");
        row("7", "extensions=digits;memory=250", 0, "Add 7 to cell 0 (a): 250 wraps around to 1.");
        row(">", "", 0, "Move the pointer right, from cell 0 (a) to cell 1 (b).");
        row("<", "ring;tape-size=32", 0, "Move left from cell 0 (a): the pointer wraps around to cell 31.");
        row(".", "memory=37", 0, "Write cell 0 (a) to the output: 37 (“%”).");
        row(".", "cell-bits=16;memory=266", 0, "Write cell 0 (a) to the output: 266 modulo 256 is 10 (line end).");
        row(",", "", 0, "Read 65 (“A”) into cell 0 (a): 0 becomes 65.");
        row("++,", "bf2", 2, "Read 65 (“A”) and add it to cell 0 (a): 2 becomes 67.");
        row(",,", "", 1, "The input has ended, so cell 0 (a) is set to 0.");
        row(",,", "classic", 1, "The input has ended, so cell 0 (a) keeps its value, 65.");
        row(",,", "eof=minus-one", 1, "The input has ended, so cell 0 (a) is set to 255.");
        row(",,", "portable", 1, "The input has ended, and this machine forbids reading past its end.");
        row("[-] +", "", 0, "Cell 0 (a) is 0, so skip the loop and go on at line 1, column 5.");
        row("[-]", "memory=2", 0, "Cell 0 (a) is 2, not 0, so enter the loop at line 1, column 2.");
        row("[-]", "memory=2", 2, "Cell 0 (a) is 1, not 0, so go back to line 1, column 2 for another round.");
        row("[-]", "memory=2", 4, "Cell 0 (a) is 0, so leave the loop, which ends the program.");
        row("<", "classic", 0, "The pointer cannot move left: cell 0 (a) is the first on the tape.");
        row("-", "portable;pointer=1", 0, "Cell 1 (b) holds 0, and on this machine a cell cannot go below 0.");
        row("{{", "extensions=stack", 1,
            "Push a copy of cell 0 (a), which holds 0, onto the stack: its depth becomes 2.");
        row("+{>}", "extensions=stack", 3, "Pop the top of the stack into cell 1 (b): 0 becomes 1.");
        row("}", "extensions=stack", 0, "The stack is empty, so there is nothing to pop into cell 0 (a).");
        row("+++", "max-steps=2", 3, "The run has stopped at its step limit of 2.");
        row("+++", "", 3, "The program has ended, at step 3.");
    }

    void headline()
    {
        QFETCH(QString, code);
        QFETCH(QString, options);
        QFETCH(int, steps);
        QTEST(explanationText(Run(code, options, {"A"}).after(steps).next(), names).headline, "expected");
    }

    void detail_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("steps");
        QTest::addColumn<int>("round");
        QTest::addColumn<QString>("expected");
        const auto row = [](const QString& code, const char* options, int steps, int round, const char* expected) {
            QTest::addRow("%s %s %d", qPrintable(code), options, steps)
                << code << options << steps << round << expected;
        };
        row("[-]", "memory=5", 0, 9, "This loop clears a by counting it down to 0. Rounds to run: 5.");
        row("[+]", "memory=5", 0, 0, "This loop counts a up, to clear it. Rounds to run: 251.");
        row("[->+>+<<]", "memory=0 11;pointer=1", 29, 4, "This loop empties b into product and spare. Round 4 of 11.");
        row("[>-<-]", "memory=3 9", 2, 0,
            "This loop subtracts a from b, and leaves a at 0. Rounds left, with this one: 3.");
        row("[->+++>>>--<<<<]", "memory=1", 1, 0,
            "This loop multiplies: for each 1 that it takes from a, it adds 3 to b and -2 to cell 4. "
            "This is the last round.");
        row(multiply, "memory=6 7", 1, 1,
            "This loop multiplies a by b: each round adds b to product and takes 1 from a. Round 1 of 6.");
        row(multiply, "memory=6 7", 3, 1,
            "This loop empties b into product and spare. The next one refills b from spare, which makes it a copy. "
            "Round 1 of 7.");
        row(multiply, "memory=6 1", 13, 1,
            "This loop moves spare back into b, which completes the copy. Rounds to run: 1.");
        row("[>]", "memory=1 2 3 0", 3, 2, "This loop scans to the right for a cell that holds 0. Round 2 of 3.");
        row("[.--]", "memory=7", 1, 1,
            "This loop counts a down by 2 each round, until it is 0. Round 1. No round will leave a at 0.");
        row("[>+<[-]]", "memory=7", 0, 0, "This loop leaves a at 0, so it runs at most once, like an “if”.");
        row("[.]", "memory=7", 0, 0, "Each round leaves a as it was, so once entered this loop is never left.");
        row("[.,]", "memory=7", 1, 1,
            "This loop reads into a at the end of each round, and stops when that leaves 0. Round 1.");
        row("[+[>]]", "memory=7", 1, 1, "Round 1.");
        row("<", "", 0, 0, "The tape grows to the left of cell 0, which many machines forbid.");
        row("+", "", 0, 0, "");
    }

    void detail()
    {
        QFETCH(QString, code);
        QFETCH(QString, options);
        QFETCH(int, steps);
        QFETCH(int, round);
        const auto known = round > 0 ? std::optional<std::uint64_t>(round) : std::nullopt;
        QTEST(explanationText(Run(code, options).after(steps).next(known), names).detail, "expected");
    }

    void waitsForInput()
    {
        const Explanation explanation = explain(Run(",").machine, {Input::NotYet});
        QCOMPARE(explanationText(explanation, {}).headline, "Wait for input to read into cell 0.");
        QVERIFY(!predictionFor(explanation));
    }

    void agreesWithTheStepper()
    {
        std::mt19937 random(1);
        const QStringList machines{"tape-size=4", "classic;tape-size=3", "ring;tape-size=3", "portable;memory=126",
                                   "liberal",     "bf2;overflow=error",  "eof=minus-one"};
        for (int trial = 0; trial < 700; ++trial) {
            const auto piece = [&] { return randomCommands(random, "++--<>>>.,,{{}9", 6); };
            const QString code = piece() + '[' + piece() + ']' + piece();
            Run run(code, machines[trial % machines.size()] + ";extensions=digits,stack", {.numbers = {7, 120, 300}});
            for (int step = 0; step < 40 && run.machine.status() == Status::Paused; ++step) {
                const Explanation said = run.next();
                const Machine& machine = run.after(1).machine;
                QVERIFY2(said.problem == machine.fault && said.pointerAfter == machine.pointer()
                             && said.valueAfter == machine.tape.at(said.pointer)
                             && said.stackDepthAfter == machine.registers.stackDepth,
                         qPrintable(code));
                QVERIFY(explanationText(said, names).headline.endsWith('.'));
            }
        }
    }

    void roundsLeftAreTheRoundsThatRun()
    {
        std::mt19937 random(2);
        const QStringList machines{"", "ring;tape-size=6", "cell-bits=7", "liberal;ascii-only=off"};
        int counted = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const QString code = '[' + randomCommands(random, "+---<>.", 7) + ']';
            Run run(code, machines[trial % machines.size()] + ";memory=12 3 0 5");
            std::vector<std::pair<std::uint64_t, LoopProgress>> claims;
            std::uint64_t closed = 0;
            while (!run.machine.isFinished() && closed <= 256) {
                if (closed < 3)
                    claims.emplace_back(closed, run.next().loop.value_or(LoopProgress{}));
                closed += run.machine.program->commands[run.machine.registers.pc] == Command::Close;
                run.after(1);
            }
            for (const auto& [before, claim] : claims) {
                counted += claim.roundsLeft.has_value();
                QVERIFY2(before + claim.roundsLeft.value_or(closed - before) == closed, qPrintable(code));
                QVERIFY2(!claim.missesZero || !run.machine.isFinished(), qPrintable(code));
            }
        }
        QVERIFY(counted > 1000);
    }

    void hugeLoopIsNotLookedInto()
    {
        const QString half(100'000, '+');
        const Explanation explanation = Run("+[" + half + half + "]").after(half.size()).next(1);
        QVERIFY(!explanation.loop);
        QCOMPARE(explanationText(explanation, {}).detail, "Round 1.");
    }

    void describesWithoutAMachine()
    {
        const auto loaded = load(u"[->+<]\n,]", profileNamed("bf2"));
        const auto text = [&](Pc pc) { return descriptionText(describeCommand(*loaded.program, pc)); };
        QCOMPARE(text(0).headline, "If the current cell is 0, skip the loop, which ends at line 1, column 6.");
        QCOMPARE(text(0).detail, "This loop empties data[ptr] into data[ptr+1].");
        QCOMPARE(text(3).headline, "Add 1 to the current cell.");
        QCOMPARE(text(3).equivalent, "data[ptr] += 1");
        QCOMPARE(text(3).detail, "This loop empties data[ptr-1] into data[ptr].");
        QCOMPARE(text(6).equivalent, "data[ptr] += read()");
        QCOMPARE(text(6).detail, "");
        QCOMPARE(text(7).headline, "This bracket has no partner.");
    }

    void predicts()
    {
        Run run("+.>[]<<", "classic;memory=54");
        const auto ask = [&](const char* right, const char* wrong) {
            const Explanation explanation = run.next();
            const Prediction prediction = predictionFor(explanation).value_or(Prediction{});
            run.after(1);
            const PredictionText text = predictionText(prediction, explanation, names);
            const bool judges = prediction.accepts(right) && !prediction.accepts(wrong);
            return text.question + ' ' + text.answer + (judges ? "" : " (no right guess)");
        };
        QCOMPARE(ask("55", "54"), "What will cell 0 (a) hold after this step? 55");
        QCOMPARE(ask("7", "x"), "Which character will this step write? 55 (“7”)");
        QCOMPARE(ask("1", ""), "The pointer is on cell 0 (a). Where will it be after this step? Cell 1 (b)");
        QCOMPARE(ask("1", "0"), "Will this step jump past the loop? Yes");
        run.after(1);
        QVERIFY(ask("0", "-1").endsWith("A fault stops the run (no right guess)"));
    }
};

QTEST_GUILESS_MAIN(ExplanationTest)
#include "ExplanationTest.moc"
