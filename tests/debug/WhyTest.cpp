#include "debug/Why.h"
#include "engine/Generators.h"
#include "engine/Property.h"
#include "machine/Loader.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// Keeps the answer for one cell up to date, one plain step at a time.
class Ledger {
public:
    Ledger(const Scenario& scenario, CellIndex cell)
        : machine(scenario.start())
        , m_input(scenario.input)
        , m_why{.question = {cell}, .base = machine.tape.at(cell)}
    {
    }

    void runTo(StepCount step)
    {
        while (machine.registers.step < step) {
            const Registers before = machine.registers;
            const CellIndex pointer = machine.pointer();
            RC_ASSERT(executeCommand(machine, {m_input, m_output}));
            if (pointer == m_why.question.cell)
                note(before);
        }
    }

    void edit(const Edit& edit)
    {
        if (!edit.value)
            return machine.setPointer(edit.index);
        machine.setCell(edit.index, *edit.value);
        if (edit.index == m_why.question.cell)
            rebase(BaseCause::Edit, {});
    }

    void compareWith(const Debugger& debugger) const
    {
        const Why why = explainValue(debugger, {m_why.question.cell, machine.registers.step}).value_or(Why());
        RC_ASSERT(why.value == machine.tape.at(m_why.question.cell));
        RC_ASSERT(why.since == m_why.since);
        RC_ASSERT(why.cause == m_why.cause && why.base == m_why.base);
        RC_ASSERT(why.causePc == m_why.causePc && why.inputNumber == m_why.inputNumber);
        RC_ASSERT(why.parts.size() == m_rows.size());
        for (const WhyPart& part : why.parts) {
            const Row& row = m_rows.at(part.begin);
            RC_ASSERT(part.amount == row.amount);
            RC_ASSERT(part.last == row.last);
            RC_ASSERT(part.rounds == (row.commands + part.end - part.begin - 1) / (part.end - part.begin));
            RC_ASSERT(part.loop.has_value() == !machine.program->loopsAround(part.begin, 1).empty());
        }
    }

    Machine machine;

private:
    struct Row {
        std::int64_t amount = 0;
        StepCount last = 0;
        std::uint64_t commands = 0;
    };

    void rebase(BaseCause cause, std::optional<Pc> pc)
    {
        m_why = {m_why.question, 0, cause, machine.tape.at(m_why.question.cell), machine.registers.step, pc};
        m_rows.clear();
    }

    void note(const Registers& before)
    {
        const Program& program = *machine.program;
        const Action action = program.info(before.pc).action;
        if (action == Action::Add) {
            add(before.pc);
        } else if (action == Action::Pop) {
            rebase(BaseCause::Pop, before.pc);
        } else if (machine.registers.inputRead > before.inputRead) {
            rebase(BaseCause::Input, before.pc);
            m_why.inputNumber = before.inputRead;
        } else if (action == Action::Read && machine.settings.endOfInput != EndOfInput::Unchanged) {
            rebase(BaseCause::Input, before.pc);
        } else if ((action == Action::Open || action == Action::Close) && machine.cell().isZero()) {
            rebase(BaseCause::Loop, action == Action::Open ? before.pc : program.partners[before.pc]);
        }
    }

    void add(Pc pc)
    {
        const Program& program = *machine.program;
        Pc begin = pc;
        while (begin > 0 && program.commands[begin - 1] == program.commands[pc])
            --begin;
        Row& row = m_rows[begin];
        row.amount += program.info(pc).amount;
        row.last = machine.registers.step;
        ++row.commands;
    }

    StoredInput m_input;
    NullSink m_output;
    Why m_why;
    std::map<Pc, Row> m_rows;
};

} // namespace

class WhyTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithPlainStepping()
    {
        QVERIFY(holdsFor(2000, [] {
            const Scenario scenario = *scenarios();
            const HistoryOptions options{
                .interval = pickOf<StepCount>({1 << 22, 700, 64}),
                .engine = {pickOf({EngineKind::Jit, EngineKind::Ir, EngineKind::Step}), pickOf({16, 600, 3000})}};
            Debugger debugger(scenario.start(), StoredInput(scenario.input), options);
            const StepCount length = pick(0, oneIn(3) ? 200 : 6000);
            debugger.goTo(length);
            const CellIndex cell = debugger.machine().pointer() + pickOf({0, 0, 1, -1, 2});
            Ledger ledger(scenario, debugger.machine().tape.canReach(cell) ? cell : debugger.machine().pointer());
            for (StepCount leg = 1; leg <= 3; ++leg) {
                debugger.goTo(length * leg / 3);
                ledger.runTo(debugger.step());
                if (oneIn(5) && debugger.machine().tape.canReach(cell)) {
                    const Edit edit{cell, oneIn(2) ? std::optional<Integer>(pick(0, 3)) : std::nullopt};
                    debugger.edit(edit);
                    ledger.edit(edit);
                }
                debugger.goTo(pick(0, static_cast<std::int64_t>(length)) + debugger.step());
                ledger.compareWith(debugger);
            }
        }));
    }

    void followsAByteBackToItsInput()
    {
        Debugger debugger(load(u",,[->++<]>+.").start(), StoredInput({.numbers = {1, 200}}));
        debugger.run();
        const Why why = explainValue(debugger, sourceOfOutput(debugger, 0).value_or(WhyQuestion())).value_or(Why());
        QVERIFY(why.hasWrapped() && why.sum() == 401 && why.value == 145);
        QCOMPARE(explainValue(debugger, {0, 2}).value_or(Why()).inputNumber, 1);
    }

    void canBeCancelled()
    {
        Debugger debugger(load(u"+[>+<]").start(), StoredInput());
        debugger.goTo(1'000'000);
        int calls = 0;
        QVERIFY(!explainValue(debugger, {1, debugger.step()}, [&](StepCount) { return ++calls < 6; }));
        QCOMPARE(calls, 6);
    }
};

QTEST_APPLESS_MAIN(WhyTest)
#include "WhyTest.moc"
