#include "hosts/desktop/system/disk.h"
#include "support/support.h"

#include <chrono>
#include <thread>

namespace clipspace {
namespace {

TEST(Disk, SeesAChangeOfTheSameSizeWithinASecond) {
    const Scratch scratch;
    const Path file = scratch.write("a.txt", "one");
    const FileStatus before = desktop().files.statusOf(file);
    std::this_thread::sleep_for(std::chrono::milliseconds(30)); // A file system's clock has a tick.
    scratch.write("a.txt", "two");
    EXPECT_GT(desktop().files.statusOf(file).changedAt, before.changedAt);
}

TEST(Disk, CopiesOverAFileAndMakesItsFolders) {
    const Scratch scratch;
    desktop().files.copy(scratch.write("é.txt", "one"), scratch / "模型/b.txt");
    desktop().files.copy(scratch.write("é.txt", "two"), scratch / "模型/b.txt");
    EXPECT_EQ(contentsOf(scratch / "模型/b.txt"), "two");
}

TEST(Disk, ALockIsHeldUntilItIsLetGo) {
    const Scratch scratch;
    auto first = desktop().files.lock(scratch / "lock");
    EXPECT_EQ(desktop().files.lock(scratch / "lock"), nullptr);
    first.reset();
    EXPECT_NE(desktop().files.lock(scratch / "lock"), nullptr);
}

} // namespace

} // namespace clipspace
