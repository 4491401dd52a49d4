#include "engine/Generators.h"
#include "engine/Property.h"
#include "language/Limits.h"
#include "language/Parser.h"
#include "support/Process.h"
#include "tools/Runs.h"
#include "tools/format/Formatter.h"
#include "tools/generate/Generator.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// Commands among the comments that could be mistaken for something else.
std::u16string trickyText(Syntax syntax)
{
    const auto comment = [&] {
        return pickOf<std::string>({" ",
                                    "\n",
                                    "\n",
                                    "\n\n",
                                    "\t",
                                    "!",
                                    "!",
                                    "#",
                                    "#!/",
                                    "#! /",
                                    "/",
                                    "//",
                                    "%",
                                    "(",
                                    ")",
                                    "(3 4)",
                                    "word",
                                    "7",
                                    "{",
                                    "Ook",
                                    "\u00A0",
                                    syntax == Syntax::Ook ? "." : "Ook!",
                                    syntax == Syntax::Ook ? "[" : "Ook?"});
    };
    std::string text;
    const auto add = [&](Command command) {
        const CommandInfo& info = infoOf(command);
        if (syntax == Syntax::Brainfuck)
            text += info.symbol;
        else
            text += std::string("Ook") + info.ook[0] + (oneIn(5) ? comment() + comment() : " ") + "Ook" + info.ook[1];
    };
    int depth = 0;
    for (auto pieces = pick(0, 25); pieces > 0; --pieces) {
        const auto command = static_cast<Command>(pick(0, 7));
        if (oneIn(2)) {
            text += comment();
            continue;
        }
        for (auto count = oneIn(12) ? pick(1, 90) : 1; count > 0 && (command != Command::Close || depth > 0); --count) {
            add(command);
            depth += int(command == Command::Open) - int(command == Command::Close);
        }
    }
    while (depth-- > 0)
        add(Command::Close);
    return fromUtf8(text + (oneIn(2) ? comment() + comment() : ""));
}

LoadedProgram trickyProgram()
{
    Settings settings = profileNamed(oneIn(3) ? "bf2" : "standard");
    settings.dialect.syntax = pickOf({Syntax::Brainfuck, Syntax::Ook});
    settings.dialect.hash = oneIn(2);
    settings.dialect.digits = settings.dialect.stack = oneIn(4);
    settings.dialect.comments = oneIn(3);
    settings.dialect.inlineBang = oneIn(5);
    LoadedProgram loaded = load(trickyText(settings.dialect.syntax), settings);
    RC_PRE(!loaded.program->hasErrors());
    RC_LOG() << toUtf8(loaded.program->source.text());
    return loaded;
}

void assertSameProgram(const std::u16string& text, const LoadedProgram& original, Syntax syntax)
{
    Settings settings = original.settings;
    settings.dialect.syntax = syntax;
    const LoadedProgram result = load(text, settings);
    RC_ASSERT(!result.program->hasErrors());
    RC_ASSERT(result.program->commands == original.program->commands);
    RC_ASSERT(result.program->hashMarks == original.program->hashMarks);
    RC_ASSERT(result.program->input == original.program->input);
    RC_ASSERT(result.settings.tapeSize == original.settings.tapeSize);
}

std::string withoutBlanks(std::u16string_view text)
{
    std::u16string rest(text);
    std::erase_if(rest, isBlank);
    return toUtf8(rest);
}

Program programOf(const std::string& text, const QString& settings = {})
{
    return parse(fromUtf8(text), settingsOf(settings).dialect);
}

QString shown(const std::u16string& text)
{
    return QString::fromStdU16String(text);
}

} // namespace

/// The tools that write Brainfuck: format, minify, convert and generate.
class RewriteTest : public QObject {
    Q_OBJECT
private slots:
    void formatIndentsByLoopDepth()
    {
        QCOMPARE(shown(format(programOf("\n\n  two ++[ outer\n>+[->+<]  add\n\n\n a\n   b\n[>[-]]<-] ! [.\n]"))),
                 "two ++\n[ outer\n    >+[->+<]  add\n\n    a\n      b\n    [\n        >[-]\n    ]\n    <-\n] !\n[\n   "
                 " .\n]\n");
    }

    void formatKeepsTheSections()
    {
        QCOMPARE(shown(format(programOf("#!/bin/x -y\n  +\n ! \n  [in\n\n\n"))), "#!/bin/x -y\n+\n ! \n  [in\n\n\n");
        QCOMPARE(shown(format(programOf("a % ,\n(9)% ,. (1,  2) ", "profile=bf2"))), "a\n% ,\n(9)%\n,.\n(1,  2)\n");
        QCOMPARE(shown(format(programOf(" #!/+"))), "\n#!/+\n");
    }

