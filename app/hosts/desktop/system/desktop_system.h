// The disk, the threads and the processes of a desktop, as one System.
#pragma once

#include "base/system.h"
#include "hosts/desktop/system/child_process.h"
#include "hosts/desktop/system/disk.h"
#include "hosts/desktop/system/threads.h"

namespace clipspace {

struct DesktopSystem {
    Disk disk;
    Threads threads;
    ChildProcesses children;

    System system() { return {disk, threads, &children}; }
};

} // namespace clipspace
