// Zip archives, through minizip.
#pragma once

#include "base/files.h"

#include <functional>
#include <string>
#include <vector>

namespace clipspace {

struct ZipEntry {
    std::string name; ///< With "/" between its folders.
    std::string bytes;
    bool isExecutable = false;
};

/// The archive's bytes.
std::string zipped(const std::vector<ZipEntry>& entries);

/// A file inside an archive. It is unpacked only when it is read, and only into memory, so its name leads nowhere.
struct ZippedFile {
    std::string name;
    /// Any number of jobs may call it at once. Throws InputError.
    std::function<std::string(const SizeLimit&)> read;
};

inline constexpr size_t kMostZippedFiles = 100'000;

/// `source` names the archive in errors. Throws InputError.
std::vector<ZippedFile> filesInZip(std::string archive, const std::string& source);

} // namespace clipspace
