#include "wording/EditingText.h"

#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {

QString EditingText::hint(const Hint& hint, const Program& program)
{
    switch (hint.kind) {
    case HintKind::Prose:
        return tr("This %1 reads as punctuation, but it is a command and will run")
            .arg(quotedBytes(program.symbols(hint.pc, hint.pc + 1)));
    case HintKind::Endless:
        return tr("This loop cannot end once it is entered: it comes back to its cell and never changes it");
    case HintKind::Dead:
        return hint.pc == 0 ? tr("This loop never runs: its cell is 0 at the start")
                            : tr("This loop never runs: the loop before it has just left its cell 0");
    case HintKind::Cancel:
        return tr("The two commands of %1 cancel each other").arg(quotedBytes(program.symbols(hint.pc, hint.pc + 2)));
    }
    return {};
}

QString EditingText::fix(const Hint& hint, const Program& program)
{
    if (!hint.fix)
        return {};
    const QString text = quotedBytes(program.symbols(hint.pc, hint.pc + hint.fix->range.length()));
    return (hint.fix->replacement.empty() ? tr("Remove %1") : tr("Replace %1 with a Space")).arg(text);
}

QString EditingText::preview(const Preview& preview)
{
    const QStringList values{grouped(preview.machine.registers.step), grouped(preview.round),
                             grouped(preview.arrivals)};
    const std::optional<Problem>& fault = preview.machine.fault;
    switch (preview.outcome) {
    case Preview::Reached:
        if (preview.arrivals == 1)
            return fillIn(tr("Preview at the cursor, step %1"), values);
        return fillIn(preview.areAllArrivals ? tr("Preview at the cursor, step %1, round %2 of %3")
                                             : tr("Preview at the cursor, step %1, round %2 of at least %3"),
                      values);
    case Preview::NotReached:
        return fillIn(preview.arrivals == 0 ? tr("The program ends without reaching the cursor")
                                            : tr("The program ends before round %2 reaches the cursor"),
                      values);
    case Preview::BudgetSpent:
        return fillIn(tr("The preview stops after %1 steps, before it reaches the cursor"), values);
    case Preview::NeedsInput:
        return tr("The program needs more input to reach the cursor");
    case Preview::Fault:
        return tr("The program stops before the cursor: %1").arg(fault ? ProblemText::of(*fault) : QString());
    }
    return {};
}

QString EditingText::movement(const LoopBalance& loop)
{
    const QString way = (loop.shift > 0 ? tr("%1 to the right") : tr("%1 to the left")).arg(std::abs(loop.shift));
    if (loop.balance == Balance::Scan)
        return tr("scan, %1 at a time").arg(way);
    return loop.balance == Balance::Drifts ? tr("each round ends %1").arg(way) : QString();
}

QString EditingText::inlay(const LineEffect& effect, const CellNames& names)
{
    constexpr std::size_t mostShown = 5;
    QStringList items{tr("ptr %1").arg(effect.pointer)};
    for (const auto& [cell, before, after] :
         std::span(effect.changes).first(std::min(effect.changes.size(), mostShown)))
        items << QStringLiteral("%1 %2→%3").arg(cellName(cell, names), numberText(before), numberText(after));
    if (effect.changes.size() > mostShown)
        items << tr("%1 more").arg(effect.changes.size() - mostShown + effect.moreChanges);
    return items.join(u" · ");
}

QString EditingText::reload(const ReloadResult& reloaded)
{
    const QStringList steps{QString::number(reloaded.step), QString::number(reloaded.from)};
    if (reloaded.wasInterrupted)
        return fillIn(tr("The new code was run as far as step %1 of %2."), steps);
    if (reloaded.step == reloaded.from)
        return fillIn(tr("The edit changes nothing so far, and the run stays at step %1."), steps);
    return fillIn(tr("The run went back from step %2 to step %1, where the edit first matters."), steps);
}

} // namespace tapedeck
