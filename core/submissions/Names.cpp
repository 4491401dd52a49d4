#include "submissions/Names.h"

#include "files/Encoding.h"
#include "submissions/Refusals.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapedeck {
namespace {

// A zip does not say which code page its names are in, so each reading is scored by how much it looks like a name.

QChar characterAt(const QString& text, qsizetype at)
{
    return at >= 0 && at < text.size() ? text[at] : QChar(' ');
}

int latinScore(const QString& text)
{
    int score = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar letter = text[at];
        const QChar before = characterAt(text, at - 1);
        if (letter.unicode() < 128 || QStringView(u"ÐðÞþÿýÝŒ’–").contains(letter) || characterAt(text, at + 1) == '\\')
            continue;
        const bool isMisplaced = QStringView(u"ƒµªº").contains(letter) || (letter.isUpper() && before.isLower())
            || (letter == u'ß' && !QStringView(u"aeiouäöü").contains(before))
            || (letter == u'õ' && characterAt(text, at + 1) != 'e');
        if (!letter.isLetter())
            score -= 3;
        else if (isMisplaced)
            score -= 1;
        else if (letter == u'õ')
            score += 3; // It has the byte of Windows-1252's ä, which is rare before an e.
        else
            score += letter.isLower() && !before.isLetter() ? 1 : 2;
    }
    return score;
}

/// An accented letter and the one after it often make a valid kanji, but that then stands amid Latin letters.
int japaneseScore(const QString& text)
{
    static const QRegularExpression runs(R"([\x{3000}-\x{30FF}\x{4E00}-\x{9FFF}\x{FF10}-\x{FF19}]+)");
    int score = -3 * static_cast<int>(std::ranges::count_if(text, [](QChar one) { return one.unicode() >= 128; }));
    for (const QRegularExpressionMatch& run : runs.globalMatch(text)) {
        const auto length = static_cast<int>(run.capturedLength());
        score += 3 * length;
        if (characterAt(text, run.capturedStart() - 1).isLetter() || characterAt(text, run.capturedEnd()).isLetter())
            score += 2 * (length - 1);
        else
            score += length == 1 ? 2 : 5 * length;
    }
    return score;
}

} // namespace

QString decodeName(std::string_view bytes)
{
    const QByteArray name(bytes.data(), std::ssize(bytes));
    if (name.isValidUtf8())
        return QString::fromUtf8(name).normalized(QString::NormalizationForm_C);
    const auto readAs = [&](const char* encoding) { return decode(name, {}, encoding, LineEnds::Keep).text; };
    // Explorer writes code page 850, which has most accented letters below 0xB8 and ß at 0xE1. Windows-1252, which
    // other programs write, has its own from 0xC0 on. That decides a tie.
    const auto isLetterOf850 = [](unsigned char byte) { return (byte >= 0x80 && byte < 0xB8) || byte == 0xE1; };
    QStringList readings{readAs("Windows-1252"), readAs("IBM850")};
    if (std::ranges::any_of(bytes, isLetterOf850))
        readings.swapItemsAt(0, 1);
    const QString latin = std::ranges::max(readings, {}, latinScore);
    QString japanese;
    const bool isJapanese =
        tryTo([&] { japanese = readAs("Shift_JIS"); }) && japaneseScore(japanese) > latinScore(latin);
    return isJapanese ? japanese : latin;
}

QString nameAsHandedIn(const QString& name)
{
    static const QRegularExpression renamed(R"((?<=[^/])(b|bf|bf2|bfk|brainfuck|ook)(tapedeck)?( \(\d+\))?\.sec$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = renamed.match(name);
    if (!match.hasMatch())
        return name;
    return name.left(match.capturedStart()) + match.captured(3) + '.' + match.captured(1)
        + (match.capturedLength(2) > 0 ? ".tapedeck" : "");
}

QString withoutEndings(const QString& name)
{
    static const QRegularExpression endings(R"((?<=.)(\.(b|bf|bf2|bfk|brainfuck|ook|txt|zip))+$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return nameAsHandedIn(name).remove(endings);
}

QString sortKey(const QString& name)
{
    return name.normalized(QString::NormalizationForm_D)
        .removeIf([](QChar part) { return part.isMark(); })
        .toCaseFolded();
}

} // namespace tapedeck
