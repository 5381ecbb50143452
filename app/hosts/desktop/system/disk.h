// The machine's own files.
#pragma once

#include "base/files.h"

namespace clipspace {

class Disk : public Files {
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
};

} // namespace clipspace
