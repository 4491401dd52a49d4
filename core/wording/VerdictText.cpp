#include "wording/VerdictText.h"

#include "language/Unicode.h"
#include "wording/EndlessText.h"
#include "wording/ValueText.h"

namespace tapedeck {
namespace {

/// A piece of the output that shows the byte at `index` with some of what precedes it.
QString excerptAt(std::string_view output, std::size_t index)
{
    constexpr std::size_t before = 20;
    return index <= before ? quotedBytes(output) : u'…' + quotedBytes(output.substr(index - before));
}

/// From 1, of the character that holds the byte at `index`. What is not UTF-8 counts byte by byte.
std::size_t characterNumber(std::string_view text, std::size_t index)
{
    std::size_t number = 1;
    for (std::size_t end = 0; end < text.size(); ++number) {
        end += readUtf8(text.substr(end)).length;
        if (end > index)
            break;
    }
    return number;
}

} // namespace

QString VerdictText::label(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Passed:
        return tr("Passed");
    case Verdict::WrongOutput:
        return tr("Wrong output");
    case Verdict::WrongCell:
        return tr("Wrong cell");
    case Verdict::WrongPointer:
        return tr("Wrong pointer");
    case Verdict::Fault:
        return tr("Fault");
    case Verdict::StepLimit:
        return tr("Too many steps");
    case Verdict::OutputLimit:
        return tr("Too much output");
    case Verdict::TimeLimit:
        return tr("Out of time");
    case Verdict::TooLong:
        return tr("Too long");
    case Verdict::Malformed:
        return tr("Malformed");
    case Verdict::Unreadable:
        return tr("Unreadable");
    case Verdict::Cancelled:
        return tr("Cancelled");
    case Verdict::Missing:
        return tr("Missing");
    }
    return {};
}

QString VerdictText::caseTitle(const ExerciseTexts& texts, std::size_t index)
{
    const QString name = QString::fromStdString(texts.caseName(index));
    return name.isEmpty() ? tr("Case %1").arg(index + 1) : tr("Case %1: %2").arg(QString::number(index + 1), name);
}

QString VerdictText::detail(const Exercise& exercise, std::size_t index, const CaseResult& result,
                            const CellNames& names, Reader reader)
{
    return sentences({failure(exercise, index, result, names, reader), warnings(result)});
}

QString VerdictText::warnings(const CaseResult& result)
{
    QStringList texts;
    for (const auto& [problem, place] : result.warnings) {
        texts << fillIn(
            tr("Warning at line %1, column %2: %3."),
            {QString::number(place.line), QString::number(place.column), ProblemText::withoutAdvice(problem)});
    }
    return sentences(texts);
}

QString VerdictText::failure(const Exercise& exercise, std::size_t index, const CaseResult& result,
                             const CellNames& names, Reader reader)
{
    return sentences({symptom(exercise, index, result, names, reader), cause(result.cause, names)});
}

QString VerdictText::cause(const LikelyCause& cause, const CellNames& names)
{
    using enum LikelyCause::Kind;
    switch (cause.kind) {
    case Unknown:
        break;
    case InputNeverRead:
        return tr("The input is never read: the program has no “,” command.");
    case NothingWrites:
        return tr("Only the “.” command writes, and the program has none.");
    case LoopNeverEntered:
        return tr("The loop at line %1, column %2 is never entered: the pointer is on a 0 when it gets there.")
            .arg(cause.loop.line)
            .arg(cause.loop.column);
    case LoopDrifts:
        return tr("Each round of the loop at line %1, column %2 ends on another cell. Count its “<” and “>”.")
            .arg(cause.loop.line)
            .arg(cause.loop.column);
    case WrappedBelowZero:
        return tr("The cell went below 0, and wrapped around to its largest value.");
    case MissingLineEnd:
        return tr("Only the line end is missing. Its code is 10.");
    case ExtraLineEnd:
        return tr("All is right but for a line end that is not asked for.");
    case Reversed:
        return tr("The characters are right, but in the opposite order.");
    case DigitAsValue:
        return tr("The digit's value was written in place of its character. Add 48 first.");
    case DigitAsCode:
        return tr("That is 48 too high: a digit is read as its code, which is its value plus 48.");
    case WroteNeighbour:
        return tr("The right value was next door, in cell %1. Is the pointer on the right cell?")
            .arg(cellLabel(cause.cell, names));
    case ValueInNeighbour:
        return fillIn(tr("The value that belongs in cell %1 is next door, in cell %2."),
                      {cellLabel(cause.meantCell, names), cellLabel(cause.cell, names)});
    case OneTooHigh:
        return tr("That is 1 too high: look for a “+” too many or a “-” too few.");
    case OneTooLow:
        return tr("That is 1 too low: look for a “+” too few or a “-” too many.");
    case PointerTooFarLeft:
        return tr("All else is right. Move it to the right with “>” at the end.");
    case PointerTooFarRight:
        return tr("All else is right. Move it to the left with “<” at the end.");
    case AlwaysTheSame:
        return tr("The result is the same in every case, but it has to depend on what is given.");
    }
    return {};
}

