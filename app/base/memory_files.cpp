#include "base/memory_files.h"

#include <fmt/format.h>

namespace clipspace {
namespace {

/// One spelling for each file: absolute, and with no slash at its end.
Path usualSpelling(const Path& path) {
    const Path absolute = absolutePath(path);
    return absolute.has_filename() ? absolute : absolute.parent_path();
}

class MemoryLock : public FileLock {
public:
    MemoryLock(std::set<Path>& locked, Path path) : locked_(locked), path_(std::move(path)) { locked_.insert(path_); }
    ~MemoryLock() override { locked_.erase(path_); }

private:
    std::set<Path>& locked_;
    Path path_;
};

} // namespace

FileStatus MemoryFiles::statusOf(const Path& path) const {
    const auto found = entries_.find(usualSpelling(path));
    return found == entries_.end() ? FileStatus() : found->second.status;
}

std::vector<Path> MemoryFiles::entriesOf(const Path& folder) const {
    const Path parent = usualSpelling(folder);
    std::vector<Path> paths;
    for (const auto& [path, entry] : entries_) {
        if (path.parent_path() == parent && path != parent) paths.push_back(path);
    }
    return paths;
}

std::string MemoryFiles::bytesOf(const Path& path, size_t, const Progress&) const {
    return entries_.at(usualSpelling(path)).bytes;
}

void MemoryFiles::write(const Path& path, std::string_view bytes) {
    if (isFolder(path)) throw notWritten(path, "a folder has that name");
    if (!isFolder(folderOf(path))) throw notWritten(path, "its folder does not exist");
    const FileStatus status{.kind = FileStatus::Kind::File, .size = bytes.size(), .changedAt = ++changes_};
    entries_[usualSpelling(path)] = {status, std::string(bytes)};
}

void MemoryFiles::copy(const Path& from, const Path& to) {
    makeFolder(folderOf(to));
    write(to, read(from, {kGibibyte, "a copy is 1 GiB"}));
}

void MemoryFiles::makeFolder(const Path& folder) {
    // The top folder is its own parent, which ends the loop.
    for (Path path = usualSpelling(folder); !isFolder(path); path = path.parent_path()) {
        if (isFile(path)) throw InputError(textOf(folder) + ": The folder cannot be made: a file has that name.");
        entries_[path] = {{.kind = FileStatus::Kind::Folder}};
    }
}

Path MemoryFiles::makeTemporaryFolder() {
    Path folder = absolutePath(fmt::format("/temporary/{}", ++changes_));
    makeFolder(folder);
    return folder;
}

void MemoryFiles::remove(const Path& path) {
    for (const Path& inside : entriesOf(path)) remove(inside);
    entries_.erase(usualSpelling(path));
}

std::unique_ptr<FileLock> MemoryFiles::lock(const Path& path) {
    if (locked_.contains(usualSpelling(path))) return nullptr;
    if (!isFile(path)) write(path, "");
    return std::make_unique<MemoryLock>(locked_, usualSpelling(path));
}

} // namespace clipspace
