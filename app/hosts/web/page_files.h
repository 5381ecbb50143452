// A page has no disk. What the user opens is copied into one folder in memory, and what the program writes there is
// downloaded. Settings and recovery files go to the browser's storage too, and come back at the next visit.
#pragma once

#include "base/memory_files.h"
#include "hosts/web/browser.h"
#include "workspace/host.h"

namespace clipspace {

class PageFiles : public MemoryFiles {
public:
    explicit PageFiles(const Browser& browser);

    static Places places();

    /// A file that the user or a link has brought. Its name is relative to the home folder.
    Path receive(const std::string& name, std::string_view bytes);
    /// A file that an earlier visit stored.
    void restore(const Path& path, std::string_view bytes);
    /// Call it after the last of those. The user's files are stored only for the sake of unsaved work.
    void forgetUnneeded();

    FileStatus statusOf(const Path& path) const override { return MemoryFiles::statusOf(whereItIs(path)); }
    void write(const Path& path, std::string_view bytes) override;
    void remove(const Path& path) override;
    std::unique_ptr<FileLock> lock(const Path& path) override;

protected:
    std::string bytesOf(const Path& path, size_t size, const Progress& progress) const override;

private:
    /// Files that are picked together arrive without their folders, so "parts/wheel.obj" may be just "wheel.obj".
    Path whereItIs(const Path& path) const;
    void store(const Path& path);

    const Browser& browser_;
    std::set<Path> unstored_;
};

} // namespace clipspace