    void formatChangesOnlyBlanksAndOnlyOnce()
    {
        QVERIFY(holdsFor(3000, [] {
            const LoadedProgram loaded = trickyProgram();
            const Dialect& dialect = loaded.settings.dialect;
            const std::u16string once = format(*loaded.program);
            assertSameProgram(once, loaded, dialect.syntax);
            RC_ASSERT(withoutBlanks(once) == withoutBlanks(loaded.program->source.text()));
            RC_ASSERT(toUtf8(format(parse(once, dialect))) == toUtf8(once));
        }));
    }

    void aMillionNestedLoopsStayLoadable()
    {
        const std::u16string once = format(parse(std::u16string(1'000'000, '[') + std::u16string(1'000'000, ']')));
        QVERIFY(std::ssize(once) < limits::editorBytes);
        QVERIFY(format(parse(once)) == once);
    }

    void minifyKeepsWhatMatters()
    {
        QCOMPARE(shown(minify(programOf("#!/x-y\na + # 2 [ - ]\n!\n in", "extensions=hash,digits"))), "+#2[-]\n!\n in");
        QCOMPARE(shown(minify(programOf("% x , (20) % , . ( 1, 2 )\n", "profile=bf2"))), "%,(20)%,.(1 2)\n");
        QVERIFY(holdsFor(2000, [] {
            const LoadedProgram loaded = trickyProgram();
            const std::u16string once = minify(*loaded.program);
            assertSameProgram(once, loaded, loaded.settings.dialect.syntax);
            RC_ASSERT(toUtf8(minify(parse(once, loaded.settings.dialect))) == toUtf8(once));
        }));
    }

    void tidyDropsWhatDoesNothing()
    {
        const auto tidied = [](const char* text, const QString& settings = {}) {
            return shown(format(tidy(load(fromUtf8(text), settingsOf(settings)))));
        };
        QCOMPARE(tidied("[Intro, v1.\n]\n+>+ a\n  -<  \n+ b\n[-]<>[.]. c"), "+ a\n+ b\n[-]. c\n");
        QCOMPARE(tidied("[.-]+[+-]", "memory=3"), "[.-]+[]\n");
        QCOMPARE(tidied("[.-]+", "memory=3 pointer=1"), "+\n");
        QCOMPARE(tidied("+#-[#]>[-][#]<>", "extensions=hash"), "+#-[#]>[-]\n");
        QCOMPARE(tidied("/+-/.", "extensions=comments"), "/__/.\n");
        QCOMPARE(tidied(",\n!<>\n."), ",\n!__\n.\n");
        QCOMPARE(runCli({"format", "-e", "[x]+><+ two", "--tidy"}).out, "++ two\n");
        QVERIFY(runCli({"format", "-e", "+-{", "--tidy", "--extensions", "stack", "--to", "ook"})
                    .err.startsWith("<code>:1:3: error"));
    }

