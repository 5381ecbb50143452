// Files, wherever the host keeps them. Failures are InputErrors that name the file.
#pragma once

#include "base/input_error.h"
#include "base/paths.h"
#include "base/progress.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace clipspace {

inline constexpr std::uintmax_t kKibibyte = 1024;
inline constexpr std::uintmax_t kMebibyte = 1024 * kKibibyte;
inline constexpr std::uintmax_t kGibibyte = 1024 * kMebibyte;

struct SizeLimit {
    std::uintmax_t bytes;
    std::string_view description; ///< Completes "The limit for …".
};

/// It changes whenever the file does, and is the same for all missing files.
struct FileStatus {
    enum class Kind { Missing, File, Folder, Device };

    Kind kind = Kind::Missing; ///< Of what a link leads to.
    std::uintmax_t size = 0;
    std::int64_t changedAt = 0; ///< Later is larger.
    bool isLink = false;
    bool isExecutable = false;
    std::string error = {}; ///< Why it could not be looked at.

    bool operator==(const FileStatus&) const = default;
};

/// Held until it is destroyed, or the program ends in any way at all.
class FileLock {
public:
    virtual ~FileLock() = default;
};

/// Several jobs may read at once.
class Files {
public:
    virtual ~Files() = default;

    virtual FileStatus statusOf(const Path& path) const = 0;
    /// Sorted. Empty if the folder cannot be read.
    virtual std::vector<Path> entriesOf(const Path& folder) const = 0;
    bool isFile(const Path& path) const { return statusOf(path).kind == FileStatus::Kind::File; }
    bool isFolder(const Path& path) const { return statusOf(path).kind == FileStatus::Kind::Folder; }
    std::string read(const Path& path, const SizeLimit& limit, const Progress& progress = {}) const;

    /// Either the whole new file is there, or the old one is as it was.
    virtual void write(const Path& path, std::string_view bytes) = 0;
    /// Makes the folders on the way too. A program stays a program.
    virtual void copy(const Path& from, const Path& to) = 0;
    /// With any folders above it. One that is there already is left alone.
    virtual void makeFolder(const Path& folder) = 0;
    /// A new one, which only this user can read.
    virtual Path makeTemporaryFolder() = 0;
    /// A file, or a folder with all that it holds. It never fails.
    virtual void remove(const Path& path) = 0;
    /// Makes the file if it has to. Null if something else holds its lock.
    virtual std::unique_ptr<FileLock> lock(const Path& path) = 0;

protected:
    /// Of an ordinary file that is about this long.
    virtual std::string bytesOf(const Path& path, size_t size, const Progress& progress) const = 0;
};

/// A new folder that is removed with its contents when this goes.
class TemporaryFolder {
public:
    explicit TemporaryFolder(Files& files) : files_(files), path_(files.makeTemporaryFolder()) {}
    ~TemporaryFolder() { files_.remove(path_); }
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const Path& path() const { return path_; }

private:
    Files& files_;
    Path path_;
};

/// "PATH: It was not written: WHY."
InputError notWritten(const Path& path, std::string_view why);

} // namespace clipspace
