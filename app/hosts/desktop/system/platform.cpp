#include "base/platform.h"

#include <uv.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <memory>

#ifdef __linux__
#include <sys/mman.h>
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

} // namespace

Path pathFromText(std::string_view utf8) {
#ifdef _WIN32
    return std::u8string(utf8.begin(), utf8.end());
#else
    return utf8;
#endif
}

std::string textOf(const Path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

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

bool isTerminal(int descriptor) {
    return uv_guess_handle(descriptor) == UV_TTY;
}
int processId() {
    return static_cast<int>(uv_os_getpid());
}
bool isProcessRunning(int id) {
    return id > 0 && uv_kill(id, 0) == 0;
}

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr size_t kLargePage = 2U << 20U;
    if (std::align(kLargePage, kLargePage, start, bytes)) madvise(start, bytes, MADV_HUGEPAGE);
#endif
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
    const int file = fileRequest([&](uv_fs_t* r) {
        return uv_fs_open(nullptr, r, textOf(path).c_str(), UV_FS_O_WRONLY | UV_FS_O_CREAT | UV_FS_O_TRUNC, 0666,
                          nullptr);
    });
    if (file < 0) return uv_strerror(file);
    int status = 0;
    while (!bytes.empty() && status >= 0) {
        const uv_buf_t piece = uv_buf_init(const_cast<char*>(bytes.data()),
                                           static_cast<unsigned>(std::min<size_t>(bytes.size(), 1U << 28U)));
        status = fileRequest([&](uv_fs_t* r) { return uv_fs_write(nullptr, r, file, &piece, 1, -1, nullptr); });
        bytes.remove_prefix(static_cast<size_t>(std::max(status, 0)));
    }
    if (status >= 0) status = fileRequest([&](uv_fs_t* r) { return uv_fs_fsync(nullptr, r, file, nullptr); });
    if (status == UV_EINVAL) status = 0; // Pipes and some network drives cannot be synced.
    const int closed = fileRequest([&](uv_fs_t* r) { return uv_fs_close(nullptr, r, file, nullptr); });
    return status < 0 || closed < 0 ? uv_strerror(std::min(status, closed)) : "";
}

} // namespace clipspace
