#include "base/words.h"
#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/system/raw_files.h"

#include <sys/file.h>
#include <uv.h>

#include <cerrno>
#include <csignal>

namespace clipspace {
namespace {

#ifdef __APPLE__
constexpr bool kIsMacOs = true;
#else
constexpr bool kIsMacOs = false;
#endif

Path userFolder(const char* xdgVariable, const char* xdgDefault) {
    if (kIsMacOs) return homeFolder() / "Library/Application Support/clipspace";
    const Path chosen = pathFromText(environmentVariable(xdgVariable));
    return (chosen.is_absolute() ? chosen : homeFolder() / xdgDefault) / "clipspace";
}

/// A group outlives its leader, so it is ended even when the program itself has gone.
class ProcessGroup : public ProcessFamily {
public:
    explicit ProcessGroup(int leader) : leader_(leader) {}
    ~ProcessGroup() override { uv_kill(-leader_, SIGKILL); }

    Command watchdog() const override {
        return {"/bin/sh", "-c", "read -r line; kill -s KILL -- -" + std::to_string(leader_)};
    }

private:
    int leader_;
};

} // namespace

Path settingsFolder() {
    return userFolder("XDG_CONFIG_HOME", ".config");
}

Path stateFolder() {
    return userFolder("XDG_STATE_HOME", ".local/state");
}

bool hasDisplay() {
    return kIsMacOs || !environmentVariable("DISPLAY").empty() || !environmentVariable("WAYLAND_DISPLAY").empty();
}

void reportFailure(const std::string& message) {
    printError(message);
}

void failQuietly() {
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
}

std::unique_ptr<FileLock> lockOnDisk(const Path& path) {
    auto file = std::make_unique<OpenFile>(path, UV_FS_O_RDWR | UV_FS_O_CREAT);
    const bool isHeld =
        file->descriptor() >= 0 && flock(file->descriptor(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (isHeld) return nullptr;
    return file;
}

std::unique_ptr<ProcessFamily> familyOf(int process) {
    return std::make_unique<ProcessGroup>(process);
}

unsigned flagsForChild() {
    return UV_PROCESS_DETACHED;
}

std::optional<std::string> describeCrash(std::int64_t /*code*/, int signal) {
    switch (signal) {
    case 0: return std::nullopt;
    case SIGSEGV: return "crashed with a segmentation fault. Look for an index out of range, or endless recursion";
    case SIGFPE: return "crashed on dividing a whole number by zero";
    case SIGABRT: return "was aborted, perhaps by a failed assertion";
    default: return "was ended by signal " + std::to_string(signal);
    }
}

std::vector<Path> placesOfProgram(const std::string& name) {
    std::vector<Path> places;
    for (const std::string& folder : split(environmentVariable("PATH"), ':')) {
        if (!folder.empty()) places.push_back(pathFromText(folder) / pathFromText(name));
    }
    return places;
}

} // namespace clipspace