QString VerdictText::hiddenFailure(const ExerciseTexts& texts, std::size_t index, const CaseResult& result)
{
    QString how = label(result.verdict) + u'.';
    if (result.verdict == Verdict::WrongOutput)
        how = tr("The output is wrong.");
    else if (result.verdict == Verdict::WrongCell)
        how = tr("Cell %1 ends up with a wrong value.").arg(cellLabel(result.wrongCell, texts.names));
    else if (result.verdict == Verdict::WrongPointer)
        how = tr("The pointer ends up on a wrong cell.");
    else if (result.verdict == Verdict::Fault)
        how = tr("The machine stops with a fault.");
    else if (result.verdict == Verdict::StepLimit || result.verdict == Verdict::OutputLimit)
        how = tr("The program does not end in time.");
    return sentences({tr("A hidden case fails: %1.").arg(QString::fromStdString(texts.caseName(index))), how,
                      cause(result.cause, texts.names)});
}

QString VerdictText::symptom(const Exercise& exercise, std::size_t index, const CaseResult& result,
                             const CellNames& names, Reader reader)
{
    const ExerciseCase& expected = exercise.cases.at(index);
    switch (result.verdict) {
    case Verdict::Passed:
        break;
    case Verdict::WrongOutput:
        return wrongOutput(result, expected.output.value_or(""));
    case Verdict::WrongCell:
        return tr("Cell %1 ends up holding %2, but should hold %3.")
            .arg(cellLabel(result.wrongCell, names), numberText(result.found),
                 numberText(expected.cells.at(result.wrongCell)));
    case Verdict::WrongPointer:
        return tr("The pointer ends up on cell %1, but should be on cell %2.")
            .arg(cellLabel(result.found.toInt64().value_or(0), names), cellLabel(expected.pointer.value_or(0), names));
    case Verdict::StepLimit:
        if (const std::optional<Endless>& endless = result.endless) {
            // The usual advice is to change the machine, which the exercise does not allow.
            const QString why = endless->cause == Endless::InputEnded
                ? tr("This loop never ends: the input is used up, but the cell that it tests does not become 0")
                : EndlessText::of(*endless, names, reader);
            return fillIn(tr("Line %1, column %2: %3."),
                          {QString::number(endless->place.line), QString::number(endless->place.column), why});
        }
        return tr("The program is still running at step %1, which is the limit. A loop may never end.")
            .arg(result.steps);
    case Verdict::OutputLimit:
        return tr("The program writes far more than expected, and was stopped at step %1. Its output begins with %2.")
            .arg(QString::number(result.steps), quotedBytes(result.output));
    case Verdict::TimeLimit:
        return tr("The time for checking ran out at step %1.").arg(result.steps);
    case Verdict::TooLong:
        return tr("The program has %1 commands, and the most allowed is %2.")
            .arg(numberText(result.found), QString::number(exercise.maxCommands));
    case Verdict::Fault:
    case Verdict::Malformed:
    case Verdict::Unreadable:
        return problem(result, reader);
    case Verdict::Cancelled:
        return tr("The check was cancelled.");
    case Verdict::Missing:
        return tr("No program was handed in.");
    }
    return {};
}

