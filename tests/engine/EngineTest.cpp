#include "engine/Engine.h"
#include "engine/FastCode.h"
#include "engine/Formulas.h"
#include "language/Limits.h"
#include "machine/Loader.h"

#include <QTest>

#include <fstream>
#include <thread>

#ifdef __x86_64__
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

using namespace tapedeck;

namespace {

constexpr StepCount twoTo32 = StepCount{1} << 32;
const Settings wide{.cellBits = CellBits::ThirtyTwo};
/// Prints `A` in 108 steps.
const std::string letter = "++++++++[>++++++++<-]>+.";

struct Session {
    explicit Session(const std::string& text, const Settings& settings = {}, const EngineOptions& options = {})
        : machine(load(std::u16string(text.begin(), text.end()), settings).start())
        , engine(options)
    {
    }

    StopReason advance(Budget budget = {}, const Probes& probes = {})
    {
        return engine.advance(machine, {input, output}, budget, probes);
    }

    /// Runs until something other than the end of a slice stops it, and gives the number of slices.
    int countSlices(StepCount slice)
    {
        int slices = 1;
        while (advance({.slice = slice}) == StopReason::BudgetSpent)
            ++slices;
        return slices;
    }

    [[nodiscard]] StepCount step() const { return machine.registers.step; }
    [[nodiscard]] std::string cell(CellIndex index) const { return machine.tape.at(index).toString(); }

    Machine machine;
    Engine engine;
    StoredInput input;
    StringSink output;
};

/// The permissions of each of this process's mappings, such as `r-xp`.
std::vector<std::string> permissions()
{
    std::vector<std::string> all;
    std::ifstream maps("/proc/self/maps");
    for (std::string line; std::getline(maps, line);)
        all.push_back(line.substr(line.find(' ') + 1, 4));
    return all;
}

#ifdef __x86_64__
/// Makes `mmap` and `mprotect` fail on this thread whenever they are asked for all of the `forbidden` permissions.
bool forbid(std::uint32_t forbidden)
{
    sock_filter rules[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 1, 0),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mmap, 0, 4),
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
        BPF_STMT(BPF_ALU | BPF_AND | BPF_K, forbidden),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, forbidden, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    const sock_fprog filter{std::size(rules), rules};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}
#endif

} // namespace

// Where a test runs billions of steps, it would not end if they were taken one by one.
class EngineTest : public QObject {
    Q_OBJECT

    static EngineOptions options()
    {
        QFETCH_GLOBAL(int, kind);
        return {static_cast<EngineKind>(kind)};
    }

