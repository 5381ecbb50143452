#include "workspace/files/file_watch.h"

#include "base/lists.h"

namespace clipspace {

std::set<Path> FileWatch::takeChanged() {
    std::map<Path, FileStatus> changed;
    for (const auto& [file, seen] : seen_) {
        const FileStatus status = files_.statusOf(file);
        if (status != seen && status.kind == FileStatus::Kind::File) changed[file] = status;
    }
    const bool twoLooksAgree = changed == settling_;
    settling_ = changed;
    if (!twoLooksAgree) return {};

    std::set<Path> files;
    for (const auto& [file, status] : changed) {
        seen_[file] = status;
        files.insert(file);
    }
    return files;
}

bool FileWatch::hasAnyAppeared() const {
    return anyOf(seen_, [&](const auto& entry) {
        return entry.second.kind == FileStatus::Kind::Missing && files_.isFile(entry.first);
    });
}

} // namespace clipspace
