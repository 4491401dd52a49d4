#include "files/Encoding.h"

#include "language/Problem.h"

#include <QSet>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>

namespace tapedeck {
namespace {

constexpr QChar byteOrderMark(0xFEFF);
constexpr qsizetype sampleSize = 1 << 16;

/// Converters ignore case and punctuation in a name, so `UTF-16` is `utf16`.
QString bareName(const QString& encoding)
{
    return encoding.toLower().removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

QByteArray converterName(const QString& encoding)
{
    QByteArray name = encoding.toLatin1();
    if (!QStringDecoder(name.constData()).isValid())
        throw Refusal(ProblemKind::UnknownEncoding, {encoding.toStdString()});
    return name;
}

/// The characters from byte 128 on of a code page that must work where Qt is built without ICU; else empty. Any later
/// bytes are those of Latin-1.
QStringView builtInCodePage(const QString& encoding)
{
    const QString name = bareName(encoding);
    if (name == "windows1252" || name == "cp1252")
        return u"€\201‚ƒ„…†‡ˆ‰Š‹Œ\215Ž\217\220‘’“”•–—˜™š›œ\235žŸ";
    if (name == "ibm850" || name == "cp850") {
        return u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
               u"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0";
    }
    return {};
}

QByteArray encodeAs(QString text, const QString& encoding)
{
    const QStringView page = builtInCodePage(encoding);
    if (page.isEmpty())
        return QStringEncoder(converterName(encoding).constData())(text);
    for (QChar& character : text) {
        if (character.unicode() >= 128 && page.contains(character))
            character = QChar(128 + static_cast<int>(page.indexOf(character)));
    }
    return text.toLatin1();
}

std::optional<QString> decodeAs(const QByteArray& bytes, const QString& encoding)
{
    if (const QStringView page = builtInCodePage(encoding); !page.isEmpty()) {
        QString text = QString::fromLatin1(bytes.constData(), bytes.size());
        for (QChar& character : text) {
            if (character.unicode() >= 128 && character.unicode() - 128 < page.size())
                character = page[character.unicode() - 128];
        }
        return text;
    }
    // A stateless decoder reports a character that the end of the file cuts off.
    QStringDecoder decoder(converterName(encoding).constData(),
                           QStringDecoder::Flag::ConvertInitialBom | QStringDecoder::Flag::Stateless);
    QString text = decoder(bytes);
    const bool hasHalfUnit = bareName(encoding).startsWith("utf16") && bytes.size() % 2 != 0;
    return decoder.hasError() || hasHalfUnit || !text.isValidUtf16() ? std::nullopt : std::optional(text);
}

bool isControl(QChar character)
{
    return character.unicode() < ' ' && !character.isSpace() && character.unicode() != 0x1B
        && character.unicode() != 0x1A;
}

bool looksBinary(QStringView text, bool isUnicode)
{
    const QStringView sample = text.left(sampleSize);
    const auto controls = std::count_if(sample.begin(), sample.end(), isControl);
    return sample.contains(QChar(0)) && (!isUnicode || (controls > 8 && controls * 8 > sample.size()));
}

QString markedEncoding(const QByteArray& bytes)
{
    if (bytes.startsWith(QByteArrayView("\xFF\xFE\0\0", 4)))
        return "UTF-32LE";
    if (bytes.startsWith(QByteArrayView("\0\0\xFE\xFF", 4)))
        return "UTF-32BE";
    if (bytes.startsWith("\xFF\xFE"))
        return "UTF-16LE";
    return bytes.startsWith("\xFE\xFF") ? "UTF-16BE" : QString();
}

/// In UTF-16 the high half of every ASCII character is zero, so zeros gather on the odd or on the even places.
QString unmarkedUtf16(const QByteArray& bytes)
{
    qsizetype zeros[2] = {};
    const qsizetype size = std::min(bytes.size(), sampleSize);
    for (qsizetype at = 0; at < size; ++at)
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more <= fewer || (more < 3 && more * 8 < size && bytes.isValidUtf8()))
        return {};
    const QString encoding = zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    const auto text = decodeAs(bytes, encoding);
    return text && !text->contains(QChar(0)) ? encoding : QString();
}

/// The encoding that is named, with the byte order that the bytes show if the name gives none. Without a name it is
/// the wide encoding that they show, if any.
QString withByteOrder(const QString& encoding, const QByteArray& bytes)
{
    const QString name = bareName(encoding);
    if (name == "utf32")
        return markedEncoding(bytes) != "UTF-32LE" && bytes.startsWith(QByteArray(2, '\0')) ? "UTF-32BE" : "UTF-32LE";
    if (!encoding.isEmpty() && name != "utf16")
        return encoding;
    QString shown = markedEncoding(bytes);
    if (shown.isEmpty())
        shown = unmarkedUtf16(bytes);
    return shown.isEmpty() && !encoding.isEmpty() ? "UTF-16LE" : shown;
}

QString unifyLineEnds(QString& text)
{
    if (!text.contains('\r'))
        return "\n";
    const qsizetype pairs = text.count(u"\r\n");
    const qsizetype returns = text.count('\r') - pairs;
    const qsizetype feeds = text.count('\n') - pairs;
    text.replace("\r\n", "\n").replace('\r', '\n');
    if (pairs >= std::max(returns, feeds))
        return "\r\n";
    return returns > feeds ? "\r" : "\n";
}

[[noreturn]] void refuseEncoding(const QString& text, const QString& encoding)
{
    QSet<char32_t> held;
    Place place;
    QString character;
    for (const char32_t code : text.toUcs4()) {
        character = QString::fromUcs4(&code, 1);
        if (!held.contains(code) && decodeAs(encodeAs(character, encoding), encoding) != character)
            break;
        held << code;
        place = code == '\n' ? Place{place.line + 1, 1} : Place{place.line, place.column + 1};
    }
    throw Refusal(
        ProblemKind::CannotEncode,
        {character.toStdString(), encoding.toStdString(), std::to_string(place.line), std::to_string(place.column)});
}

} // namespace

bool isBuiltInCodePage(const QString& encoding)
{
    return !builtInCodePage(encoding).isEmpty();
}

bool isWideEncoding(const QString& encoding)
{
    return bareName(encoding).startsWith("utf16") || bareName(encoding).startsWith("utf32");
}

DecodedText decode(const QByteArray& bytes, const QString& name, const QString& encoding, LineEnds lineEnds)
{
    TextFormat format{.encoding = withByteOrder(encoding, bytes)};
    const bool isKnown = !format.encoding.isEmpty();
    if (!isKnown)
        format.encoding = "UTF-8";
    auto text = decodeAs(bytes, format.encoding);
    if (!text && !isKnown) {
        format = {.encoding = "Windows-1252", .isGuess = true};
        text = decodeAs(bytes, format.encoding);
    }
    if (!text || (isWideEncoding(encoding) && text->startsWith(QChar::ByteOrderSwapped)))
        throw Refusal(ProblemKind::NotInEncoding, {name.toStdString(), format.encoding.toStdString()});
    if (encoding.isEmpty() && looksBinary(*text, !format.isGuess))
        throw Refusal(ProblemKind::BinaryFile, {name.toStdString()});
    format.byteOrderMark = text->startsWith(byteOrderMark);
    if (format.byteOrderMark)
        text->remove(0, 1);
    if (lineEnds == LineEnds::Unify)
        format.lineEnd = unifyLineEnds(*text);
    return {*text, format};
}

QByteArray encode(const QString& text, const TextFormat& format)
{
    QString stored = text;
    stored.replace('\n', format.lineEnd);
    if (format.byteOrderMark)
        stored.prepend(byteOrderMark);
    QByteArray bytes = encodeAs(stored, format.encoding);
    // Converters substitute or drop some characters without a word, so only the way back proves the result.
    if (decodeAs(bytes, format.encoding) != stored)
        refuseEncoding(text, format.encoding);
    return bytes;
}

} // namespace tapedeck