    void tidyKeepsTheBehaviourAndLeavesNothingToTidy()
    {
        QVERIFY(holdsFor(3000, [] {
            const LoadedProgram loaded = trickyProgram();
            const std::u16string text(tidy(loaded).source.text());
            const LoadedProgram tidied = load(text, loaded.settings);
            const std::string symbols = tidied.program->symbols(0, tidied.program->size());
            const bool hasDeadLoop = symbols.starts_with('[') || symbols.find("][") != symbols.npos;
            RC_ASSERT(!hasDeadLoop || loaded.program->sections.header.has_value());
            for (const char* pair : {"+-", "-+", "<>", "><"})
                RC_ASSERT(loaded.settings.dialect.hash || symbols.find(pair) == symbols.npos);
            RC_ASSERT(toUtf8(tidy(tidied).source.text()) == toUtf8(text));
            RC_ASSERT(tidied.program->input == loaded.program->input);
            RC_ASSERT(tidied.settings.tapeSize == loaded.settings.tapeSize);
            if (const PlainRun before(loaded, {"in"}, 10'000); before.machine.isFinished()) {
                const PlainRun after(tidied, {"in"}, 10'000);
                RC_ASSERT(after.machine.isFinished() && after.output == before.output);
                RC_ASSERT(after.machine.pointer() == before.machine.pointer());
            }
        }));
    }

    void conversionKeepsTheProgram()
    {
        QCOMPARE(shown(convert(programOf("+.say Ook!"), Syntax::Ook)), "Ook. Ook. Ook! Ook. say ook!\n");
        QCOMPARE(shown(convert(programOf("Ook. Ook. Ook!\nOok. Well, yes", "syntax=ook"), Syntax::Brainfuck)),
                 "+. Well_ yes\n");
        QVERIFY(holdsFor(3000, [] {
            const LoadedProgram loaded = trickyProgram();
            const Dialect& dialect = loaded.settings.dialect;
            RC_PRE(dialect.syntax == Syntax::Ook || !dialect.digits);
            RC_PRE(!dialect.hash || !loaded.program->sections.header); // Ook! has no mark just before a header.
            const Syntax other = dialect.syntax == Syntax::Ook ? Syntax::Brainfuck : Syntax::Ook;
            assertSameProgram(convert(*loaded.program, other), loaded, other);
        }));
    }

    void everySpellingOfOokCanBeRewritten()
    {
        QCOMPARE(shown(format(programOf(". . !\n.", "syntax=ook"))), ".. !.\n");
        QCOMPARE(shown(convert(programOf(".. !.", "syntax=ook"), Syntax::Brainfuck)), "+.\n");
        QCOMPARE(shown(convert(programOf("ook. one ook.", "syntax=ook"), Syntax::Brainfuck)), "one +\n");
        QCOMPARE(shown(convert(programOf("Ook! Ook!"), Syntax::Ook)), "Ook_ Ook_\n");
        QCOMPARE(tidy(load(u".. !! !.", settingsOf("syntax=ook"))).symbols(0, 9), ".");
        QCOMPARE(tidy(load(u"Ook. Ook. Ook! Ook! ook! ook.", settingsOf("syntax=ook"))).symbols(0, 9), "+-");
    }

    void refusesWhatItCannotRewrite()
    {
        QCOMPARE(refusalOf([] { format(programOf("+]")); }).kind, ProblemKind::UnmatchedClose);
        QCOMPARE(refusalOf([] { minify(programOf("[")); }).kind, ProblemKind::UnmatchedOpen);
        const Outcome outcome = runCli({"format", "-e", "+{", "--extensions", "stack", "--to", "ook"});
        QCOMPARE(outcome.exitCode, 2);
        QVERIFY(outcome.err.startsWith("<code>:1:2: error: Ook! has no words for the command '{'"));
    }

    void commandLineConvertsAndGenerates()
    {
        const QByteArray ook = runCli({"format", "-e", "+[.-] x", "--to", "ook"}).out;
        QCOMPARE(runCli({"format", "-", "--syntax", "ook", "--to", "brainfuck", "--minify"}, ook).out, "+[.-]\n");
        const QByteArray bytes("\0\xFF\r\nü", 6);
        QCOMPARE(runCli({"run", "-"}, runCli({"generate", "--file", "-"}, bytes).out).out, bytes);
        const Outcome bf2 =
            runCli({"run", "-", "--profile", "bf2"}, runCli({"generate", "Grüße", "--profile", "bf2"}).out);
        QCOMPARE(bf2.out, "Grüße");
        QCOMPARE(bf2.err, "");
        QCOMPARE(runCli({"generate"}).exitCode, 2);
    }

    void generatedProgramsAreShort()
    {
        const std::string paragraph =
            "The ferry left at dawn, and by seven o'clock the harbour was quiet again. Gulls settled on the empty "
            "pier; "
            "a boy in a yellow coat counted them twice and got two different answers. \"Does it matter?\" his sister "
            "asked. "
            "He thought that it did, so they walked back to the first post and began once more.\n";
        const Pc greeting = parse(generate("Hello, World!")).size();
        const Pc prose = parse(generate(paragraph)).size();
        qInfo("Hello, World!: %u commands; a paragraph of %zu characters: %u", greeting, paragraph.size(), prose);
        QVERIFY(greeting <= 125);
        QVERIFY(prose <= 12 * paragraph.size());
        const std::string book = repeated(paragraph, 40);
        QVERIFY(PlainRun(load(generate(book))).output == book);
    }

    void generatedProgramsWriteTheirText()
    {
        QVERIFY(holdsFor(200, [] {
            Settings settings = profiles()[pick(0, std::ssize(profiles()) - 1)];
            settings.dialect.syntax = oneIn(5) ? Syntax::Ook : Syntax::Brainfuck;
            settings.newline = pickOf({Newline::Raw, Newline::Crlf});
            if (oneIn(4))
                setOption(settings, "tape-size", std::to_string(pick(1, 4)));
            std::string bytes;
            for (auto count = pick(0, 40); count > 0; --count)
                bytes += static_cast<char>(oneIn(4) ? pickOf({'\r', '\n'}) : pick(0, settings.asciiOnly ? 127 : 255));
            const LoadedProgram loaded = load(generate(bytes, settings), settings);
            RC_ASSERT(loaded.program->problems.empty());
            const PlainRun run(loaded);
            RC_ASSERT(run.machine.isFinished());
            RC_ASSERT(run.output == bytes);
        }));
    }

    void generateRefusesWhatTheMachineCannotWrite()
    {
        QVERIFY(refusalOf([] { generate("aü", profileNamed("portable")); })
                == (Problem{ProblemKind::CannotWriteByte, {"2", "195"}}));
        QCOMPARE(refusalOf([] { generate("a", settingsOf("memory=1")); }).kind, ProblemKind::NeedsEmptyTape);
    }
};

QTEST_GUILESS_MAIN(RewriteTest)
#include "RewriteTest.moc"
