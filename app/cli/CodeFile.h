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
    CodeFile(const CodeFile&) = delete;
    CodeFile& operator=(const CodeFile&) = delete;
    ~CodeFile() override;

    std::string_view read() override;

private:
    QByteArray readBytes();
    QByteArray readFirstBytes();
    void chooseDecoder(const QByteArray& bytes);
    [[noreturn]] void refuseReading() const;

    int m_descriptor;
    std::string m_name;
    QString m_encoding;
    FileSink& m_output;
    bool m_isAtStart = true;
    std::optional<QStringDecoder> m_decoder; ///< Nothing for UTF-8.
    QStringEncoder m_encoder{QStringEncoder::Utf8};
    QByteArray m_text;
};

} // namespace tapedeck::cli
