// Zip archives, through minizip.
#pragma once

#include "base/files.h"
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

} // namespace clipspace
