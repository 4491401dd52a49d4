#include "wording/ValueText.h"

#include "debug/Trace.h"
#include "language/Unicode.h"

#include <QCoreApplication>
#include <QLocale>

namespace tapedeck {
namespace {

class Words {
    Q_DECLARE_TR_FUNCTIONS(ValueText)
};

} // namespace

QString numberText(const Integer& value)
{
    return QString::fromStdString(quotable(value.toString()));
}

QString grouped(std::uint64_t number)
{
    return QLocale().toString(qulonglong{number});
}

QString cellLabel(CellIndex index, const CellNames& names)
{
    const auto name = names.find(index);
    if (name == names.end())
        return QString::number(index);
    return QStringLiteral("%1 (%2)").arg(QString::number(index), QString::fromStdString(name->second));
}

QString cellName(CellIndex index, const CellNames& names)
{
    const auto name = names.find(index);
    return name == names.end() ? QStringLiteral("[%1]").arg(index) : QString::fromStdString(name->second);
}

QString byteText(std::int64_t value)
{
    switch (value) {
    case '\t':
        return Words::tr("9 (tab)");
    case '\n':
        return Words::tr("10 (line end)");
    case '\r':
        return Words::tr("13 (carriage return)");
    case ' ':
        return Words::tr("32 (space)");
    default:
        if (value < ' ' || value > '~')
            return QString::number(value);
        //: A character's code, then the character in quotation marks
        return Words::tr("%1 (“%2”)").arg(QString::number(value), QString(QChar(static_cast<int>(value))));
    }
}

QString quotedBytes(std::string_view bytes, std::size_t most)
{
    QString text;
    for (const char byte : bytes.substr(0, most))
        text += byte == '\\' ? "\\\\" : QString::fromStdString(shownByte(byte));
    //: Quotation marks
    return Words::tr("“%1”").arg(bytes.size() > most ? text + u'…' : text);
}

QString listText(QStringList items, qsizetype most)
{
    if (const qsizetype total = items.size(); total > most) {
        items.resize(most - 1);
        //: Ends a list; the number is 2 or more
        items << Words::tr("%1 more").arg(total - items.size());
    }
    if (items.size() < 2)
        return items.value(0);
    const QString last = items.takeLast();
    //: The end of a list
    return Words::tr("%1 and %2").arg(items.join(u", "), last);
}

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace tapedeck
