#include "engine/Engine.h"
#include "engine/FastCode.h"
#include "engine/Generators.h"
#include "engine/Property.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// A machine with all that it reads and writes.
struct Bench {
    Bench(const Machine& start, const InputData& data, StoredInput::Afterwards afterwards)
        : machine(start)
        , input(data, Newline::Raw, afterwards)
        , closings(start.program->size())
    {
    }

    Io io() { return {input, output}; }

    Machine machine;
    StoredInput input;
    StringSink output;
    std::vector<std::uint64_t> closings;
    SkipCount passes; ///< Of the first trap.
};

bool wouldWrite(const Machine& machine)
{
    Machine trial = machine;
    StoredInput input;
    StringSink output;
    advance(trial, {input, output}, 1);
    return !output.bytes.empty();
}

std::vector<Integer> watchedValues(const Machine& machine, const Probes& probes)
{
    std::vector<Integer> values;
    for (const CellIndex index : probes.watched)
        values.push_back(machine.tape.at(index));
    return values;
}

/// What `Engine::advance` promises, said with the plain stepper.
StopReason stepWithProbes(Bench& bench, StepCount budget, const Probes& probes)
{
    Machine& machine = bench.machine;
    const auto watchedBefore = watchedValues(machine, probes);
    for (; budget > 0 && machine.status() == Status::Paused; --budget) {
        const Registers before = machine.registers;
        const Command command = machine.program->commands[before.pc];
        if (command == Command::Output && before.outputWritten == probes.outputByte && wouldWrite(machine))
            return StopReason::OutputReached;
        const StopReason reason = advance(machine, bench.io(), 1);
        if (machine.registers.step == before.step)
            return reason;
        if (command == Command::Close && probes.closings)
            ++bench.closings[before.pc];
        if (!watchedBefore.empty() && watchedValues(machine, probes) != watchedBefore)
            return StopReason::Watch;
        const bool isLast = budget == 1 || machine.registers.step == machine.settings.stepLimit();
        bool stops = false;
        for (const Trap& trap : probes.traps) {
            if (trap.pc == machine.registers.pc
                && trap.condition.holds(machine.tape, machine.registers.position, machine.registers.step))
                stops = !(trap.passes && !isLast && trap.passes->allow(machine.registers.step)) || stops;
        }
        if (stops)
            return StopReason::Breakpoint;
    }
    return reasonOfStatus(machine);
}

StopReason advanceInSlices(Engine& engine, Bench& bench, Budget budget, const Probes& probes)
{
    const StepCount end = bench.machine.registers.step + budget.steps;
    while (true) {
        const StepCount before = bench.machine.registers.step;
        const StopReason reason = engine.advance(bench.machine, bench.io(), {end - before, budget.slice}, probes);
        if (reason != StopReason::BudgetSpent || bench.machine.registers.step >= end)
            return reason;
        RC_ASSERT(budget.slice != Budget::unlimited);
        RC_ASSERT(bench.machine.registers.step > before);
    }
}

/// The three engines and the plain stepper, side by side on one scenario.
class Comparison {
public:
    Comparison(const Scenario& scenario, EngineOptions options)
        : m_benches(4, Bench(scenario.start(), scenario.input, pickOf({Afterwards::End, Afterwards::Wait})))
    {
        for (const EngineKind kind : {EngineKind::Step, EngineKind::Ir, EngineKind::Jit}) {
            options.kind = kind;
            m_engines.emplace_back(options);
        }
        m_jitOptions = options;
    }

    [[nodiscard]] const Machine& machine() const { return m_benches.back().machine; }

    void advance(Budget budget, Probes probes = {}, bool countsClosings = false)
    {
        Bench& expected = m_benches.back();
        probes.closings = countsClosings ? expected.closings.data() : nullptr;
        if (m_hasPasses)
            probes.traps.front().passes = &expected.passes;
        const bool isProbed = countsClosings || !probes.traps.empty() || !probes.watched.empty()
            || probes.outputByte != Probes().outputByte;
        const StopReason reason = isProbed ? stepWithProbes(expected, budget.steps, probes)
                                           : tapedeck::advance(expected.machine, expected.io(), budget.steps);
        for (std::size_t kind = 0; kind < m_engines.size(); ++kind) {
            Bench& actual = m_benches[kind];
            probes.closings = countsClosings ? actual.closings.data() : nullptr;
            if (m_hasPasses)
                probes.traps.front().passes = &actual.passes;
            const StopReason given = advanceInSlices(m_engines[kind], actual, budget, probes);
            std::string fault = difference(actual.machine, expected.machine);
            fault += given == reason ? "" : " (another reason)";
            fault += actual.output.bytes == expected.output.bytes ? "" : " (other output)";
            fault += actual.closings == expected.closings ? "" : " (other closings)";
            fault += actual.passes.left == expected.passes.left ? "" : " (other passes)";
            if (!fault.empty())
                RC_FAIL(std::string(engineNames[kind]) + ": " + fault);
        }
        assertMachineCode(probes);
        for (Bench& bench : m_benches) {
            bench.input.append(reason == StopReason::NeedsInput ? "\3A" : "");
            bench.passes.uncounted = machine().registers.step + 1;
        }
    }

    /// The first trap of each later advance lets so many hits pass.
    void allowPasses(std::uint64_t count)
    {
        m_hasPasses = true;
        for (Bench& bench : m_benches)
            bench.passes = {count, machine().registers.step + 1};
    }

