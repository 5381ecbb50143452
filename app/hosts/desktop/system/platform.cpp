#include "hosts/desktop/system/platform.h"

#include <uv.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#ifndef _WIN32
#include <sys/file.h>
#endif

namespace clipspace {
namespace {

/// Calls one of libuv's functions that fill a buffer with text.
template <typename Fill>
std::string textFrom(Fill fill) {
    std::string text(4096, '\0');
    size_t size = text.size();
    int status = fill(text.data(), &size);
    if (status == UV_ENOBUFS) {
        text.resize(size);
        status = fill(text.data(), &size);
    }
    text.resize(status == 0 ? size : 0);
    return text;
}

Path userFolder([[maybe_unused]] const char* xdgVariable, [[maybe_unused]] const char* xdgDefault) {
#if defined(_WIN32)
    return pathFromText(environmentVariable("APPDATA")) / "clipspace";
#elif defined(__APPLE__)
    return homeFolder() / "Library/Application Support/clipspace";
#else
    const Path chosen = pathFromText(environmentVariable(xdgVariable));
    return (chosen.is_absolute() ? chosen : homeFolder() / xdgDefault) / "clipspace";
#endif
}

/// Runs one of libuv's file requests to its end.
template <typename Call>
int fileRequest(Call call) {
    uv_fs_t request{};
    const int result = call(&request);
    uv_fs_req_cleanup(&request);
    return result;
}

int openFile(const Path& path, int flags) {
    constexpr int kReadAndWriteForAll = 0666; // Less the user's umask.
    return fileRequest([&](uv_fs_t* request) {
        return uv_fs_open(nullptr, request, textOf(path).c_str(), flags, kReadAndWriteForAll, nullptr);
    });
}

int closeFile(int file) {
    return fileRequest([&](uv_fs_t* request) { return uv_fs_close(nullptr, request, file, nullptr); });
}

/// Returns libuv's code, which is negative for an error.
int writeAndSync(int file, std::string_view bytes) {
    constexpr size_t kLargestWrite = 256 * kMebibyte;
    while (!bytes.empty()) {
        const auto size = static_cast<unsigned>(std::min(bytes.size(), kLargestWrite));
        const uv_buf_t piece = uv_buf_init(const_cast<char*>(bytes.data()), size);
        const int written =
            fileRequest([&](uv_fs_t* request) { return uv_fs_write(nullptr, request, file, &piece, 1, -1, nullptr); });
        if (written < 0) return written;
        bytes.remove_prefix(static_cast<size_t>(written));
    }
    const int synced = fileRequest([&](uv_fs_t* request) { return uv_fs_fsync(nullptr, request, file, nullptr); });
    return synced == UV_EINVAL ? 0 : synced; // Pipes and some network drives cannot be synced.
}

/// The system drops the lock when the file is closed, which it does itself when a process ends.
class OpenFileLock : public FileLock {
public:
    explicit OpenFileLock(int file) : file_(file) {}
    ~OpenFileLock() override {
        if (file_ >= 0) closeFile(file_);
    }

private:
    int file_;
};

} // namespace

std::string environmentVariable(const char* name) {
    return textFrom([&](char* buffer, size_t* size) { return uv_os_getenv(name, buffer, size); });
}

Path homeFolder() {
    return pathFromText(textFrom(uv_os_homedir));
}
Path settingsFolder() {
    return userFolder("XDG_CONFIG_HOME", ".config");
}
Path stateFolder() {
    return userFolder("XDG_STATE_HOME", ".local/state");
}
Path executablePath() {
    return pathFromText(textFrom(uv_exepath));
}

bool hasDisplay() {
#if defined(_WIN32) || defined(__APPLE__)
    return true;
#else
    return !environmentVariable("DISPLAY").empty() || !environmentVariable("WAYLAND_DISPLAY").empty();
#endif
}

bool isTerminal(Stream stream) {
    return uv_guess_handle(static_cast<int>(stream)) == UV_TTY;
}

void killProcessGroup(int leader) {
    uv_kill(kHasProcessGroups ? -leader : leader, SIGKILL);
}

std::vector<std::string> watchdogCommand(int leader) {
    return {"/bin/sh", "-c", "read -r line; kill -s KILL -- -" + std::to_string(leader)};
}

void ignoreWriteSignals() {
#ifndef _WIN32
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
#endif
}

std::string writeDurably(const Path& path, std::string_view bytes) {
    const int file = openFile(path, UV_FS_O_WRONLY | UV_FS_O_CREAT | UV_FS_O_TRUNC);
    if (file < 0) return uv_strerror(file);

    const int written = writeAndSync(file, bytes);
    const int closed = closeFile(file);
    if (written < 0) return uv_strerror(written);
    if (closed < 0) return uv_strerror(closed);
    return "";
}

std::unique_ptr<FileLock> lockOnDisk(const Path& path) {
#ifdef _WIN32
    const int file = openFile(path, UV_FS_O_RDWR | UV_FS_O_CREAT | UV_FS_O_EXLOCK);
    const bool isHeld = file == UV_EBUSY;
#else
    const int file = openFile(path, UV_FS_O_RDWR | UV_FS_O_CREAT);
    const bool isHeld = file >= 0 && flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
#endif
    auto lock = std::make_unique<OpenFileLock>(file);
    if (isHeld) return nullptr;
    return lock;
}

} // namespace clipspace
