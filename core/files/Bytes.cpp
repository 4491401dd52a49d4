#include "files/Bytes.h"

#include "language/Limits.h"
#include "language/Problem.h"
#include "platform/Draft.h"
#include "platform/File.h"

#include <QFileInfo>

#include <cstring>

namespace tapedeck {
namespace {

QByteArray readAll(QFile& file, const QString& name, std::int64_t limit)
{
    QByteArray content;
    while (content.size() <= limit && file.size() <= limit) {
        const QByteArray more = file.read(std::max(file.size(), qint64{limits::mebibyte}));
        if (file.error() != QFile::NoError)
            throw Refusal(ProblemKind::CannotRead, {name.toStdString(), file.errorString().toStdString()});
        if (more.isEmpty())
            return content;
        content += more;
    }
    throw Refusal(ProblemKind::FileTooLarge, {name.toStdString(), std::to_string(limit / limits::mebibyte)});
}

class DraftSink : public OutputSink {
public:
    explicit DraftSink(const QString& path)
        : draft(QFile::encodeName(path).toStdString(), path.toStdString())
    {
    }
    void write(std::string_view bytes) override { draft.write(bytes); }

    platform::Draft draft;
};

} // namespace

QString diskPath(const QString& path)
{
    return path.startsWith(':') && !path.startsWith(":/") ? "./" + path : path;
}

QByteArray readFile(const QString& path, std::int64_t limit)
{
    QFile file(diskPath(path));
    if (path.isEmpty() || QFileInfo(file).isDir())
        throw Refusal(ProblemKind::CannotRead, {path.toStdString(), std::strerror(path.isEmpty() ? ENOENT : EISDIR)});
    if (!file.open(QIODevice::ReadOnly)) {
        // Archives from other systems leave such names, and Qt cannot spell them.
        const bool isMisspelt = path.contains(QChar::ReplacementCharacter) && !file.exists();
        const QString reason = isMisspelt ? "The name is not valid UTF-8; rename the file" : file.errorString();
        throw Refusal(ProblemKind::CannotRead, {path.toStdString(), reason.toStdString()});
    }
    return readAll(file, path, limit);
}

QByteArray readStandardInput(const QString& name, std::int64_t limit)
{
    return QByteArray::fromStdString(platform::File(platform::File::Input, name.toStdString()).readAll(limit));
}

void saveFile(const QString& path, const QByteArray& content)
{
    saveFile(path, [&](OutputSink& file) {
        file.write({content.data(), static_cast<std::size_t>(content.size())});
        return true;
    });
}

bool saveFile(const QString& path, const std::function<bool(OutputSink&)>& write)
{
    DraftSink sink(path);
    if (!write(sink))
        return false;
    sink.draft.commit();
    return true;
}

} // namespace tapedeck
