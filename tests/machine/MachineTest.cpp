#include "machine/Loader.h"
#include "machine/Options.h"
#include "machine/Snapshot.h"
#include "machine/Stepper.h"
#include "support/Refusals.h"

using namespace tapedeck;
using enum ProblemKind;

namespace {

/// From words such as `ring tape-size=4`.
Settings settingsOf(const QString& words)
{
    Settings settings;
    for (const QString& word : words.split(' ', Qt::SkipEmptyParts)) {
        if (word.contains('='))
            setOption(settings, word.section('=', 0, 0).toStdString(), word.section('=', 1).toStdString());
        else
            settings = profileNamed(word.toStdString());
    }
    return settings;
}

Machine run(const QString& text, const QString& options, const InputData& data = {})
{
    Machine machine = load(text.toStdU16String(), settingsOf(options)).start();
    StoredInput input(machine.program->input.value_or(data), machine.settings.newline);
    NullSink output;
    advance(machine, {input, output}, 100'000);
    return machine;
}

/// The used cells, with the pointer's in parentheses.
QString cellsOf(const Machine& machine)
{
    QStringList cells;
    const CellRange range = usedRange(machine);
    for (CellIndex index = range.first; index <= range.last; ++index) {
        const QString value = QString::fromStdString(machine.tape.at(index).toString());
        cells << (index == machine.pointer() ? '(' + value + ')' : value);
    }
    return cells.join(' ');
}

} // namespace

class MachineTest : public QObject {
    Q_OBJECT

private slots:
    void integersCrossTheEndsOfAWordInBothDirections()
    {
        const Integer huge = Integer::parse("100000000000000000000000").value_or(0);
        using Word = std::numeric_limits<std::int64_t>;
        for (const std::int64_t value :
             {Word::min(), Word::min() / 3, std::int64_t{-1}, std::int64_t{1} << 31, Word::max()})
            QCOMPARE((huge + value - huge).toInt64(), std::optional(value));
        COMPARE_TEXT((Integer(Word::max()) + 1).toString(), "9223372036854775808");
        COMPARE_TEXT((Integer(Word::min()) - 1).toString(), "-9223372036854775809");
        QCOMPARE((Integer(Word::min()) - 1).lowBits(), 0xFFFF'FFFFU);
        QCOMPARE((Integer(Word::max()) + 6).lowBits(), 5U);
    }

    void aProgramLeavesItsCells_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cells");
        const auto row = [](const char* options, const QString& text, const QString& cells) {
            QTest::newRow(options) << text << cells;
        };
        row("standard", "-<+<", "(0) 1 255");
        row("cell-bits=7", "-", "(127)");
        row("cell-bits=16", "-", "(65535)");
        row("cell-bits=32", "->-+", "4294967295 (0)");
        row("liberal memory=9223372036854775807", "+>-", "9223372036854775808 (-1)");
        row("liberal memory=-4611686018427387905", "+", "(-4611686018427387904)");
        row("ring tape-size=3", "<+>>>>++<", "2 0 (1)");
        row("ring tape-size=1", "+>+<+", "(3)");
        row("memory=6,2,9 pointer=1", "[-<+>]", "8 (0) 9");
        row("eof=zero", "+,", "(0)");
        row("eof=unchanged", "+,", "(1)");
        row("eof=minus-one cell-bits=16", ",", "(65535)");
        row("eof=minus-one cell-bits=unbounded", ",", "(-1)");
        row("newline=crlf", ",>,>,\n!\na\n", "97 13 (10)");
        row("bf2", "%+++%++,++>,>, (30 250)", "34 250 (30)");
        row("extensions=digits,stack", "9{3{>}>}", "12 12 (9)");
    }

    void aProgramLeavesItsCells()
    {
        QFETCH(QString, text);
        const Machine machine = run(text, QTest::currentDataTag());
        QCOMPARE(machine.status(), Status::Finished);
        QTEST(cellsOf(machine), "cells");
    }

    void aStepIsOneExecutedCommand()
    {
        QCOMPARE(run("[+++]", "").registers.step, 1);
        QCOMPARE(run("++ [-]", "").registers.step, 7);
        QCOMPARE(run("++", "max-steps=2").status(), Status::Finished);
        QCOMPARE(run("+++", "max-steps=2").problem(), (Problem{StepLimit, {"2"}, TextRange{2, 3}}));
    }

    void aFaultingCommandIsNotExecuted_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Problem>("problem");
        const auto row = [](const char* options, const QString& text, Problem problem) {
            problem.range = {static_cast<Offset>(text.size() - 1), static_cast<Offset>(text.size())};
            QTest::newRow(options) << text << problem;
        };
        row("classic", "+<", {LeftOfTape});
        row("classic tape-size=2", ">>", {RightOfTape, {"1"}});
        row("tape-size=3", "<>>>", {TapeLimit, {"3"}});
        row("portable memory=0,126", ">++", {CellOverflow, {"1", "127"}});
        row("overflow=error", "+--", {CellUnderflow, {"0"}});
        row("overflow=error cell-bits=8", "+,", {InputTooLarge, {"300", "255"}});
        row("eof=error", ",,", {InputEnded});
        row("ascii-only=on", "+,", {InputNotAscii, {"300"}});
        row("liberal", "-.", {OutputNotAscii, {"-1"}});
        row("extensions=stack", "+{}}", {StackEmpty});
    }

