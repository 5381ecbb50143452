#include "workspace/files/recovery.h"

#include <fmt/format.h>

#include <random>

namespace clipspace {
namespace {

Path originNoteOf(Path file) {
    return file.replace_extension(".origin");
}

Path lockFileOf(Path file) {
    return file.replace_extension(".lock");
}

std::string unusedRecoveryName() {
    std::random_device random;
    return fmt::format("{:08x}{:08x}.json", random(), random());
}

} // namespace

Recovery::Recovery(Files& files, Path folder)
    : files_(files), folder_(std::move(folder)), ownFile_(folder_ / unusedRecoveryName()) {}

void Recovery::keep(const std::string& text, const Path& origin) {
    files_.makeFolder(folder_);
    if (!lock_) lock_ = files_.lock(lockFileOf(ownFile_));
    if (originOfRecovered(files_, ownFile_) != origin) files_.write(originNoteOf(ownFile_), textOf(origin));
    writeDocument(files_, ownFile_, text);
}

void Recovery::clear() {
    if (!lock_) return;
    lock_.reset();
    discard(ownFile_);
}

std::vector<Path> Recovery::orphans() const {
    std::vector<Path> orphans;
    for (const Path& file : files_.entriesOf(folder_)) {
        if (extensionOf(file) != ".json") continue;
        const bool isInUse = files_.isFile(lockFileOf(file)) && !files_.lock(lockFileOf(file));
        if (!isInUse) orphans.push_back(file);
    }
    const auto isNewer = [&](const Path& a, const Path& b) {
        return files_.statusOf(a).changedAt > files_.statusOf(b).changedAt;
    };
    std::sort(orphans.begin(), orphans.end(), isNewer);
    return orphans;
}

void Recovery::discard(const Path& file) {
    for (const Path& part : {file, originNoteOf(file), lockFileOf(file)}) files_.remove(part);
}

Path originOfRecovered(const Files& files, const Path& file) {
    if (!files.isFile(originNoteOf(file))) return {};
    try {
        return pathFromText(files.read(originNoteOf(file), {64 * kKibibyte, "a path is 64 KiB"}));
    } catch (const InputError&) {
        return {};
    }
}

LoadedDocument loadRecovered(const Path& file, const Loading& loading) {
    LoadedDocument document = loadDocument(textOf(file), Leniency::UnreadableFields, loading);
    document.path = originOfRecovered(loading.files, file);
    document.name = document.path.empty() ? "recovered" : textOf(document.path);
    document.hadComments = !document.path.empty(); // It may have, so saving keeps a copy.
    return document;
}

} // namespace clipspace
