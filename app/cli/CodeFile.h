#pragma once

#include "Streams.h"

#include "tools/stream/Stream.h"

#include <QStringDecoder>

namespace tapedeck::cli {

/// A file, a pipe or standard input (`-`) as a stream of code. `output` is flushed before each wait.
/// Unless `encoding` names one, the encoding is the one that the first bytes to arrive appear to have.
class CodeFile : public CodeSource {
public:
    CodeFile(const std::string& path, std::string name, QString encoding, FileSink& output);

    std::string_view read() override;

private:
    QByteArray readBytes() { return QByteArray::fromStdString(m_file.read()); }
    QByteArray readFirstBytes();
    void chooseDecoder(const QByteArray& bytes);

    platform::File m_file;
    QString m_encoding;
    FileSink& m_output;
    bool m_isAtStart = true;
    std::optional<QStringDecoder> m_decoder; ///< Nothing for UTF-8 and the built-in code pages.
    QStringEncoder m_encoder{QStringEncoder::Utf8};
    QByteArray m_text;
};

} // namespace tapedeck::cli
