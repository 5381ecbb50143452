#include "hosts/web/page_files.h"

#include "workspace/sharing.h"

namespace clipspace {
namespace {

bool isInside(const Path& path, const Path& folder) {
    return textOf(path).starts_with(textOf(folder) + "/");
}

/// The browser releases it when the tab closes, and tells other tabs of it until then.
class TabLock : public FileLock {
public:
    TabLock(const Browser& browser, std::string name, std::unique_ptr<FileLock> inThisTab)
        : browser_(browser), name_(std::move(name)), inThisTab_(std::move(inThisTab)) {
        browser_.call("lock", name_);
    }
    ~TabLock() override { browser_.call("unlock", name_); }

private:
    const Browser& browser_;
    std::string name_;
    std::unique_ptr<FileLock> inThisTab_;
};

} // namespace

PageFiles::PageFiles(const Browser& browser) : browser_(browser) {
    makeFolder(places().home);
}

Places PageFiles::places() {
    return {.home = "/files", .settingsFile = "/kept/settings.json", .recoveryFolder = "/kept/recovery"};
}

Path PageFiles::receive(const std::string& name, std::string_view bytes) {
    Path path = absolutePath(places().home / pathFromText(name));
    restore(path, bytes);
    unstored_.insert(path);
    return path;
}

void PageFiles::restore(const Path& path, std::string_view bytes) {
    makeFolder(path.parent_path());
    MemoryFiles::write(path, bytes);
}

void PageFiles::forgetUnneeded() {
    if (!entriesOf(places().recoveryFolder).empty()) return;
    remove(places().home);
    makeFolder(places().home);
}

Path PageFiles::whereItIs(const Path& path) const {
    const auto isThere = [&](const Path& place) {
        return MemoryFiles::statusOf(place).kind != FileStatus::Kind::Missing;
    };
    if (isThere(path)) return path;
    const Path flattened = places().home / path.filename();
    const bool isOwn = isInside(path, places().settingsFile.parent_path());
    return !isOwn && MemoryFiles::statusOf(flattened).kind == FileStatus::Kind::File ? flattened : path;
}

std::string PageFiles::bytesOf(const Path& path, size_t size, const Progress& progress) const {
    return MemoryFiles::bytesOf(whereItIs(path), size, progress);
}

void PageFiles::store(const Path& path) {
    browser_.send("store", textOf(path), read(path, kPageFileLimit));
}

void PageFiles::write(const Path& path, std::string_view bytes) {
    MemoryFiles::write(path, bytes);
    if (isInside(path, places().home)) {
        unstored_.insert(path);
        // A download replaces nothing, so the user still has what a backup would hold.
        if (!extensionOf(path).starts_with(".bak")) browser_.send("download", fileNameOf(path), bytes);
        return;
    }
    store(path);
    if (!isInside(path, places().recoveryFolder)) return;
    for (const Path& file : std::exchange(unstored_, {})) store(file);
}

void PageFiles::remove(const Path& path) {
    if (isFile(path)) browser_.call("forget", textOf(path));
    unstored_.erase(path);
    MemoryFiles::remove(path);
}

std::unique_ptr<FileLock> PageFiles::lock(const Path& path) {
    if (browser_.call<bool>("isLockedElsewhere", textOf(path))) return nullptr;
    std::unique_ptr<FileLock> inThisTab = MemoryFiles::lock(path);
    if (!inThisTab) return nullptr;
    return std::make_unique<TabLock>(browser_, textOf(path), std::move(inThisTab));
}

} // namespace clipspace
