// Finds the file that another file names, though the name was written on some other system.
#pragma once

#include "base/files.h"

#include <optional>

namespace clipspace {

/// Either slash will do, and any letter case.
std::optional<Path> findAsWritten(const Files& files, const Path& folder, std::string_view written);
/// Also looks for the end of the path, as when it is absolute on another machine, and in the usual texture folders.
std::optional<Path> findNearby(const Files& files, const Path& folder, std::string_view written);

} // namespace clipspace
