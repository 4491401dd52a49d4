#include "wording/GradeText.h"

#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {
namespace {

constexpr std::size_t mostShown = 12;

template <typename Items, typename ToText>
QString firstOf(const Items& items, const QString& separator, ToText toText)
{
    QStringList texts;
    for (const auto& item : items) {
        if (texts.size() == mostShown)
            return texts.join(separator) + " …";
        texts << toText(item);
    }
    return texts.join(separator);
}

QString cellValue(CellIndex index, const Integer& value, const CellNames& names)
{
    return cellName(index, names) + u'=' + numberText(value);
}

/// Both outputs are cut at the same place, so that they line up.
QString outputAround(std::string_view output, std::size_t difference)
{
    constexpr std::size_t reach = 24;
    const std::size_t start = std::min(difference - std::min(difference, reach), output.size());
    return (start > 0 ? "…" : "") + quotedBytes(output.substr(start), 2 * reach);
}

} // namespace

GradeText::Sides GradeText::sides(const ExerciseCase& expected, const CaseResult& result, const CellNames& names)
{
    const InputData& input = expected.input;
    CellIndex preset = 0;
    const auto nextPreset = [&](const Integer& value) { return cellValue(preset++, value, names); };
    const auto wanted = [&](const auto& cell) { return cellValue(cell.first, cell.second, names); };
    const auto pointerOn = [](const Integer& cell) { return tr("pointer on %1").arg(numberText(cell)); };
    Sides sides{.given = sentences({input.bytes.empty() ? QString() : quotedBytes(input.bytes),
                                    firstOf(input.numbers, " ", numberText),
                                    firstOf(expected.settings.memory, " ", nextPreset)})};
    if (result.verdict == Verdict::WrongCell) {
        sides.expected = cellValue(result.wrongCell, expected.cells.at(result.wrongCell), names);
        sides.actual = cellValue(result.wrongCell, result.found, names);
    } else if (result.verdict == Verdict::WrongPointer) {
        sides.expected = pointerOn(expected.pointer.value_or(0));
        sides.actual = pointerOn(result.found);
    } else if (expected.output) {
        sides.expected = outputAround(*expected.output, result.wrongByte);
        sides.actual = outputAround(result.output, result.wrongByte);
    } else {
        sides.expected = sentences(
            {firstOf(expected.cells, " ", wanted), expected.pointer ? pointerOn(*expected.pointer) : QString()});
        sides.actual = result.verdict == Verdict::Passed ? sides.expected : QString();
    }
    return sides;
}

QString GradeText::punctuation(const ExerciseResult& result)
{
    if (result.punctuation.empty())
        return {};
    QStringList marks;
    for (const Punctuation& mark : result.punctuation)
        marks << quotedBytes({&mark.symbol, 1}) + QString(" (%1:%2)").arg(mark.place.line).arg(mark.place.column);
    return tr("The program would pass without the punctuation in its comments, which runs as commands: %1.")
        .arg(listText(marks));
}

QString GradeText::points(double points)
{
    const QStringList parts = QString::number(points, 'g', 12).split('.');
    //: A number with decimals
    return parts.size() == 1 ? parts.first() : fillIn(tr("%1.%2"), parts);
}

QString GradeText::score(double points, double most)
{
    return tr("Points: %1 of %2.").arg(GradeText::points(points), GradeText::points(most));
}

QString GradeText::found(QStringList files, const QStringList& links)
{
    for (const QString& link : links)
        files << tr("%1 (a link, which is not followed)").arg(link);
    return files.isEmpty() ? tr("The folder is empty.") : tr("There is only %1.").arg(listText(files));
}

QString GradeText::others(const QString& counted, const QStringList& others, const QStringList& untried)
{
    QStringList texts;
    if (!others.isEmpty())
        texts << tr("The best program counts, which is %1. Also handed in: %2.").arg(counted, listText(others));
    if (!untried.isEmpty())
        texts << tr("There are too many programs to try them all. Not tried: %1.").arg(listText(untried));
    return sentences(texts);
}

QString GradeText::leftOut(const QStringList& files)
{
    return files.isEmpty() ? QString()
                           : tr("Left out, as neither a student's folder nor a program: %1.").arg(listText(files));
}

QString GradeText::heading(const QString& student, const QString& file)
{
    const QString name = tr("Name: %1").arg(student);
    return file.isEmpty() ? name : name + '\n' + tr("File: %1").arg(file);
}

QString GradeText::given(const QString& input)
{
    return input.isEmpty() ? input : tr("Given: %1.").arg(input);
}

QString GradeText::hiddenCases(std::size_t passed, std::size_t all)
{
    return all == 0 ? QString() : tr("Hidden cases passed: %1 of %2.").arg(passed).arg(all);
}

QString GradeText::worksheet(int filled, int replaced, const QStringList& leftEmpty, const QStringList& notListed)
{
    QStringList lines{tr("Grades filled in: %1.").arg(filled)};
    if (replaced > 0)
        lines << tr("Of these, rows that had another grade before: %1.").arg(replaced);
    if (!leftEmpty.isEmpty())
        lines << tr("Without a submission, and left as they were: %1.").arg(listText(leftEmpty));
    if (!notListed.isEmpty())
        lines << tr("Not in the worksheet, and so without a grade: %1.").arg(listText(notListed));
    return lines.join('\n');
}

} // namespace tapedeck
