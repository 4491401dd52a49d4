#include "debug/Condition.h"
#include "debug/LoopRounds.h"
#include "debug/Profile.h"
#include "machine/Loader.h"
#include "support/Refusals.h"

#include <future>

using namespace tapedeck;
using enum ProblemKind;

namespace {

Debugger open(std::u16string text, const Settings& settings = {}, const HistoryOptions& options = {})
{
    return {load(std::move(text), settings).start(), StoredInput({}, Newline::Raw, StoredInput::Afterwards::Wait),
            options};
}

std::int64_t cell(const Debugger& debugger, CellIndex index)
{
    return debugger.machine().tape.at(index).toInt64().value_or(-1);
}

QStringList trace(Debugger& debugger, StepCount first, StepCount last)
{
    QStringList rows;
    debugger.replay(first, last, [&](const Machine& machine, const Transition& transition) {
        rows << QString::fromStdString(TraceRow::of(machine, transition).text());
    });
    return rows;
}

} // namespace

class DebuggerTest : public QObject {
    Q_OBJECT

private slots:
    void aSkipCountPausesAtTheSameStepsInBothDirections()
    {
        Debugger debugger = open(u"+++++[-]");
        debugger.setMarks({{{.pc = 6, .skip = 3}}});
        QCOMPARE(debugger.run(), StopReason::Breakpoint);
        QCOMPARE(cell(debugger, 0), 2);
        QCOMPARE(debugger.run(), StopReason::Breakpoint);
        QCOMPARE(debugger.run(), StopReason::Finished);
        QCOMPARE(debugger.reverseContinue(), StopReason::Breakpoint);
        QCOMPARE(debugger.reverseContinue(), StopReason::Breakpoint);
        QCOMPARE(cell(debugger, 0), 2);
        QCOMPARE(debugger.reverseContinue(), StopReason::BudgetSpent);
        QCOMPARE(debugger.step(), 0);
    }

    void countingSkippedHitsCanBeInterruptedAndGoesOnFromThere()
    {
        Debugger debugger(load(u"+[>+<]").start(), StoredInput(), {.interval = 4, .engine = {EngineKind::Step}});
        debugger.goTo(4003);
        debugger.setMarks({{{.pc = 3, .skip = 1000}}});
        int tries = 1;
        for (int calls = 0; !debugger.isAtBreakpoint([&](StepCount) { return ++calls % 100 != 0; });)
            QVERIFY(++tries < 20);
        QVERIFY(tries > 5);
        QVERIFY(debugger.isAtBreakpoint());
        debugger.goTo(3999);
        QVERIFY(!debugger.isAtBreakpoint());

        debugger.goTo(1'000'000);
        debugger.setMarks({{{.pc = 3, .skip = 1'000'000'000'000}}});
        QVERIFY(!debugger.isAtBreakpoint([](StepCount step) { return step < 100; }).has_value());
        QCOMPARE(debugger.step(), 1'000'000);
    }

