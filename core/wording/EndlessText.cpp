#include "wording/EndlessText.h"

#include "wording/ValueText.h"

namespace tapedeck {

QString EndlessText::of(const Endless& endless, const CellNames& names, Reader reader)
{
    const QString cell = cellLabel(endless.cell, names);
    const QString value = QString::number(endless.value);
    switch (endless.cause) {
    case Endless::Untouched:
        return fillIn(tr("This loop never ends: it tests cell %1, which holds %2, and nothing in it changes that cell"),
                      {cell, value});
    case Endless::Restored:
        return fillIn(tr("This loop never ends: it tests cell %1, and each round leaves %2 in that cell again"),
                      {cell, value});
    case Endless::SkipsZero:
        return fillIn(tr("This loop never ends: it tests cell %1, which changes by %2 in each round and so skips 0. "
                         "Count in steps of 1, or start from a multiple of %3"),
                      {cell, QString::number(endless.stride), QString::number(std::abs(endless.stride))});
    case Endless::InputEnded:
        return tr("This loop never ends: the input is used up, and the loop does not notice. %1")
            .arg(remedy(endless.remedy, reader));
    case Endless::Walks:
        return endless.shift > 0
            ? tr("This loop never ends: it keeps moving right onto fresh tape, and never tests a 0")
            : tr("This loop never ends: it keeps moving left onto fresh tape, and never tests a 0");
    case Endless::Repeats:
        break;
    }
    return tr("This loop never ends: it repeats the same %1 steps, and never tests a 0").arg(endless.period);
}

QString EndlessText::remedy(std::optional<EndOfInput> setting, Reader reader)
{
    if (!setting)
        return tr("Let it test the value that it reads");
    QString flag = QStringLiteral("--eof unchanged");
    QString choice = tr("Leaves the cell unchanged");
    if (setting != EndOfInput::Unchanged) {
        flag = setting == EndOfInput::Zero ? QStringLiteral("--eof zero") : QStringLiteral("--eof minus-one");
        choice = setting == EndOfInput::Zero ? tr("Stores 0") : tr("Stores −1");
    }
    return reader == Reader::CommandLine
        ? tr("It would end with %1").arg(flag)
        : tr("It would end with “End of input: %1” in Run > Machine > Settings").arg(choice);
}

} // namespace tapedeck
