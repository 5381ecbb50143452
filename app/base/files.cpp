#include "base/files.h"

#include "base/input_error.h"
#include "base/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <random>

namespace clipspace {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> componentsOf(std::string_view written) {
    std::vector<std::string> components = split(replacedAll(std::string(written), "\\", "/"), '/');
    std::erase_if(components, [](const std::string& component) { return component.empty() || component == "."; });
    return components;
}

std::optional<Path> follow(Path path, const std::vector<std::string>& components, size_t first) {
    for (size_t i = first; i < components.size(); ++i) {
        Path next = path / pathFromText(components[i]);
        std::error_code ignored;
        if (!fs::exists(next, ignored)) {
            const auto entries = entriesOf(path);
            const std::string wanted = lowerCase(components[i]);
            const auto match = std::find_if(entries.begin(), entries.end(), [&](const Path& entry) {
                return lowerCase(textOf(entry.filename())) == wanted;
            });
            if (match == entries.end()) return std::nullopt;
            next = *match;
        }
        path = std::move(next);
    }
    return isFile(path) ? std::optional(absolutePath(path)) : std::nullopt;
}

std::string whyMissing(const Path& path) {
    std::vector<std::string> neighbours;
    for (const Path& entry : entriesOf(absolutePath(path).parent_path()))
        neighbours.push_back(textOf(entry.filename()));
    return "There is no such file." + didYouMean(textOf(path.filename()), neighbours);
}

} // namespace

std::string readFile(const Path& path, const SizeLimit& limit, const Progress& progress) {
    const auto refusal = [&](const std::string& why) { return InputError(textOf(path) + ": " + why); };
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) throw refusal(whyMissing(path));
    if (error) throw refusal("It cannot be opened: " + error.message() + ".");
    if (fs::is_directory(status)) throw refusal("This is a folder. Name a file in it.");
    if (!fs::is_regular_file(status)) throw refusal("This is a device or a pipe, not a file.");

    const std::uintmax_t size = fs::file_size(path, error);
    if (size > limit.bytes)
        throw refusal(
            fmt::format("It is {} MiB. The limit for {}.", (size + (1U << 20U) - 1) >> 20U, limit.description));
    std::ifstream stream(path, std::ios::binary);
    if (!stream) throw refusal("It cannot be opened. Check that you may read it.");

    std::string bytes;
    reserveLarge(bytes, size);
    std::vector<char> piece(std::min<size_t>(size + 1, 1U << 20U));
    while (bytes.size() < size && stream) {
        progress.checkCancelled();
        stream.read(piece.data(), static_cast<std::streamsize>(piece.size()));
        bytes.append(piece.data(), static_cast<size_t>(stream.gcount()));
    }
    if (stream.bad()) throw refusal("Reading it failed part of the way through.");
    return bytes;
}

void writeFileAtomically(const Path& path, std::string_view bytes) {
    const auto refusal = [&](const std::string& why) {
        return InputError(textOf(path) + ": It was not written: " + why + ".");
    };
    std::error_code error;
    Path target = fs::weakly_canonical(path, error); // Writes through a link, and does not replace it.
    if (error) target = path;
    const fs::file_status old = fs::status(target, error);
    if (fs::is_directory(old)) throw refusal("a folder has that name");
    if (fs::exists(old) && !fs::is_regular_file(old)) { // A device or a pipe must not be renamed over.
        if (const std::string why = writeDurably(target, bytes); !why.empty()) throw refusal(why);
        return;
    }
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none)
        throw refusal("it is read-only. Choose another name");
    if (!isFolder(absolutePath(target).parent_path())) throw refusal("its folder does not exist");

    const Path draft =
        target.parent_path() / fmt::format(".clipspace-{}-{:x}.tmp", processId(), std::random_device()());
    std::string why = writeDurably(draft, bytes);
    if (why.empty()) {
        if (fs::exists(old)) fs::permissions(draft, old.permissions(), error);
        fs::rename(draft, target, error);
        if (!error) return;
        why = error.message();
    }
    fs::remove(draft, error);
    throw refusal(why);
}

Path absolutePath(const Path& path) {
    std::error_code ignored;
    return fs::absolute(path.empty() ? "." : path, ignored).lexically_normal();
}

std::string extensionOf(const Path& path) {
    return lowerCase(textOf(path.extension()));
}

bool isFile(const Path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

bool isFolder(const Path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

std::vector<Path> entriesOf(const Path& folder) {
    std::vector<Path> entries;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        entries.push_back(entry->path());
    }
    std::sort(entries.begin(), entries.end());
    return entries;
}

std::optional<Path> findAsWritten(const Path& folder, std::string_view written) {
    if (const Path exact = folder / pathFromText(written); isFile(exact)) return absolutePath(exact);
    return follow(written.starts_with('/') ? Path("/") : absolutePath(folder), componentsOf(written), 0);
}

std::optional<Path> findNearby(const Path& folder, std::string_view written) {
    if (auto found = findAsWritten(folder, written)) return found;
    const auto components = componentsOf(written);
    if (components.empty()) return std::nullopt;
    for (size_t first = components.size() - std::min<size_t>(components.size(), 8); first < components.size();
         ++first) {
        if (auto found = follow(absolutePath(folder), components, first)) return found;
    }
    for (const std::string usual : {"textures", "texture", "maps", "images", "tex", "materials", "../textures"}) {
        if (auto found = findAsWritten(folder, usual + "/" + components.back())) return found;
    }
    return std::nullopt;
}

FileStamp stampOf(const Path& path) {
    std::error_code error;
    const FileStamp stamp{fs::last_write_time(path, error), fs::file_size(path, error)};
    return error ? FileStamp{} : stamp;
}

TemporaryFolder::TemporaryFolder() {
    std::random_device random;
    do {
        path_ = fs::temp_directory_path() / fmt::format("clipspace-{:08x}{:08x}", random(), random());
    } while (!fs::create_directory(path_));
    fs::permissions(path_, fs::perms::owner_all);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

} // namespace clipspace
