#include "CodeFile.h"

#include "files/Encoding.h"

#include <utility>

namespace tapedeck::cli {
namespace {

/// Whole units of UTF-16 and UTF-32, and no first half of a surrogate pair in either byte order.
QByteArray sampleOf(const QByteArray& bytes)
{
    QByteArray sample = bytes.left(bytes.size() < 4 ? 2 : bytes.size() / 4 * 4);
    const auto mayBeHalf = [&](qsizetype back) { return (sample[sample.size() - back] & 0xFC) == 0xD8; };
    while (sample.size() > 4 && (mayBeHalf(1) || mayBeHalf(2)))
        sample.chop(4);
    return sample.size() == 4 && (mayBeHalf(1) || mayBeHalf(2)) ? sample.left(2) : sample;
}

} // namespace

CodeFile::CodeFile(const std::string& path, std::string name, QString encoding, FileSink& output)
    : m_file(path, std::move(name))
    , m_encoding(std::move(encoding))
    , m_output(output)
{
}

std::string_view CodeFile::read()
{
    m_output.flush();
    do {
        m_text = m_isAtStart ? readFirstBytes() : readBytes();
        if (isBuiltInCodePage(m_encoding))
            m_text = decode(m_text, {}, m_encoding, LineEnds::Keep).text.toUtf8();
        if (!m_decoder || m_text.isEmpty())
            break;
        m_text = m_encoder(QString((*m_decoder)(m_text)));
        if (m_decoder->hasError())
            throw Refusal(ProblemKind::NotInEncoding, {m_file.name(), m_encoding.toStdString()});
    } while (m_text.isEmpty());
    return {m_text.constData(), static_cast<std::size_t>(m_text.size())};
}

QByteArray CodeFile::readFirstBytes()
{
    QByteArray bytes = readBytes();
    if (bytes == "\xFF" || bytes == "\xFE" || bytes == QByteArray(1, '\0'))
        bytes += readBytes();
    if (!isBuiltInCodePage(m_encoding))
        chooseDecoder(bytes);
    m_isAtStart = false;
    return bytes;
}

void CodeFile::chooseDecoder(const QByteArray& bytes)
{
    const bool needsLook = m_encoding.isEmpty() || isWideEncoding(m_encoding);
    const TextFormat format =
        decode(needsLook ? sampleOf(bytes) : QByteArray(), QString::fromStdString(m_file.name()), m_encoding).format;
    // A sample that is not UTF-8 may only be cut off, and the stream takes any byte for a character of a comment.
    if (m_encoding.isEmpty() && (format.isGuess || format.encoding == "UTF-8"))
        return;
    m_encoding = format.encoding;
    m_decoder.emplace(m_encoding.toLatin1().constData());
}

} // namespace tapedeck::cli
