// What differs between Linux, macOS and Windows. The files that end in a system's name hold its own part.
#pragma once

#include "base/files.h"
#include "base/processes.h"

#include <optional>

namespace clipspace {

/// Empty if it is not set.
std::string environmentVariable(const char* name);

Path homeFolder();
Path settingsFolder();
Path stateFolder();
Path executablePath();
bool hasDisplay();

enum class Stream { Input = 0, Output = 1, Errors = 2 };
bool isTerminal(Stream stream);

/// A line of standard error, at once.
void printError(std::string_view line, char ending = '\n');

/// The same for why the program is about to end. After a double click, which has no terminal, it is a dialog.
void reportFailure(const std::string& message);

/// Makes a write past a quota or into a closed pipe fail with an error, and a child's crash end it with no dialog.
void failQuietly();

/// Null if another process holds it. On a drive that has no locks, it always succeeds.
std::unique_ptr<FileLock> lockOnDisk(const Path& path);

/// A child and all that it starts. Destroying it ends them.
class ProcessFamily {
public:
    virtual ~ProcessFamily() = default;

    /// Where the system would not end them along with this process: a program that does, when its input closes.
    virtual Command watchdog() const { return {}; }
};

std::unique_ptr<ProcessFamily> familyOf(int process);

/// libuv's flags for a child that is to head a family.
unsigned flagsForChild();

/// Completes "The program …", if this is how a crash ends one here.
std::optional<std::string> describeCrash(std::int64_t code, int signal);

/// Where a program of this name may be, in the order of the PATH.
std::vector<Path> placesOfProgram(const std::string& name);

#ifdef __APPLE__
inline constexpr bool kUsesCommandKey = true;
#else
inline constexpr bool kUsesCommandKey = false;
#endif

} // namespace clipspace
