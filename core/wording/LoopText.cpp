#include "wording/LoopText.h"

#include "wording/ValueText.h"

#include <QCoreApplication>

namespace tapedeck {
namespace {

/// Words a loop whose cells have been given their names.
class LoopWords {
    Q_DECLARE_TR_FUNCTIONS(LoopText)

public:
    const LoopIdiom& loop;
    QString counter;
    QString helper;
    QStringList targets;

    [[nodiscard]] QString purpose() const
    {
        switch (loop.kind) {
        case LoopIdiom::Clear:
            return loop.step < 0 ? tr("This loop clears %1 by counting it down to 0.").arg(counter)
                                 : tr("This loop counts %1 up, to clear it.").arg(counter);
        case LoopIdiom::Move:
            return tr("This loop empties %1 into %2.").arg(counter, targetList());
        case LoopIdiom::Subtract:
            return tr("This loop subtracts %1 from %2, and leaves %1 at 0.").arg(counter, targetList());
        case LoopIdiom::Multiply:
            //: %2 is a list such as "8 to cell 1 and -2 to cell 3"
            return tr("This loop multiplies: for each 1 that it takes from %1, it adds %2.").arg(counter, multiples());
        case LoopIdiom::Copy:
            return tr("This loop empties %1 into %2. The next one refills %1 from %3, which makes it a copy.")
                .arg(counter, targetList(), helper);
        case LoopIdiom::Restore:
            return tr("This loop moves %1 back into %2, which completes the copy.").arg(counter, targetList());
        case LoopIdiom::Product:
            return tr("This loop multiplies %1 by %2: each round adds %2 to %3 and takes 1 from %1.")
                .arg(counter, helper, targetList());
        case LoopIdiom::Scan:
            return scan();
        case LoopIdiom::Counted:
            return (loop.step < 0 ? tr("This loop counts %1 down by %2 each round, until it is 0.")
                                  : tr("This loop counts %1 up by %2 each round, until it is 0."))
                .arg(counter, QString::number(std::abs(loop.step)));
        case LoopIdiom::Once:
            return tr("This loop leaves %1 at 0, so it runs at most once, like an “if”.").arg(counter);
        case LoopIdiom::Reading:
            return tr("This loop reads into %1 at the end of each round, and stops when that leaves 0.").arg(counter);
        case LoopIdiom::Endless:
            return tr("Each round leaves %1 as it was, so once entered this loop is never left.").arg(counter);
        case LoopIdiom::Other:
            break;
        }
        return {};
    }

    static QString cell(CellIndex index, const CellNames& names)
    {
        const auto name = names.find(index);
        return name != names.end() ? QString::fromStdString(name->second) : tr("cell %1").arg(index);
    }

    static QString rounds(const Explanation& explanation, const CellNames& names)
    {
        const auto& loop = explanation.loop;
        const auto& round = explanation.round;
        const std::uint64_t left = loop ? loop->roundsLeft.value_or(0) : 0;
        if (left > 0 && explanation.command == Command::Open)
            return tr("Rounds to run: %1.").arg(left);
        if (left > 0 && round)
            return tr("Round %1 of %2.").arg(*round).arg(*round - 1 + left);
        if (left > 0)
            return left == 1 ? tr("This is the last round.") : tr("Rounds left, with this one: %1.").arg(left);
        const bool missesZero = loop && loop->missesZero;
        return sentences({round ? tr("Round %1.").arg(*round) : QString(),
                          missesZero ? tr("No round will leave %1 at 0.").arg(cell(loop->counter, names)) : QString()});
    }

private:
    static constexpr qsizetype mostListed = 6;

    [[nodiscard]] QString targetList() const { return listText(targets, mostListed); }

    [[nodiscard]] QString multiples() const
    {
        QStringList items;
        for (qsizetype index = 0; index < targets.size(); ++index) {
            //: A number, and the cell that it is added to
            items << tr("%1 to %2").arg(QString::number(loop.targets[index].factor), targets[index]);
        }
        return listText(items, mostListed);
    }

    [[nodiscard]] QString scan() const
    {
        if (loop.step == 1 || loop.step == -1) {
            return loop.step > 0 ? tr("This loop scans to the right for a cell that holds 0.")
                                 : tr("This loop scans to the left for a cell that holds 0.");
        }
        return (loop.step > 0 ? tr("This loop scans to the right, %1 cells at a time, for a cell that holds 0.")
                              : tr("This loop scans to the left, %1 cells at a time, for a cell that holds 0."))
            .arg(std::abs(loop.step));
    }
};

QString relativeCell(int offset)
{
    return offset == 0 ? QStringLiteral("data[ptr]") : QString::asprintf("data[ptr%+d]", offset);
}

} // namespace

QString loopText(const Explanation& explanation, const CellNames& names)
{
    QString purpose;
    if (const auto& loop = explanation.loop) {
        LoopWords words{loop->idiom, LoopWords::cell(loop->counter, names), LoopWords::cell(loop->helper, names)};
        for (const CellIndex target : loop->targets)
            words.targets << LoopWords::cell(target, names);
        purpose = words.purpose();
    }
    return sentences({purpose, LoopWords::rounds(explanation, names)});
}

QString loopText(const LoopIdiom& loop, int pointerOffset)
{
    LoopWords words{loop, relativeCell(-pointerOffset), relativeCell(loop.helper - pointerOffset)};
    for (const LoopIdiom::Target& target : loop.targets)
        words.targets << relativeCell(target.offset - pointerOffset);
    return words.purpose();
}

} // namespace tapedeck
