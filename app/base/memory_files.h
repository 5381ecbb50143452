// Files that are only in memory: for what is built in, and for a host that has no disk.
#pragma once

#include "base/files.h"

#include <map>
#include <set>

namespace clipspace {

class MemoryFiles : public Files {
public:
    FileStatus statusOf(const Path& path) const override;
    std::vector<Path> entriesOf(const Path& folder) const override;
    void write(const Path& path, std::string_view bytes) override;
    void copy(const Path& from, const Path& to) override;
    void makeFolder(const Path& folder) override;
    Path makeTemporaryFolder() override;
    void remove(const Path& path) override;
    std::unique_ptr<FileLock> lock(const Path& path) override;

protected:
    std::string bytesOf(const Path& path, size_t size, const Progress& progress) const override;

private:
    struct Entry {
        FileStatus status;
        std::string bytes = {};
    };

    std::map<Path, Entry> entries_;
    std::set<Path> locked_;
    std::int64_t changes_ = 0;
};

} // namespace clipspace
