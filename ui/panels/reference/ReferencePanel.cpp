#include "ReferencePanel.h"

#include "language/Parser.h"
#include "widgets/CellText.h"
#include "widgets/RichText.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ExplanationText.h"

#include <QApplication>

namespace tapedeck {
namespace {

QString mono(const QString& text)
{
    return "<span style='font-family:monospace; white-space:pre'>" + text.toHtmlEscaped() + "</span>";
}

QString asciiHtml()
{
    constexpr int rows = 16;
    QString html = "<table width='100%'>";
    for (int row = 0; row < rows; ++row) {
        html += "<tr>";
        for (int code = row; code < 128; code += rows)
            html +=
                "<td align='right'>" + QString::number(code) + "</td><td><b>" + mono(characterText(code)) + "</b></td>";
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

ReferencePanel::ReferencePanel(Workspace& workspace)
    : Panel(workspace, tr("Reference"), {&Workspace::programChanged})
    , m_text(sealedBrowser())
    , m_pages(addChoiceButtons(toolRow(), {tr("Commands"), "ASCII"}, this))
{
    addView(m_text);
    m_pages->button(0)->setToolTip(tr("What each command does"));
    m_pages->button(1)->setToolTip(tr("The number that stands for each character"));
    connect(m_pages, &QButtonGroup::idClicked, this, &ReferencePanel::refresh);
}

void ReferencePanel::refresh()
{
    m_text->setFont(scaledFont(QApplication::font(), std::max(1.0, 0.6 * workspace().magnification())));
    const std::pair wanted(m_pages->checkedId(), document().settings().dialect);
    if (std::exchange(m_shown, wanted) != wanted)
        m_text->setHtml(wanted.first == 0 ? commandsHtml() : asciiHtml());
}

QString ReferencePanel::commandsHtml() const
{
    const Dialect& dialect = document().settings().dialect;
    QString html = "<table cellpadding='3'>";
    for (std::size_t row = 0; row < commandTable.size(); ++row) {
        const CommandInfo& info = commandTable[row];
        if (!dialect.has(info.extension))
            continue;
        ExplanationText text = descriptionText({.command = static_cast<Command>(row), .readAdds = dialect.bf2});
        if (info.action == Action::Open)
            text.headline = tr("If the current cell is 0, jump past the matching ].");
        else if (info.action == Action::Close)
            text.headline = tr("If the current cell is not 0, go back to just after the matching [.");
        const bool isOok = dialect.syntax == Syntax::Ook && !info.ook.empty();
        const QString spelling =
            isOok ? QString("Ook%1 Ook%2").arg(info.ook[0]).arg(info.ook[1]) : QString(info.symbol);
        html += "<tr><td><b>" + mono(spelling) + "</b></td><td>" + text.headline.toHtmlEscaped() + "</td><td>"
            + mono(text.equivalent) + "</td></tr>";
    }
    return html + "</table><p>"
        + tr("Everything else is a comment. A full stop or a comma in a comment is still a command.").toHtmlEscaped()
        + "</p>";
}

} // namespace tapedeck
