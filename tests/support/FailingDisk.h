#pragma once

// Stands in for the C library's write, fsync and rename, so only one source file of a program may include it.

#include <array>
#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <mutex>
#include <optional>
#include <sys/syscall.h>
#include <unistd.h>

namespace tapedeck::test {

/// While one exists, the files in a folder cannot be written past some point.
class FailingDisk {
public:
    enum Stage { FirstByte, Middle, LastByte, Flush, Rename };
    static constexpr std::array stageNames{"the first byte", "the middle", "the last byte", "the flush", "the rename"};

    struct Fault {
        std::string folder;
        Stage stage = FirstByte;
        int filesBefore = 0; ///< So many are replaced before it begins.
        off_t size = 0;      ///< Of a file that is written in several pieces.
    };

    explicit FailingDisk(const Fault& fault)
    {
        const std::lock_guard lock(mutex);
        present = fault;
    }
    ~FailingDisk()
    {
        const std::lock_guard lock(mutex);
        present.reset();
    }

    static int errorAt(Stage stage) { return std::array{ENOSPC, EFBIG, ENOSPC, EDQUOT, EIO}.at(stage); }

    static ssize_t write(int descriptor, const void* bytes, off_t count)
    {
        if (const std::lock_guard lock(mutex); strikes(descriptor) && present->stage <= LastByte) {
            present->size = present->size > 0 ? present->size : count;
            const off_t end = std::array<off_t, 3>{0, present->size / 2, present->size - 1}.at(present->stage);
            count = std::min(count, end - lseek(descriptor, 0, SEEK_CUR));
            if (count <= 0)
                return fail();
        }
        return syscall(SYS_write, descriptor, bytes, count);
    }

    static int flush(int descriptor)
    {
        const std::lock_guard lock(mutex);
        return strikes(descriptor) && present->stage == Flush ? fail() : 0;
    }

    static int rename(const char* from, const char* to)
    {
        const std::lock_guard lock(mutex);
        if (present && std::string_view(to).starts_with(present->folder) && present->filesBefore-- <= 0
            && present->stage == Rename)
            return fail();
        return renameat(AT_FDCWD, from, AT_FDCWD, to);
    }

private:
    static bool strikes(int descriptor)
    {
        std::error_code error;
        const std::string path =
            present ? std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(descriptor), error) : "";
        return present && present->filesBefore <= 0 && path.starts_with(present->folder) && !path.ends_with("lock");
    }

    static int fail()
    {
        errno = errorAt(present->stage);
        return -1;
    }

    static std::mutex mutex;
    static std::optional<Fault> present;
};

std::mutex FailingDisk::mutex;
std::optional<FailingDisk::Fault> FailingDisk::present;

} // namespace tapedeck::test

extern "C" ssize_t write(int descriptor, const void* bytes, size_t count)
{
    return tapedeck::test::FailingDisk::write(descriptor, bytes, static_cast<off_t>(count));
}

extern "C" int fsync(int descriptor)
{
    return tapedeck::test::FailingDisk::flush(descriptor);
}

extern "C" int rename(const char* from, const char* to) noexcept
{
    return tapedeck::test::FailingDisk::rename(from, to);
}
