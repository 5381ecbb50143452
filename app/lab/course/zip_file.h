// Zip archives, through minizip.
#pragma once

#include "base/files.h"

namespace clipspace {

struct ZipEntry {
    std::string name; ///< With "/" between its folders.
    std::string bytes;
    bool isExecutable = false;
};

/// The archive's bytes. minizip writes to a real disk, so `files` must be one. Throws InputError.
std::string zipped(const std::vector<ZipEntry>& entries, Files& files);

} // namespace clipspace