    void workBesidesTheReplayAsksTheMonitorToo()
    {
        Debugger debugger = open(u"+[.]" + std::u16string(3'000'000, '+'));
        debugger.goTo(1'000'000);
        int rows = 0;
        QVERIFY(!debugger.replay(
            10, 1000, [&](const Machine&, const Transition&) { ++rows; }, [&](StepCount) { return rows < 3; }));
        QCOMPARE(rows, 3);
        StringSink sink;
        QVERIFY(!debugger.copyOutput(sink, [](StepCount) { return false; }));
        QVERIFY(sink.bytes.size() < 100'000);
        QVERIFY(!debugger.executionCounts([&](StepCount step) { return step < debugger.step(); }));
    }

    void aHashMarkAfterTheLastCommandPausesAtTheEnd()
    {
        Debugger debugger = open(u"+++[-]#", {.dialect = {.hash = true}});
        QCOMPARE(debugger.run(), StopReason::Breakpoint);
        QVERIFY(debugger.machine().isFinished());
        QCOMPARE(debugger.run(), StopReason::Finished);
    }

    void aHashMarkIsABreakpoint()
    {
        Debugger debugger = open(u"++#+", {.dialect = {.hash = true}});
        QCOMPARE(debugger.run(), StopReason::Breakpoint);
        QCOMPARE(debugger.step(), 2);
    }

    void aBadConditionLeavesTheOldMarks()
    {
        Debugger debugger = open(u"+++");
        debugger.setMarks({{{.pc = 1}}});
        COMPARE_REFUSAL(debugger.setMarks({{{.pc = 2, .condition = "x"}}}), UnknownName, {"x"}, TextRange{0, 1});
        debugger.run();
        QCOMPARE(debugger.step(), 1);
    }

    void typedInputIsAskedForOnce()
    {
        Debugger debugger = open(u",.,.");
        QCOMPARE(debugger.run(), StopReason::NeedsInput);
        debugger.input().append("ab");
        QCOMPARE(debugger.run(), StopReason::Finished);
        debugger.goTo(0);
        QCOMPARE(debugger.machine().registers.inputRead, 0);
        QCOMPARE(debugger.run(), StopReason::Finished);
        COMPARE_TEXT(debugger.history().output().bytes(), "ab");
    }

    void anEditMendsAFaultAndJoinsTheHistory()
    {
        Debugger debugger = open(u"+<+", profileNamed("classic"));
        QCOMPARE(debugger.run(), StopReason::Fault);
        debugger.edit({5});
        QCOMPARE(debugger.run(), StopReason::Finished);
        debugger.goTo(0);
        debugger.goTo(3);
        QCOMPARE(cell(debugger, 4), 1);
    }

    void aCopyIsIndependentAndReplaysOnAnotherThread()
    {
        auto original =
            std::make_unique<Debugger>(open(u"+[.>+]", {.maxSteps = 80'002}, {.budget = 200'000, .interval = 500}));
        original->run();
        Debugger copy = *original;
        auto output = std::async(std::launch::async, [&copy] {
            for (StepCount step = 80'000; step > 0; step -= 1000)
                copy.goTo(step);
            copy.run();
            StringSink sink;
            copy.copyOutput(sink);
            return sink.bytes;
        });
        original->goTo(2);
        original->edit({0, 7});
        original->run();
        QCOMPARE(cell(*original, 0), 7);
        original.reset();
        QCOMPARE(output.get(), std::string(20'000, 1));
        copy.goTo(40'000);
        QCOMPARE(cell(copy, 0), 1);
    }

    void theTraceTellsAStepFromAnEditThatFollowsIt()
    {
        Debugger debugger = open(u"+.");
        debugger.goTo(1);
        debugger.edit({0, 0});
        debugger.goTo(2);
        debugger.edit({0, 9});
        std::vector<std::optional<CellIndex>> changed;
        debugger.replay(1, 2, [&](const Machine&, const Transition& step) { changed.push_back(step.changed); });
        QCOMPARE(changed, (decltype(changed){0, std::nullopt}));
    }

    void questionsWithoutAnAnswerAreRefused()
    {
        Debugger debugger = open(u"+.");
        debugger.run();
        COMPARE_REFUSAL(debugger.goToLastChange(3), CellNeverChanged, {"3"});
        COMPARE_REFUSAL(debugger.goToOrigin(1), NoSuchOutput, {"1", "1"});
        COMPARE_REFUSAL(static_cast<void>(debugger.goalOfOut()), NotInALoop);
        COMPARE_REFUSAL(debugger.edit({0, 256}), ValueOutsideCell, {"256", "255"});
        QCOMPARE(debugger.step(), 2);
    }

    void stepsPastFourBillionAreExact()
    {
        Debugger debugger = open(u"-[-]+.", {.cellBits = CellBits::ThirtyTwo});
        QCOMPARE(debugger.run(), StopReason::Finished);
        QCOMPARE(debugger.step(), 8'589'934'594);
        debugger.goTo(6'000'000'002);
        QCOMPARE(cell(debugger, 0), 1'294'967'295);
        QCOMPARE(trace(debugger, 8'589'934'591, 8'589'934'591), QStringList{"8589934591->   -   [(0)]"});
        debugger.goToOrigin(0);
        QCOMPARE(debugger.executionCounts().value_or(std::vector<std::uint64_t>(6))[2], 4'294'967'295);
        debugger.goToLastChange(0);
        debugger.goToLastChange(0);
        QCOMPARE(debugger.step(), 8'589'934'590);
    }

    void aGrowingTapeStaysWithinTheBudget()
    {
        constexpr std::int64_t budget = 1 << 20;
        Debugger debugger = open(u"+[>+]", {.tapeSize = 400'000}, {budget, 1000});
        const auto isWithinBudget = [&](StepCount) { return debugger.history().bytesInUse() <= budget; };
        QCOMPARE(debugger.run({}, isWithinBudget), StopReason::Fault);
        QCOMPARE(debugger.goTo(300'002, isWithinBudget), StopReason::BudgetSpent);
        QCOMPARE(debugger.machine().tape.visited().last, 100'000);
    }

    void outputThatHasLeftTheLogCanStillBeCopiedAndTraced()
    {
        Debugger debugger = open(u"+[.]", {.maxSteps = 20'002}, {800, 100});
        debugger.run();
        QVERIFY(debugger.history().output().begin() > 0);
        StringSink sink;
        QVERIFY(debugger.copyOutput(sink));
        QCOMPARE(sink.bytes, std::string(10'000, 1));
        debugger.goToOrigin(1);
        QCOMPARE(debugger.step(), 4);
    }

    void theTimelineMarksReadsWritesAndEdits()
    {
        Debugger debugger = open(u",+++.+++");
        debugger.input().append("a");
        debugger.run();
        debugger.edit({0, 1});
        const auto parts = debugger.history().events().overview(8);
        QCOMPARE(parts[128], Events::Read);
        QCOMPARE(parts[384], 0);
        QCOMPARE(parts[640], Events::Write);
        QCOMPARE(parts[1024], Events::Edit);
    }

    void loopsAreListedInnermostFirstWithTheirRounds()
    {
        Debugger debugger = open(u"++[>+++[-]<-]");
        debugger.setMarks({{{.pc = 8, .skip = 5}}});
        debugger.run();
        QCOMPARE(activeLoops(debugger, 9), (std::vector<ActiveLoop>{{7, 3, true}, {2, 2, true}}));
    }

    void theHottestLoopIsTheOneWithMostStepsOfItsOwn()
    {
        Debugger debugger = open(u"++[>+++++[-]<-][+]");
        debugger.run();
        const auto counts = debugger.executionCounts().value_or(std::vector<std::uint64_t>());
        const auto loops = hottestLoops(*debugger.machine().program, counts, 2);
        QCOMPARE(loops.size(), 2);
        QCOMPARE(std::tuple(loops[0].open, loops[0].ownSteps, loops[0].entries, loops[0].rounds),
                 std::tuple(9U, 22UL, 2UL, 10UL));
        QCOMPARE(std::tuple(loops[1].open, loops[1].ownSteps, loops[1].totalSteps), std::tuple(2U, 19UL, 41UL));
    }

    void traceRowsShowInputOutputAndWhereTheyAreCut()
    {
        Debugger debugger = open(u"<,." + std::u16string(41, '>'));
        debugger.input().append("\x1b");
        debugger.run();
        QCOMPARE(trace(debugger, 2, 3),
                 (QStringList{"   2->   ,   [@-1 (27), 0]   <= 27", "   3->   .   [@-1 (27), 0]   => \\x1b"}));
        QCOMPARE(trace(debugger, 44, 99), QStringList{"  44->   >   [@9 …, " + QString("0, ").repeated(31) + "(0)]"});
    }

    void conditionsAreEvaluated_data()
    {
        QTest::addColumn<bool>("holds");
        for (const char* text :
             {" ", "cell == 'A'", "[ptr - 1] == 7", "[[2]] == 7", "größe + 1 == 8", "1 - 2 - 3 == -4", "1 || 0 && 0",
              "2 + 7 % 4 == 5", "!(cell < 65)", "'\\n' == 10", "[-99] == 0", "9223372036854775807 + 1 > 0"})
            QTest::newRow(text) << true;
        for (const char* text : {"step", "!cell == 1", "(1 || 0) && 0", "ptr != 1", "cell <= 64"})
            QTest::newRow(text) << false;
    }

    void conditionsAreEvaluated()
    {
        QFETCH(bool, holds);
        const Machine machine = load(u"+", {.memory = {7, 65}, .pointer = 1}).start();
        QCOMPARE(parseCondition(QTest::currentDataTag(), {{0, "größe"}}).holds(machine.tape, 1, 0), holds);
    }

    void aBadConditionIsRefusedAtItsMistake()
    {
        COMPARE_REFUSAL(parseCondition("cell = 1"), SingleEquals, {"="}, TextRange{5, 6});
        COMPARE_REFUSAL(parseCondition("cell =="), ExpectedValue, {""}, TextRange{7, 7});
        COMPARE_REFUSAL(parseCondition("cell ptr"), ExpectedOperator, {"ptr"}, TextRange{5, 8});
        COMPARE_REFUSAL(parseCondition("1 + (2]"), NeverClosed, {"("}, TextRange{4, 5});
        COMPARE_REFUSAL(parseCondition("1)"), NeverOpened, {")"}, TextRange{1, 2});
        COMPARE_REFUSAL(parseCondition("'AB'"), BadCharacterLiteral, {"'"}, TextRange{0, 1});
        COMPARE_REFUSAL(parseCondition("0x1g"), NotANumber, {"0x1g"}, TextRange{0, 4});
        COMPARE_REFUSAL(parseCondition(std::string(1001, '(')), ConditionTooLong, {"1000"});
    }

    void aNameMustBeFreeAndUsableInACondition()
    {
        CellNames names;
        nameCell(names, 2, "sum");
        COMPARE_REFUSAL(nameCell(names, 3, "sum"), CellNameTaken, {"sum", "2"});
        for (const char* name : {"ptr", "2nd", "a b", "<b>"})
            COMPARE_REFUSAL(nameCell(names, 3, name), BadCellName, {name});
        nameCell(names, 2, "");
        QVERIFY(names.empty());
    }
};

QTEST_APPLESS_MAIN(DebuggerTest)
#include "DebuggerTest.moc"
