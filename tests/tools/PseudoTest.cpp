#include "Runs.h"

#include "tools/pseudo/PseudoCode.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

QString pseudoOf(const QString& text, const QString& machine = {}, const CellNames& names = {})
{
    StringSink sink;
    PseudoCode::of(load(text.toStdU16String(), settingsOf(machine))).value().write(sink, names);
    return QString::fromStdString(sink.bytes).trimmed().replace('\n', '|');
}

PointerMap mapOf(const char16_t* text)
{
    return {*load(text).program, {}};
}

} // namespace

class PseudoTest : public QObject {
    Q_OBJECT

private slots:
    void loopsHaveABalance()
    {
        const PointerMap map = mapOf(u",[>[->+>+<<]>>[-<<+>>]<<-]+[[>]+]");
        const std::vector<LoopBalance>& loops = map.loops();
        QVERIFY(loops[0].balance == Balance::Drifts && loops[0].shift == 1 && loops[0].isSuspect);
        QVERIFY(loops[1].balance == Balance::Balanced && loops[1].parent == 1);
        QVERIFY(loops[3].balance == Balance::Unknown && loops[4].balance == Balance::Scan && !loops[4].isSuspect);
        for (const char16_t* walk :
             {u",[.>]", u",[->>]", u",[-<<+>>>-]", u",[->+<<<<<]", u",[->>+<<<<]+[>>]", u"[>+<<-]"})
            QVERIFY(!mapOf(walk).loops()[0].isSuspect);
        QCOMPARE(mapOf(u",[>>>]+[<<<]+[>>]").stride(), 3);
    }

    void theCellIsCertainUpToTheFirstUnbalancedLoop()
    {
        const PointerMap map = mapOf(u"[>]>,[>+<-]>+[+[>]]");
        QVERIFY(!map.cellAt(1) && map.cellAt(3) == 0 && map.cellAt(7) == 2 && map.cellAt(13) == 2);
        QVERIFY(!map.cellAt(14) && !map.cellAt(19));
        QCOMPARE(PointerMap(*load(u"<").program, settingsOf("profile=ring tape-size=5")).cellAt(1), 4);
        QVERIFY(!mapOf(u">[>").cellAt(2));
    }

    void readsAsExpected_data()
    {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& program, const QString& expected) {
            QTest::newRow(name) << program << expected;
        };
        row("product and if", ",>,[-<+++>]<[.[-]]",
            "read [0]|read [1]|[0] += 3 * [1]|[1] = 0|if [0] {|    write [0]|    [0] = 0|}");
        row("copy", ",[->+>+<<]>>[-<<+>>]", "read [0]|[1] = [0]");
        row("two cells", ",>,<[>[->+>+<<]>>[-<<+>>]<<<-]", "read [0]|read [1]|[2] = [0] * [1]|[0] = 0");
        row("else", ",>+<[>-<[-]]>[.-]",
            "read [0]|[1] = 1|if [0] {|    [1] = 0|    [0] = 0|} else {|    write 1|    [1] = 0|}");
        row("scan", ",>>,[<<]>.", "read [0]|read [2]|ptr = 2|while [ptr] { ptr -= 2 }|write [ptr + 1]");
        row("text", "++++++++[>+++++++++<-]>.+.", "[1] = 9 * 8|write \"HI\"|[1] = 73");
        row("digit", ",+++.---", "read [0]|write [0] + 3");
        row("comments", "[a, b]\nfirst\n,> in\n", "// [a, b]|// first|read [0]  // in");
        row("nothing", "><", "");
    }

    void readsAsExpected()
    {
        QFETCH(QString, program);
        QFETCH(QString, expected);
        QCOMPARE(pseudoOf(program), expected);
    }

    void cellsGoByName()
    {
        QCOMPARE(pseudoOf(",[-<++>]", "profile=ring tape-size=4", {{0, "n"}, {3, "twice"}}),
                 "read n|twice = 2 * n|n = 0");
    }

    void linesKnowTheirCommandsAndCells()
    {
        const LoadedProgram loaded = load(u",[>]\nthen\n>,[->+<]>[.-]");
        const PseudoCode code = PseudoCode::of(loaded).value();
        QCOMPARE(code.text(4), "[ptr + 2] += [ptr + 1]");
        QCOMPARE(code.lineOf(9), 4);
        QVERIFY(code.line(4).isStop && !code.line(5).isStop && code.line(5).commands.begin == 6);
        QVERIFY(code.stopOf(5) == 6 && code.stopOf(2) == 4);
        const auto cells = code.cellsOf(4, 6, 20);
        QVERIFY(cells.size() == 2 && cells[0].cell == 21 && cells[1].cell == 20 && cells[1].text == "[ptr + 1]");
        Debugger debugger(loaded.start(), StoredInput({.numbers = {1, 3}}));
        debugger.run({.pc = 12});
        QCOMPARE(code.goalOfStep(debugger.machine()).pc, 14);
        QCOMPARE(code.goalOfStepOver(debugger.machine()).pc, loaded.program->size());
    }

    void nestingAtTheLimitStaysLinear()
    {
        const auto depth = static_cast<std::size_t>(limits::loopNesting);
        const PseudoCode code =
            PseudoCode::of(load(u"," + std::u16string(depth, '[') + std::u16string(depth, ']'))).value();
        QCOMPARE(code.size(), 2 * depth);
        QVERIFY(code.line(depth).depth == depth - 1 && code.text(depth).size() < 200);
    }

    void canBeStoppedAndRefusesErrors()
    {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY(!PseudoCode::of(load(u"+"), stop.get_token()));
        QVERIFY(refusalOf([] { PseudoCode::of(load(u"[")); }).kind != ProblemKind::MoreWarnings);
    }
};

QTEST_APPLESS_MAIN(PseudoTest)
#include "PseudoTest.moc"
