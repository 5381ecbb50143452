// What differs between Linux, macOS and Windows.
#pragma once

#include "base/files.h"

namespace clipspace {

/// Empty if it is not set.
std::string environmentVariable(const char* name);
Path homeFolder();
Path settingsFolder();
Path stateFolder();
Path executablePath();
bool hasDisplay();

enum class Stream { Output = 1, Errors = 2 };
bool isTerminal(Stream stream);

/// Makes a write past a quota, or into a closed pipe, fail with an error instead of ending the program.
void ignoreWriteSignals();
/// Writes the file and waits until it is on the disk. Returns the system's words for what went wrong, or nothing.
std::string writeDurably(const Path& path, std::string_view bytes);
/// Null if another process holds it. On a drive that has no locks, it always succeeds.
std::unique_ptr<FileLock> lockOnDisk(const Path& path);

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
