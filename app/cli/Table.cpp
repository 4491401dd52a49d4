#include "Table.h"

#include "Messages.h"

namespace tapedeck::cli {
std::string alignedTable(const std::vector<QStringList>& rows)
{
    const auto widthOf = [](const QString& field) { return widthOnTerminal(field.toStdU16String()); };
    std::vector<std::size_t> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]));
    }
    std::string text;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            text += printable(row[column].toStdString()) + std::string(widths[column] - widthOf(row[column]) + 2, ' ');
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

} // namespace tapedeck::cli
