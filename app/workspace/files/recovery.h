// Unsaved work is kept in a file that a clean exit removes. A running program holds a lock beside its file, so a
// file that nobody has locked was left by a crash.
#pragma once

#include "io/document_file.h"

namespace clipspace {

class Recovery {
public:
    Recovery(Files& files, Path folder);

    const Path& folder() const { return folder_; }
    /// `text` is a scene or a lesson, and `origin` the file that it belongs to, if any. Throws InputError.
    void keep(const std::string& text, const Path& origin);
    void clear();

    /// The files that crashes have left, newest first.
    std::vector<Path> orphans() const;
    void discard(const Path& file);

private:
    Files& files_;
    Path folder_;
    Path ownFile_;
    std::unique_ptr<FileLock> lock_;
};

/// The file that recovered work belongs to. Empty if it was never saved.
Path originOfRecovered(const Files& files, const Path& file);
/// The work, under the name and the path of its origin.
LoadedDocument loadRecovered(const Path& file, const Loading& loading);

} // namespace clipspace
