#include "widgets/CellText.h"

#include <QStringList>

namespace tapedeck {
namespace {

/// The number of values; 0 for unbounded cells.
std::int64_t rangeOf(CellBits bits)
{
    constexpr std::int64_t ranges[] = {1 << 7, 1 << 8, 1 << 16, std::int64_t{1} << 32, 0};
    return ranges[static_cast<int>(bits)];
}

} // namespace

NumberBase numberBaseOf(int stored)
{
    return static_cast<NumberBase>(std::clamp(stored, 0, 2));
}

QString valueText(const Integer& value, NumberBase base, CellBits bits)
{
    const std::int64_t range = rangeOf(bits);
    if (base == NumberBase::Hex)
        return QString::fromStdString(value.toString(16)).toUpper().rightJustified(range > 0 ? 2 : 0, '0');
    const bool isNegative = base == NumberBase::Signed && range > 0 && value >= range / 2;
    return QString::fromStdString((isNegative ? value - range : value).toString());
}

QString characterText(const Integer& value)
{
    static const QStringList controls =
        QString("NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI DLE DC1 DC2 DC3 "
                "DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP")
            .split(' ');
    const std::int64_t code = value.toInt64().value_or(-1);
    if (code < 0 || code > 127)
        return {};
    return code == 127 ? "DEL" : controls.value(code, QChar(static_cast<char16_t>(code)));
}

QString cellsAsText(const Machine& machine, CellRange cells, CellRegion::Format format)
{
    const NumberBase base = format == CellRegion::Format::Hex ? NumberBase::Hex : NumberBase{};
    QByteArray text;
    for (CellIndex cell = cells.first; cell <= cells.last; ++cell) {
        const Integer value = machine.tape.at(cell);
        if (format != CellRegion::Format::Characters)
            text += (cell == cells.first ? "" : " ") + valueText(value, base, machine.settings.cellBits).toLatin1();
        else if (!value.isZero())
            text += static_cast<char>(value.toInt64().value_or('?'));
    }
    return QString::fromUtf8(text);
}

int usualDigits(CellBits bits)
{
    constexpr int digits[] = {3, 3, 5, 10, 6};
    return digits[static_cast<int>(bits)];
}

} // namespace tapedeck