QString VerdictText::ownFailure(const Exercise& exercise, std::size_t index, const CaseResult& result,
                                const CellNames& names, Reader reader)
{
    if (result.verdict != Verdict::WrongOutput)
        return detail(exercise, index, result, names, reader);
    const std::string& expected = *exercise.cases[index].output;
    const std::size_t at = result.wrongByte;
    const auto byteOf = [at](const std::string& bytes) {
        return at < bytes.size() ? byteText(static_cast<unsigned char>(bytes[at])) : QString();
    };
    QString text = tr("Byte %1 of the output is %2, but should be %3. It is written in step %4.");
    if (at == expected.size())
        text = tr("Byte %1 of the output is %2, but there should be no more. It is written in step %4.");
    if (at == result.output.size())
        text = tr("The output ends before byte %1, which should be %3.");
    const auto plain = [](const std::string& bytes) {
        return QByteArray::fromStdString(bytes).replace("\r\n", "\n").replace('\r', '\n');
    };
    return sentences(
        {fillIn(text, {grouped(at), byteOf(result.output), byteOf(expected), grouped(result.stepToShow + 1)}),
         plain(result.output) == plain(expected) ? tr("The two differ only in line ends.") : QString(),
         warnings(result)});
}

QString VerdictText::summary(const ExerciseResult& result)
{
    return tr("Cases passed: %1 of %2.").arg(result.passedCount()).arg(result.cases.size());
}

QString VerdictText::ordinal(std::size_t number)
{
    //: As in "The first character of the output"
    const QStringList words{tr("first"), tr("second"),  tr("third"),  tr("fourth"), tr("fifth"),
                            tr("sixth"), tr("seventh"), tr("eighth"), tr("ninth"),  tr("tenth")};
    if (number <= 10)
        return words[static_cast<qsizetype>(number) - 1];
    //: Ordinal numbers, such as 24th, 21st, 22nd and 23rd
    const QStringList patterns{tr("%1th"), tr("%1st"), tr("%1nd"), tr("%1rd")};
    const bool isTeen = number % 100 / 10 == 1;
    return patterns.value(isTeen ? 0 : static_cast<qsizetype>(number % 10), patterns.first()).arg(number);
}

QString VerdictText::firstDifference(const CaseResult& result, std::string_view expected, const CellNames& names)
{
    return sentences({difference(result, expected), cause(result.cause, names), warnings(result)});
}

QString VerdictText::difference(const CaseResult& result, std::string_view expected)
{
    const std::size_t index = result.wrongByte;
    const auto byteOf = [index](std::string_view output) {
        return index < output.size() ? byteText(static_cast<unsigned char>(output[index])) : QString();
    };
    if (result.output.empty())
        return tr("The program writes nothing, but should write %1.").arg(quotedBytes(expected));
    QString pattern = tr("The %1 character of the output is %2, but should be %3.");
    if (index == result.output.size())
        pattern = tr("The output ends too early: %3 should come next.");
    else if (index == expected.size())
        pattern = tr("The %1 character of the output, %2, is one too many.");
    return fillIn(pattern, {ordinal(characterNumber(expected, index)), byteOf(result.output), byteOf(expected)});
}

QString VerdictText::wrongOutput(const CaseResult& result, std::string_view expected)
{
    if (result.output.empty())
        return difference(result, expected);
    const std::size_t index = result.wrongByte;
    return sentences({difference(result, expected),
                      tr("Expected %1, got %2.").arg(excerptAt(expected, index), excerptAt(result.output, index))});
}

QString VerdictText::problem(const CaseResult& result, Reader reader)
{
    QString text = label(result.verdict);
    if (result.problem && result.verdict == Verdict::Fault)
        text = ProblemText::withoutAdvice(*result.problem);
    else if (result.problem)
        text = ProblemText::of(*result.problem, reader);
    if (!result.place)
        return text + u'.';
    return fillIn(result.verdict == Verdict::Fault ? tr("Line %1, column %2, after step %4: %3.")
                                                   : tr("Line %1, column %2: %3."),
                  {QString::number(result.place->line), QString::number(result.place->column), text,
                   QString::number(result.steps)});
}

} // namespace tapedeck
