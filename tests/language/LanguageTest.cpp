#include "language/Limits.h"
#include "language/NumberList.h"
#include "language/Parser.h"
#include "language/Unicode.h"
#include "support/Refusals.h"

#include <random>

using namespace tapedeck;
using enum ProblemKind;

namespace {

using Problems = std::vector<Problem>;

constexpr Dialect bf2{.bf2 = true, .bang = false};
constexpr Dialect ook{.syntax = Syntax::Ook};

std::string commandsOf(std::u16string text, const Dialect& dialect = {})
{
    const Program program = parse(std::move(text), dialect);
    return program.symbols(0, program.size());
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void everythingElseIsAComment()
    {
        COMPARE_TEXT(commandsOf(u"Hi, you! #1 {a} <b>[+-]. \u012B\u2B2B"), ",<>[+-].");
        COMPARE_TEXT(commandsOf(u"#!/bin/run-it -x\n+"), "+");
        COMPARE_TEXT(commandsOf(u"\n#!/-\n+"), "-+");
        COMPARE_TEXT(commandsOf(u"#! \t/usr/bin/env bf -w\r+"), "+");
        COMPARE_TEXT(commandsOf(u"#! no path -\n/+"), "-+");
        COMPARE_TEXT(commandsOf(u"#!\r/-"), "-");
    }

    void anEditIsParsedAsTheWholeTextWouldBe()
    {
        const std::vector<std::u16string> pieces{u"+",      u"->", u"[",   u"]",   u"[-]", u"][",
                                                 u" word ", u"\n", u"−",   u"😀",   u"#",   u"//",
                                                 u"\n!\n",  u"%",  u"(1)", u"#!/", u"",    std::u16string(1500, '>')};
        std::mt19937 random(1);
        for (int round = 0; round < 400; ++round) {
            Dialect dialect = round % 4 == 0 ? bf2 : Dialect();
            dialect.hash = round % 7 == 0;
            dialect.comments = round % 5 == 0;
            std::u16string text = u"[a]++[>[-]<-][.]";
            Program edited = parse(text, dialect);
            for (int edit = 0; edit < 25; ++edit) {
                text.replace(random() % (text.size() + 1), random() % 3, pieces[random() % pieces.size()]);
                edited = reparse(text, edited, FirstCell::Zero);
                const Program whole = parse(text, dialect);
                QVERIFY2(edited.commands == whole.commands && edited.offsets == whole.offsets
                             && edited.partners == whole.partners && edited.deadLoops == whole.deadLoops
                             && edited.hashMarks == whole.hashMarks && edited.problems == whole.problems,
                         toUtf8(text).c_str());
            }
        }
    }

    void extensionsAddCommandsAndMarks()
    {
        const Program program = parse(u"#0 19##{}#", {.digits = true, .stack = true, .hash = true});
        COMPARE_TEXT(program.symbols(0, 9), "19{}");
        QCOMPARE(program.hashMarks, (std::vector<Pc>{0, 2, 4}));
        QCOMPARE(parse(u"Ook. Ook. #", {.syntax = Syntax::Ook, .hash = true}).hashMarks, std::vector<Pc>{1});
    }

    void placesCountCharactersAndEveryKindOfLineEnd()
    {
        const Program program = parse(u"+\r\n😀é+\r\t+\n\n+");
        QCOMPARE(program.placeOf(1), (Place{2, 3}));
        QCOMPARE(program.placeOf(2), (Place{3, 2}));
        QCOMPARE(program.placeOf(3), (Place{5, 1}));
        QCOMPARE(program.source.offsetOf({2, 3}), program.offsets[1]);
        QCOMPARE(program.source.offsetOf({2, 99}), program.offsets[1] + 1);
        QVERIFY(!program.source.offsetOf({6, 1}));
    }

    void aCaretFindsItsCommandOrTheNextOne()
    {
        const Program program = parse(u"+ a -  ");
        QCOMPARE(program.commandAt(4), 1U);
        QVERIFY(!program.commandAt(2));
        QCOMPARE(program.commandFrom(2), 1U);
        QVERIFY(!program.commandFrom(5));
    }

    void aLoopHoldsItsClosingBracketButNotItsOpeningOne()
    {
        const Program program = parse(u"[[]+[-]]");
        QCOMPARE(program.loopsAround(4, 9), std::vector<Pc>{0});
        QCOMPARE(program.loopsAround(6, 9), (std::vector<Pc>{4, 0}));
    }

    void eachUnmatchedBracketIsReportedAtItsPlace()
    {
        QCOMPARE(parse(u"] [[]").problems,
                 (Problems{{UnmatchedClose, {}, TextRange{0, 1}}, {UnmatchedOpen, {}, TextRange{2, 3}}}));
    }

    void afterAHundredErrorsTheRestAreCounted()
    {
        const Program program = parse(std::u16string(250, ']'));
        QCOMPARE(program.problems.size(), 101);
        QCOMPARE(program.problems.back(), (Problem{MoreErrors, {"150"}}));
    }

    void nestingIsRefusedJustPastTheLimit()
    {
        const std::u16string deepest =
            std::u16string(limits::loopNesting, '[') + std::u16string(limits::loopNesting, ']');
        QVERIFY(parse(deepest).problems.empty());
        QCOMPARE(parse(u'[' + deepest + u']').problems,
                 (Problems{{NestingTooDeep, {"1000000"}, TextRange{1'000'000, 1'000'001}}}));
    }

    void aLineWithOnlyABangStartsTheInput()
    {
        const Program program = parse(u",.\r\n \t! \r\né]\r\n!");
        QVERIFY(program.problems.empty());
        COMPARE_TEXT(program.input.value_or(InputData()).bytes, "é]\n!");
        QCOMPARE(parse(u",\n!").input, InputData());
        COMPARE_TEXT(commandsOf(u"+\n!\n-", {.bang = false}), "+-");
    }

    void aBangLineInsideALoopIsAComment()
    {
        COMPARE_TEXT(commandsOf(u"[\n!\n],\n!\n-"), "[],");
        COMPARE_TEXT(commandsOf(u"#!/bin/x [\n,\n!\n-"), ",");
        COMPARE_TEXT(commandsOf(u"Ook! Ook?\n!\nOok? Ook! [\n!\nOok. Ook.", ook), "[]");
    }

    void aBangLineThatCutsOffCodeGetsAWarning()
    {
        QCOMPARE(parse(u"+\n !\nsee -.").problems, (Problems{{BangCutsCode, {}, TextRange{3, 4}}}));
        QVERIFY(!parse(u"+\n!\n-").hasErrors());
        QVERIFY(parse(u"+\n!\nonly words").problems.empty());
        QVERIFY(parse(u",\n!\n1+1").problems.empty());
        QCOMPARE(parse(u"!\nOok. Ook.", ook).problems, (Problems{{BangCutsCode, {}, TextRange{0, 1}}}));
    }

    void aLoopIsDeadAtTheStartOrAfterAnother()
    {
        using Ranges = std::vector<TextRange>;
        const Program program = parse(u"a [[][]] +[-] b [.]>[]");
        QCOMPARE(program.deadLoopsIn({0, program.source.size()}), (Ranges{{2, 8}, {16, 19}}));
        QCOMPARE(program.deadLoopsIn({7, 16}), (Ranges{{2, 8}}));
        QCOMPARE(program.deadLoopsIn({8, 16}), Ranges());
        QCOMPARE(parse(u"+[[-][.]]").deadLoops, std::vector<Pc>{5});
        QCOMPARE(parse(u"[-][.]", {}, FirstCell::NotZero).deadLoops, std::vector<Pc>{3});
        QVERIFY(parse(u"[").deadLoops.empty());
    }

    void nothingInADeadLoopGetsAWarning()
    {
        QVERIFY(parse(u"[ 3+−2 ]+[-][ so.… ]").problems.empty());
        QCOMPARE(parse(u"[]−").problems, (Problems{{Lookalike, {"−", "-"}, TextRange{2, 3}}}));
        QCOMPARE(parse(u"[−]", {}, FirstCell::NotZero).problems.size(), 1);
    }

    void twoSlashesStartACommentWithThatExtension()
    {
        const Program program = parse(u"+ // a, [b #+−\n-/+///.\n!\n//", {.hash = true, .comments = true});
        COMPARE_TEXT(program.symbols(0, 9), "+-+");
        QVERIFY(program.problems.empty() && program.hashMarks.empty());
        QCOMPARE(program.sections.comments, (std::vector<TextRange>{{2, 14}, {18, 22}}));
        QCOMPARE(program.sections.commentsIn({14, 19}).size(), 1);
        QCOMPARE(program.input, InputData{"//"});
        COMPARE_TEXT(commandsOf(u"+ // -"), "+-");
        QVERIFY(parse(u", // (1993)", {.comments = true}).problems.empty());
    }

    void aCommentHidesOokWordsAndThePartsOfBf2()
    {
        const Program words = parse(u"Ook. // Ook? Ook!\nOok.", {.syntax = Syntax::Ook, .comments = true});
        COMPARE_TEXT(words.symbols(0, 9), "+");
        QCOMPARE(words.rangeOf(0), (TextRange{0, 22}));
        const Dialect dialect{.bf2 = true, .comments = true};
        const Program program = parse(u"// 5%\n%+%, // (a)", dialect);
        QCOMPARE(program.sections.header, (TextRange{6, 9}));
        QVERIFY(program.problems.empty() && !program.input);
        QCOMPARE(parse(u", // a\n(3)", dialect).input, (InputData{.numbers = {3}, .repeat = true}));
    }

    void anyBangOutsideLoopsStartsTheInputWithThatExtension()
    {
        const auto inputOf = [](const char16_t* text, Dialect dialect = {}) {
            dialect.inlineBang = true;
            const Program program = parse(text, dialect);
            return program.problems.empty() ? program.input : std::nullopt;
        };
        QCOMPARE(inputOf(u"[no!]+!a]!\r\n"), InputData{"a]!\n"});
        QCOMPARE(inputOf(u"#!/bin/x\n,\n!\na"), InputData{"\na"});
        QCOMPARE(inputOf(u",!", {.bang = false}), InputData());
        QCOMPARE(inputOf(u", // no!\n!//", {.comments = true}), InputData{"//"});
        QCOMPARE(inputOf(u"Ook. Ook!!Ook!", ook), InputData{"Ook!"});
        QCOMPARE(inputOf(u"%+%,!(3)", bf2), InputData{"(3)"});
    }

    void aLookalikeIsPointedOutOnlyWhereItTouchesACommand()
    {
        QCOMPARE(parse(u"+…– a — b").problems,
                 (Problems{{Lookalike, {"…", "..."}, TextRange{1, 2}}, {Lookalike, {"–", "-"}, TextRange{2, 3}}}));
        COMPARE_TEXT(commandsOf(u"＋+«"), "+");
    }

    void bf2UnderAnotherProfileGetsAWarning()
    {
        QCOMPARE(parse(u" %+%.").problems, (Problems{{LooksLikeBf2, {}, TextRange{1, 4}}}));
        QCOMPARE(parse(u",(3 4)\n").problems, (Problems{{LooksLikeBf2, {}, TextRange{1, 6}}}));
        QVERIFY(parse(u"+ 50% or 60% (done)").problems.empty());
        QVERIFY(parse(u"% one remark\n% another\n+").problems.empty());
        QVERIFY(parse(u"% первый\n% второй\n+").problems.empty());
        QVERIFY(parse(u"+. (1993)").problems.empty());
        QVERIFY(parse(u"%% adds one\n+.").problems.empty());
        QVERIFY(parse(u"% ==== %\n+.").problems.empty());
    }

    void bf2SetsItsHeaderAndListApart()
    {
        const Program program = parse(u">%,(20)%(a)+ (3, -4 +20)\n", bf2);
        COMPARE_TEXT(program.symbols(0, 9), ">+");
        QCOMPARE(program.input, (InputData{.numbers = {3, -4, 20}, .repeat = true}));
        QVERIFY(!parse(u",()", bf2).input);
    }

    void aBadWordInAListIsQuoted()
    {
        QCOMPARE(parse(u",(3 four)", bf2).problems, (Problems{{NotANumber, {"four"}, TextRange{4, 8}}}));
        COMPARE_REFUSAL(parseNumberList(u"9223372036854775808"), NumberTooLarge, {"9223372036854775808"},
                        TextRange{0, 19});
        COMPARE_REFUSAL(parseNumberList(std::u16string(99, 'x')), NotANumber, {std::string(40, 'x') + "…"},
                        TextRange{0, 99});
    }

    void ookPairsAreTheEightCommands()
    {
        COMPARE_TEXT(
            commandsOf(u"Ook. Ook? Ook? Ook. Ook. Ook.\nOok! Ook! Ook!Ook. Ook. + Ook! Ook! Ook? Ook? Ook!", ook),
            "><+-.,[]");
        QCOMPARE(parse(u"Ook.\nOok.", ook).commandAt(6), 0U);
        QCOMPARE(parse(u"Ook? Ook? Ook.", ook).problems,
                 (Problems{{OokWithoutMeaning, {}, TextRange{0, 9}}, {OokWithoutPartner, {}, TextRange{10, 14}}}));
    }

    void ookMayBeShortOrInAnyCase()
    {
        COMPARE_TEXT(commandsOf(u".. .\n? !\n!\n!.", ook), "+>-.");
        QCOMPARE(parse(u".. .\n?", ook).rangeOf(1), (TextRange{3, 6}));
        COMPARE_TEXT(commandsOf(u"#!/bin/x\n!!", {.syntax = Syntax::Ook, .inlineBang = true}), "-");
        QCOMPARE(parse(u".. ?", ook).problems, (Problems{{OokWithoutPartner, {}, TextRange{3, 4}}}));
        COMPARE_TEXT(commandsOf(u"ook. OOK! and, ook! ook?\n!\nook? ook!\n!\nook. ook.", ook), ",[]");
        COMPARE_TEXT(commandsOf(u"ook. ook? Ook. Ook.", ook), "+");
    }

    void theWrongSyntaxGetsAWarning()
    {
        QCOMPARE(parse(u" +++.", ook).problems, (Problems{{OokWithoutCommands, {}, TextRange{1, 2}}}));
        QVERIFY(parse(u" \n", ook).problems.empty());
        for (const char16_t* text : {u"Ook. Ook.\n", u"ook! ook.", u".. !."})
            QCOMPARE(parse(text).problems, (Problems{{LooksLikeOok, {}, TextRange{0, 1}}}));
        for (const char16_t* text : {u"Ook. +", u"....", u".!"})
            QVERIFY(parse(text).problems.empty());
    }

    void malformedUtf8BecomesReplacementCharacters()
    {
        QCOMPARE(fromUtf8("aé€😀"), u"aé€😀");
        COMPARE_TEXT(toUtf8(u"aé€😀"), "aé€😀");
        QCOMPARE(fromUtf8("\xC0\xAB+\xE2\x82"), u"\uFFFD\uFFFD+\uFFFD\uFFFD");
        COMPARE_TEXT(toUtf8(std::u16string(1, 0xD800)), "\uFFFD");
    }
};

QTEST_APPLESS_MAIN(LanguageTest)
#include "LanguageTest.moc"
