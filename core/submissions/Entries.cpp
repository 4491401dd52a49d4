#include "submissions/Entries.h"

#include "submissions/Zip.h"
#include "tools/exercise/Exercise.h"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace tapedeck {
namespace {

namespace fs = std::filesystem;

constexpr qsizetype longestName = 512;
constexpr qsizetype deepestPath = 32;
/// libarchive does not recognise a zip without entries, which is nothing but its end record.
constexpr qsizetype emptyZipSize = 22;

bool isEmptyZip(const QByteArray& bytes)
{
    return bytes.size() == emptyZipSize && bytes.startsWith("PK\5\6");
}

/// Cuts the middle out of a name or a path that is longer than any real one, which bounds the work on it.
template <typename Sequence>
Sequence shortened(const Sequence& whole, qsizetype most)
{
    return whole.size() <= most ? whole : whole.first(most / 2) + whole.last(most / 2);
}

Refusal tooLarge(const std::string& name, std::int64_t limit)
{
    return Refusal(ProblemKind::FileTooLarge, {name, std::to_string(limit / limits::mebibyte)});
}

/// Collects entries, and refuses once they are too many or too large.
class Collector {
public:
    /// Gives the bytes of the file that is being added, or throws a Refusal if they are more than the limit.
    using Read = std::function<QByteArray(std::int64_t limit)>;

    Collector(std::string name, std::int64_t mostEntries, std::int64_t mostBytes, std::stop_token stop)
        : m_name(std::move(name))
        , m_mostEntries(mostEntries)
        , m_mostBytes(mostBytes)
        , m_stop(std::move(stop))
    {
    }

    [[nodiscard]] std::vector<Entry>& entries() { return m_entries; }

    void addZip(ZipReader zip, const QStringList& folder, bool readsZips)
    {
        while (!m_stop.stop_requested() && zip.next()) {
            const QStringList path = partsOfZipPath(zip.path());
            Entry::Kind kind = zip.isFolder() ? Entry::Folder : kindOfFile(path.value(path.size() - 1));
            if (zip.isLink())
                kind = Entry::Link;
            else if (kind == Entry::Zip && !readsZips)
                kind = Entry::Other;
            add({folder + path, kind}, [&](std::int64_t limit) {
                QByteArray bytes = zip.read(path.last().toStdString(), limit + 1, m_stop);
                m_bytes += bytes.size() > limit ? limit : 0; // It was unpacked, though it is not kept.
                if (bytes.size() > limit)
                    throw tooLarge(path.last().toStdString(), limit);
                return bytes;
            });
        }
    }

    void addFolder(const fs::path& root)
    {
        std::vector<std::pair<fs::path, QStringList>> pending{{root, {}}};
        while (!pending.empty()) {
            const auto [folder, path] = std::move(pending.back());
            pending.pop_back();
            std::error_code error;
            for (fs::directory_iterator item(folder, error); item != fs::directory_iterator(); item.increment(error)) {
                if (m_stop.stop_requested())
                    return;
                const QString name = decodeName(item->path().filename().string());
                const Entry entry{path + QStringList(name), kindOnDisk(*item, name)};
                add(entry, [&](std::int64_t limit) { return readSubmittedFile(item->path().string(), limit); });
                if (entry.kind == Entry::Folder && !isClutter(name))
                    pending.emplace_back(item->path(), entry.path);
            }
            if (error && path.isEmpty())
                throw Refusal(ProblemKind::CannotRead, {m_name, error.message()});
            if (error)
                m_entries.push_back(
                    {path, Entry::Folder, {}, Problem{ProblemKind::CannotRead, {folder.string(), error.message()}}});
        }
    }

    /// Adds what the zips among the entries hold, but not what is in their zips in turn.
    void openZips()
    {
        for (std::size_t index = 0, count = m_entries.size(); index < count && !m_stop.stop_requested(); ++index) {
            Entry& zip = m_entries[index];
            if (zip.kind != Entry::Zip || zip.problem || isEmptyZip(zip.bytes))
                continue;
            const std::string name = zip.path.last().toStdString();
            const QByteArray bytes = std::exchange(zip.bytes, {});
            Collector own(name, limits::ownZipEntries, limits::ownZipBytes, m_stop);
            try {
                own.addZip(ZipReader(bytes, name), zip.path, false);
            } catch (const Refusal& refusal) {
                zip.problem = refusal.problem();
                own.m_entries.clear();
            }
            m_count += own.m_count;
            m_bytes += own.m_bytes;
            checkLimits();
            std::ranges::move(own.m_entries, std::back_inserter(m_entries));
        }
    }

private:
    static Entry::Kind kindOnDisk(const fs::directory_entry& item, const QString& name)
    {
        std::error_code error;
        const fs::file_status status = item.symlink_status(error);
        if (fs::is_symlink(status))
            return Entry::Link;
        return fs::is_directory(status) ? Entry::Folder : kindOfFile(name);
    }

