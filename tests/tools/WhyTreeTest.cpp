#include "tools/explain/WhyTree.h"
#include "engine/Generators.h"
#include "engine/Property.h"
#include "machine/Loader.h"

#include <QTest>

#include <deque>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

Integer rightSide(const WhyNode& node)
{
    if (node.kind == WhyFact::Product || node.kind == WhyFact::Entries)
        return node.operands.at(0).value * node.operands.at(1).value;
    if (node.kind == WhyFact::CountUp)
        return node.wrap - node.operands.at(0).value;
    if (node.kind == WhyFact::Quotient) {
        RC_ASSERT((node.operands.at(0).value % node.operands.at(1).value).isZero());
        return node.operands[0].value / node.operands[1].value;
    }
    Integer sum = node.wrap;
    for (const WhyFact& operand : node.operands)
        sum = sum + operand.value;
    return sum;
}

/// A leaf says of its step what a look at that step shows.
void checkLeaf(const WhyNode& node, Debugger& debugger)
{
    const Program& program = *debugger.machine().program;
    if (node.kind == WhyFact::Row || node.kind == WhyFact::Input) {
        const Registers& before = debugger.inspect(node.step - 1)->registers;
        RC_ASSERT(node.commands.contains(before.pc));
        RC_ASSERT(program.info(before.pc).action == (node.kind == WhyFact::Row ? Action::Add : Action::Read));
        if (node.kind == WhyFact::Input)
            RC_ASSERT(before.inputRead == node.count && node.value == debugger.input().peek(node.count).value);
    } else if (node.kind <= WhyFact::Edit) {
        RC_ASSERT(debugger.inspect(node.step)->tape.at(node.cell) == node.value);
    }
}

struct Asked {
    Asked(const char16_t* text, std::vector<std::int64_t> input, CellIndex cell)
        : debugger(load(text).start(), StoredInput({.numbers = std::move(input)}))
    {
        debugger.run();
        root = whyRoot(debugger, WhyQuestion{cell, debugger.step()}).value();
        children = whyChildren(debugger, root).value();
    }

    Debugger debugger;
    WhyNode root;
    std::vector<WhyNode> children;
};

} // namespace

class WhyTreeTest : public QObject {
    Q_OBJECT

private slots:
    void everyEquationIsTrue()
    {
        std::set<WhyFact::Kind> seen;
        QVERIFY(holdsFor(1500, [&] {
            Scenario scenario = *scenarios();
            if (oneIn(2)) {
                scenario.text = std::string(pickOf({",>,<", "++++>++++++<", "---->--<"}))
                    + pickOf({"[>[->+>+<<]>>[-<<+>>]<<<-]", "[>+[->++>+<<]>>[-<<+>>]<<<-]", "[>>+++<<--]", "[+>>-<<]"})
                    + pickOf({">>", ">>[->+<]>[-<+>]<"});
            }
            RC_LOG() << scenario << '\n';
            Debugger debugger(scenario.start(), StoredInput(scenario.input), {.interval = 700});
            debugger.goTo(pick(0, 300));
            if (oneIn(8))
                debugger.edit({debugger.machine().pointer(), pick(0, 5)});
            debugger.goTo(debugger.step() + pick(0, oneIn(3) ? 20 : 3000));
            const CellIndex cell = debugger.machine().pointer();
            std::deque<WhyNode> nodes{whyRoot(debugger, WhyQuestion{cell, debugger.step()}).value()};
            RC_ASSERT(nodes.front().value == debugger.machine().cell());
            const Integer values = Integer(debugger.machine().tape.format().largest) + 1;
            for (int count = 0; count < 25 && !nodes.empty(); ++count, nodes.pop_front()) {
                const WhyNode& node = nodes.front();
                seen.insert(node.kind);
                RC_ASSERT(node.kind < WhyFact::SomeValue && node.canOpen() == (node.kind >= WhyFact::Sum));
                RC_ASSERT(node.step <= debugger.step());
                RC_ASSERT(node.wrap.isZero() || (scenario.settings.wraps() && (node.wrap % values).isZero()));
                if (!node.canOpen()) {
                    checkLeaf(node, debugger);
                    continue;
                }
                RC_ASSERT(rightSide(node) == node.value);
                const std::vector<WhyNode> children = whyChildren(debugger, node).value();
                RC_ASSERT(std::ranges::equal(children, node.operands, {}, &WhyNode::value, &WhyFact::value));
                nodes.insert(nodes.end(), children.begin(), children.end());
            }
        }));
        for (const auto kind : {WhyFact::Product, WhyFact::Entries, WhyFact::RoundSum, WhyFact::Quotient,
                                WhyFact::CountUp, WhyFact::RoundsLeft, WhyFact::Edit})
            QVERIFY2(seen.contains(kind), QByteArray::number(kind));
    }

    void aProductOpensToItsInputs()
    {
        const Asked asked(u",>,<[>[->+>+<<]>>[-<<+>>]<<<-]", {6, 7}, 2);
        QVERIFY(asked.root.value == 42 && asked.root.kind == WhyFact::Entries);
        QVERIFY(asked.children[0].kind == WhyFact::Input && asked.children[0].value == 6);
        QVERIFY(asked.children[1].kind == WhyFact::Input && asked.children[1].count == 1);
    }

    void movesAndCopiesAreFollowed()
    {
        const Asked asked(u",[->+>+<<]>>[-<<+>>]", {53}, 0);
        QVERIFY(asked.root.kind == WhyFact::Input && asked.root.moves == 2 && !asked.root.canOpen());
        const Asked far(u",>,<[>[->+<]>[-<+>]<<-]", {20, 9}, 1);
        QVERIFY(far.root.kind == WhyFact::Moved && far.children.at(0).value == 9);
    }

    void aPartThatRanOnceDoesNotOpen()
    {
        const Asked asked(u"+[->+++<]", {}, 1);
        QVERIFY(asked.root.kind == WhyFact::Row && asked.root.value == 3 && !asked.root.canOpen());
    }

    void canBeCancelled()
    {
        const Asked asked(u",[->++<]", {9}, 1);
        QVERIFY(!whyChildren(asked.debugger, asked.root, [](StepCount) { return false; }));
    }
};

QTEST_APPLESS_MAIN(WhyTreeTest)
#include "WhyTreeTest.moc"
