#include "hosts/desktop/system/raw_files.h"

#include "base/files.h"

#include <uv.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace clipspace {
namespace {

/// Runs one of libuv's file requests to its end, and returns its code, which is negative for an error.
template <typename Call, typename... Arguments>
int fileRequest(Call call, Arguments... arguments) {
    uv_fs_t request{};
    const int result = call(nullptr, &request, arguments..., nullptr);
    uv_fs_req_cleanup(&request);
    return result;
}

int writeAndSync(int file, std::string_view bytes) {
    constexpr size_t kLargestWrite = 256 * kMebibyte;
    while (!bytes.empty()) {
        const auto size = static_cast<unsigned>(std::min(bytes.size(), kLargestWrite));
        const uv_buf_t piece = uv_buf_init(const_cast<char*>(bytes.data()), size);
        const int written = fileRequest(uv_fs_write, file, &piece, 1U, -1);
        if (written < 0) return written;
        bytes.remove_prefix(static_cast<size_t>(written));
    }
    const int synced = fileRequest(uv_fs_fsync, file);
    return synced == UV_EINVAL ? 0 : synced; // Pipes and some network drives cannot be synced.
}

struct Looked {
    int code;
    uv_stat_t found;

    bool is(int type) const { return code == 0 && static_cast<int>(found.st_mode & S_IFMT) == type; }
};

Looked lookAt(const Path& path, decltype(uv_fs_stat) call) {
    uv_fs_t request{};
    const int code = call(nullptr, &request, textOf(path).c_str(), nullptr);
    const Looked looked{code, request.statbuf};
    uv_fs_req_cleanup(&request);
    return looked;
}

} // namespace

OpenFile::OpenFile(const Path& path, int flags) {
    constexpr int kReadAndWriteForAll = 0666; // Less the user's umask.
    descriptor_ = fileRequest(uv_fs_open, textOf(path).c_str(), flags, kReadAndWriteForAll);
}

int OpenFile::close() {
    return descriptor_ < 0 ? 0 : fileRequest(uv_fs_close, std::exchange(descriptor_, UV_EBADF));
}

FileStatus statusOnDisk(const Path& path) {
    constexpr unsigned kOwnerMayRun = 0100;
    Looked looked = lookAt(path, uv_fs_lstat);
    FileStatus status{.isLink = looked.is(S_IFLNK)};
    if (status.isLink) looked = lookAt(path, uv_fs_stat);

    if (looked.code == UV_ENOENT || looked.code == UV_ENOTDIR) return status;
    if (looked.code < 0) {
        status.error = uv_strerror(looked.code);
    } else if (looked.is(S_IFDIR)) {
        status.kind = FileStatus::Kind::Folder;
    } else if (looked.is(S_IFREG)) {
        status.kind = FileStatus::Kind::File;
        status.size = looked.found.st_size;
        status.changedAt = std::int64_t{looked.found.st_mtim.tv_sec} * 1'000'000 + looked.found.st_mtim.tv_nsec / 1000;
        status.isExecutable = (looked.found.st_mode & kOwnerMayRun) != 0;
    } else {
        status.kind = FileStatus::Kind::Device;
    }
    return status;
}

std::string writeDurably(const Path& path, std::string_view bytes) {
    OpenFile file(path, UV_FS_O_WRONLY | UV_FS_O_CREAT | UV_FS_O_TRUNC);
    if (file.descriptor() < 0) return uv_strerror(file.descriptor());
    const int written = writeAndSync(file.descriptor(), bytes);
    const int closed = file.close();
    if (written < 0) return uv_strerror(written);
    if (closed < 0) return uv_strerror(closed);
    return "";
}

std::string copyOnDisk(const Path& from, const Path& to) {
    const int code = fileRequest(uv_fs_copyfile, textOf(from).c_str(), textOf(to).c_str(), 0);
    return code < 0 ? uv_strerror(code) : "";
}

} // namespace clipspace
