#include "tools/Handout.h"
#include "language/Unicode.h"
#include "tools/Runs.h"

#include <QRegularExpression>
#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// The tables of the handout of a run that leaves the largest value in each cell.
QStringList tablesFor(int cells, const QString& settings)
{
    Debugger debugger(load(fromUtf8(repeated("->", cells - 1) + "-"), settingsOf(settings)).start(), StoredInput());
    debugger.run();
    const Handout handout = makeHandout(debugger, 0, debugger.step(), Handout::Blanks::None).value_or(Handout());
    return QString::fromStdString(handout.toHtml()).split("<table").mid(1);
}

QStringList lastRowOf(const QString& table)
{
    static const QRegularExpression tags("(<[^>]*>)+");
    return table.mid(table.lastIndexOf("<tr>")).split(tags).mid(1).filter(QRegularExpression("\\S"));
}

/// Its rows as CSV, with a blank between them.
QString rowsOf(const std::u16string& code, bool folds, Handout::Blanks blanks, StepCount first = 0)
{
    Debugger debugger(load(code).start(), StoredInput({.bytes = "A"}));
    debugger.run();
    const auto handout = (folds ? makeFoldedHandout : makeHandout)(debugger, first, debugger.step(), blanks, {});
    return QString::fromStdString(handout.value_or(Handout()).toCsv()).trimmed().split('\n').mid(1).join(' ');
}

} // namespace

class HandoutTest : public QObject {
    Q_OBJECT

private slots:
    void foldsLoopsRoundsAndRows()
    {
        QCOMPARE(rowsOf(u"+++[.-][+]", true, Handout::Blanks::None),
                 R"(0,,0,0,, 3,'+ ×3,0,3,, 13,[…] ×3,0,0,,\x03\x02\x01 14,[…] ×0,0,0,,)");
        QCOMPARE(rowsOf(u"+++[-]", true, Handout::Blanks::None, 5), "5,'-,0,2,, 6,],0,2,, 8,…],0,1,, 10,…],0,0,,");
    }

    void blankRowsGiveNoJumpAway()
    {
        QCOMPARE(rowsOf(u"+[-],", false, Handout::Blanks::Values), "0,,0,0,, 1,'+,0,,, 2,[,0,,, 3,,,,, 4,,,,, 5,,,,,");
        QCOMPARE(rowsOf(u"++[-]+", true, Handout::Blanks::Values), "0,,0,0,, 2,'+ ×2,0,,, ,[…],,,, ,'+,,,,");
    }

    void thirtyTwoBytesShareOneTable()
    {
        const QStringList tables = tablesFor(32, "cell-bits=8");
        QCOMPARE(tables.size(), 1);
        QCOMPARE(lastRowOf(tables[0]).count("255"), 32);
    }

    void wideCellsGoIntoFurtherTablesThatRepeatTheSteps()
    {
        int cells = 0;
        for (const QString& table : tablesFor(32, "cell-bits=32")) {
            const QStringList row = lastRowOf(table);
            QCOMPARE(row.mid(0, 3), QStringList({"63", "-", "31"}));
            QVERIFY(table.contains(QString(">[%1]<").arg(cells)));
            QVERIFY(row.count("4294967295") <= 11);
            cells += row.count("4294967295");
        }
        QCOMPARE(cells, 32);
    }

    void onlyANumberWiderThanThePageMayBeBroken()
    {
        const QStringList tables = tablesFor(3, "cell-bits=unbounded memory=0," + QString(400, '7'));
        QCOMPARE(tables.size(), 3);
        for (int index = 0; index < 3; ++index)
            QCOMPARE(tables[index].contains("class=\"long\""), index == 1);
    }
};

QTEST_APPLESS_MAIN(HandoutTest)
#include "HandoutTest.moc"