    void aFaultingCommandIsNotExecuted()
    {
        QFETCH(QString, text);
        QFETCH(Problem, problem);
        const Machine machine = run(text, QTest::currentDataTag(), {.numbers = {300}});
        const Machine before = run(text.chopped(1), QTest::currentDataTag(), {.numbers = {300}});
        QCOMPARE(machine.problem(), std::optional(problem));
        QCOMPARE(machine.registers, before.registers);
        QCOMPARE(cellsOf(machine), cellsOf(before));
    }

    void outputIsTheCellModulo256()
    {
        Machine machine = load(u".>.", settingsOf("cell-bits=unbounded memory=-191,18446744073709551682")).start();
        StoredInput input;
        StringSink output;
        advance(machine, {input, output}, 9);
        COMPARE_TEXT(output.bytes, "AB");
    }

    void aReadWaitsUntilInputIsTypedOrEnded()
    {
        Machine machine = load(u",>+,").start();
        StoredInput input({}, Newline::Raw, StoredInput::Afterwards::Wait);
        NullSink output;
        QCOMPARE(advance(machine, {input, output}, 9), StopReason::NeedsInput);
        input.append("A");
        QCOMPARE(advance(machine, {input, output}, 9), StopReason::NeedsInput);
        input.end();
        QCOMPARE(advance(machine, {input, output}, 9), StopReason::Finished);
        QCOMPARE(cellsOf(machine), "65 (0)");
    }

    void lineEndsAreConvertedWhereverTheStreamIsSplit()
    {
        const std::string_view text = "a\r\nb\nc\r\r\n\r";
        for (std::size_t split = 0; split <= text.size(); ++split) {
            const auto convert = [&](Newline newline) {
                InputNewlines newlines(newline);
                const std::string head = newlines.convert(text.substr(0, split), false);
                return head + newlines.convert(text.substr(split), true);
            };
            COMPARE_TEXT(convert(Newline::Lf), "a\nb\nc\r\n\r");
            COMPARE_TEXT(convert(Newline::Crlf), "a\r\nb\r\nc\r\n\r\n\r\n");
            StringSink sink;
            OutputNewlines output(Newline::Crlf, sink);
            output.write(text.substr(0, split));
            output.write(text.substr(split));
            output.finish();
            COMPARE_TEXT(sink.bytes, "a\nb\nc\r\n\r");
        }
    }

    void theBf2HeaderGivesTheTapeLength()
    {
        using Header = std::pair<std::int64_t, std::optional<ProblemKind>>;
        const auto header = [](std::u16string text, const QString& options = "bf2") {
            const LoadedProgram loaded = load(std::move(text), settingsOf(options));
            const auto& problems = loaded.program->problems;
            return Header(loaded.settings.tapeSize, problems.empty() ? std::nullopt : std::optional(problems[0].kind));
        };
        QCOMPARE(header(u"%,(20)%"), Header(20, {}));
        QCOMPARE(header(u"%,(20)%", "bf2 tape-size=4"), Header(4, {}));
        QCOMPARE(header(u"%,(300)%"), Header(44, HeaderWraps));
        QCOMPARE(header(u"+"), Header(10, HeaderMissing));
        QCOMPARE(header(u"% %"), Header(10, HeaderEmpty));
        QCOMPARE(header(u"%+-%"), Header(10, HeaderGivesZero));
        QCOMPARE(header(u"%+>-[>-[-]<-]%"), Header(1, {}));
        for (const char16_t* text : {u"%+<%", u"%+[%", u"%+[]%", u"%+>++++++++[>-[>-[-]<-]<-]%"})
            QCOMPARE(header(text), Header(10, HeaderFaulty));
    }

    void presetsThatDoNotFitAreRefused()
    {
        COMPARE_REFUSAL(run("", "tape-size=2 memory=1,2,3"), MemoryTooLong, {"3", "2"});
        COMPARE_REFUSAL(run("", "memory=256"), ValueOutsideCell, {"256", "255"});
        COMPARE_REFUSAL(run("", "classic pointer=-1"), PointerOffTape, {"-1", "30000"});
    }

    void badOptionsAreRefusedWithWhatIsAllowed()
    {
        COMPARE_REFUSAL(settingsOf("overflow=clamp"), UnknownChoice, {"overflow", "clamp", "wrap, error"});
        COMPARE_REFUSAL(settingsOf("tape-size=0"), NumberOutOfRange, {"tape-size", "0", "1", "1073741824"});
        COMPARE_REFUSAL(settingsOf("max-steps=-1"), NumberOutOfRange, {"max-steps", "-1", "0", "9223372036854775808"});
        COMPARE_REFUSAL(settingsOf("memory=1,x"), NotANumber, {"x"});
    }

    void everyOptionReadsItsOwnValueBack()
    {
        for (const Settings& profile : profiles()) {
            Settings settings{.profile = profile.profile, .dialect = {.bf2 = profile.dialect.bf2}};
            for (const Option& option : options())
                setOption(settings, option.name, optionValue(profile, option.name));
            QCOMPARE(settings, profile);
        }
    }

    void aFileEndingChoosesTheMachine()
    {
        QCOMPARE(settingsForFile("A.Bf2"), profileNamed("bf2"));
        QCOMPARE(settingsForFile("a.bf2.txt"), profileNamed("standard"));
        QCOMPARE(settingsForFile("a.OOK").dialect.syntax, Syntax::Ook);
    }
};

QTEST_APPLESS_MAIN(MachineTest)
#include "MachineTest.moc"