    void add(Entry entry, const Read& read)
    {
        ++m_count;
        entry.path = shortened(entry.path, deepestPath);
        // Clutter still shows that the folder around it exists.
        if (const auto clutter = std::ranges::find_if(entry.path, isClutter); clutter != entry.path.end())
            entry = {entry.path.mid(0, clutter - entry.path.begin()), Entry::Folder};
        try {
            if (entry.kind == Entry::Program || entry.kind == Entry::Sidecar || entry.kind == Entry::Zip)
                entry.bytes = read(entry.kind == Entry::Zip ? limits::ownZipBytes : limits::submissionBytes);
        } catch (const Refusal& refusal) {
            if (entry.kind != Entry::Sidecar)
                entry.problem = refusal.problem();
        }
        m_bytes += entry.bytes.size();
        checkLimits();
        if (!entry.path.isEmpty())
            m_entries.push_back(std::move(entry));
    }

    void checkLimits() const
    {
        if (m_count > m_mostEntries)
            throw Refusal(ProblemKind::TooManyEntries, {m_name, std::to_string(m_mostEntries)});
        if (m_bytes > m_mostBytes)
            throw Refusal(ProblemKind::UnpacksTooLarge, {m_name, std::to_string(m_mostBytes / limits::mebibyte)});
    }

    std::string m_name;
    std::int64_t m_mostEntries;
    std::int64_t m_mostBytes;
    std::stop_token m_stop;
    std::int64_t m_count = 0;
    std::int64_t m_bytes = 0;
    std::vector<Entry> m_entries;
};

} // namespace

Entry::Kind kindOfFile(const QString& name)
{
    if (name.endsWith(".zip", Qt::CaseInsensitive))
        return Entry::Zip;
    if (nameAsHandedIn(name).endsWith(".tapedeck"))
        return Entry::Sidecar;
    return withoutEndings(name) == name ? Entry::Other : Entry::Program;
}

bool isClutter(const QString& name)
{
    // A team may well be called .NET. ILIAS puts what peers have said of each other's work into Feedback_files.
    const bool isHidden = name.startsWith("._") || (name.startsWith('.') && !name.contains("_assignsubmission_"));
    return isHidden || name == "__MACOSX" || name == "Feedback_files"
        || name.compare("Thumbs.db", Qt::CaseInsensitive) == 0 || name.compare("desktop.ini", Qt::CaseInsensitive) == 0;
}

QStringList partsOfZipPath(const QByteArray& path)
{
    QStringList parts;
    // In Shift JIS a character's second byte may be that of a backslash, but never that of a slash.
    for (const QByteArray& bytes : path.split('/')) {
        for (const QString& part : decodeName(bytes.toStdString()).split('\\', Qt::SkipEmptyParts)) {
            if (part != "." && part != "..")
                parts << shortened(part, longestName);
        }
    }
    return parts;
}

bool isFolderOrZip(const std::string& path)
{
    std::error_code error;
    return fs::is_directory(path, error)
        || (fs::is_regular_file(path, error) && kindOfFile(decodeName(path)) == Entry::Zip);
}

QByteArray readSubmittedFile(const std::string& path, std::int64_t limit)
{
    std::error_code error;
    const auto size = static_cast<std::int64_t>(fs::file_size(path, error));
    if (error) {
        // Reading a pipe or a device could hold up the whole class.
        const bool isSpecial = error == std::errc::not_supported;
        throw Refusal(ProblemKind::CannotRead, {path, isSpecial ? "It is not a regular file" : error.message()});
    }
    if (size > limit)
        throw tooLarge(path, limit);
    QByteArray bytes(size, '\0');
    if (std::ifstream file(path, std::ios::binary); !file.read(bytes.data(), size))
        throw Refusal(ProblemKind::CannotRead, {path, std::strerror(errno)});
    return bytes;
}

std::vector<Entry> readEntries(const std::string& path, const std::stop_token& stop)
{
    Collector all(path, limits::classEntries, limits::classBytes, stop);
    if (std::error_code error; fs::is_directory(path, error))
        all.addFolder(path);
    else if (fs::file_size(path, error) != emptyZipSize || !isEmptyZip(readSubmittedFile(path, emptyZipSize)))
        all.addZip(ZipReader(path), {}, true);
    all.openZips();
    return std::move(all.entries());
}

} // namespace tapedeck
