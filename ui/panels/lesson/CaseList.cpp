#include "CaseList.h"

#include "LessonPanel.h"
#include "wording/VerdictText.h"

namespace tapedeck {

QString caseListHtml(Tab& tab)
{
    const Lesson* own = tab.lesson();
    if (!own || own->exercise().cases.empty()) {
        return LessonPanel::tr("Check runs the program on its own cases. Debug > Keep Input and Output as a Case makes "
                               "one of a finished "
                               "run. NAME.out and NAME.in beside the program are one too.")
            .toHtmlEscaped();
    }
    const Exercise& exercise = own->exercise();
    const bool isChecked = own->result() && !own->isOutdated();
    const auto link = [](const char* scheme, std::size_t index, const QString& text) {
        return "<a href='" + QString(scheme) + ':' + QString::number(index) + "'>" + text.toHtmlEscaped() + "</a>";
    };
    QString html;
    for (std::size_t index = 0; index < exercise.cases.size(); ++index) {
        const CaseResult* result = isChecked ? &own->result()->cases[index] : nullptr;
        const bool fails = result && result->verdict != Verdict::Passed;
        html += "<p style='margin: 3px 0'>";
        if (result)
            html += fails ? "✗ " : "✓ ";
        html += link("debug", index, VerdictText::caseTitle(exercise.texts, index));
        if (static_cast<qsizetype>(index) < tab.document().cases().size())
            html += " · <small>" + link("remove", index, LessonPanel::tr("remove")) + "</small>";
        if (fails)
            html += "<br>" + VerdictText::ownFailure(exercise, index, *result, exercise.texts.names).toHtmlEscaped();
        html += "</p>";
    }
    return html;
}

} // namespace tapedeck
