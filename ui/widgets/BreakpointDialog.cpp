#include "widgets/BreakpointDialog.h"

#include "debug/OutputText.h"
#include "machine/Options.h"
#include "widgets/Dialogs.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QCoreApplication>

namespace tapedeck {
namespace {

struct BreakpointText {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::BreakpointText)
};

} // namespace

void editBreakpoint(QWidget* parent, Document& document, Pc pc)
{
    const Breakpoint* present = document.markBook().breakpointAt(pc);
    Breakpoint edited = present ? *present : Breakpoint{.pc = pc};
    const Place place = document.program().placeOf(pc);
    auto* dialog = new FormDialog(
        parent, BreakpointText::tr("Breakpoint at Line %1, Column %2").arg(place.line).arg(place.column));
    QLineEdit* condition = dialog->addLine(BreakpointText::tr("&Condition:"), QString::fromStdString(edited.condition));
    dialog->addHint(BreakpointText::tr("For example cell == 'A', or [ptr + 1] > 9 && step > 1000. "
                                       "The names that you gave to cells work too. Leave it empty to pause always."));
    const QLineEdit* skip = dialog->addLine(BreakpointText::tr("&Hits to skip:"), QString::number(edited.skip));
    const auto apply = [=, &document]() mutable {
        edited.condition = condition->text().trimmed().isEmpty() ? std::string() : condition->text().toStdString();
        edited.skip = skip->text().isEmpty()
            ? 0
            : stepNumber(BreakpointText::tr("Hits to skip").toStdString(), digitsOf(skip->text()));
        Marks marks = document.marks();
        std::erase_if(marks.breakpoints, [pc](const Breakpoint& other) { return other.pc == pc; });
        marks.breakpoints.push_back(edited);
        document.markBook().set(std::move(marks));
    };
    dialog->ask(apply, condition);
}

void editOutputBreak(QWidget* parent, MarkBook& marks, OutputBreak edited)
{
    auto* dialog = new FormDialog(parent, BreakpointText::tr("Break on Output"));
    QLineEdit* text =
        dialog->addLine(BreakpointText::tr("&Text:"), QString::fromStdString(escapeOutputText(edited.bytes)));
    dialog->addHint(BreakpointText::tr("The run pauses when the program has written this, forwards and in reverse. \\n "
                                       "is a line end, and \\x1b any byte."));
    const auto apply = [=](Marks& all) mutable {
        edited.bytes = parseOutputText(text->text().toStdString());
        const auto present = std::ranges::find(all.outputBreaks, edited.id, &OutputBreak::id);
        (present == all.outputBreaks.end() ? all.outputBreaks.emplace_back() : *present) = edited;
    };
    dialog->ask([=, &marks] { marks.change(apply); }, text);
}

QString whenItPauses(const Breakpoint& breakpoint)
{
    QStringList parts;
    if (!breakpoint.condition.empty())
        parts << fillIn(BreakpointText::tr("if %1"), {QString::fromStdString(breakpoint.condition)});
    if (breakpoint.skip > 0)
        parts << BreakpointText::tr("from hit %1 on").arg(grouped(breakpoint.skip + 1));
    return parts.isEmpty() ? BreakpointText::tr("always") : parts.join(", ");
}

} // namespace tapedeck
