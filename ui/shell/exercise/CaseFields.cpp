#include "shell/exercise/CaseFields.h"

#include "language/Limits.h"
#include "language/Unicode.h"
#include "widgets/Dialogs.h"
#include "wording/ProblemText.h"

#include <QRegularExpression>

#include <set>

namespace tapedeck {
namespace {

constexpr std::string_view escapeLetters = "ntr\\";
constexpr std::string_view escapedBytes = "\n\t\r\\";

QStringList wordsOf(QString text)
{
    static const QRegularExpression joiner(R"(\s*([=–])\s*)");
    static const QRegularExpression separator(R"([\s,;]+)");
    return text.replace(joiner, "\\1").split(separator, Qt::SkipEmptyParts);
}

QString wordFor(CellIndex index, const CellNames& names)
{
    return names.contains(index) ? QString::fromStdString(names.at(index)) : QString::number(index);
}

Integer readValue(const QString& word)
{
    const std::optional<Integer> value = Integer::parse(word.toStdString());
    if (!value)
        throw Refusal(ProblemKind::NotANumber, {quotable(word.toStdString())});
    return *value;
}

} // namespace

QString CaseFields::ofBytes(std::string_view bytes)
{
    QString text;
    while (!bytes.empty()) {
        const Utf8Character character = readUtf8(bytes);
        std::size_t length = 1;
        if (const std::size_t escape = escapedBytes.find(bytes.front()); escape != escapedBytes.npos) {
            text += QString('\\') + escapeLetters[escape];
        } else if (character.status == Utf8Character::Valid && QChar::isPrint(character.code)) {
            text += QString::fromUcs4(&character.code, 1);
            length = character.length;
        } else {
            text += QString::asprintf("\\x%02x", static_cast<unsigned char>(bytes.front()));
        }
        bytes.remove_prefix(length);
    }
    return text;
}

std::string CaseFields::readBytes(const QString& text)
{
    static const QRegularExpression escape(R"(\\(?:([ntr\\])|x([[:xdigit:]]{2}))?)");
    std::string bytes;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        if (match.capturedLength() == 1)
            refuse(tr("A backslash must start \\n, \\t, \\r, \\\\ or a code such as \\x1b"));
        bytes += text.mid(end, match.capturedStart() - end).toStdString();
        bytes += match.capturedLength(1) > 0 ? escapedBytes[escapeLetters.find(match.captured(1).front().toLatin1())]
                                             : static_cast<char>(match.captured(2).toInt(nullptr, 16));
        end = match.capturedEnd();
    }
    return bytes + text.mid(end).toStdString();
}

QString CaseFields::ofValues(const std::vector<Integer>& values)
{
    QStringList words;
    for (const Integer& value : values)
        words << QString::fromStdString(value.toString());
    return words.join(' ');
}

std::vector<Integer> CaseFields::readValues(const QString& text)
{
    std::vector<Integer> values;
    for (const QString& word : wordsOf(text))
        values.push_back(readValue(word));
    return values;
}

QString CaseFields::ofIndices(const std::vector<CellIndex>& indices, const CellNames& names)
{
    QStringList words;
    for (const CellIndex index : indices)
        words << wordFor(index, names);
    return words.join(", ");
}

std::vector<CellIndex> CaseFields::readIndices(const QString& text, const CellNames& names)
{
    constexpr CellIndex mostCells = 1000;
    static const QRegularExpression range("^(-?[^-–]+)[-–](.+)$");
    std::set<CellIndex> indices;
    for (const QString& word : wordsOf(text)) {
        const QRegularExpressionMatch match = range.match(word);
        const CellIndex one = readIndex(match.hasMatch() ? match.captured(1) : word, names);
        const CellIndex other = match.hasMatch() ? readIndex(match.captured(2), names) : one;
        for (CellIndex index = std::min(one, other); index <= std::max(one, other); ++index) {
            if (indices.insert(index); std::ssize(indices) > mostCells)
                refuse(tr("At most %1 cells can be chosen").arg(mostCells));
        }
    }
    return {indices.begin(), indices.end()};
}

QString CaseFields::ofCells(const std::map<CellIndex, Integer>& cells, const CellNames& names)
{
    QStringList words;
    for (const auto& [index, value] : cells)
        words << wordFor(index, names) + '=' + QString::fromStdString(value.toString());
    return words.join(", ");
}

std::map<CellIndex, Integer> CaseFields::readCells(const QString& text, const CellNames& names)
{
    std::map<CellIndex, Integer> cells;
    for (const QString& word : wordsOf(text)) {
        if (!word.contains('='))
            refuse(tr("Give each cell with its value, as in 2=12"));
        cells[readIndex(word.section('=', 0, 0), names)] = readValue(word.section('=', 1));
    }
    return cells;
}

CellIndex CaseFields::readIndex(const QString& word, const CellNames& names)
{
    for (const auto& [index, name] : names) {
        if (name == word.trimmed().toStdString())
            return index;
    }
    bool isNumber = false;
    const CellIndex index = word.toLongLong(&isNumber);
    if (!isNumber || index < -limits::tapeCells || index > limits::tapeCells)
        refuse(fillIn(tr("“%1” is neither the number nor the name of a cell"), {word}));
    return index;
}

double CaseFields::readPoints(QString text)
{
    static const QRegularExpression number(R"(^\s*\d+([.,]\d\d?)?\s*$)");
    const double points = text.contains(number) ? text.replace(',', '.').toDouble() : -1;
    if (points < 0 || points > limits::casePoints)
        throw Refusal(ProblemKind::NeedsPoints, {std::to_string(limits::casePoints)});
    return points;
}

} // namespace tapedeck
