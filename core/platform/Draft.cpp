#include "platform/Draft.h"

#include "language/Problem.h"

#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <random>
#include <sys/stat.h>
#include <unistd.h>

namespace tapedeck::platform {
namespace {

namespace fs = std::filesystem;

/// A write may take only some of the bytes. Why it took no more is told by the next.
bool writeWhole(int descriptor, std::string_view bytes)
{
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written >= 0)
            bytes.remove_prefix(written);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

bool readWhole(int descriptor, std::string& bytes, off_t from)
{
    for (std::size_t done = 0; done < bytes.size();) {
        errno = EIO; // For a file that has shrunk.
        const ssize_t size = pread(descriptor, &bytes[done], bytes.size() - done, from + static_cast<off_t>(done));
        if (size <= 0)
            return false;
        done += size;
    }
    return true;
}

/// A network's quota may refuse the bytes only now. Some file systems cannot flush at all.
bool flushToDisk(int descriptor)
{
    return fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/// Where symbolic links lead, also if nothing is there yet.
fs::path withoutLinks(fs::path path)
{
    std::error_code error;
    for (int links = 0; links < 40 && fs::is_symlink(path, error); ++links)
        path = path.parent_path() / fs::read_symlink(path, error);
    return path;
}

} // namespace

Draft::OpenFile::~OpenFile()
{
    if (descriptor >= 0)
        close(descriptor);
    if (!temporaryPath.empty())
        unlink(temporaryPath.c_str());
}

Draft::Draft(const std::string& path, std::string name)
    : m_path(withoutLinks(path))
    , m_name(std::move(name))
{
    // Past a limit on the size of files, a write then fails and does not end the process.
    std::signal(SIGXFSZ, SIG_IGN);

    const fs::path folder = fs::path(m_path).parent_path() / ".";
    struct stat old { };
    if (stat(path.c_str(), &old) != 0) {
        check(errno == ENOENT && !path.empty());
        createIn(folder, 0666);
    } else if (!S_ISREG(old.st_mode) || path.starts_with("/dev/std") || path.starts_with("/dev/fd/")) {
        m_method = Method::Direct;
        m_file.descriptor = open(path.c_str(), O_CLOEXEC | O_WRONLY | O_APPEND);
        check(m_file.descriptor >= 0);
    } else if (old.st_nlink > 1 || old.st_uid != geteuid() || old.st_gid != getegid()
               || access(folder.c_str(), W_OK) != 0) {
        m_method = Method::CopyIn;
        std::error_code error;
        createIn(fs::temp_directory_path(error) / ".", 0600);
    } else {
        check(access(m_path.c_str(), W_OK) == 0);
        createIn(folder, 0600);
        fchmod(m_file.descriptor, old.st_mode & 07777);
    }
}

void Draft::createIn(const std::string& folder, unsigned mode)
{
    const std::string path = folder + "/.tapedeck-" + std::to_string(std::random_device()());
    m_file.descriptor = open(path.c_str(), O_CLOEXEC | O_RDWR | O_CREAT | O_EXCL, mode);
    check(m_file.descriptor >= 0);
    m_file.temporaryPath = path;
}

void Draft::check(bool hasWorked) const
{
    if (!hasWorked)
        throw Refusal(ProblemKind::CannotWrite, {m_name, std::strerror(errno)});
}

void Draft::write(std::string_view bytes) const
{
    check(writeWhole(m_file.descriptor, bytes));
}

void Draft::commit()
{
    if (m_method == Method::CopyIn)
        copyIn();
    if (m_method == Method::Rename) {
        check(flushToDisk(m_file.descriptor) && rename(m_file.temporaryPath.c_str(), m_path.c_str()) == 0);
        m_file.temporaryPath.clear();
    }
}

void Draft::copyIn() const
{
    const OpenFile target{open(m_path.c_str(), O_CLOEXEC | O_RDWR)};
    struct stat old { };
    check(target.descriptor >= 0 && fstat(target.descriptor, &old) == 0);
    const off_t size = lseek(m_file.descriptor, 0, SEEK_END);
    std::string overwritten(std::min(size, old.st_size), '\0');
    check(readWhole(target.descriptor, overwritten, 0));

    bool hasWorked = true;
    std::string piece;
    for (off_t done = 0; hasWorked && done < size; done += std::ssize(piece)) {
        piece.resize(std::min<off_t>(size - done, 1 << 20));
        hasWorked = readWhole(m_file.descriptor, piece, done) && writeWhole(target.descriptor, piece);
    }
    if (hasWorked && flushToDisk(target.descriptor) && ftruncate(target.descriptor, size) == 0)
        return;

    // The old bytes go back into room that they had before.
    const int reason = errno;
    if (ftruncate(target.descriptor, old.st_size) == 0 && lseek(target.descriptor, 0, SEEK_SET) == 0)
        writeWhole(target.descriptor, overwritten);
    const timespec times[] = {old.st_atim, old.st_mtim};
    futimens(target.descriptor, times);
    errno = reason;
    check(false);
}

} // namespace tapedeck::platform
