#include "tools/HandoutLayout.h"

namespace tapedeck {
namespace {

std::string escaped(std::string_view text)
{
    std::string html;
    for (const char byte : text) {
        if (byte == '<')
            html += "&lt;";
        else if (byte == '>')
            html += "&gt;";
        else if (byte == '&')
            html += "&amp;";
        else
            html += byte;
    }
    return html;
}

std::string htmlTable(const Handout& handout, const HandoutLayout& layout, const HandoutLayout::Table& table)
{
    std::string html = "<thead><tr>";
    for (const HandoutLayout::Column& column : table) {
        const int hundredths = static_cast<int>(10'000 * column.share);
        html +=
            "<th width=\"" + std::to_string(hundredths / 100) + '.' + std::to_string(100 + hundredths % 100).substr(1);
        html += "%\">" + escaped(layout.field(handout.headings, column.index)) + "</th>";
    }
    html += "</tr></thead>\n";
    for (std::size_t index = 0; index < handout.rows.size(); ++index) {
        const Handout::Row& row = handout.rows[index];
        html += "<tr>";
        for (const HandoutLayout::Column& column : table) {
            const std::string value = escaped(layout.field(row, column.index));
            html += column.wraps ? R"(<td align="center" class="long")" : R"(<td align="center")";
            html += layout.isAnswer(index, column.index) ? " bgcolor=\"#fff0c0\">" : ">";
            html += (column.index == row.pointerColumn ? "<b><u>" + value + "</u></b>" : value) + "</td>";
        }
        html += "</tr>\n";
    }
    return html;
}

} // namespace

std::string Handout::toHtml() const
{
    const HandoutLayout layout(*this);
    std::string html = "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + escaped(title) + "</title>\n";
    html += "<style>body { font-family: sans-serif } pre { white-space: pre-wrap; margin-bottom: 16px }\n"
            "table { border-collapse: collapse } th { background-color: #eeeeee }\n"
            "th, td { border: 1px solid #888888; padding: 4px 2px; white-space: nowrap; font-family: monospace; ";
    html += "font-size: " + std::to_string(layout.font()) + "pt }\n";
    html += ".long { white-space: normal; word-break: break-all }\n";
    html += isLandscape() ? "@page { size: landscape }" : "";
    html += "</style></head>\n<body>\n<h2>" + escaped(title) + "</h2>\n";
    if (!nameLabel.empty())
        html += "<p><br>" + escaped(nameLabel) + ' ' + std::string(48, '_') + "</p>\n";
    if (!instruction.empty())
        html += "<p>" + escaped(instruction) + "</p>\n";
    if (!program.empty())
        html += "<pre>" + escaped(program) + "</pre>\n";
    if (!legend.empty())
        html += "<p style=\"margin-bottom: 10px\"><small>" + escaped(legend) + "</small></p>\n";
    const char* pageBreak = "";
    for (const HandoutLayout::Table& table : layout.tables()) {
        html += std::string(R"(<table width="100%" border="1" cellspacing="0")") + pageBreak + ">\n";
        html += htmlTable(*this, layout, table) + "</table>\n";
        pageBreak = R"( style="page-break-before: always")";
    }
    return html + "</body></html>\n";
}

} // namespace tapedeck