    static EngineKind expectedKind() { return std::min(options().kind, FastCode::fastestBuilt()); }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("ir") << static_cast<int>(EngineKind::Ir);
        QTest::newRow("jit") << static_cast<int>(EngineKind::Jit);
    }

    void eachRewriteFiresOnItsExample_data()
    {
        using enum ir::Kind;
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<int>("operation");
        QTest::addColumn<int>("count");
        QTest::addColumn<int>("loopsLeft");
        const auto row = [](const char* name, const char* code, ir::Kind kind, int count, int loopsLeft) {
            QTest::newRow(name) << QByteArray(code) << int(kind) << count << loopsLeft;
        };
        row("additions", "+++>>--<", Add, 2, 0);
        row("clearing", "[-]", Linear, 1, 0);
        row("multiplying", "[->++>+<<]", Target, 2, 0);
        row("an odd stride", "[--->+<]", Target, 1, 0);
        row("scans", "[>]+[<<<]", Scan, 2, 0);
        row("a known counter", "[-]+++[->++<]", Linear, 1, 0);
        row("a known zero", "[-][.]", Output, 0, 0);
        row("an if", "[>.<[-]]", EndIf, 1, 0);
        row("a closed form", "[>[->+>+<<]>>[-<<+>>]<<<-]", Steady, 1, 1);
        row("a branch", "[<+>[-]]", Once, 1, 0);
        row("a cycle", "[->-[>+>>]>[+[-<+>]>+>>]<<<<<]", Cycle, 1, 3);
        row("an even stride", "+[-->+<]", Cycle, 1, 1);
        const auto padded = [](const char* before, char symbol, const char* after) {
            return before + QByteArray(600, symbol) + after;
        };
        row("a long cycle", padded("[-<", '+', ">>-[>+>>]>[+[-<+>]>+>>]<<<<<]"), Cycle, 1, 3);
        row("a long closed form", padded("[<", '+', ">>[->+>+<<]>>[-<<+>>]<<<-]"), Steady, 1, 1);
        row("a long branch", padded("[<", '+', ">[-]]"), Once, 1, 0);
        row("a far target", "[-" + QByteArray(20'000, '>') + "+" + QByteArray(20'000, '<') + "]", Target, 1, 0);
        row("a first round of its own", "[>[-]>[-]>[-]<<<.-]", Output, 2, 1);
    }

    void eachRewriteFiresOnItsExample()
    {
        QFETCH(QByteArray, code);
        QFETCH(int, operation);
        const LoadedProgram loaded = load(QString(code).toStdU16String());
        const Region whole{0, loaded.program->size()};
        const auto ops = ir::optimise(*loaded.program, whole, loaded.settings, {}, options().slack).ops;
        QTEST(int(std::ranges::count(ops, ir::Kind(operation), &ir::Op::kind)), "count");
        QTEST(int(std::ranges::count(ops, ir::Kind::Close, &ir::Op::kind)), "loopsLeft");

        // With the cells around it visited, nothing sends the example to the stepper.
        Session session(code.toStdString(), {.memory = {0, 0, 0, 0, 9, 2, 0, 0, 0, 0, 0, 0}, .pointer = 4}, options());
        QCOMPARE(session.advance(), StopReason::Finished);
        QCOMPARE(session.engine.fastestUsed(), expectedKind());
    }

    void aRowOfCopiesBecomesFormulas()
    {
        const LoadedProgram loaded = load(u">[-]>[-]<<[->+>+<<]>>[-<<+>>]<[->+<]>[-<+>]");
        const auto ops = ir::optimise(*loaded.program, {0, loaded.program->size()}, {}, {}, options().slack).ops;
        const std::span<const ir::Op> copies(std::ranges::find(ops, ir::Kind::Linear, &ir::Op::kind), ops.end());
        QVERIFY(ir::Formulas::of(copies, 0xFF).areShorter(copies));
    }

    void clearsWideCellsAtOnce()
    {
        Session session("-[>-[-]<[-]]", wide, options());
        QCOMPARE(session.advance(), StopReason::Finished);
        QCOMPARE(session.step(), 6 + 2 * (2 * twoTo32 - 1));
    }

    void stopsExactlyInsideAClosedLoop()
    {
        Session session("-[->+++<]", wide, options());
        QCOMPARE(session.advance({2 + 7 * StepCount{1'000'000'000} + 3}), StopReason::BudgetSpent);
        QCOMPARE(session.machine.registers.pc, 5U);
        QCOMPARE(session.cell(0), std::to_string(twoTo32 - 2 - 1'000'000'000));
        QCOMPARE(session.cell(1), "3000000001");
    }

    void multipliesInClosedForm()
    {
        Settings settings = wide;
        settings.memory = {3'000'000'000, 5};
        Session session("[>[->+>+<<]>>[-<<+>>]<<<-]", settings, options());
        QCOMPARE(session.advance(), StopReason::Finished);
        QCOMPARE(session.cell(2), std::to_string(15'000'000'000 % twoTo32));
        QCOMPARE(session.step(), 1 + StepCount{3'000'000'000} * (10 + 5 * 8 + 5 * 7));
    }

    void dividesByRepeatingAPeriod()
    {
        for (const CellBits bits : {CellBits::ThirtyTwo, CellBits::Unbounded}) {
            const StepCount quotient = bits == CellBits::Unbounded ? 1'000'000'000'000'000 : 600'000'000;
            const auto divide = [&](StepCount times, const EngineOptions& engine) {
                Settings settings{.cellBits = bits};
                settings.memory = {static_cast<std::int64_t>(7 * times + 3), 7};
                Session session("[->-[>+>>]>[+[-<+>]>+>>]<<<<<]", settings, engine);
                session.countSlices(1 << 20);
                return session;
            };
            const StepCount once = divide(1, {EngineKind::Step}).step();
            const StepCount period = divide(2, {EngineKind::Step}).step() - once;
            const Session session = divide(quotient, options());
            QCOMPARE(session.cell(2), "3");
            QCOMPARE(session.cell(3), std::to_string(quotient));
            QCOMPARE(session.step(), once + (quotient - 1) * period);
        }
    }

    void crossesFreshTapeInRows()
    {
        constexpr int stride = 200'000;
        const std::string right(stride, '>');
        Session session("-[-[-" + right + "+" + std::string(stride, '<') + "]" + right + "]", {.tapeSize = 60'000'000},
                        options());
        QCOMPARE(session.advance(), StopReason::Finished);
        QCOMPARE(session.machine.pointer(), 255 * stride);
        QCOMPARE(session.step(), 2 + StepCount{255} * (stride + 3) + StepCount{255} * 127 * (2 * stride + 3));
    }

    void closedLoopsDoNotUseUpASlice()
    {
        Session session(std::string(10'000, '+') + "[>-[-]<-.]", wide, options());
        QVERIFY(session.countSlices(1 << 22) < 1000);
        QCOMPARE(session.step(), 10'001 + 10'000 * (6 + 2 * twoTo32 - 1));
    }

    void stopsAtTheLastStepThatCanBeCounted()
    {
        for (const char* text : {"-[>-[-]<-]", "+[>-[-]<]", "+[]", "+[>+>+[<]>]"}) {
            Session session(text, wide, options());
            session.machine.registers.step = limits::steps - (text[0] == '-' ? limits::steps : 1'000'000);
            QCOMPARE(session.advance(), StopReason::Limit);
            QCOMPARE(session.step(), limits::steps);
        }
    }

    void endlessProgramsComeUpForAir()
    {
        for (const char* text : {"+[]", "+[>+]", "+[+.-]", "+[,+]", "+[[>]+[<]>]", "+[>-[-]<]"}) {
            Session session(text, {}, options());
            for (int slice = 0; slice < 20; ++slice) {
                const StepCount before = session.step();
                QCOMPARE(session.advance({.slice = 100'000}), StopReason::BudgetSpent);
                QVERIFY(session.step() > before && session.step() < before + 200'000);
            }
        }
    }

    void longScansAreTakenInPieces()
    {
        constexpr CellIndex cells = 3'000'000;
        for (const int stride : {1, 3, 50}) {
            Session session("[" + std::string(stride, '>') + "]", {}, options());
            for (CellIndex cell = 0; cell < cells; cell += stride)
                session.machine.setCell(cell, 1);
            QVERIFY(session.countSlices(100'000) >= 8);
            QCOMPARE(session.machine.pointer(), cells);
            QCOMPARE(session.step(), static_cast<StepCount>(1 + cells / stride * (stride + 1)));
        }
    }

    // Each loop is followed by a guard of its own, and there are more than the JIT keeps limits for.
    void theEdgeIsFoundAfterHundredsOfGuards()
    {
        constexpr int cells = 300;
        for (const char move : {'>', '<'}) {
            std::string text;
            for (int loop = 0; loop < cells + 10; ++loop)
                text += std::string("+++++++++[.-]") + move;
            Settings settings{.tapeEdge = TapeEdge::Error, .tapeSize = cells};
            settings.pointer = move == '>' ? 0 : cells - 1;
            Session session(text, settings, options());
            QCOMPARE(session.advance(), StopReason::Fault);
            QCOMPARE(session.step(), StepCount{38} * cells - 1);
            QCOMPARE(session.engine.fastestUsed(), expectedKind());
        }
    }

    void aWriteThatFaultsReachesNoOutput()
    {
        Session session("-.", {.asciiOnly = true}, options());
        QCOMPARE(session.advance({}, {.outputByte = 0}), StopReason::Fault);
    }

    void everyProfileIsAccelerated()
    {
        for (const Settings& settings : profiles()) {
            Session session(letter, settings, options());
            QCOMPARE(session.advance(), StopReason::Finished);
            QCOMPARE(session.output.bytes, "A");
            QCOMPARE(session.step(), 108U);
            QCOMPARE(session.engine.fastestUsed(), expectedKind());
        }
    }

    void aLargeProgramStartsBeforeItIsCompiled()
    {
        Session session("+[" + std::string(100'000, '[') + std::string(100'000, ']') + "]", {}, options());
        session.advance({150'000});
        QCOMPARE(session.step(), 150'000U);
        QCOMPARE(session.engine.fastestUsed(), EngineKind::Step);
        while (session.engine.fastestUsed() == EngineKind::Step)
            session.advance({.slice = 100'000});
        QCOMPARE(session.engine.fastestUsed(), expectedKind());
    }

    void noMappingIsWritableAndExecutable()
    {
        Session session(letter, {}, options());
        session.advance();
        QCOMPARE(session.engine.fastestUsed(), expectedKind());
        const std::vector<std::string> mappings = permissions();
        QVERIFY(std::ranges::count(mappings, "r-xp") > 0);
        QCOMPARE(std::ranges::count_if(mappings, [](const std::string& flags) { return flags.substr(1, 2) == "wx"; }),
                 0);
    }

    void runsOnASystemThatRestrictsExecutableMemory()
    {
#ifdef __x86_64__
        for (const std::uint32_t forbidden : {PROT_EXEC, PROT_EXEC | PROT_WRITE}) {
            Session session(letter, {}, options());
            bool isForbidden = false;
            std::thread([&] {
                isForbidden = forbid(forbidden);
                session.advance();
            }).join();
            if (!isForbidden)
                QSKIP("This system has no seccomp filters.");
            QCOMPARE(session.output.bytes, "A");
            QCOMPARE(session.engine.fastestUsed(), forbidden == PROT_EXEC ? EngineKind::Ir : expectedKind());
        }
#else
        QSKIP("Only the JIT needs executable memory.");
#endif
    }
};

QTEST_APPLESS_MAIN(EngineTest)
#include "EngineTest.moc"
