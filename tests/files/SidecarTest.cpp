#include "files/Sidecar.h"
#include "language/Limits.h"
#include "language/Parser.h"
#include "support/Process.h"
#include "support/Refusals.h"

#include <QStringEncoder>

using namespace tapedeck;
using namespace tapedeck::test;
using enum ProblemKind;

namespace {

// Files like this one are in users' hands. It must open in every later version, so it is never edited.
const QByteArray versionOne = contentOf(TAPEDECK_SOURCE_DIR "/tests/files/version-1.tapedeck");

Sidecar withMembers(const QByteArray& members)
{
    return Sidecar::parse(R"({"format": "tapedeck-setup", "version": 1, )" + members + '}', "a");
}

/// Saves a breakpoint on the command after the `@`, and marks where it is found in the edited text.
QString relocated(QString saved, QString edited)
{
    const auto offset = static_cast<Offset>(saved.indexOf('@'));
    const Program before = parse(saved.remove('@').toStdU16String());
    Sidecar sidecar;
    sidecar.setMarks({{{.pc = before.commandAt(offset).value_or(0)}}}, before);
    const Program after = parse(edited.toStdU16String());
    std::vector<Problem> dropped;
    const Marks marks = Sidecar::parse(sidecar.toJson(), "a").marksFor(after, dropped);
    return dropped.empty() ? edited.insert(after.offsets[marks.breakpoints.at(0).pc], '@') : edited;
}

} // namespace

class SidecarTest : public QObject {
    Q_OBJECT

private slots:
    void aNameCannotHoldAByteOrderMark()
    {
        CellNames names;
        QVERIFY_THROWS_EXCEPTION(Refusal, nameCell(names, 1, "\uFEFFsum"));
        QVERIFY(names.empty());
    }

    void aFileOfVersionOneOpensHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = QString::fromUtf8(versionOne);
        QTest::newRow("UTF-8") << text.toUtf8();
        QTest::newRow("byte-order mark, CRLF") << QString("\uFEFF" + text).replace("\n", "\r\n").toUtf8();
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder("UTF-16BE")(text));
        QTest::newRow("code page") << text.toLatin1();
    }

    void aFileOfVersionOneOpensHoweverItWasSaved()
    {
        QFETCH(QByteArray, bytes);
        const Sidecar sidecar = Sidecar::parse(bytes, "a");
        QCOMPARE(sidecar.settings,
                 (Settings{.profile = "ring", .tapeEdge = TapeEdge::Wrap, .tapeSize = 32, .memory = {6, 2}}));
        QCOMPARE(sidecar.input, (PreparedInput{{.bytes = "ab\n", .repeat = true}, "in.txt", false}));
        std::vector<Problem> dropped;
        QCOMPARE(sidecar.marksFor(parse(u"++[>+++\n<-]"), dropped),
                 (Marks{{{1, 4, "größe > 2", 1}, {2, 8, "", 0, false}}, {{3, 1}}, {{1, "größe"}}}));
    }

    void whatIsSavedReadsBack()
    {
        const Program program = parse(u"+[-]");
        const Marks marks{{{1, 0, "cell == '\"'", 1ULL << 60}, {2, 2, "n"}}, {{3, -7, false}}, {{-7, "n"}}};
        Settings settings = profileNamed("liberal");
        settings.memory = {Integer::parse("-123456789012345678901234567890").value_or(0)};
        settings.maxSteps = limits::steps;
        settings.dialect = {
            .syntax = Syntax::Ook, .bang = false, .stack = true, .hash = true, .comments = true, .inlineBang = true};
        for (const InputData& data : {InputData{"ä\r\n"}, InputData{std::string("\0\xFF", 2)}, InputData{"\uFEFFa"},
                                      InputData{{}, {-1, std::numeric_limits<std::int64_t>::max()}, true}}) {
            Sidecar sidecar{settings, {data}};
            sidecar.setMarks(marks, program);
            const Sidecar saved = Sidecar::parse(sidecar.toJson(), "a");
            std::vector<Problem> dropped;
            QCOMPARE(saved.settings, settings);
            QCOMPARE(saved.input.data, data);
            QCOMPARE(saved.marksFor(program, dropped), marks);
        }
    }

    void regionsOutputBreaksAndTheGridReadBack()
    {
        const Sidecar sidecar{
            .regions = {{-3, 9, "größe 1", CellRegion::Format::Characters}, {0, 1, "", CellRegion::Format::Hex}},
            .outputBreaks = {{0, "ä\r\n"}, {0, std::string("\0\xFF", 2), false}},
            .rowWidth = 9,
            .pinnedCells = {4, -1}};
        const Sidecar saved = Sidecar::parse(sidecar.toJson(), "a");
        QCOMPARE(saved.regions, sidecar.regions);
        QCOMPARE(saved.outputBreaks, sidecar.outputBreaks);
        QCOMPARE(saved.rowWidth, 9);
        QCOMPARE(saved.pinnedCells, sidecar.pinnedCells);
    }

    void thereIsNothingToKeepByDefault()
    {
        QVERIFY(Sidecar::parse(Sidecar().toJson(), "a").isEmpty());
        QVERIFY(!(Sidecar{.names = {{0, "n"}}}.isEmpty()));
        QVERIFY(!(Sidecar{.regions = {CellRegion()}}.isEmpty()));
        QVERIFY(!(Sidecar{.outputBreaks = {{0, "a"}}}.isEmpty()));
        QVERIFY(!(Sidecar{.rowWidth = 9}.isEmpty()));
        QVERIFY(!(Sidecar{.pinnedCells = {0}}.isEmpty()));
    }

    void aFileTypedByHandNeedsOnlyPlaces()
    {
        const Sidecar sidecar = withMembers(R"("machine": {"cell-bits": 16, "ascii-only": true, "memory": [1, 2]},
                                               "input": "x", "breakpoints": [{"line": 2, "column": 1}])");
        QCOMPARE(sidecar.settings, (Settings{.cellBits = CellBits::Sixteen, .asciiOnly = true, .memory = {1, 2}}));
        std::vector<Problem> dropped;
        QCOMPARE(sidecar.marksFor(parse(u"++\n-"), dropped), (Marks{{{1, 2}}}));
    }

    void aTrailingCommaIsAccepted()
    {
        const Sidecar sidecar = withMembers(R"("machine": {"memory": [1, 2,], }, "input": "{[a,] ,}", )");
        QCOMPARE(sidecar.settings, (Settings{.memory = {1, 2}}));
        COMPARE_TEXT(sidecar.input.data.bytes, "{[a,] ,}");
        for (const char* members : {R"("watches": [,])", R"("machine": {"memory": [1,,]})", R"("input":,)"})
            QCOMPARE(refusalOf([&] { withMembers(members); }).value_or(Problem{NotUtf8}).kind, JsonDamaged);
    }

    void aBreakpointFindsItsCommandAfterAnEditElsewhere_data()
    {
        QTest::addColumn<QString>("saved");
        QTest::addColumn<QString>("found");
        const auto row = [](const char* name, const QString& saved, const QString& found) {
            QTest::newRow(name) << saved << found;
        };
        const QString text = "++++[>+++<@-]>.";
        row("a comment above", text, "hello\n++++[>+++<@-]>.");
        row("formatted", text, "++++\n[\n  >+++<@-\n]\n>.");
        row("commands before", text, ",>,++++[>+++<@-]>.");
        row("commands after", text, "++++[>+++<@-]<<,");
        row("its left neighbour", text, "++++[>+++<.@-]>.");
        row("the first command", "@+[-]>.", ",@+[-]>.");
        row("the last command", "+[-]>@.", "+[-]>@.<<");
        row("in a long row", QString(40, '+') + "@+" + QString(40, '+'),
            "a\n" + QString(40, '+') + "@+" + QString(40, '+'));
        row("its line is gone", "+++\n[>@.<-]\n,", "+++\n,");
        row("another program", text, ",[.,]");
        row("no program", text, "");
    }

    void aBreakpointFindsItsCommandAfterAnEditElsewhere()
    {
        QFETCH(QString, saved);
        QFETCH(QString, found);
        QCOMPARE(relocated(saved, QString(found).remove('@')), found);
    }

    void aDroppedBreakpointIsNamedByItsOldPlace()
    {
        std::vector<Problem> dropped;
        QVERIFY(Sidecar::parse(versionOne, "a").marksFor(parse(u",."), dropped).breakpoints.empty());
        QCOMPARE(dropped, (std::vector<Problem>{{BreakpointDropped, {"1", "5"}}, {BreakpointDropped, {"2", "2"}}}));
    }

    void aDamagedNewerOrForeignFileIsRefused()
    {
        COMPARE_REFUSAL(Sidecar::parse("{\n\"a\": 1,\n\"b\": x}", "a"), JsonDamaged, {"a", "3", "illegal number"});
        COMPARE_REFUSAL(Sidecar::parse(R"({"format": "tapedeck-setup", "version": 3, "names": 5})", "a"), JsonTooNew,
                        {"a", "3", "2"});
        COMPARE_REFUSAL(Sidecar::parse("[1]", "a"), JsonWrongFormat, {"a", "tapedeck-setup"});
        for (qsizetype size = 0; size < versionOne.trimmed().size(); ++size)
            QVERIFY(refusalOf([&] { Sidecar::parse(versionOne.left(size), "a"); }));
    }

    void aBadValueIsNamedByItsKey_data()
    {
        QTest::addColumn<QByteArray>("members");
        const auto row = [](const char* key, const QByteArray& members) { QTest::newRow(key) << members; };
        row("machine.memory", R"("machine": {"memory": [1.5]})");
        row("input.hex", R"("input": {"hex": "4g"})");
        row("input.numbers[1]", R"("input": {"numbers": [1, "2"]})");
        row("names.1", R"("input": "a text that is long enough for the heap", "names": {"0": "n", "1": "n"})");
        row("breakpoints[0].line", R"("breakpoints": [{"column": 1, "condition": "cell == 100 && ptr == 200"}])");
        row("breakpoints[0].condition", R"("breakpoints": [{"line": 1, "column": 1, "condition": "1 +"}])");
    }

    void aBadValueIsNamedByItsKey()
    {
        QFETCH(QByteArray, members);
        COMPARE_REFUSAL(withMembers(members), JsonBadValue, {"a", QTest::currentDataTag()});
    }

    void aBadSettingIsNamedWithItsChoices()
    {
        COMPARE_REFUSAL(withMembers(R"("machine": {"overflow": "Wrap"})"), UnknownChoice,
                        {"a: machine.overflow", "Wrap", "wrap, error"});
        COMPARE_REFUSAL(withMembers(R"("machine": {"tape-size": 0})"), NumberOutOfRange,
                        {"a: machine.tape-size", "0", "1", "1073741824"});
        COMPARE_REFUSAL(withMembers(R"("machine": {"colour": "red"})"), JsonUnknownKey, {"a", "machine.colour"});
    }

    void aStrayByteInUtf8IsNotTakenForACodePage()
    {
        const QByteArray bytes = QByteArray(versionOne).replace("in.txt", "\xE9.txt");
        COMPARE_REFUSAL(Sidecar::parse(bytes, "a"), JsonDamaged, {"a", "7", "invalid UTF8 string"});
    }

    void aDeepOrLargeFileIsRefusedByItsLimit()
    {
        COMPARE_REFUSAL(withMembers("\"x\": " + QByteArray(100000, '[')), JsonTooDeep, {"a", "16"});
        COMPARE_TEXT(withMembers("\"input\": \"\\\"" + QByteArray(20, '[') + '"').input.data.bytes,
                     '"' + QByteArray(20, '['));
        const QByteArray watches = QByteArray(R"({"cell": 0},)").repeated(limits::marks) + R"({"cell": 0})";
        COMPARE_REFUSAL(withMembers(R"("watches": [)" + watches + ']'), JsonPastLimit, {"a", "watches", "10000"});
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "a.b.tapedeck", QByteArray(limits::jsonBytes + 1, ' '));
        COMPARE_REFUSAL(Sidecar::read(path), FileTooLarge, {path.toStdString(), "16"});
    }

    void aFileNameInItIsNeverOpened()
    {
        const QTemporaryDir folder;
        const QString path = writeFile(folder, "other.txt", "other");
        QCOMPARE(withMembers(QString(R"("input": {"name": "%1"})").arg(path).toUtf8()).input.data, InputData());
    }
};

QTEST_APPLESS_MAIN(SidecarTest)
#include "SidecarTest.moc"
