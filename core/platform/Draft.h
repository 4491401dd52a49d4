#pragma once

#include <string>
#include <string_view>

namespace tapedeck::platform {

/// New content for a file. The old content stays whole unless `commit` succeeds. A failure throws a Refusal with the
/// file's name and the system's reason.
///
/// The draft is a hidden file beside the old one, and takes its place by a rename. Where that would lose hard links or
/// the owner, or the folder cannot be written, it is copied into the old file instead, and a failure is rolled back. A
/// device or a pipe has no old content, and gets the bytes at once.
class Draft {
public:
    /// `path` is taken as bytes, and `name` is for messages.
    Draft(const std::string& path, std::string name);
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() = default;

    void write(std::string_view bytes) const;
    void commit();

private:
    /// Closes its descriptor, and removes the file at `temporaryPath`.
    struct OpenFile {
        ~OpenFile();
        int descriptor = -1;
        std::string temporaryPath;
    };
    enum class Method { Rename, CopyIn, Direct };

    void createIn(const std::string& folder, unsigned mode);
    void copyIn() const;
    void check(bool hasWorked) const;

    std::string m_path;
    std::string m_name;
    Method m_method = Method::Rename;
    OpenFile m_file;
};

} // namespace tapedeck::platform
