// The calls on files that the standard library lacks, or does differently on each system. They are libuv's.
#pragma once

#include "base/files.h"

#include <string>
#include <string_view>

namespace clipspace {

/// A descriptor that is closed when this goes.
class OpenFile : public FileLock {
public:
    /// `flags` are libuv's.
    OpenFile(const Path& path, int flags);
    ~OpenFile() override { close(); }

    /// Negative if it could not be opened, and then libuv's code.
    int descriptor() const { return descriptor_; }

    int close();

private:
    int descriptor_;
};

FileStatus statusOnDisk(const Path& path);

// These return the system's words for what went wrong, or nothing.

/// Waits until it is on the disk.
std::string writeDurably(const Path& path, std::string_view bytes);

std::string copyOnDisk(const Path& from, const Path& to);

} // namespace clipspace
