// Names of files. Nothing here looks at a disk.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace clipspace {

using Path = std::filesystem::path;

/// Paths are UTF-8 everywhere inside the program.
Path pathFromText(std::string_view utf8);
std::string textOf(const Path& path);

/// With "/" between its parts on every system, for a file that may move to another.
std::string portableTextOf(const Path& path);
/// The last part of the path, as text.
std::string fileNameOf(const Path& path);
/// In lower case, with its dot.
std::string extensionOf(const Path& path);
/// Absolute, with no "." or "..".
Path absolutePath(const Path& path);
/// The absolute folder that holds the file.
Path folderOf(const Path& file);

} // namespace clipspace
