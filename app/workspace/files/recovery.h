// Unsaved work is kept in a file that a clean exit removes. One that is still there at a start was left by a crash.
#pragma once

#include "io/document_file.h"

namespace clipspace {

class Recovery {
public:
    explicit Recovery(Path folder);

    /// `origin` is the file that the work belongs to, if any. Throws InputError.
    void keep(const Scene& scene, const ViewState& view, const Path& origin) const;
    void clear() const { discard(ownFile_); }

    /// Those whose process has gone, newest first.
    std::vector<Path> orphans() const;

    /// The work, under the name and path of its origin.
    static LoadedDocument load(const Path& file, Progress& progress);
    static Path originOf(const Path& file);
    static void discard(const Path& file);

private:
    Path folder_, ownFile_;
};

} // namespace clipspace
