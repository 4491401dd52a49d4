#include "language/Prose.h"
#include "teaching/Shorthands.h"
#include "wording/EditingText.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// `|` marks the caret.
Preview previewOf(QString text, std::uint64_t round = 1, const InputData& input = {})
{
    const auto caret = static_cast<Offset>(text.indexOf('|'));
    const LoadedProgram loaded = load(text.remove('|').toStdU16String(), profileNamed("classic"));
    const Pc pc = loaded.program->commandFrom(caret).value_or(loaded.program->size());
    return previewAt({loaded, input, true, pc, round, 1000}).value_or(Preview{.machine = loaded.start()});
}

QStringList inlaysOf(const Preview& preview)
{
    QStringList inlays;
    for (const LineEffect& effect : preview.lines)
        inlays << QString("%1: ").arg(effect.line) + EditingText::inlay(effect, {{1, "sum"}});
    return inlays;
}

} // namespace

class HintsAndPreviewTest : public QObject {
    Q_OBJECT

private slots:
    void hints_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* text, const char* expected) { QTest::newRow(text) << text << expected; };
        row("+ add one, then stop.", "prose 9 prose 20");
        row("+ a well-known trick", "prose 8");
        row("+ the counter - our first cell", "prose 14");
        row("+ see hello.b (or not), and so on...", "prose 11 prose 22 prose 33 prose 34 prose 35");
        row(", read\n- take one\n. print", "");
        row("+x[temp0+x-]temp0[x+temp0-] y. z,", "");
        row("+++[>++<]", "endless 3");
        row("+[>[-]<.]", "endless 1");
        row("+[>[>]<] +[,] +[>[<->-]<]", "");
        row("+[-][>+<-]", "dead 4");
        row("[-]+[-][-]", "");
        row("+[-]>+<[]. >>[] >+-[.]", "cancel 17");
        row("+[-]>+<+[]", "endless 8");
        row("[>]<+[]", "dead 0 endless 5");
        row("+[>]>[]", "endless 5");
        row("+[>[]+<-]", "endless 3");
        row(",[>[-]<-]>,[>[]<-]", "endless 13");
        row("+[>+<-][-]", "");
        row("[Adds, then stops. +-]+[-][]", "");
        row("+-+ >><< + -", "cancel 0 cancel 5");
        row("]+[ +- [.]", "cancel 4 endless 7");
    }

    void hints()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QStringList found;
        for (const Hint& hint : findHints(load(text.toStdU16String())))
            found << QString::fromUtf8(hintName(hint.kind)) << QString::number(hint.range.begin);
        QCOMPARE(found.join(' '), expected);
    }

    void aLoopMayReachItsCellAroundARing()
    {
        QVERIFY(findHints(load(u"+[>>- <<]", settingsOf("ring;tape-size=2"))).empty());
    }

    void aPresetCellIsNotKnownToBeZero() { QCOMPARE(findHints(load(u">[]", settingsOf("memory=0 1"))).size(), 1U); }

    void eachKindIsListedUpToItsLimit()
    {
        const HintList list = listHints(load(u"<> <> <> <> +[]"), 1);
        QCOMPARE(list.hints.size(), 2U);
        QVERIFY(list.unlisted == (std::map<HintKind, std::size_t>{{HintKind::Cancel, 3}}));
    }

    void fixesLeaveNoHint()
    {
        std::u16string text = u"+>+<>. a well-known trick, once more...";
        QCOMPARE(proseCommands(*load(text).program), (std::vector<Pc>{6, 7, 8, 9, 10}));
        for (auto hints = findHints(load(text), 1); !hints.empty(); hints = findHints(load(text), 1)) {
            const HintFix fix = hints.front().fix.value_or(HintFix());
            QVERIFY(fix.range.length() > 0);
            text.replace(fix.range.begin, fix.range.length(), fix.replacement);
        }
        QCOMPARE(QString::fromStdU16String(text), "+>+. a well known trick once more");
    }

    void thePreviewShowsTheChosenRound()
    {
        const Preview preview = previewOf("+++\nwords\n[\n>++|\n<-]\n>.", 2);
        QCOMPARE(EditingText::preview(preview), "Preview at the cursor, step 13, round 2 of 3");
        QCOMPARE(preview.machine.tape.at(1), 4);
        QCOMPARE(
            inlaysOf(preview),
            (QStringList{"1: ptr 0 · [0] 0→3", "3: ptr 0", "4: ptr 1 · sum 2→4", "5: ptr 0 · [0] 2→1", "6: ptr 1"}));
    }

    void aLineShowsItsWholeLoopAndOnlyRealChanges()
    {
        QCOMPARE(inlaysOf(previewOf("++[>+++<-]|")), QStringList{"1: ptr 0 · sum 0→6"});
        QCOMPARE(inlaysOf(previewOf("++[\n-]|")), (QStringList{"1: ptr 0 · [0] 0→2", "2: ptr 0 · [0] 2→1"}));
        QVERIFY(inlaysOf(previewOf(QString("+>").repeated(30) + '|')).front().endsWith("[4] 0→1 · 25 more"));
    }

    void thePreviewSaysWhyItDoesNotArrive()
    {
        QCOMPARE(previewOf("[|-]").outcome, Preview::NotReached);
        QCOMPARE(previewOf("+[|-]", 2).outcome, Preview::NotReached);
        QCOMPARE(previewOf("+[]|").outcome, Preview::BudgetSpent);
        QCOMPARE(previewOf(",,|", 1, {"a"}).outcome, Preview::NeedsInput);
        QCOMPARE(previewOf(",,|", 1, {"ab"}).machine.cell(), 'b');
        QCOMPARE(previewOf("<|").outcome, Preview::Fault);
        QCOMPARE(EditingText::preview(previewOf("+[|]")), "Preview at the cursor, step 2, round 1 of at least 999");
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(!previewAt({load(u"+")}, stop.get_token()));
    }
};

QTEST_GUILESS_MAIN(HintsAndPreviewTest)
#include "HintsAndPreviewTest.moc"
