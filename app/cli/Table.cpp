#include "Table.h"

#include "Messages.h"

namespace tapedeck::cli {
namespace {

std::size_t widthOf(const QString& field)
{
    std::size_t width = 0;
    for (const char32_t code : field.normalized(QString::NormalizationForm_C).toUcs4()) {
        const QChar::Script script = QChar::script(code);
        const bool isWide = script == QChar::Script_Han || script == QChar::Script_Hiragana
            || script == QChar::Script_Katakana || script == QChar::Script_Hangul;
        width += isWide ? 2 : 1;
    }
    return width;
}

} // namespace

std::string alignedTable(const std::vector<QStringList>& rows)
{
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
