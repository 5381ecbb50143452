// Reading, writing and finding files. Failures are InputErrors that name the file.
#pragma once

#include "base/platform.h"
#include "base/progress.h"

#include <optional>
#include <vector>

namespace clipspace {

struct SizeLimit {
    std::uintmax_t bytes;
    std::string_view description; ///< Completes "The limit for …".
};

std::string readFile(const Path& path, const SizeLimit& limit, const Progress& progress = {});

/// Either the whole new file is there, or the old one is as it was.
void writeFileAtomically(const Path& path, std::string_view bytes);

/// Absolute, with no "." or "..".
Path absolutePath(const Path& path);

/// In lower case, with its dot.
std::string extensionOf(const Path& path);

bool isFile(const Path& path);
bool isFolder(const Path& path);

/// Sorted. Empty if the folder cannot be read.
std::vector<Path> entriesOf(const Path& folder);

/// The file that a path written on any system means here: either slash, and any letter case.
std::optional<Path> findAsWritten(const Path& folder, std::string_view written);

/// Also looks for the end of the path, as when it is absolute on another machine, and in the usual texture folders.
std::optional<Path> findNearby(const Path& folder, std::string_view written);

/// Changes whenever the file does, and is the same for all missing files.
struct FileStamp {
    std::filesystem::file_time_type time{};
    std::uintmax_t size = 0;
    bool operator==(const FileStamp&) const = default;
};
FileStamp stampOf(const Path& path);

/// A new folder that is removed with its contents when this goes.
class TemporaryFolder {
public:
    TemporaryFolder();
    ~TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    const Path& path() const { return path_; }

private:
    Path path_;
};

} // namespace clipspace
