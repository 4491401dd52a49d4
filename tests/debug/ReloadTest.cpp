#include "debug/Reload.h"
#include "engine/Generators.h"
#include "engine/Property.h"
#include "machine/Loader.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// Replaces a few commands, and may thereby pair the brackets in another way.
std::string edited(const std::string& text)
{
    for (int attempt = 0; attempt < 20; ++attempt) {
        std::string result = text;
        const auto at = pick(0, oneIn(2) ? std::min<std::int64_t>(std::ssize(text), 30) : std::ssize(text));
        result.replace(at, pick(0, 3), pickOf({"", "+", ">", "][", "[-]", "]+[", "[", "]", ",", "."}));
        if (!load({result.begin(), result.end()}).program->hasErrors())
            return result;
    }
    return text;
}

/// The rule of the manual, on two texts of commands alone.
bool doMatch(const std::string& old, const std::string& fresh, std::size_t oldPc, std::size_t freshPc)
{
    const std::size_t start = std::ranges::mismatch(old, fresh).in1 - old.begin();
    if (oldPc < start || freshPc < start)
        return oldPc == freshPc;
    return old.substr(oldPc) == fresh.substr(freshPc);
}

std::string commandsOf(const Machine& machine)
{
    return machine.program->symbols(0, machine.program->size());
}

} // namespace

class ReloadTest : public QObject {
    Q_OBJECT

private slots:
    void landsWhereTwoPlainRunsPart()
    {
        QVERIFY(holdsFor(1500, [] {
            Scenario scenario = *scenarios();
            Machine oldRun = scenario.start();
            StoredInput input(scenario.input);
            Debugger old(oldRun, input);
            for (int leg = 0; leg < 3; ++leg) {
                old.goTo(old.step() + pick(0, oneIn(8) ? 5000 : 60));
                if (oneIn(4))
                    old.edit({old.machine().pointer(), pick(0, 2)});
            }
            scenario.text = edited(scenario.text);
            Machine newRun = scenario.start();
            Debugger fresh(newRun, input, {.interval = pickOf<StepCount>({1 << 22, 64}), .engine = {.slack = 16}});
            const ReloadResult reloaded = catchUp(fresh, RunOutline(old));

            const std::string oldText = commandsOf(oldRun);
            const std::string newText = commandsOf(newRun);
            NullSink output;
            for (StepCount step = 0;; ++step) {
                for (auto [edit, end] = old.history().edits().equal_range(step); edit != end; ++edit) {
                    oldRun.setCell(edit->second.index, edit->second.value.value_or(0));
                    newRun.setCell(edit->second.index, edit->second.value.value_or(0));
                }
                if (!doMatch(oldText, newText, oldRun.registers.pc, newRun.registers.pc))
                    break;
                if (step < old.step() || old.machine().fault) {
                    advance(oldRun, {input, output}, 1);
                    advance(newRun, {input, output}, 1);
                }
                if (step == old.step())
                    break;
            }
            RC_ASSERT(difference(fresh.machine(), newRun) == "");
            RC_ASSERT(reloaded == (ReloadResult{old.step(), newRun.registers.step}));
        }));
    }

    void anInterruptedReloadLandsEarly()
    {
        Debugger old(load(u"+[>+<]").start(), StoredInput());
        old.goTo(100'000);
        Debugger fresh(load(u"+[>+<].").start(), StoredInput());
        const ReloadResult reloaded = catchUp(fresh, RunOutline(old), [](StepCount step) { return step < 50; });
        QCOMPARE(reloaded, (ReloadResult{100'000, 50, true}));
        QCOMPARE(fresh.step(), 50);
    }
};

QTEST_APPLESS_MAIN(ReloadTest)
#include "ReloadTest.moc"
