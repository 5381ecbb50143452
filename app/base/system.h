// What the program needs of a machine. A host provides it: nothing else touches a disk, a thread or a process.
#pragma once

#include "base/files.h"
#include "base/jobs.h"
#include "base/processes.h"
#include "base/system_fonts.h"

namespace clipspace {

struct System {
    Files& files;
    Jobs& jobs;
    Processes* processes = nullptr; ///< Null where no other program can be run.
    const SystemFonts* fonts = nullptr;
};

/// One load: where its files come from, the cores that it may use, and who is watching.
struct Loading {
    const Files& files;
    Jobs& jobs;
    Progress& progress;
};

} // namespace clipspace