    /// As the user of a debugger can, at any place in the program.
    void edit()
    {
        const CellRange visited = machine().tape.visited();
        const CellIndex index = pickOf({machine().pointer() + pick(0, 6) - 3, visited.first, visited.last});
        const bool movesPointer = oneIn(2);
        const std::int64_t value = pick(0, 9);
        if (!machine().tape.canReach(index))
            return;
        for (Bench& bench : m_benches)
            movesPointer ? bench.machine.setPointer(index) : bench.machine.setCell(index, value);
    }

private:
    using Afterwards = StoredInput::Afterwards;

    /// A JIT that failed would leave its work to the interpreter, and agree all the same.
    void assertMachineCode(const Probes& probes) const
    {
        const Settings& settings = machine().settings;
        if (settings.wraps() && settings.cellBits == CellBits::Seven)
            return;
        const FastCode code(
            *machine().program, {0, machine().program->size()}, settings,
            {.traps = probes.traps, .watches = probes.stopsAtWatches(), .counts = probes.closings != nullptr},
            m_jitOptions);
        RC_ASSERT(code.kind() == FastCode::fastestBuilt());
        RC_ASSERT(m_engines.back().fastestUsed() == EngineKind::Step || m_engines.back().fastestUsed() == code.kind());
    }

    std::vector<Bench> m_benches; ///< One for each engine, then the plain stepper's.
    std::vector<Engine> m_engines;
    EngineOptions m_jitOptions;
    bool m_hasPasses = false;
};

EngineOptions pickOptions()
{
    return {.slack = pickOf<std::int64_t>({1, 8, 40, 600, 600, 4000}), .allowAvx2 = !oneIn(3)};
}

Budget pickBudget(std::int64_t most)
{
    return {static_cast<StepCount>(pick(1, oneIn(4) ? 200 : most)), oneIn(3) ? pick(1, 500) : Budget::unlimited};
}

Probes pickProbes(const Machine& machine)
{
    Probes probes;
    for (auto count = pickOf({0, 0, 1, 1, 2, 5}); count > 0; --count)
        probes.addTrap(
            {static_cast<Pc>(pick(0, machine.program->size() - 1)), oneIn(4) ? Expression() : *conditions()});
    for (auto count = pickOf({0, 0, 0, 1, 1, 3}); count > 0; --count) {
        if (const CellIndex index = machine.pointer() + pick(0, 20) - 10; machine.tape.canReach(index))
            probes.watched.push_back(index);
    }
    if (oneIn(4))
        probes.outputByte = pick(0, 20);
    return probes;
}

} // namespace

class EquivalenceTest : public QObject {
    Q_OBJECT

private slots:
    void enginesStopAtEveryBudgetAsTheStepperDoes()
    {
        QVERIFY(holdsFor(4000, [] {
            Comparison comparison(*scenarios(), pickOptions());
            for (int leg = 0; leg < 4; ++leg)
                comparison.advance(pickBudget(20'000));
        }));
    }

    void longRunsWithTheDefaultOptionsAgree()
    {
        QVERIFY(holdsFor(600, [] {
            Comparison comparison(*scenarios(), {.allowAvx2 = !oneIn(3)});
            comparison.advance({static_cast<StepCount>(pick(100'000, 600'000)), oneIn(3) ? 30'000 : Budget::unlimited});
        }));
    }

    void probesStopWhereTheStepperWould()
    {
        QVERIFY(holdsFor(3000, [] {
            Comparison comparison(*scenarios(), pickOptions());
            const Probes probes = pickProbes(comparison.machine());
            const bool countsClosings = oneIn(3);
            const Budget budget = pickBudget(6000);
            for (int leg = 0; leg < 6; ++leg)
                comparison.advance(budget, probes, countsClosings);
        }));
    }

    void skippedHitsAreCountedOnce()
    {
        QVERIFY(holdsFor(1500, [] {
            Comparison comparison(*scenarios(), pickOptions());
            Probes probes{.traps = pickProbes(comparison.machine()).traps};
            probes.addTrap({static_cast<Pc>(pick(0, comparison.machine().program->size() - 1))});
            comparison.allowPasses(pick(1, oneIn(2) ? 20 : 2000));
            for (int leg = 0; leg < 4; ++leg)
                comparison.advance(pickBudget(20'000), probes);
        }));
    }

    void probesAndStateCanChangeBetweenAdvances()
    {
        QVERIFY(holdsFor(2000, [] {
            Comparison comparison(*scenarios(), pickOptions());
            for (int leg = 0; leg < 6; ++leg) {
                const Probes probes = oneIn(2) ? pickProbes(comparison.machine()) : Probes();
                const bool countsClosings = oneIn(4);
                comparison.advance(pickBudget(2000), probes, countsClosings);
                comparison.edit();
            }
        }));
    }

    void codeFromAnotherThreadTakesOverAnywhere()
    {
        QVERIFY(holdsFor(1000, [] {
            EngineOptions options = pickOptions();
            options.backgroundSize = pickOf({0, 3, 10, 30});
            Comparison comparison(*scenarios(), options);
            const Probes probes = oneIn(3) ? pickProbes(comparison.machine()) : Probes();
            for (int leg = 0; leg < 8; ++leg)
                comparison.advance(pickBudget(20'000), probes);
        }));
    }
};

QTEST_APPLESS_MAIN(EquivalenceTest)
#include "EquivalenceTest.moc"
