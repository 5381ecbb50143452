#include "hosts/desktop/system/disk.h"

#include "hosts/desktop/system/platform.h"
#include "hosts/desktop/system/raw_files.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <random>

namespace clipspace {
namespace {

namespace fs = std::filesystem;

std::string randomName() {
    std::random_device random;
    return fmt::format("clipspace-{:08x}{:08x}", random(), random());
}

bool allows(const fs::file_status& status, fs::perms permission) {
    return (status.permissions() & permission) != fs::perms::none;
}

/// Writes a draft beside the file and renames it, which the system does in one step. Returns why it could not.
std::string replaceAtomically(const Path& target, const fs::file_status& old, std::string_view bytes) {
    const Path draft = target.parent_path() / ("." + randomName() + ".tmp");
    std::error_code error;
    std::string why = writeDurably(draft, bytes);
    if (why.empty()) {
        if (fs::exists(old)) fs::permissions(draft, old.permissions(), error);
        fs::rename(draft, target, error);
        if (!error) return "";
        why = error.message();
    }
    fs::remove(draft, error);
    return why;
}

} // namespace

FileStatus Disk::statusOf(const Path& path) const {
    return statusOnDisk(path);
}

std::vector<Path> Disk::entriesOf(const Path& folder) const {
    std::vector<Path> entries;
    std::error_code error;
    fs::directory_iterator entry(folder, error);
    while (!error && entry != fs::directory_iterator()) {
        entries.push_back(entry->path());
        entry.increment(error);
    }
    std::sort(entries.begin(), entries.end());
    return entries;
}

std::string Disk::bytesOf(const Path& path, size_t size, const Progress& progress) const {
    std::ifstream stream(path, std::ios::binary);
    if (!stream) throw InputError(textOf(path) + ": It cannot be opened. Check that you may read it.");

    std::string bytes;
    bytes.reserve(size);
    std::vector<char> piece(std::min<size_t>(size + 1, kMebibyte));
    while (bytes.size() < size && stream) {
        progress.checkCancelled();
        stream.read(piece.data(), static_cast<std::streamsize>(piece.size()));
        bytes.append(piece.data(), static_cast<size_t>(stream.gcount()));
    }
    if (stream.bad()) throw InputError(textOf(path) + ": Reading it failed part of the way through.");
    return bytes;
}

void Disk::write(const Path& path, std::string_view bytes) {
    std::error_code error;
    Path target = fs::weakly_canonical(path, error); // Writes through a link, and does not replace it.
    if (error) target = path;

    const fs::file_status old = fs::status(target, error);
    if (fs::is_directory(old)) throw notWritten(path, "a folder has that name");
    if (fs::is_regular_file(old) && !allows(old, fs::perms::owner_write)) {
        throw notWritten(path, "it is read-only. Choose another name");
    }
    const bool isDevice = fs::exists(old) && !fs::is_regular_file(old); // It must not be renamed over.
    if (!isDevice && !isFolder(folderOf(target))) throw notWritten(path, "its folder does not exist");

    const std::string why = isDevice ? writeDurably(target, bytes) : replaceAtomically(target, old, bytes);
    if (!why.empty()) throw notWritten(path, why);
}

void Disk::copy(const Path& from, const Path& to) {
    makeFolder(to.parent_path());
    const std::string why = copyOnDisk(from, to);
    if (!why.empty()) throw InputError(textOf(from) + ": It cannot be copied: " + why + ".");
}

void Disk::makeFolder(const Path& folder) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw InputError(textOf(folder) + ": The folder cannot be made: " + error.message() + ".");
}

Path Disk::makeTemporaryFolder() {
    Path folder;
    do {
        folder = fs::temp_directory_path() / randomName();
    } while (!fs::create_directory(folder));
    fs::permissions(folder, fs::perms::owner_all);
    return folder;
}

void Disk::remove(const Path& path) {
    std::error_code ignored;
    fs::remove_all(path, ignored);
}

std::unique_ptr<FileLock> Disk::lock(const Path& path) {
    return lockOnDisk(path);
}

} // namespace clipspace
