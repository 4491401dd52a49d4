#include "wording/WhyText.h"

#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {
namespace {

QString lineAndColumn(const Program& program, Pc pc)
{
    const Place place = program.placeOf(pc);
    return QStringLiteral("%1:%2").arg(place.line).arg(place.column);
}

QString signedText(const Integer& value)
{
    return value < 0 ? QStringLiteral("−") + numberText(0 - value) : numberText(value);
}

QString addedText(const Integer& value)
{
    return value < 0 ? QStringLiteral(" − ") + numberText(0 - value) : QStringLiteral(" + ") + numberText(value);
}

} // namespace

QString WhyText::equation(const WhyNode& node)
{
    constexpr std::size_t mostTerms = 12;
    const std::vector<WhyFact>& operands = node.operands;
    QString text = signedText(node.value);
    if (!node.canOpen() || node.kind == WhyFact::Moved)
        return text;
    text += QStringLiteral(" = ");
    if (node.kind == WhyFact::CountUp)
        return text + signedText(node.wrap) + addedText(0 - operands[0].value);
    text += signedText(operands[0].value);
    if (node.kind == WhyFact::Product || node.kind == WhyFact::Entries)
        return text + QStringLiteral(" × ") + signedText(operands[1].value);
    if (node.kind == WhyFact::Quotient)
        return text + QStringLiteral(" ÷ ") + signedText(operands[1].value);
    const std::size_t shown = operands.size() > mostTerms + 1 ? mostTerms : operands.size();
    Integer rest;
    for (std::size_t index = 1; index < operands.size(); ++index) {
        if (index < shown)
            text += addedText(operands[index].value);
        else
            rest = rest + operands[index].value;
    }
    if (shown < operands.size())
        text += addedText(rest) + ' ' + fillIn(tr("(%1 more parts)"), {QString::number(operands.size() - shown)});
    return node.wrap.isZero() ? text : text + addedText(node.wrap) + ' ' + tr("(wrapped)");
}

/// The values are the equation, the place, the cell, the count, the row's symbols and the step.
QString WhyText::pattern(const WhyNode& node)
{
    switch (node.kind) {
    case WhyFact::Start:
        return tr("%1 in cell %3 from the start");
    case WhyFact::Cleared:
        return tr("%1 in cell %3 since the loop at %2 tested it");
    case WhyFact::Input:
        return tr("%1 from input byte %4, read at %2");
    case WhyFact::EndOfInput:
        return tr("%1 from the end of input, read at %2");
    case WhyFact::Pop:
        return tr("%1 from the stack, popped at %2");
    case WhyFact::Edit:
        return tr("%1 as you set it at step %6");
    case WhyFact::Row:
        return node.count > 1 ? tr("%1 from %5 at %2, in %4 rounds") : tr("%1 from %5 at %2");
    case WhyFact::Rounds:
        return tr("%1, counting rounds of the loop at %2");
    case WhyFact::RoundsLeft:
        return tr("%1 for what the loop at %2 had still to run");
    case WhyFact::Step:
        return tr("%1 that each round of the loop at %2 takes from its counter");
    case WhyFact::Sum:
        return tr("%1 in cell %3");
    case WhyFact::Product:
        return tr("%1, rounds of the loop at %2 times what each adds");
    case WhyFact::Entries:
        return tr("%1, entries of the loop at %2 times its rounds in each");
    case WhyFact::CountUp:
        return tr("%1 rounds of the loop at %2, which counts up to 0");
    case WhyFact::Moved:
        return tr("%1 from cell %3, moved by the loop at %2");
    default:
        return tr("%1 rounds of the loop at %2");
    }
}

QString WhyText::line(const WhyNode& node, const Program& program, const CellNames& names)
{
    constexpr Pc mostShown = 12;
    const auto [begin, end] = node.commands;
    const QString text = fillIn(pattern(node),
                                {equation(node), begin < end ? lineAndColumn(program, begin) : QString(),
                                 cellLabel(node.cell, names), QString::number(node.count),
                                 quotedBytes(program.symbols(begin, std::min(end, begin + mostShown + 1)), mostShown),
                                 QString::number(node.step)});
    return node.moves > 0 ? fillIn(tr("%1, then moved or copied"), {text}) : text;
}

QString WhyText::headline(const Why& why, const CellNames& names)
{
    return fillIn(tr("Cell %1 holds %2 at step %3."),
                  {cellLabel(why.question.cell, names), numberText(why.value), QString::number(why.question.step)});
}

} // namespace tapedeck
