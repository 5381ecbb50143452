// What differs between Linux, macOS and Windows.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace clipspace {

using Path = std::filesystem::path;

/// Paths are UTF-8 everywhere inside the program.
Path pathFromText(std::string_view utf8);
std::string textOf(const Path& path);

/// Empty if it is not set.
std::string environmentVariable(const char* name);

Path homeFolder();
Path settingsFolder();
Path stateFolder();
Path executablePath();

bool hasDisplay();
bool isTerminal(int descriptor);
int processId();
bool isProcessRunning(int id);

/// Makes a write past a quota, or into a closed pipe, fail with an error instead of ending the program.
void ignoreWriteSignals();

/// Writes the file and waits until it is on the disk. Returns the system's words for what went wrong, or nothing.
std::string writeDurably(const Path& path, std::string_view bytes);

/// Asks for the memory in large pages, where the system has them.
void preferLargePages(void* start, size_t bytes);

/// Faulting a large array in page by page takes about as long as filling it.
template <typename Array>
void reserveLarge(Array& array, size_t count) {
    array.reserve(count);
    preferLargePages(array.data(), count * sizeof(*array.data()));
}

/// Ends the process and, where there are process groups, all that it has started.
void killProcessGroup(int leader);
/// A program that does the same when its standard input closes, as it does however this process ends.
std::vector<std::string> watchdogCommand(int leader);

#ifdef _WIN32
inline constexpr bool kHasProcessGroups = false; // libuv's job object ends the children with this process.
inline constexpr char kPathSeparator = ';';
#else
inline constexpr bool kHasProcessGroups = true;
inline constexpr char kPathSeparator = ':';
#endif

#ifdef __APPLE__
inline constexpr bool kUsesCommandKey = true;
#else
inline constexpr bool kUsesCommandKey = false;
#endif

} // namespace clipspace
