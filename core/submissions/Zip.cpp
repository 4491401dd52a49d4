#include "submissions/Zip.h"

#include "language/Problem.h"
#include "submissions/Names.h"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <ctime>

namespace tapedeck {
namespace {

constexpr std::size_t blockSize = 1 << 16;

std::string reasonOf(archive* zip)
{
    const char* reason = archive_error_string(zip);
    return reason ? reason : "The zip is damaged";
}

/// It goes by the directory at the zip's end, so a download that was cut short is refused as a whole.
std::shared_ptr<archive> newReader()
{
    std::shared_ptr<archive> zip(archive_read_new(), archive_read_free);
    archive_read_support_format_zip_seekable(zip.get());
    return zip;
}

} // namespace

ZipReader::ZipReader(const std::string& path)
    : m_name(path)
    , m_archive(newReader())
{
    check(archive_read_open_filename(m_archive.get(), path.c_str(), blockSize), m_name);
}

ZipReader::ZipReader(const QByteArray& bytes, std::string name)
    : m_name(std::move(name))
    , m_archive(newReader())
{
    check(archive_read_open_memory(m_archive.get(), bytes.constData(), bytes.size()), m_name);
}

void ZipReader::check(std::int64_t result, const std::string& name) const
{
    if (result >= 0)
        return;
    const std::string reason = reasonOf(m_archive.get());
    const bool isUnrecognized = reason.starts_with("Unrecognized");
    throw Refusal(ProblemKind::CannotRead, {name, isUnrecognized ? "It is not a zip, or its end is missing" : reason});
}

bool ZipReader::next()
{
    const int result = archive_read_next_header(m_archive.get(), &m_entry);
    if (result == ARCHIVE_EOF)
        return false;
    // A warning does no harm as long as the entry has a name.
    if (result != ARCHIVE_WARN || !archive_entry_pathname(m_entry))
        check(result, m_name);
    return true;
}

QByteArray ZipReader::path() const
{
    return archive_entry_pathname(m_entry);
}

bool ZipReader::isFolder() const
{
    return archive_entry_filetype(m_entry) == AE_IFDIR || decodeName(path().toStdString()).endsWith('\\');
}

bool ZipReader::isLink() const
{
    return archive_entry_filetype(m_entry) == AE_IFLNK;
}

QByteArray ZipReader::read(const std::string& name, std::int64_t most, const std::stop_token& stop)
{
    if (archive_entry_is_encrypted(m_entry))
        throw Refusal(ProblemKind::CannotRead, {name, "It is protected by a password"});
    QByteArray bytes;
    std::array<char, blockSize> block;
    while (bytes.size() < most && !stop.stop_requested()) {
        const la_ssize_t size = archive_read_data(m_archive.get(), block.data(), block.size());
        check(size, name);
        if (size == 0)
            break;
        bytes.append(block.data(), size);
    }
    return bytes;
}

QByteArray makeZip(const std::vector<NamedFile>& files, const QString& name)
{
    const platform::Utf8Locale locale;
    QByteArray bytes;
    const std::shared_ptr<archive> zip(archive_write_new(), archive_write_free);
    const auto check = [&](std::int64_t result) {
        if (result < 0)
            throw Refusal(ProblemKind::CannotWrite, {name.toStdString(), reasonOf(zip.get())});
    };
    const auto append = [](archive*, void* target, const void* data, std::size_t size) {
        static_cast<QByteArray*>(target)->append(static_cast<const char*>(data), static_cast<qsizetype>(size));
        return static_cast<la_ssize_t>(size);
    };
    check(archive_write_set_format_zip(zip.get()));
    check(archive_write_set_bytes_in_last_block(zip.get(), 1));
    check(archive_write_open(zip.get(), &bytes, nullptr, append, nullptr));
    for (const NamedFile& file : files) {
        const std::shared_ptr<archive_entry> entry(archive_entry_new(), archive_entry_free);
        archive_entry_set_pathname(entry.get(), file.name.toUtf8().constData());
        archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
        archive_entry_set_mtime(entry.get(), std::time(nullptr), 0);
        archive_entry_set_size(entry.get(), file.content.size());
        check(archive_write_header(zip.get(), entry.get()));
        check(archive_write_data(zip.get(), file.content.constData(), file.content.size()));
    }
    check(archive_write_close(zip.get()));
    return bytes;
}

} // namespace tapedeck
